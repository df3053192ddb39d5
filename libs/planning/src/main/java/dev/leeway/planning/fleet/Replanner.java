package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.Seasons;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Plans the rest of a season by simulating it from where it stands. Its work is fixed by the request alone, so the same
 * request gives the same plan anywhere.
 */
public final class Replanner {
    /** Any constant: a plan's scenarios must not depend on a backtest's seed. */
    private static final long SEED = 0x4C656577L;

    // Nanoseconds of simulation for each candidate. A season's first plan serves every run of a backtest.
    private static final double FIRST_WORK = 20e6;
    private static final double LATER_WORK = 3e6;
    /** How far a plan looks into a season of many years. */
    private static final int MOST_YEARS = 5;

    private static final int FIRST_ROUNDS = 2;
    private static final int LEAST_SCENARIOS = 6;
    private static final int MOST_SCENARIOS = 48;
    private static final int FLEET_SCENARIOS = 1 << 20;
    private static final double EVIDENCE = 3;
    /** A smaller saving, as a share of the cost still to come, is not worth a planner's attention. */
    private static final double LEAST_SAVING = 0.01;

    private Replanner() {}

    /** New parameters, and a better fleet if one vessel more, less or other is clearly better. */
    public static Plan plan(PlanRequest request, BatchRunner runner) {
        Plan plan = retune(request, runner);
        if (!request.terms().history().coversTheYear()) {
            return plan;
        }
        Fleet fleet = request.terms().fleet();
        Trials trials = trials(request, runner);
        List<Candidate> candidates = Stream.concat(
                        Stream.of(fleet), new FleetMoves(request.terms().farm()).atSameBases(fleet).stream())
                .map(each -> new Candidate(each, plan.tuning()))
                .toList();
        List<Trial> tried = trials.run(candidates, FLEET_SCENARIOS, scenarios(trials, fleet, FIRST_WORK));
        Trial now = tried.getFirst();
        Trial best = Collections.min(tried, Comparator.comparingDouble(Trial::score));
        double spent = request.state().result().totalCost();
        double saving = now.meanCost() - best.meanCost();
        if (!best.beats(now, EVIDENCE) || saving < LEAST_SAVING * (now.meanCost() - spent)) {
            return plan;
        }
        var advice = new Plan.Recommendation(best.candidate().fleet(), saving);
        return new Plan(plan.id(), plan.fromShift(), plan.tuning(), plan.failureRates(), advice);
    }

    /**
     * All of {@link #plan} that bears on dispatch. Only the rates are new if there is too little history to simulate, or if
     * the farm is as the last plan took it to be: the policy follows the calendar and the backlog by itself.
     */
    public static Plan retune(PlanRequest request, BatchRunner runner) {
        int shift = request.state().shift();
        Fleet fleet = request.terms().fleet();
        Tuning tuning = request.state().plan().tuning();
        boolean asPlanned =
                request.trigger() == PlanRequest.Trigger.CALENDAR || request.trigger() == PlanRequest.Trigger.BACKLOG;
        if (!asPlanned && request.terms().history().coversTheYear() && fleet.size() > 0) {
            Trials trials = trials(request, runner);
            var now = new Candidate(fleet, tuning);
            tuning = shift == 0
                    ? Tuner.tune(trials, now, FIRST_ROUNDS, 0, scenarios(trials, fleet, FIRST_WORK))
                    : Tuner.adjust(trials, now, scenarios(trials, fleet, LATER_WORK));
        }
        return new Plan("plan-" + shift, shift, tuning, request.failureRates(), null);
    }

    private static int scenarios(Trials trials, Fleet fleet, double work) {
        return (int) Math.clamp(work / trials.work(fleet), LEAST_SCENARIOS, MOST_SCENARIOS);
    }

    private static Trials trials(PlanRequest request, BatchRunner runner) {
        SeasonTerms terms = request.terms();
        int perYear = terms.farm().shifts().perYear();
        int lastShift = (request.state().shift() / perYear + MOST_YEARS) * perYear;
        var seasons = new Seasons(
                terms.farm(),
                terms.history(),
                terms.start(),
                Math.min(terms.shifts(), lastShift),
                request.failureRates(),
                request.state(),
                SEED + request.state().shift());
        return new Trials(seasons, terms.policy().wantsPlans() ? terms.policy() : Policy.DEFAULT, runner, 0);
    }
}
