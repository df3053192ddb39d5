package dev.leeway.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What came of resending a dead letter. The last of these for a letter holds.
 *
 * @param letter its offset in {@code dead.letters}
 * @param event the id under which {@code service} takes it
 * @param lettersBefore the end of {@code dead.letters} when it was resent; a second refusal lies beyond
 * @param refusal the offset of the dead letter that a second refusal made
 */
public record DeadLetterResent(
        String timeline,
        String site,
        long letter,
        String service,
        UUID event,
        long lettersBefore,
        Outcome outcome,
        @Nullable Long refusal)
        implements Payload {

    public enum Outcome {
        /** The service has not taken it yet. */
        WAITING,
        APPLIED,
        /** It had taken effect before it was resent. */
        ALREADY_APPLIED,
        /** It is well formed now, and its service keeps no record of what it takes. */
        DELIVERED,
        REFUSED;

        public boolean isMended() {
            return this != WAITING && this != REFUSED;
        }
    }

    public DeadLetterResent with(Outcome known, @Nullable Long refusedAt) {
        return new DeadLetterResent(timeline, site, letter, service, event, lettersBefore, known, refusedAt);
    }
}
