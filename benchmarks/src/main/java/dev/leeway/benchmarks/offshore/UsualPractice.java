package dev.leeway.benchmarks.offshore;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.simulation.season.Backtest;
import java.time.Instant;
import java.util.List;

/** A season under repairs-first, as other models' results are compared with. */
final class UsualPractice {
    private UsualPractice() {}

    /** The mean of so many draws of failures. The dispatcher knows each shift's weather. */
    static SeasonResult run(Farm farm, String fleet, List<Reading> readings, Instant start, int shifts, int runs) {
        SeasonTerms terms =
                SeasonTerms.of(farm, Fleet.parse(fleet, farm), Policy.REPAIRS_FIRST, start, shifts, readings, 0);
        List<ShiftWeather> weather = WeatherTerms.of(farm, readings, start).shifts(start, shifts, readings);
        return new Backtest(terms, weather, null, 1, runs, List.of(), 0).baseline();
    }
}
