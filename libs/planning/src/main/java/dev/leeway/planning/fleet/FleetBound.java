package dev.leeway.planning.fleet;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.History;
import java.util.Arrays;
import java.util.List;

/** Bounds one season from below by its perfect-information optimum. */
public final class FleetBound {
    private FleetBound() {}

    public static BoundResult solve(BoundRequest request, Progress progress) {
        Hindsight hindsight = hindsight(request);
        var search = new Decomposition(hindsight, request.gap(), request.timeLimitSeconds(), progress);
        Fleet given = request.fleet();
        search.solve(given == null ? goodStart(hindsight) : given, given != null);
        FleetBracket best = search.best();
        return new BoundResult(
                search.lowerBound(),
                best.bestCost(),
                best.fleet.text(),
                search.provenGap(),
                best.relaxation,
                request.farm().overlap() == Farm.Overlap.ADD,
                search.warnings(request.farm()));
    }

    /** The same programme in free MPS format, for another solver. */
    public static String mps(BoundRequest request) {
        return Solvers.mps(hindsight(request).twoLevels(request.fleet() != null));
    }

    private static Hindsight hindsight(BoundRequest request) {
        Farm farm = request.farm();
        Fleet given = request.fleet();
        if (given != null) {
            given.check(farm);
        }
        var timetable = new Timetable(
                farm, request.weather().getFirst().start(), request.weather().size());
        Scenario season = Scenario.of(farm, timetable, request.weather(), request.failures());
        Fleet largest = given == null ? new FleetMoves(farm).largest() : given;
        return new Hindsight(farm, History.of(farm, List.of()), timetable, List.of(season), largest, new Patterns());
    }

    /** A fleet that does well without foresight. Starting there saves the cuts that would only lead to it. */
    private static Fleet goodStart(Hindsight hindsight) {
        return new FleetMoves(hindsight.farm)
                .climb(
                        fleets -> fleets.parallelStream()
                                .map(fleet -> Arrays.stream(hindsight.blindCosts(new Candidate(fleet, Tuning.DEFAULT)))
                                        .sum())
                                .toList(),
                        1)
                .getFirst();
    }
}
