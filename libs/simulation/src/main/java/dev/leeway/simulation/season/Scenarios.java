package dev.leeway.simulation.season;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.random.PhiloxStream;
import java.util.ArrayList;
import java.util.List;

/** Draws the scenarios of a workload: its weather as {@link WeatherDraws} does, and its failures. */
public final class Scenarios {
    // Streams of a seed. Those below are for the runs of a backtest, which no plan may see.
    static final long WEATHER_STREAMS = 1L << 40;
    static final long FAILURE_STREAMS = 2L << 40;

    final WeatherDraws weather;
    final FailureDraws failures;

    private final Seasons seasons;
    private final Timetable timetable;

    public Scenarios(Seasons seasons) {
        this(seasons, false);
    }

    /** With {@code byAsset} even a plain farm has a stream of failures for each asset and task, and no CUDA kernel. */
    public Scenarios(Seasons seasons, boolean byAsset) {
        this.seasons = seasons;
        if (!seasons.history().canBeResampled()) {
            throw new BadInputException(
                    "--weather",
                    "it has " + seasons.history().days().length + " whole days of wind and waves that can be used",
                    "Give at least " + History.LEAST_DAYS + ", and better a year or more");
        }
        Farm farm = seasons.farm();
        timetable = new Timetable(farm, seasons.start(), seasons.shifts());
        failures = new FailureDraws(farm, seasons.failureRates(), byAsset);
        weather = new WeatherDraws(seasons.history(), farm.shifts().perDay(), timetable.firstNumber, timetable.shifts);
    }

    /** The past years of which each simulated year copies one. With too few there are none, and weeks are mixed. */
    public static List<Integer> yearsToCopy(History history) {
        return WeatherDraws.yearsToCopy(history);
    }

    /** What a user should know of scenarios that are drawn from this history. */
    public static List<String> warnings(History history) {
        List<String> warnings = new ArrayList<>(history.leftOut());
        if (!history.coversTheYear()) {
            warnings.add("the weather covers only part of the year, and the nearest weeks stand in for the rest");
        }
        if (yearsToCopy(history).isEmpty()) {
            warnings.add("the weather has fewer than " + WeatherDraws.LEAST_YEARS + " nearly whole calendar years, so"
                    + " simulated years differ less than real ones, and P10 and P90 may be too close");
        }
        return warnings;
    }

    public Timetable timetable() {
        return timetable;
    }

    public Scenario blank() {
        return new Scenario(seasons.history(), timetable.shifts);
    }

    /** Fills {@code into} with this scenario, and returns it. */
    public Scenario draw(int scenario, Scenario into) {
        weather.draw(new PhiloxStream(seasons.seed(), WEATHER_STREAMS + scenario), into.source);
        into.failures = 0;
        into.wearSeed = FailureDraws.wearSeed(seasons.seed(), FAILURE_STREAMS + scenario);
        failures.draw(
                new PhiloxStream(seasons.seed(), FAILURE_STREAMS + scenario),
                timetable.startHour[seasons.firstShift()],
                timetable.startHour[timetable.shifts],
                into::add);
        return into;
    }
}
