package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.weather.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Bounds one season from below by its perfect-information optimum. */
public final class FleetBound {
    /** The farm file's keys for the parts of the model that go by another name. */
    private static final Map<String, String> KEYS = Map.of("assets", "asset", "tow", "towToPort");

    private FleetBound() {}

    /** Refuses a farm with rules that the programme does not have. */
    public static void check(Farm farm) {
        uncovered(farm).ifPresent(keys -> {
            throw new BadInputException(
                    farm.name(),
                    "the bound does not cover a farm with " + keys,
                    "Bound a copy of the farm file without these, or simulate this one with 'fleet run' or 'fleet plan'");
        });
    }

    /** The keys of the farm file that the programme has no rules for, as a list in words. */
    static Optional<String> uncovered(Farm farm) {
        return FarmFeatures.PROGRAMMES.allBeyond(farm).stream()
                .map(part -> "'" + KEYS.getOrDefault(part, part) + "'")
                .reduce((some, next) -> some + ", " + next);
    }

    public static BoundResult solve(BoundRequest request, Progress progress) {
        Hindsight hindsight = hindsight(request);
        var search = new Decomposition(hindsight, request.gap(), request.timeLimitSeconds(), progress);
        Fleet given = request.fleet();
        search.solve(given == null ? goodStart(hindsight) : given, given != null);
        FleetBracket best = search.best();
        Farm farm = request.farm();
        var warnings = new ArrayList<>(search.warnings(farm));
        int year = farm.shifts().perYear();
        if (farm.tasks().stream()
                .anyMatch(task -> farm.plannedJobs(task, request.weather().size()) > farm.plannedJobs(task, year))) {
            warnings.add(
                    "the programme may do a later year's preventive jobs early. The bound holds, but no schedule may attain the best cost");
        }
        return new BoundResult(
                search.lowerBound(),
                best.bestCost(),
                best.fleet.text(),
                search.provenGap(),
                best.relaxation,
                farm.overlap() == Farm.Overlap.ADD,
                warnings);
    }

    /** The same programme in free MPS format, for another solver. */
    public static String mps(BoundRequest request) {
        return Solvers.mps(hindsight(request).twoLevels(request.fleet() != null));
    }

    private static Hindsight hindsight(BoundRequest request) {
        Farm farm = request.farm().withForecastError(0);
        check(farm);
        Fleet given = request.fleet();
        if (given != null) {
            given.check(farm);
        }
        var timetable = new Timetable(
                farm, request.weather().getFirst().start(), request.weather().size());
        Stream<Failure> open = request.backlog().stream()
                .map(each -> new Failure(timetable.starts.getFirst(), each.turbine(), each.task(), false));
        Scenario season = Scenario.of(
                farm,
                timetable,
                request.weather(),
                Stream.concat(open, request.failures().stream()).toList());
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
