package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a fleet for a year.
 *
 * <p>By simulation: climb from each base's plain fleets on a few common scenarios; race the best on more, dropping those
 * that are clearly worse; tune the policy for those left; and score them on scenarios that had no part in any of this.
 * By the programme: see {@link Decomposition}; its fleets are then tuned and scored the same way.
 */
public final class FleetStudy {
    private static final int CLIMB_SCENARIOS = 16;
    private static final int CLIMBERS = 6;
    private static final int RACERS = 24;
    private static final int RACE_SCENARIOS = 128;
    private static final int FINALISTS = 5;
    private static final int RIVALS = 3;
    /** Tuning may still gain a fleet this share of its cost on another. */
    private static final double TUNING_ROOM = 0.01;

    private static final double CLEAR = 3;
    private static final int TUNING_ROUNDS = 4;
    private static final int TUNING_SCENARIOS = 48;
    /** Nanoseconds a scenario above which each stage takes fewer scenarios. */
    private static final double USUAL_WORK = 1e6;

    private static final int LEAST_SCENARIOS = 4;

    // Where each stage's scenarios start.
    private static final int TUNING_FROM = 1 << 20;
    private static final int FRESH_FROM = 2 << 20;
    private static final int STEPS = 4 + TUNING_ROUNDS;

    private final StudyRequest request;
    private final Progress progress;
    private final FleetMoves moves;
    private final Scenarios scenarios;
    private final Trials trials;
    private final BatchRunner runner;
    private final List<String> warnings;

    private FleetStudy(StudyRequest request, BatchRunner runner, Progress progress) {
        this.request = request;
        this.runner = runner;
        this.progress = progress;
        moves = new FleetMoves(request.farm());
        scenarios = new Scenarios(request.seasons());
        trials = new Trials(request.seasons(), Policy.DEFAULT, runner, request.minAvailability());
        warnings = new ArrayList<>(Scenarios.warnings(request.history()));
        Route.all(request.farm()).stream()
                .filter(route -> !route.canWork())
                .forEach(route -> warnings.add(route.whyNoWork() + ". It is left out"));
        warnings.addAll(moves.largest().undoable(request.farm()));
    }

    public static StudyResult run(StudyRequest request, BatchRunner runner, Progress progress) {
        var study = new FleetStudy(request, runner, progress);
        return request.method() == StudyRequest.Method.MILP ? study.byProgramme() : study.bySimulation();
    }

    /** The two-level programme over the request's scenarios, in free MPS format. */
    public static String mps(StudyRequest request) {
        Fleet largest = new FleetMoves(request.farm()).largest();
        Hindsight hindsight = hindsight(request, new Scenarios(request.seasons()), largest);
        return Solvers.mps(hindsight.twoLevels(false));
    }

    private static Hindsight hindsight(StudyRequest request, Scenarios scenarios, Fleet largest) {
        List<Scenario> drawn = IntStream.range(0, request.scenarios())
                .mapToObj(k -> scenarios.draw(k, scenarios.blank()))
                .toList();
        return new Hindsight(request.farm(), request.history(), scenarios.timetable(), drawn, largest, new Patterns());
    }

    private StudyResult bySimulation() {
        List<Fleet> climbed = climb();
        progress.report(1, STEPS);
        List<Fleet> finalists = race(climbed.subList(0, Math.min(RACERS, climbed.size())));
        List<Trial> scored = score(finalists, request.scenarios(), progress).stream()
                .sorted(Comparator.comparing((Trial each) -> each.shortfall() > 0)
                        .thenComparingDouble(Trial::score))
                .toList();
        if (scored.getFirst().shortfall() > 0) {
            throw unreachable(scored);
        }
        progress.report(STEPS - 1, STEPS);
        List<Trial> fit = scored.stream().filter(each -> each.shortfall() == 0).toList();
        Map<Candidate, Double> savings = new Foresight(request.seasons())
                .savings(fit.stream().map(Trial::candidate).toList(), FRESH_FROM, runner);
        List<Alternative> alternatives = fit.stream()
                .map(each -> Alternative.of(each, each.meanCost(), savings.get(each.candidate())))
                .toList();
        progress.report(STEPS, STEPS);
        return result(alternatives, climbed.size(), null, null);
    }

    private BadInputException unreachable(List<Trial> scored) {
        Alternative nearest = scored.stream()
                .map(each -> Alternative.of(each, each.meanCost(), null))
                .max(Comparator.comparingDouble(Alternative::availability))
                .orElseThrow();
        return new BadInputException(
                "--min-availability",
                String.format(
                        Locale.ROOT,
                        "no fleet that was tried reaches %.2f%%; the most is %.2f%%, with %s",
                        100 * request.minAvailability(),
                        100 * nearest.availability(),
                        nearest.fleet()),
                "Ask for less, or add berths or hardier vessels to the farm file");
    }

    private StudyResult byProgramme() {
        Hindsight hindsight = hindsight(request, scenarios, moves.largest());
        var search = new Decomposition(hindsight, request.gap(), request.timeLimitSeconds(), progress);
        search.solve(climb().getFirst(), false);
        search.scheduleRivals(RIVALS);
        List<FleetBracket> best = Stream.concat(Stream.of(search.best()), search.scheduled().stream())
                .distinct()
                .limit(FINALISTS)
                .toList();
        List<Trial> scored = score(
                best.stream().map(each -> each.fleet).toList(),
                StudyRequest.Method.SIMULATION.defaultScenarios(),
                Progress.NONE);
        var alternatives = new ArrayList<Alternative>();
        for (int k = 0; k < best.size(); k++) {
            double blind = Arrays.stream(hindsight.blindCosts(scored.get(k).candidate()))
                    .average()
                    .orElseThrow();
            alternatives.add(Alternative.of(
                    scored.get(k), best.get(k).bestCost(), blind - best.get(k).lowerBound()));
        }
        warnings.addAll(search.warnings(request.farm()));
        return result(alternatives, search.fleetsTried(), search.lowerBound(), search.provenGap());
    }

    private StudyResult result(
            List<Alternative> alternatives, int tried, @Nullable Double bound, @Nullable Double gap) {
        return new StudyResult(
                alternatives.getFirst().fleet(),
                alternatives.getFirst().expectedCost(),
                request.method().name().toLowerCase(Locale.ROOT),
                request.scenarios(),
                tried,
                bound,
                gap,
                alternatives,
                warnings);
    }

    private List<Fleet> climb() {
        int count = scaled(CLIMB_SCENARIOS, moves.largest());
        return moves.climb(
                fleets -> trials.run(untuned(fleets), 0, count).stream()
                        .map(Trial::score)
                        .toList(),
                CLIMBERS);
    }

    /** Doubles the scenarios until only the finalists are left, or there are enough to tell. */
    private List<Fleet> race(List<Fleet> fleets) {
        List<Fleet> left = fleets;
        for (int count = 2 * CLIMB_SCENARIOS; count <= RACE_SCENARIOS && left.size() > FINALISTS; count *= 2) {
            List<Trial> heat = trials.run(untuned(left), 0, scaled(count, left.getFirst())).stream()
                    .sorted(Comparator.comparingDouble(Trial::score))
                    .toList();
            Trial leader = heat.getFirst();
            left = IntStream.range(0, heat.size())
                    .filter(place -> place < FINALISTS
                            || !leader.beats(heat.get(place), CLEAR)
                            || heat.get(place).score() - leader.score() < TUNING_ROOM * Math.abs(leader.score()))
                    .mapToObj(place -> heat.get(place).candidate().fleet())
                    .toList();
        }
        progress.report(2, STEPS);
        return left.subList(0, Math.min(FINALISTS, left.size()));
    }

    private List<Trial> score(List<Fleet> fleets, int count, Progress steps) {
        List<Candidate> tuned = Tuner.tune(
                trials,
                untuned(fleets),
                TUNING_ROUNDS,
                TUNING_FROM,
                fleet -> scaled(TUNING_SCENARIOS, fleet),
                (round, _) -> steps.report(2 + round, STEPS));
        return trials.run(tuned, FRESH_FROM, count);
    }

    private int scaled(int count, Fleet fleet) {
        // Good fleets use few routes, whatever this one does.
        Fleet typical = new Fleet(fleet.vessels().stream().limit(2).toList());
        return (int) Math.clamp(count * USUAL_WORK / trials.work(typical), LEAST_SCENARIOS, count);
    }

    private static List<Candidate> untuned(List<Fleet> fleets) {
        return fleets.stream()
                .map(fleet -> new Candidate(fleet, Tuning.DEFAULT))
                .toList();
    }
}
