package dev.leeway.planning.fleet;

import dev.leeway.core.Default;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks what a season would have cost with perfect information.
 *
 * @param fleet null to choose the fleet too
 * @param gap the share of the best cost within which the bound must come, such as 0.01
 * @param backlog failures from before the season that are still open when it starts
 */
public record BoundRequest(
        Farm farm,
        @Nullable Fleet fleet,
        List<ShiftWeather> weather,
        List<Failure> failures,
        double gap,
        double timeLimitSeconds,
        @Default("[]") List<Failure> backlog) {
    private static final int SHORT_SEASON = 100;

    public BoundRequest(
            Farm farm,
            @Nullable Fleet fleet,
            List<ShiftWeather> weather,
            List<Failure> failures,
            double gap,
            double timeLimitSeconds) {
        this(farm, fleet, weather, failures, gap, timeLimitSeconds, List.of());
    }

    /** With the default gap and time limit. */
    public static BoundRequest of(
            Farm farm, @Nullable Fleet fleet, List<ShiftWeather> weather, List<Failure> failures) {
        return new BoundRequest(
                farm.withoutPrices(),
                fleet,
                weather,
                failures,
                defaultGap(weather.size()),
                StudyRequest.DEFAULT_SECONDS);
    }

    /** A short season is solved exactly. */
    public static double defaultGap(int shifts) {
        return shifts <= SHORT_SEASON ? 0 : StudyRequest.DEFAULT_GAP;
    }
}
