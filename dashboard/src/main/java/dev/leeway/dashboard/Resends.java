package dev.leeway.dashboard;

import dev.leeway.events.DeadLetterResent;
import dev.leeway.events.DeadLetterResent.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What has come of the dead letters that were resent. An event that is refused again makes a second dead letter. That one
 * is a repeat: it does not count, and it stands and falls with the first.
 */
final class Resends {
    private final Map<Long, DeadLetterResent> latest = new HashMap<>();
    private final Map<Long, Long> firstOfRepeat = new HashMap<>();

    /** In the order in which they were sent. */
    void add(DeadLetterResent resent) {
        Long refusal = resent.refusal();
        if (refusal != null) {
            firstOfRepeat.put(refusal, resent.letter());
        }
        // Of two people who resend at once, the later to be told must not undo the other's success.
        latest.merge(resent.letter(), resent, (was, now) -> was.outcome().isMended() ? was : now);
    }

    /** The letter itself, unless it is a repeat. */
    long first(long letter) {
        return firstOfRepeat.getOrDefault(letter, letter);
    }

    Optional<Outcome> outcome(long letter) {
        return Optional.ofNullable(latest.get(first(letter))).map(DeadLetterResent::outcome);
    }

    boolean isMended(long letter) {
        return outcome(letter).filter(Outcome::isMended).isPresent();
    }

    List<DeadLetterResent> waiting() {
        return latest.values().stream()
                .filter(resent -> resent.outcome() == Outcome.WAITING)
                .toList();
    }

    /** How many events among the letters in [beginning, end) are still to be mended. */
    long open(long beginning, long end) {
        List<Long> resent = Stream.concat(latest.keySet().stream(), firstOfRepeat.keySet().stream())
                .distinct()
                .filter(letter -> letter >= beginning && letter < end)
                .toList();
        long unmended = resent.stream()
                .filter(letter -> !isMended(letter))
                .map(this::first)
                .distinct()
                .count();
        return end - beginning - resent.size() + unmended;
    }
}
