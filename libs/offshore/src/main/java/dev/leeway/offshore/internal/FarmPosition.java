package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.desk.DeskState;
import java.time.Instant;
import java.util.List;

/**
 * A farm between shifts, under its newest terms.
 *
 * @param books after the latest shift's visits
 * @param waiting failures that open at a later shift; with sailing plans they are in the books at once
 * @param absences those in force that end after the latest shift began
 */
public record FarmPosition(Instant nextShift, DeskState books, List<Failure> waiting, List<Fact.Absent> absences) {

    public static FarmPosition of(FarmState state, Archive archive) {
        var log = new Logbook(state, state.runningSince(), archive);
        Opening next = state.next();
        boolean unchanged = next.revision() == state.revision() && !next.endsSeason();
        var failures = new FailureReports(log);
        Instant since = log.latest().map(OpenShift::start).orElse(Instant.MIN);
        boolean sails = log.live && log.terms().season().sailingPlans();
        return new FarmPosition(
                nextShift(state, archive),
                sails
                        ? OrderBook.afterLatest(log).state()
                        : unchanged
                                ? next.books()
                                : log.resume(next, state.revision()).state(),
                state.waiting().stream()
                        .filter(_ -> !sails)
                        .flatMap(fact -> failures.named(fact, log.farm()).stream())
                        .toList(),
                new AbsenceReports(log)
                        .inForce().stream()
                                .filter(absence -> absence.until().isAfter(since))
                                .toList());
    }

    /** The start of the shift that is to open next. */
    public static Instant nextShift(FarmState state, Archive archive) {
        Opening next = state.next();
        return archive.terms(state.revision())
                .season()
                .startOf(next.endsSeason() ? 0 : next.books().shift());
    }
}
