package dev.leeway.planning.fleet;

import java.util.List;

/**
 * The perfect-information optimum lies between {@code lowerBound} and {@code bestCost}.
 *
 * @param bestCost of the best schedule found
 * @param fleet that schedule's, as {@link Fleet#parse} takes it
 * @param gap the proven share of {@code bestCost} between the two
 * @param relaxation that fleet's cost with fractional trips
 * @param strict whether no policy can cost less; false where stoppages merge, since the programme adds them
 */
public record BoundResult(
        double lowerBound,
        double bestCost,
        String fleet,
        double gap,
        double relaxation,
        boolean strict,
        List<String> warnings) {}
