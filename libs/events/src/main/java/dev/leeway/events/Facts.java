package dev.leeway.events;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.Default;
import java.util.UUID;

/** Puts right what was reported of a live item or farm. A fact is known by the id of the event that first reported it. */
public final class Facts {
    private Facts() {}

    /** The books are as if the fact had never been reported. */
    public record Withdrawn(
            String timeline,
            String site,
            UUID fact,
            @Default("") String reason) implements Payload {}

    /** {@code report} is a whole event of the fact's own type, which takes its place. */
    public record Corrected(
            String timeline,
            String site,
            UUID fact,
            JsonNode report,
            @Default("") String reason) implements Payload {}
}
