package dev.leeway.events;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event that could not be used, whole, with the reason.
 *
 * @param origin topic, partition and offset, as {@code demand.sales/2/1041}
 * @param headers with {@code ce_id} and {@code ce_source} filled in, so that a resent event still counts once
 * @param value the bytes as they came; Base64 in JSON
 */
public record DeadLetter(
        String timeline,
        String site,
        String service,
        String origin,
        Instant time,
        String reason,
        @Nullable String key,
        Map<String, String> headers,
        byte[] value)
        implements Payload {

    /** The timeline and site of an event too broken to name its own. */
    public static final String UNKNOWN = "unknown";

    /** Stands for the topic where it was a site's clock, and no event, that could not be followed. */
    public static final String CLOCK = "clock";

    public String topic() {
        return origin.substring(0, origin.indexOf('/'));
    }
}
