package dev.leeway.events;

import dev.leeway.core.BadInputException;
import java.time.Instant;

/** Who accepted or changed a decision, when and why. */
public record Review(String by, Instant time, boolean overridden, String reason) {
    private static final int LONGEST = 2000;

    public Review {
        if (overridden && reason.isBlank()) {
            throw new BadInputException("reason", "it is empty", "Say why the decision is overridden");
        }
        if (reason.length() > LONGEST) {
            throw new BadInputException("reason", "it has " + reason.length() + " characters", "Keep it to " + LONGEST);
        }
    }
}
