package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.season.Seasons;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * Asks which bases and vessels to take from {@code start} on.
 *
 * @param history the weather to resample
 * @param scenarios how many years score the finalists, or stand in the programme
 * @param minAvailability the least mean availability by time, from 0 to 1; for simulation only
 * @param gap to be proven; for the programme only, like the time limit
 * @param years the length of each unbroken run; with 0 the study chooses it. The programme has one year.
 */
public record StudyRequest(
        Farm farm,
        History history,
        Instant start,
        Method method,
        int scenarios,
        double minAvailability,
        long seed,
        double gap,
        double timeLimitSeconds,
        @Default("0") int years) {
    public static final long DEFAULT_SEED = 1;
    public static final double DEFAULT_GAP = 0.01;
    /** Leaves a study a minute of ten to score its fleets. */
    public static final double DEFAULT_SECONDS = 540;

    public enum Method {
        /** The best fleet without foresight, under the priced policy. */
        SIMULATION(1000, 100_000),
        /** The best fleet with perfect information, as in the thesis. */
        MILP(20, 1000);

        private final int defaultScenarios;
        private final int mostScenarios;

        Method(int defaultScenarios, int mostScenarios) {
            this.defaultScenarios = defaultScenarios;
            this.mostScenarios = mostScenarios;
        }

        public int defaultScenarios() {
            return defaultScenarios;
        }
    }

    public StudyRequest {
        if (scenarios < 1 || scenarios > method.mostScenarios) {
            throw new BadInputException(
                    "--scenarios", scenarios + " is out of range", "Give 1 to " + method.mostScenarios);
        }
        if (!(minAvailability >= 0 && minAvailability < 1)) {
            throw new BadInputException(
                    "--min-availability", minAvailability + " is out of range", "Give a share such as 0.95");
        }
        if (minAvailability > 0 && method == Method.MILP) {
            throw new BadInputException(
                    "--min-availability", "the programme does not model availability", "Use --method simulation");
        }
        if (years != 0) {
            Years.check(farm, LocalDate.ofInstant(start, farm.timeZone()), years);
        }
        if (years > 1 && method == Method.MILP) {
            throw new BadInputException(
                    "--years", "the programme has one year", "Leave it out, or use --method simulation");
        }
    }

    public StudyRequest(
            Farm farm,
            History history,
            Instant start,
            Method method,
            int scenarios,
            double minAvailability,
            long seed,
            double gap,
            double timeLimitSeconds) {
        this(farm, history, start, method, scenarios, minAvailability, seed, gap, timeLimitSeconds, 0);
    }

    /** By simulation, for the calendar year after the last reading. */
    public static StudyRequest of(Farm farm, List<Reading> readings, int scenarios, double minAvailability) {
        History history = History.of(farm, readings);
        return new StudyRequest(
                farm.withoutPrices(),
                history,
                yearAfter(farm, history),
                Method.SIMULATION,
                scenarios,
                minAvailability,
                DEFAULT_SEED,
                DEFAULT_GAP,
                DEFAULT_SECONDS);
    }

    /** The first shift of the first calendar year after a history in which the farm runs from the start. */
    public static Instant yearAfter(Farm farm, History history) {
        return farm.calendar()
                .start(BudgetRequest.newYearAfter(farm, history).toEpochDay()
                        * farm.shifts().perDay());
    }

    LocalDate firstDay() {
        return LocalDate.ofInstant(start, farm.timeZone());
    }

    /** Runs of so many times 365 days. */
    Seasons seasons(int length) {
        return new Seasons(farm, history, start, length * farm.shifts().perYear(), farm.failureRates(), null, seed);
    }
}
