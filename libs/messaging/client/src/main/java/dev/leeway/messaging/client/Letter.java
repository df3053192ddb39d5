package dev.leeway.messaging.client;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import java.util.UUID;

/** An event made ready to send, as the outbox stores it. */
public record Letter(UUID id, String type, String key, String json) {

    public static Letter of(Event event) {
        return new Letter(event.id(), EventType.of(event.payload()).id(), event.key(), Json.text(event.payload()));
    }
}
