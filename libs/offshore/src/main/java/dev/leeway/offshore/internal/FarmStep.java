package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import java.time.Instant;
import java.util.UUID;

/**
 * The one function that runs a farm, in replays and live. It reads no clock and changes nothing that it is given.
 *
 * <ol>
 *   <li>A draft whose deadline has passed is committed.
 *   <li>The input is filed under the shift that it is about, or refused.
 *   <li>The books are worked out again from that shift on, each shift under its own terms and by the visits that were
 *       made. So the order in which facts arrive does not matter, and a withdrawn fact leaves nothing behind.
 *   <li>A draft is decided again. A dispatch that is committed stays, and gets warnings instead.
 * </ol>
 */
public final class FarmStep {
    private FarmStep() {}

    /** Throws {@link BadInputException} if the input is refused. */
    public static Outputs apply(FarmState state, Instant now, Input input, Archive archive) {
        var log = new Logbook(state, now, archive);
        var drafts = new Drafts(log);
        drafts.commitIfDue();
        switch (input) {
            case Input.ShiftOpened opened -> drafts.open(opened);
            case Input.WeatherRevised revised -> drafts.revise(revised.conditions());
            case Input.Reported reported -> report(log, reported.fact());
            case Input.Corrected corrected -> correct(log, corrected.fact());
            case Input.Withdrawn withdrawn -> withdraw(log, withdrawn.fact());
            case Input.PlanAgain again -> drafts.planAgain(again);
            case Input.CrewListed listed -> new Crew(log).replace(listed.crew());
            case Input.TechnicianSet set -> new Crew(log).set(set.technician());
            case Input.TechnicianRemoved removed -> new Crew(log).remove(removed.name());
            case Input.SailingPlanned planned -> SailingDrafts.take(log, planned);
            case Input.FleetChosen chosen -> new TermsChange(log).choose(chosen.fleet());
            case Input.TermsChanged changed -> new TermsChange(log).take(changed.terms());
            case Input.PlanMade made -> drafts.adopt(made.revision(), made.plan());
            case Input.Retired _ -> drafts.cancel();
            case Input.SeasonOver over ->
                log.ended.add(new Outputs.Ended(
                        log.revision, log.resume(log.next, log.revision).close(over.lastFailures())));
            case Input.Deadline _ -> {}
        }
        new Bookkeeping(log).bringUpToDate();
        return log.outputs();
    }

    private static void report(Logbook log, Fact fact) {
        switch (fact) {
            case Fact.Failed failed -> new FailureReports(log).add(failed, 0);
            case Fact.Visited visited -> new VisitReports(log).add(visited);
            case Fact.Absent absent -> new AbsenceReports(log).add(absent);
            case Fact.Away away -> new Crew(log).add(away);
            case Fact.Ordered orders -> new OrderReports(log, fact.stamp()).add(orders);
            case Fact.Progressed progress -> new OrderReports(log, fact.stamp()).add(progress);
            case Fact.Moved move -> new Reviews(log).add(move);
            case Fact.Reviewed review -> new Reviews(log).add(review);
        }
    }

    private static void correct(Logbook log, Fact fact) {
        switch (fact) {
            case Fact.Ordered orders -> new OrderReports(log, fact.stamp()).correct(orders);
            case Fact.Progressed progress -> new OrderReports(log, fact.stamp()).correct(progress);
            default -> replace(log, fact);
        }
    }

    private static void replace(Logbook log, Fact fact) {
        Fact old = remove(log, fact.stamp().id());
        if (old.getClass() != fact.getClass()) {
            throw otherKind();
        }
        if (fact instanceof Fact.Failed failed && old instanceof Fact.Failed was) {
            new FailureReports(log).replace(was, failed);
        } else if (fact instanceof Fact.Visited visit && visit.shift() == null && old instanceof Fact.Visited was) {
            report(
                    log,
                    new Fact.Visited(
                            visit.stamp(),
                            was.shift(),
                            visit.job(),
                            visit.done(),
                            "",
                            visit.hours(),
                            visit.hoursLeft()));
        } else {
            report(log, fact);
        }
    }

    private static void withdraw(Logbook log, UUID id) {
        if (!new OrderFiling(log).withdraw(id) && remove(log, id) instanceof Fact.Visited report) {
            new VisitReports(log).doubtWithdrawn(report);
        }
    }

    private static Fact remove(Logbook log, UUID id) {
        return new AbsenceReports(log)
                .remove(id)
                .or(() -> new Crew(log).withdraw(id))
                .or(() -> new FailureReports(log).remove(id))
                .or(() -> new VisitReports(log).remove(id))
                .or(() -> new Reviews(log).remove(id))
                .or(() -> SailingChanges.undo(log, id))
                .orElseThrow(FarmStep::tooOld);
    }

    static BadInputException tooOld() {
        return new BadInputException(
                "That report can no longer be changed: it is too old, or the shift has been planned again since."
                        + " Send a new report instead.");
    }

    static BadInputException otherKind() {
        return new BadInputException(
                "A correction must be of the same kind as the report. Withdraw it and report again.");
    }
}
