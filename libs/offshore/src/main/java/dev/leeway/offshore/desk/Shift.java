package dev.leeway.offshore.desk;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;

/**
 * All that is new when a shift starts.
 *
 * @param failures those after the start of the shift before, up to and including this one's
 * @param forecast the weather expected in the shifts that follow, in order; it may be empty
 */
public record Shift(ShiftWeather weather, List<Failure> failures, List<ShiftWeather> forecast) {
    public Shift {
        failures = List.copyOf(failures);
        forecast = List.copyOf(forecast);
    }
}
