package dev.leeway.offshore.desk;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.History;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a whole season.
 *
 * @param history the weather before it, which is all that a policy may know of the site
 * @param replanDays the longest that a policy which wants plans keeps one; 0 means that it never asks for one
 * @param backlog failures from before it that are still open when it starts
 * @param wearSeed draws the failures of tasks with a {@code weibull}, which depend on what is repaired when; null where
 *     failures are recorded or reported
 * @param sailingPlans whether its shifts are sailed by plans with routes and times. All jobs then count in hours, and a
 *     trip costs what its dispatch says.
 */
public record SeasonTerms(
        Farm farm,
        Fleet fleet,
        Policy policy,
        Instant start,
        int shifts,
        History history,
        int replanDays,
        @Default("[]") List<Failure> backlog,
        @Nullable Long wearSeed,
        boolean sailingPlans) {
    public static final int DEFAULT_REPLAN_DAYS = 92;

    public SeasonTerms {
        fleet.check(farm);
        Timetable.check(farm, shifts);
        Instant aligned = farm.calendar().firstAtOrAfter(start);
        if (!aligned.equals(start)) {
            throw new BadInputException("--from", "no shift starts at " + start, "The next starts at " + aligned);
        }
        if (replanDays < 0) {
            throw new BadInputException("--replan-days", replanDays + " is negative", "Give a number of days, or 0");
        }
        backlog = List.copyOf(backlog);
        backlog.forEach(farm::check);
    }

    public SeasonTerms(
            Farm farm, Fleet fleet, Policy policy, Instant start, int shifts, History history, int replanDays) {
        this(farm, fleet, policy, start, shifts, history, replanDays, List.of(), null, false);
    }

    /** Keeps of the readings only what came before the start. */
    public static SeasonTerms of(
            Farm farm,
            Fleet fleet,
            Policy policy,
            Instant start,
            int shifts,
            Collection<Reading> readings,
            int replanDays) {
        History history = History.before(farm, readings, start);
        return new SeasonTerms(farm.withoutPrices(), fleet, policy, start, shifts, history, replanDays);
    }

    public SeasonTerms withFleet(Fleet other) {
        return new SeasonTerms(
                farm, other, policy, start, shifts, history, replanDays, backlog, wearSeed, sailingPlans);
    }

    public SeasonTerms withPolicy(Policy other) {
        return new SeasonTerms(farm, fleet, other, start, shifts, history, replanDays, backlog, wearSeed, sailingPlans);
    }

    public SeasonTerms withBacklog(List<Failure> open) {
        return new SeasonTerms(farm, fleet, policy, start, shifts, history, replanDays, open, wearSeed, sailingPlans);
    }

    public SeasonTerms withWearSeed(@Nullable Long seed) {
        return new SeasonTerms(farm, fleet, policy, start, shifts, history, replanDays, backlog, seed, sailingPlans);
    }

    public SeasonTerms withSailingPlans(boolean on) {
        return new SeasonTerms(farm, fleet, policy, start, shifts, history, replanDays, backlog, wearSeed, on);
    }

    public SeasonTerms withStart(Instant other) {
        return new SeasonTerms(farm, fleet, policy, other, shifts, history, replanDays, List.of(), null, sailingPlans);
    }

    /** The start of the shift with this index. */
    public Instant startOf(int shift) {
        return farm.calendar().start(farm.calendar().numberAtOrAfter(start) + shift);
    }

    public Instant end() {
        return startOf(shifts);
    }
}
