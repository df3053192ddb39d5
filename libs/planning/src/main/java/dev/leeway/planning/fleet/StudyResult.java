package dev.leeway.planning.fleet;

import dev.leeway.core.Default;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fleet that a study chose, and its nearest rivals.
 *
 * @param fleet as {@link Fleet#parse} takes it
 * @param expectedCost of a year: without foresight by simulation, with it by the programme
 * @param alternatives from the best down, the chosen one first
 * @param lowerBound with {@code gap}, what the programme proved of every fleet; null for simulation
 * @param years the length of the unbroken runs whose cost a year was compared
 * @param forecastError with 0 the dispatcher knew each shift's weather
 */
public record StudyResult(
        String fleet,
        double expectedCost,
        String method,
        int scenarios,
        int fleetsTried,
        @Nullable Double lowerBound,
        @Nullable Double gap,
        List<Alternative> alternatives,
        List<String> warnings,
        @Default("1") int years,
        @Default("0") double forecastError) {
    public StudyResult(
            String fleet,
            double expectedCost,
            String method,
            int scenarios,
            int fleetsTried,
            @Nullable Double lowerBound,
            @Nullable Double gap,
            List<Alternative> alternatives,
            List<String> warnings) {
        this(fleet, expectedCost, method, scenarios, fleetsTried, lowerBound, gap, alternatives, warnings, 1, 0);
    }
}
