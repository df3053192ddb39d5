package dev.leeway.messaging.client;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An event made ready to send, as the outbox stores it. */
public record Letter(
        UUID id,
        String type,
        String key,
        String json,
        @Nullable String trace,
        @Nullable String author) {

    public Letter(UUID id, String type, String key, String json, @Nullable String trace) {
        this(id, type, key, json, trace, null);
    }

    /** Throws if it is too large ever to be sent, so that it does not hold up those behind it. */
    public Letter sendable() {
        // A character takes at most three bytes.
        if (json.length() > Chunks.LARGEST / 3) {
            Chunks.requireFitting(json.getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    /** As part of the trace that this thread is in. */
    public static Letter of(Event event) {
        return of(event, Traces.current());
    }

    public static Letter of(Event event, @Nullable String trace) {
        return new Letter(
                event.id(),
                EventType.of(event.payload()).id(),
                event.key(),
                Json.text(event.payload()),
                trace,
                event.author());
    }
}
