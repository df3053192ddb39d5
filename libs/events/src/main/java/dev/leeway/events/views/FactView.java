package dev.leeway.events.views;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;

/**
 * Something that was reported about a live site, as it stands after any correction.
 *
 * @param id names it to correct or withdraw it
 * @param type that of the event in {@code report}
 */
public record FactView(
        UUID id,
        String site,
        String type,
        JsonNode report,
        String by,
        Instant time,
        String summary,
        boolean withdrawn) {}
