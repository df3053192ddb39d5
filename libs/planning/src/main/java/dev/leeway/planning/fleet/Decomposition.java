package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.engine.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves the two-level programme by parts. Once the fleet is fixed, scenarios are separate programmes.
 *
 * <ol>
 *   <li>Relaxing a fleet's scenarios bounds it from below, and their duals give a Benders cut that bounds all others.
 *   <li>A small programme over the cuts finds the untried fleet with the lowest bound, which is relaxed in its turn.
 *   <li>When a tried fleet has the lowest bound, its scenarios are solved in whole numbers, which raises that bound and
 *       may give a better schedule.
 *   <li>It ends when no fleet's bound lies more than the gap below the best fleet's schedules.
 * </ol>
 */
final class Decomposition {
    /** Money is scaled so that the best cost is about this, which suits the solver's tolerances. */
    private static final double SCALED_COST = 1e4;

    static final double TOLERANCE = 1e-9;

    private record Cut(double constant, double[] savings) {}

    private record Untried(Fleet fleet, double bound) {}

    private final Hindsight hindsight;
    private final Rules routes;
    private final double gap;
    private final Deadline deadline;
    private final Progress progress;
    private final List<FleetBracket> tried = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private Untried untried = new Untried(Fleet.NONE, Double.POSITIVE_INFINITY);

    Decomposition(Hindsight hindsight, double gap, double seconds, Progress progress) {
        if (!(gap >= 0 && gap < 1)) {
            throw new BadInputException("--gap", gap + " is out of range", "Give a share such as 0.01 for 1%");
        }
        if (!(seconds > 0)) {
            throw new BadInputException("--time-limit", seconds + " is not above 0", "Give a number of seconds");
        }
        this.hindsight = hindsight;
        this.routes = hindsight.everyRoute;
        this.gap = gap;
        this.progress = progress;
        deadline = new Deadline(seconds);
    }

    /** Starts from this fleet, and unless it is {@code fixed} looks for a better one. */
    void solve(Fleet first, boolean fixed) {
        if (!relax(first)) {
            throw new BadInputException(
                    "--time-limit",
                    "it ran out before any bound was found",
                    "Raise it, or take fewer shifts or scenarios");
        }
        untried = fixed ? untried : lowestUntried();
        while (deadline.secondsLeft() > 0) {
            double enough = enough();
            List<FleetBracket> open = tried.stream()
                    .filter(each -> each.nextStep().isPresent() && each.lowerBound() < enough)
                    .sorted(Comparator.comparingDouble(FleetBracket::lowerBound))
                    .toList();
            if (untried.bound() < (open.isEmpty() ? enough : open.getFirst().lowerBound())) {
                if (!relax(untried.fleet())) {
                    return;
                }
                untried = lowestUntried();
            } else if (open.isEmpty()) {
                return;
            } else {
                narrow(open.getFirst());
            }
        }
    }

    private void narrow(FleetBracket bracket) {
        if (scheduled().isEmpty()) {
            // The first schedules set the mark for every fleet.
            schedule(bracket);
        } else {
            bracket.narrow(
                    bracket.nextStep().orElseThrow(),
                    gap,
                    () -> bracket.lowerBound() < enough(),
                    this::report,
                    deadline);
        }
    }

    private void schedule(FleetBracket bracket) {
        bracket.narrow(FleetBracket.Step.SCHEDULE_BY_STRETCHES, gap, () -> true, this::report, deadline);
    }

    /** Within the gap another fleet may yet be the better one, so this schedules the likeliest few while there is time. */
    void scheduleRivals(int most) {
        tried.stream()
                .sorted(Comparator.comparingDouble(each -> each.relaxation))
                .limit(most)
                .toList()
                .forEach(each -> {
                    if (each.lowerBound() < best().bestCost()) {
                        schedule(each);
                    }
                });
    }

    /** Counts steps in single scenarios. How many the search will need is not known, so the total grows with it. */
    private void report(int leftInStep) {
        long done = tried.stream().mapToLong(FleetBracket::stepsTaken).sum();
        progress.report(done, done + leftInStep);
    }

    /** A fleet whose bound reaches this cannot beat the best by more than the gap. */
    private double enough() {
        double best = best().bestCost();
        return best - (gap + TOLERANCE) * Math.abs(best);
    }

    private boolean relax(Fleet fleet) {
        int scenarios = hindsight.scenarios.size();
        List<Hindsight.Relaxation> relaxed = IntStream.range(0, scenarios)
                .parallel()
                .mapToObj(s -> hindsight.relax(fleet, s, deadline))
                .flatMap(Optional::stream)
                .toList();
        if (relaxed.size() < scenarios) {
            return false;
        }
        double constant = 0;
        double[] savings = new double[routes.routes];
        for (Hindsight.Relaxation each : relaxed) {
            constant += each.operatingCost() / scenarios;
            for (int r = 0; r < savings.length; r++) {
                savings[r] += each.savings()[r] / scenarios;
                constant += each.savings()[r] / scenarios * fleet.count(routes.routeList.get(r));
            }
        }
        cuts.add(new Cut(constant, savings));
        double fixed = hindsight.fixedCost(fleet);
        double[] floors = relaxed.stream()
                .mapToDouble(each -> fixed + each.operatingCost())
                .toArray();
        tried.add(new FleetBracket(hindsight, fleet, floors));
        return true;
    }

    private Untried lowestUntried() {
        double scale = SCALED_COST / Math.max(1, Math.abs(best().bestCost()));
        var programme = new Programme();
        int[] vessels = hindsight.addFleetChoice(programme, scale, false);
        int operations = programme.variable("", -Programme.UNBOUNDED, Programme.UNBOUNDED, 1, false);
        for (Cut cut : cuts) {
            Programme.Row row = programme.atMost(-scale * cut.constant()).add(operations, -1);
            for (int r = 0; r < vessels.length; r++) {
                row.add(vessels[r], -scale * cut.savings()[r]);
            }
        }
        excludeTried(programme, vessels);
        return Solvers.exactly(programme)
                .map(solved -> {
                    Fleet fleet = Fleet.NONE;
                    for (int r = 0; r < vessels.length; r++) {
                        fleet = fleet.with(routes.routeList.get(r), (int) Math.round(solved.values()[vessels[r]]));
                    }
                    return new Untried(fleet, solved.cost() / scale);
                })
                .orElse(new Untried(Fleet.NONE, Double.POSITIVE_INFINITY));
    }

    /** Gives each berth a variable, filled in order; an untried fleet empties a last berth or fills a next one. */
    private void excludeTried(Programme programme, int[] vessels) {
        int[][] berths = new int[vessels.length][];
        for (int r = 0; r < vessels.length; r++) {
            berths[r] = new int[routes.count[r]];
            Programme.Row sum = programme.between(0, 0).add(vessels[r], -1);
            for (int k = 0; k < berths[r].length; k++) {
                berths[r][k] = programme.whole(1, 0);
                sum.add(berths[r][k], 1);
                if (k > 0) {
                    programme.atMost(0).add(berths[r][k], 1).add(berths[r][k - 1], -1);
                }
            }
        }
        for (FleetBracket each : tried) {
            Programme.Row differs = programme.atMost(each.fleet.vessels().size() - 1);
            for (int r = 0; r < vessels.length; r++) {
                int count = each.fleet.count(routes.routeList.get(r));
                if (count > 0) {
                    differs.add(berths[r][count - 1], 1);
                }
                if (count < berths[r].length) {
                    differs.add(berths[r][count], -1);
                }
            }
        }
    }

    FleetBracket best() {
        return Collections.min(tried, Comparator.comparingDouble(FleetBracket::bestCost));
    }

    int fleetsTried() {
        return tried.size();
    }

    /** The fleets whose schedules come from the programme, the cheapest first. */
    List<FleetBracket> scheduled() {
        return tried.stream()
                .filter(each -> each.hasHad(FleetBracket.Step.SCHEDULE_BY_STRETCHES))
                .sorted(Comparator.comparingDouble(FleetBracket::bestCost))
                .toList();
    }

    /** Below this no fleet, tried or not, can go. */
    double lowerBound() {
        return tried.stream().mapToDouble(FleetBracket::lowerBound).reduce(untried.bound(), Math::min);
    }

    /** What limits the bound. */
    List<String> warnings(Farm farm) {
        var warnings = new ArrayList<String>();
        if (provenGap() > gap + 1e-6) {
            warnings.add("the time limit came before the gap was proven; raise --time-limit or --gap");
        }
        if (farm.overlap() == Farm.Overlap.MERGE) {
            warnings.add(
                    "the programme charges each stoppage on its own, so the bound is strict only with 'overlap: add'");
        }
        return warnings;
    }

    double provenGap() {
        double best = best().bestCost();
        return best == 0 ? 0 : (best - lowerBound()) / Math.abs(best);
    }
}
