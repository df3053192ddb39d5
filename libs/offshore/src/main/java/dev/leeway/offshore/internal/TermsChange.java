package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.SeasonTerms;
import java.util.List;
import java.util.Optional;

/**
 * Puts new terms or another fleet to work: in the draft if there is one, and otherwise from the next shift. The books
 * are carried over only when a shift is booked, so a change that is undone before that loses nothing.
 */
record TermsChange(Logbook log) {

    /** The season goes on unless the length of its shifts changes or the farm has been away. */
    void take(Terms asked) {
        SeasonTerms wanted = asked.season();
        SeasonTerms kept = log.terms(log.next.revision()).season();
        SeasonTerms newest = log.terms().season();
        int done = log.next.books().shift();
        ShiftCalendar calendar = wanted.farm().calendar();
        double gap = Math.abs(Hours.between(kept.startOf(done), wanted.start()));
        boolean goesOn = sameLength(kept, wanted)
                && (calendar.equals(kept.farm().calendar())
                        ? gap == 0
                        : gap < kept.farm().shifts().hours());
        // A history is tabled by shift, vessel type and turbine model.
        boolean keepsHistory = wanted.history().days().length == 0
                && sameLength(newest, wanted)
                && types(newest).equals(types(wanted))
                && models(newest).equals(models(wanted));
        if (keepsHistory
                && newest.history().days().length > 0
                && !tabledBy(newest.farm()).equals(tabledBy(wanted.farm()))) {
            log.doubts.add(
                    "The weather history is kept as the earlier weather limits and power curves made it. Attach it again, so that plans follow the new ones.");
        }
        var season = new SeasonTerms(
                wanted.farm(),
                wanted.fleet(),
                wanted.policy(),
                calendar.start(calendar.numberAtOrAfter(wanted.start()) - (goesOn ? done : 0)),
                (goesOn ? kept : wanted).shifts(),
                (keepsHistory ? newest : wanted).history(),
                wanted.replanDays(),
                List.of(),
                null,
                wanted.sailingPlans());
        if (!goesOn) {
            log.runningSince = log.now;
        }
        change(asked.with(season), !goesOn);
    }

    /** Choosing the present fleet only dismisses a recommendation; a new plan would repeat it at once. */
    void choose(String text) {
        Fleet fleet = parse(text, log.farm());
        if (fleet.equals(log.terms().season().fleet())) {
            Plan plan = log.next.books().plan();
            if (log.next.revision() == log.revision && plan.recommendation() != null) {
                new Drafts(log).adopt(log.revision, plan.withoutRecommendation());
            }
        } else {
            change(log.terms().with(log.terms().season().withFleet(fleet)), log.next.endsSeason());
        }
    }

    /** {@link Fleet#parse} names the command line's option. */
    static Fleet parse(String text, Farm farm) {
        try {
            return Fleet.parse(text, farm);
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("^--fleet", "The fleet"));
        }
    }

    private void change(Terms terms, boolean endsSeason) {
        long old = log.revision;
        Terms before = log.terms();
        DeskState was = open(old);
        log.revise(terms);
        log.next = new Opening(log.next.books(), log.next.revision(), endsSeason);
        for (Task task : before.farm().tasks()) {
            int highest = log.jobNumbers.getOrDefault(task.id(), 0);
            terms.farm()
                    .counterpart(before.farm(), task.id())
                    .ifPresent(renamed -> log.jobNumbers.merge(renamed.id(), highest, Math::max));
        }
        if (before.season().sailingPlans() && !terms.season().sailingPlans()) {
            log.doubts.add(
                    "Without sailing plans, dispatches have no routes, times or names, and moves are dropped."
                            + " Work orders stay open under their ids, but their skills, dates, priorities, values and holds"
                            + " are ignored. They and the crew list are kept, and can be changed once sailing plans are on again.");
            if (!log.crew.isEmpty()) {
                log.doubts.add("Each base then has its number of technicians, whatever the crew list says of rotations,"
                        + " certificates and absences. Absences that were reported by name still count, as one"
                        + " technician fewer in every shift that they overlap.");
            }
        }
        new Crew(log).doubtBases(terms.farm());
        var losses = new Losses(before.season(), was, terms.season(), open(log.revision));
        log.doubts.addAll(losses.list(
                endsSeason,
                log.waiting.stream()
                        .flatMap(fact -> new FailureReports(log).named(fact, before.farm()).stream())
                        .toList()));
        log.changes.addAll(TermsInWords.changes(before, terms));
    }

    /** The jobs under these terms. A draft's visits are not yet made, so its jobs count as open. */
    private DeskState open(long revision) {
        Opening books = log.latest()
                .filter(OpenShift::isDraft)
                .map(draft ->
                        new Opening(new Proposals(log, draft).ready().state(), draft.revision, log.next.endsSeason()))
                .orElse(log.next);
        return log.resume(books, revision).state();
    }

    /** Whether the newest terms have this shift, at the same place in the same season. */
    boolean appliesTo(OpenShift shift) {
        SeasonTerms own = log.terms(shift.revision).season();
        SeasonTerms newest = log.terms().season();
        return !log.next.endsSeason()
                && own.start().equals(newest.start())
                && own.farm().calendar().equals(newest.farm().calendar())
                && (!shift.newest.hours().isEmpty()
                        || own.farm().vessels().equals(newest.farm().vessels()));
    }

    private static boolean sameLength(SeasonTerms one, SeasonTerms other) {
        return one.farm().shifts().hours() == other.farm().shifts().hours();
    }

    private static List<String> models(SeasonTerms terms) {
        return terms.farm().models().stream().map(TurbineModel::id).toList();
    }

    /** What turns readings into calm hours and output. */
    private static List<Object> tabledBy(Farm farm) {
        return List.of(
                farm.vessels().stream()
                        .map(type -> List.of(
                                type.maxWaveM(),
                                type.maxWindMs(),
                                Optional.ofNullable(type.transit()),
                                type.daylight()))
                        .toList(),
                farm.shifts().calmWindows(),
                farm.production().powerCurve(),
                farm.models());
    }

    private static List<String> types(SeasonTerms terms) {
        return terms.farm().vessels().stream().map(VesselType::id).toList();
    }
}
