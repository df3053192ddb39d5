package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.failures.FailureLog;
import dev.leeway.offshore.Failure;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses the failures with which a season opens, and says what became of the others before it. */
final class Backlog {
    private static final int MOST_DAYS = 36_500;

    /** Nearly every repair is made sooner, so an older failure without an end has more likely lost it. */
    private static final Duration FAR_BACK = Duration.ofDays(14);

    private Backlog() {}

    static void check(@Nullable Integer days) {
        if (days != null && (days < 0 || days > MOST_DAYS)) {
            throw new BadInputException("--backlog-days", days + " is out of range", "Give 0 to " + MOST_DAYS);
        }
    }

    /** @param days how far back a failure may lie; null for any time */
    static List<Failure> of(
            FailureLog log, String files, Instant start, @Nullable Integer days, Consumer<String> warn) {
        long before = log.failures().stream()
                .filter(each -> each.time().isBefore(start))
                .count();
        if (before == 0) {
            return List.of();
        }
        List<Failure> taken = log.open().stream()
                .filter(each -> days == null || !each.time().isBefore(start.minus(Duration.ofDays(days))))
                .toList();
        int older = log.open().size() - taken.size();
        warn.accept(files + ": " + Words.count(before, "failure") + " before the season: " + taken.size()
                + " taken as its opening backlog, "
                + (log.statesEnds() ? (before - log.open().size()) + " had ended" : "none known to have ended")
                + (older > 0 ? ", " + older + " left out by --backlog-days " + days : ""));
        long old = taken.stream()
                .filter(each -> each.time().isBefore(start.minus(FAR_BACK)))
                .count();
        if (days == null && old > 0) {
            long age = Duration.between(taken.getFirst().time(), start).toDays();
            warn.accept(files + ": "
                    + (log.statesEnds() ? "" : "it does not say when failures ended, so ")
                    + "the season opens with " + Words.count(old, "unrepaired failure") + " over "
                    + FAR_BACK.toDays() + " days old, the oldest " + age + " days. If they had been repaired, the costs"
                    + " come out too high. Give each its 'end', or take only the last days with --backlog-days 7");
        }
        return taken;
    }
}
