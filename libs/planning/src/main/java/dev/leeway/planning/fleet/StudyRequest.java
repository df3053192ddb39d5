package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.season.Seasons;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * Asks which bases and vessels to take for the year from {@code start}.
 *
 * @param history the weather to resample
 * @param scenarios how many years score the finalists, or stand in the programme
 * @param minAvailability the least mean availability by time, from 0 to 1; for simulation only
 * @param gap to be proven; for the programme only, like the time limit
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
        double timeLimitSeconds) {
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

    /** The first shift of the calendar year after a history. */
    public static Instant yearAfter(Farm farm, History history) {
        int year = LocalDate.ofEpochDay(Arrays.stream(history.days()).max().orElse(0))
                        .getYear()
                + 1;
        return farm.calendar()
                .start(LocalDate.of(year, 1, 1).toEpochDay() * farm.shifts().perDay());
    }

    Seasons seasons() {
        return new Seasons(farm, history, start, farm.shifts().perYear(), farm.failureRates(), null, seed);
    }
}
