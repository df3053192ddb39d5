package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.internal.Commissioning;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fleet that is cheapest year after year.
 *
 * <p>By simulation: climb from each base's plain fleets on a few common scenarios; race the best on more, dropping those
 * that are clearly worse; tune the policy for those left; and score them on scenarios that had no part in any of this.
 * By the programme, for one year: see {@link Decomposition}; its fleets are then tuned and scored the same way.
 */
public final class FleetStudy {
    private static final int USUAL_YEARS = 5;

    /** A wind farm has little life left after this. */
    private static final int LONGEST_YEARS = 20;

    private static final int RIVALS = 3;
    private static final int STEPS = 4 + FleetSearch.TUNING_ROUNDS;

    private final StudyRequest request;
    private final Progress progress;
    private final FleetMoves moves;
    private final Scenarios scenarios;
    private final BatchRunner runner;
    private final List<String> warnings;

    private FleetStudy(StudyRequest request, BatchRunner runner, Progress progress) {
        this.request = request;
        this.runner = runner;
        this.progress = progress;
        moves = new FleetMoves(request.farm());
        scenarios = new Scenarios(request.seasons(1));
        warnings = new ArrayList<>(Scenarios.warnings(request.history()));
        Route.all(request.farm()).stream()
                .filter(route -> !route.canWork())
                .forEach(route -> warnings.add(route.whyNoWork() + ". It is left out"));
        warnings.addAll(moves.largest().undoable(request.farm()));
        Commissioning.check(
                        request.farm(), request.firstDay(), request.firstDay().plusYears(Math.max(1, request.years())))
                .ifPresent(warnings::add);
    }

    public static StudyResult run(StudyRequest request, BatchRunner runner, Progress progress) {
        var study = new FleetStudy(request, runner, progress);
        return request.method() == StudyRequest.Method.MILP ? study.byProgramme() : study.bySimulation();
    }

    /** The two-level programme over the request's scenarios, in free MPS format. */
    public static String mps(StudyRequest request) {
        Fleet largest = new FleetMoves(request.farm()).largest();
        Hindsight hindsight = hindsight(request, new Scenarios(request.seasons(1)), largest);
        return Solvers.mps(hindsight.twoLevels(false));
    }

    private static Hindsight hindsight(StudyRequest request, Scenarios scenarios, Fleet largest) {
        List<Scenario> drawn = IntStream.range(0, request.scenarios())
                .mapToObj(k -> scenarios.draw(k, scenarios.blank()))
                .toList();
        return new Hindsight(request.farm(), request.history(), scenarios.timetable(), drawn, largest, new Patterns());
    }

    private StudyResult bySimulation() {
        FleetSearch search = search();
        progress.report(1, STEPS);
        List<Fleet> finalists = search.finalists();
        progress.report(2, STEPS);
        List<Trials.ByYear> scored =
                search.score(finalists, request.scenarios(), (round, _) -> progress.report(2 + round, STEPS));
        List<Trials.ByYear> fit = scored.stream()
                .filter(each -> each.trial().shortfall() == 0)
                .sorted(Comparator.comparingDouble(each -> each.trial().score()))
                .toList();
        if (fit.isEmpty()) {
            throw unreachable(scored);
        }
        progress.report(STEPS - 1, STEPS);
        FleetBound.uncovered(request.farm())
                .ifPresent(keys -> warnings.add("the cost of lacking foresight is left out: it rests on the bound,"
                        + " which does not cover a farm with " + keys));
        // Parameters that were tuned for longer runs keep too little in hand for the end of a single year.
        Function<Trials.ByYear, Candidate> forOneYear = each -> search.years == 1
                ? each.trial().candidate()
                : new Candidate(each.trial().candidate().fleet(), Tuning.DEFAULT);
        Map<Candidate, Double> savings = new Foresight(request.seasons(1))
                .savings(fit.stream().map(forOneYear).toList(), FleetSearch.FRESH_FROM, runner);
        List<Alternative> alternatives = fit.stream()
                .map(each -> Alternative.of(each, null, savings.get(forOneYear.apply(each))))
                .toList();
        progress.report(STEPS, STEPS);
        return result(alternatives, search.years, search.climbed.size(), null, null);
    }

    /** Unless the years are given, doubles them while the answer hangs on the charge for what a run leaves open. A farm that wears out gets the longest at once. */
    private FleetSearch search() {
        boolean given = request.years() > 0;
        int most = given ? request.years() : Math.min(LONGEST_YEARS, Years.most(request.farm(), request.firstDay()));
        boolean wearsOut = request.farm().tasks().stream()
                .anyMatch(task -> task.weibull() != null && task.weibull().shape() > 1);
        if (wearsOut && !given) {
            warnings.add("failures grow with the assets' age, so the runs are " + most
                    + " years long. Give --years for the life that the farm has left");
        }
        var search = new FleetSearch(request, runner, moves, given || wearsOut ? most : Math.min(USUAL_YEARS, most));
        for (Optional<String> doubt = search.doubt(); doubt.isPresent(); doubt = search.doubt()) {
            String why = "after " + search.years + (search.years == 1 ? " year " : " years ") + doubt.get();
            if (search.years == most) {
                warnings.add(why + ", so the answer hangs on the tasks' 'penalty'"
                        + (given ? ". Give more --years, or leave it out" : ". Check those"));
                break;
            }
            search = new FleetSearch(request, runner, moves, Math.min(2 * search.years, most));
            warnings.add(why + ", so the runs were lengthened to " + search.years + " years");
        }
        return search;
    }

    private BadInputException unreachable(List<Trials.ByYear> scored) {
        Alternative nearest = scored.stream()
                .map(each -> Alternative.of(each, null, null))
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
        var simulated = new FleetSearch(request, runner, moves, 1);
        search.solve(simulated.climbed.getFirst(), false);
        search.scheduleRivals(RIVALS);
        List<FleetBracket> best = Stream.concat(Stream.of(search.best()), search.scheduled().stream())
                .distinct()
                .limit(FleetSearch.FINALISTS)
                .toList();
        List<Trials.ByYear> scored = simulated.score(
                best.stream().map(each -> each.fleet).toList(),
                StudyRequest.Method.SIMULATION.defaultScenarios(),
                Progress.NONE);
        var alternatives = new ArrayList<Alternative>();
        for (int k = 0; k < best.size(); k++) {
            double blind = Arrays.stream(
                            hindsight.blindCosts(scored.get(k).trial().candidate()))
                    .average()
                    .orElseThrow();
            alternatives.add(Alternative.of(
                    scored.get(k), best.get(k).bestCost(), blind - best.get(k).lowerBound()));
        }
        warnings.addAll(search.warnings(request.farm()));
        return result(alternatives, 1, search.fleetsTried(), search.lowerBound(), search.provenGap());
    }

    private StudyResult result(
            List<Alternative> alternatives, int years, int tried, @Nullable Double bound, @Nullable Double gap) {
        return new StudyResult(
                alternatives.getFirst().fleet(),
                alternatives.getFirst().expectedCost(),
                request.method().name().toLowerCase(Locale.ROOT),
                request.scenarios(),
                tried,
                bound,
                gap,
                alternatives,
                warnings,
                years,
                request.farm().forecastError());
    }
}
