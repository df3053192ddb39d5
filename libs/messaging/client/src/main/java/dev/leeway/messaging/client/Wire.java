package dev.leeway.messaging.client;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Bulk;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.internal.BrokenText;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** CloudEvents 1.0 in Kafka's binary mode: attributes as headers, the payload as the value. */
public final class Wire {
    public static final String ID = "ce_id";
    public static final String SOURCE = "ce_source";
    static final String AUTHOR = "ce_author";
    static final String TYPE = "ce_type";
    /** Marks a value that is a {@link Bulk} reference to the payload. */
    static final String BULK = "ce_bulk";

    private static final String VERSION = "ce_schemaversion";
    private static final String CURRENT_VERSION = "1";
    private static final String OWN_SOURCE = "/leeway";

    private Wire() {}

    static Map<String, String> headers(Letter letter) {
        Map<String, String> headers = new TreeMap<>(Map.of(
                "ce_specversion",
                "1.0",
                "content-type",
                "application/json",
                ID,
                letter.id().toString(),
                SOURCE,
                OWN_SOURCE,
                TYPE,
                letter.type(),
                VERSION,
                CURRENT_VERSION));
        if (letter.author() != null) {
            headers.put(AUTHOR, letter.author());
        }
        return headers;
    }

    /** A record without an id is known by its place in the topic, so it counts once however often it is read. */
    public static Map<String, String> headers(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new HashMap<>();
        for (Header header : record.headers()) {
            if (header.value() != null) {
                headers.put(header.key(), new String(header.value(), StandardCharsets.UTF_8));
            }
        }
        headers.computeIfAbsent(ID, _ -> origin(record) + "@" + record.timestamp());
        headers.putIfAbsent(SOURCE, "");
        return headers;
    }

    /** Those under which a dead letter is resent. A repaired payload is no reference to bulk data. */
    static Map<String, String> headers(DeadLetter letter, boolean repaired) {
        if (letter.topic().equals(DeadLetter.CLOCK)) {
            throw new BadInputException("There is no event to resend. " + letter.service() + " tries again by itself.");
        }
        Map<String, String> headers = new HashMap<>(letter.headers());
        if (repaired) {
            headers.remove(BULK);
        }
        return headers;
    }

    public static String origin(ConsumerRecord<String, byte[]> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }

    static Event decode(
            String topic, Map<String, String> headers, byte @Nullable [] value, Function<Bulk, byte[]> bulk) {
        String version = headers.getOrDefault(VERSION, CURRENT_VERSION);
        if (!version.equals(CURRENT_VERSION)) {
            throw new BadInputException(
                    VERSION,
                    "'" + version + "' is not known",
                    "Send version " + CURRENT_VERSION + ", or upgrade Leeway");
        }
        if (value == null || value.length == 0) {
            throw new BadInputException("The event is empty. Send a JSON object.");
        }
        EventType type = EventType.on(topic, headers.get(TYPE));
        byte[] json = headers.containsKey(BULK) ? bulk.apply(Json.read(value, Bulk.class)) : value;
        Payload payload = Json.read(json, type.payload());
        String id = headers.getOrDefault(ID, "");
        String author = Names.author(AUTHOR, headers.get(AUTHOR));
        if (OWN_SOURCE.equals(headers.get(SOURCE)) && isUuid(id)) {
            Names.key(payload.timeline(), payload.site());
            return new Event(UUID.fromString(id), payload, author);
        }
        // Leeway's own events may quote broken text, as a dead letter does.
        BrokenText.refuse(json);
        return Event.of(payload, headers.getOrDefault(SOURCE, ""), id).by(author);
    }

    private static boolean isUuid(String id) {
        try {
            return UUID.fromString(id).toString().equalsIgnoreCase(id);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
