package dev.leeway.events;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;

/** A payload with the id by which receivers recognise it when it comes twice. */
public record Event(UUID id, Payload payload) {

    /** The id follows from the type, the site and {@code identity}, so work that is redone repeats its ids. */
    public static Event of(Payload payload, Object... identity) {
        String name = EventType.of(payload).id() + "\n" + Names.key(payload.timeline(), payload.site()) + "\n"
                + Arrays.stream(identity).map(String::valueOf).collect(Collectors.joining("\n"));
        return new Event(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)), payload);
    }

    public String key() {
        return Names.key(payload.timeline(), payload.site());
    }
}
