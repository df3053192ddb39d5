package dev.leeway.events;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A payload with the id by which receivers recognise it when it comes twice.
 *
 * @param author the person whose action it is, or follows from; null for a feed and for the clock
 */
public record Event(UUID id, Payload payload, @Nullable String author) {

    public Event(UUID id, Payload payload) {
        this(id, payload, null);
    }

    /** The id follows from the type, the site and {@code identity}, so work that is redone repeats its ids. */
    public static Event of(Payload payload, Object... identity) {
        String name = EventType.of(payload).id() + "\n" + Names.key(payload.timeline(), payload.site()) + "\n"
                + Arrays.stream(identity).map(String::valueOf).collect(Collectors.joining("\n"));
        return new Event(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)), payload);
    }

    public Event by(@Nullable String person) {
        return new Event(id, payload, person);
    }

    public String key() {
        return Names.key(payload.timeline(), payload.site());
    }
}
