package dev.leeway.planning.fleet;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.simulation.BatchRunner;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The stages of a fleet study on unbroken runs of so many years. Each stage simulates about as many years whatever the
 * length of a run, and fewer on a farm that is slow to simulate.
 */
final class FleetSearch {
    static final int FINALISTS = 5;
    static final int TUNING_ROUNDS = 4;

    /** Where the scenarios that score the finalists start. */
    static final int FRESH_FROM = 2 << 20;

    private static final int TUNING_FROM = 1 << 20;

    private static final int CLIMB_YEARS = 16;
    private static final int CLIMBERS = 6;
    private static final int RACERS = 24;
    private static final int RACE_YEARS = 128;
    private static final int TUNING_YEARS = 48;
    private static final int LEAST_YEARS = 4;

    /** Fewer runs give no standard error to speak of. */
    private static final int LEAST_RUNS = 3;

    /** Tuning may still gain a fleet this share of its cost on another. */
    private static final double TUNING_ROOM = 0.01;

    private static final double CLEAR = 3;

    /** Nanoseconds a year above which each stage takes fewer years. */
    private static final double USUAL_WORK = 1e6;

    /** A share of the cost too small to lengthen the runs for. */
    private static final double SLIGHT = 0.01;

    final int years;

    /** The fleets that were tried, the best first. */
    final List<Fleet> climbed;

    private final StudyRequest request;
    private final BatchRunner runner;
    private final Trials trials;
    private List<Trial> firstHeat = List.of();

    /** Climbs from each base's plain fleets, on a few common scenarios. */
    FleetSearch(StudyRequest request, BatchRunner runner, FleetMoves moves, int years) {
        this.request = request;
        this.runner = runner;
        this.years = years;
        trials = trials(years);
        int runs = runs(CLIMB_YEARS, moves.largest(), 1);
        climbed = moves.climb(
                fleets -> trials.run(untuned(fleets), 0, runs).stream()
                        .map(Trial::score)
                        .toList(),
                CLIMBERS);
    }

    private Trials trials(int length) {
        return new Trials(request.seasons(length), Policy.DEFAULT, runner, request.minAvailability());
    }

    private List<Trial> firstHeat() {
        if (firstHeat.isEmpty()) {
            firstHeat = heat(climbed.subList(0, Math.min(RACERS, climbed.size())), 2 * CLIMB_YEARS);
        }
        return firstHeat;
    }

    private List<Trial> heat(List<Fleet> fleets, int inAll) {
        return trials.run(untuned(fleets), 0, runs(inAll, fleets.getFirst(), LEAST_RUNS)).stream()
                .sorted(Comparator.comparingDouble(Trial::score))
                .toList();
    }

    /** Why the answer may hang on how the jobs left at the end of a run are charged, if it does. */
    Optional<String> doubt() {
        Trial leader = firstHeat().getFirst();
        String name = leader.candidate().fleet().text();
        double slight = SLIGHT * Math.abs(leader.meanCost());
        ToDoubleFunction<SeasonResult> within = run -> run.comparedCost() - leftOpen(run);
        Trial rival = Collections.min(
                firstHeat().stream()
                        .filter(each -> each.shortfall() <= leader.shortfall())
                        .toList(),
                Comparator.comparingDouble(each -> each.mean(within)));
        if (leader.exceeds(rival, within, CLEAR, slight)) {
            return Optional.of(name + " wins only by what is charged for the jobs that "
                    + rival.candidate().fleet().text() + " leaves open");
        }
        if (years > 1) {
            // A longer run starts as a shorter one does, so this is how the same runs stood half way.
            Trial half = trials(years / 2)
                    .run(List.of(leader.candidate()), 0, leader.seasons().size())
                    .getFirst();
            if (leader.exceeds(half, FleetSearch::leftOpen, CLEAR, slight)) {
                return Optional.of("the backlog of " + name + " is still growing");
            }
        }
        return Optional.empty();
    }

    private static double leftOpen(SeasonResult run) {
        return run.costs().penalties() + run.afterSeason();
    }

    /** Doubles the scenarios until only the finalists are left, or there are enough to tell. */
    List<Fleet> finalists() {
        List<Fleet> left = survivors(firstHeat());
        for (int inAll = 4 * CLIMB_YEARS; inAll <= RACE_YEARS && left.size() > FINALISTS; inAll *= 2) {
            left = survivors(heat(left, inAll));
        }
        return left.subList(0, Math.min(FINALISTS, left.size()));
    }

    private static List<Fleet> survivors(List<Trial> heat) {
        Trial leader = heat.getFirst();
        return IntStream.range(0, heat.size())
                .filter(place -> place < FINALISTS
                        || !leader.beats(heat.get(place), CLEAR)
                        || heat.get(place).score() - leader.score() < TUNING_ROOM * Math.abs(leader.score()))
                .mapToObj(place -> heat.get(place).candidate().fleet())
                .toList();
    }

    /** Tunes the policy for each fleet, and scores them on at least so many years that had no part in any choice. */
    List<Trials.ByYear> score(List<Fleet> fleets, int inAll, Progress rounds) {
        // Where even the fewest runs are more years than a round is allowed, there are fewer rounds.
        double allowed = allowed(TUNING_YEARS, fleets.getFirst()) / (years * LEAST_RUNS);
        List<Candidate> tuned = Tuner.tune(
                trials,
                untuned(fleets),
                (int) Math.clamp(TUNING_ROUNDS * allowed, 1, TUNING_ROUNDS),
                TUNING_FROM,
                fleet -> runs(TUNING_YEARS, fleet, LEAST_RUNS),
                rounds);
        return trials.byYear(tuned, FRESH_FROM, Math.max(Math.ceilDiv(inAll, years), Math.min(inAll, LEAST_RUNS)));
    }

    private int runs(int inAll, Fleet fleet, int least) {
        return Math.max(least, (int) Math.round(allowed(inAll, fleet) / years));
    }

    /** How many years a stage may take for each fleet. */
    private double allowed(int inAll, Fleet fleet) {
        // Good fleets use few routes, whatever this one does.
        Fleet typical = new Fleet(fleet.vessels().stream().limit(2).toList());
        return Math.clamp(inAll * USUAL_WORK * years / trials.work(typical), LEAST_YEARS, inAll);
    }

    private static List<Candidate> untuned(List<Fleet> fleets) {
        return fleets.stream()
                .map(fleet -> new Candidate(fleet, Tuning.DEFAULT))
                .toList();
    }
}
