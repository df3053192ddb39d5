package dev.leeway.offshore.desk;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Shifts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What has happened since a plan was last asked for.
 *
 * @param askedAt the shift in which that was, or -1 if none has been asked for under these terms
 * @param backlog the open repairs then
 * @param failureRates failures a turbine-year for each task, as estimated then
 * @param failures by task, those reported since
 */
public record Drift(int askedAt, int backlog, List<Double> failureRates, List<Integer> failures) {
    private static final int QUIET_DAYS = 14;
    private static final double SURPRISE = 3.5;
    private static final int LEAST_EXCESS = 3;
    /** An estimate weighs as much as this many failures. */
    private static final double ESTIMATE_WEIGHT = 20;

    static Drift none(Farm farm) {
        return since(-1, 0, farm.failureRates());
    }

    static Drift since(int shift, int backlog, List<Double> failureRates) {
        return new Drift(shift, backlog, failureRates, Collections.nCopies(failureRates.size(), 0));
    }

    Drift withFailure(int task) {
        var counts = new ArrayList<>(failures);
        counts.set(task, counts.get(task) + 1);
        return new Drift(askedAt, backlog, failureRates, counts);
    }

    /** Why a new plan is wanted, if one is. */
    Optional<PlanRequest.Trigger> trigger(SeasonTerms terms, int shift, int openRepairs) {
        Shifts shifts = terms.farm().shifts();
        if (!terms.policy().wantsPlans() || terms.replanDays() == 0) {
            return Optional.empty();
        }
        if (askedAt < 0) {
            return Optional.of(shift == 0 ? PlanRequest.Trigger.SEASON_START : PlanRequest.Trigger.NEW_TERMS);
        }
        if (shift - askedAt >= shifts.in(terms.replanDays())) {
            return Optional.of(PlanRequest.Trigger.CALENDAR);
        }
        if (shift - askedAt < shifts.in(QUIET_DAYS)) {
            return Optional.empty();
        }
        double perShift = 0;
        for (int i = 0; i < failures.size(); i++) {
            double expected = failureRates.get(i) * assetYears(terms.farm(), i, shift);
            if (isLearnt(terms.farm(), i)
                    && Math.abs(failures.get(i) - expected) > SURPRISE * Math.sqrt(expected) + LEAST_EXCESS) {
                return Optional.of(PlanRequest.Trigger.FAILURE_RATE);
            }
            perShift += expected / (shift - askedAt);
        }
        // A storm alone piles up a week or two of failures.
        boolean piledUp = openRepairs > 2 * backlog + perShift * shifts.in(QUIET_DAYS) + LEAST_EXCESS;
        return piledUp ? Optional.of(PlanRequest.Trigger.BACKLOG) : Optional.empty();
    }

    /** The rates updated by the failures seen, as a gamma prior is by a Poisson count. */
    List<Double> estimate(Farm farm, int shift) {

        return IntStream.range(0, failures.size())
                .mapToObj(i -> {
                    double rate = failureRates.get(i);
                    double exposure = assetYears(farm, i, shift);
                    if (exposure == 0 || !isLearnt(farm, i)) {
                        return rate;
                    }
                    return rate == 0
                            ? failures.get(i) / exposure
                            : (ESTIMATE_WEIGHT + failures.get(i)) / (ESTIMATE_WEIGHT / rate + exposure);
                })
                .toList();
    }

    /** The rate of a task that wears follows from its assets' ages. */
    private static boolean isLearnt(Farm farm, int task) {
        return farm.tasks().get(task).weibull() == null;
    }

    private double assetYears(Farm farm, int task, int shift) {
        return askedAt < 0
                ? 0
                : (double) farm.assetsOf(farm.tasks().get(task)).size()
                        * (shift - askedAt)
                        / farm.shifts().perYear();
    }
}
