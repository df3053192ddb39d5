package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.History;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BoundPropertiesTest {
    private static BoundResult bound(RandomSeason season, @Nullable Fleet fleet) {
        var request = new BoundRequest(season.farm(), fleet, season.weather(), season.failures(), 0, 600);
        return FleetBound.solve(request, Progress.NONE);
    }

    private static Hindsight hindsight(RandomSeason season, Patterns patterns) {
        Farm farm = season.farm();
        var timetable = new Timetable(farm, season.start(), season.shifts());
        Scenario scenario = Scenario.of(farm, timetable, season.weather(), season.failures());
        return new Hindsight(
                farm,
                History.of(farm, List.of()),
                timetable,
                List.of(scenario),
                new FleetMoves(farm).largest(),
                patterns);
    }

    private static double optimum(Programme programme) {
        return Solvers.within(programme, 0, 0, new Deadline(600)).orElseThrow().cost();
    }

    @Test
    void noPolicyBeatsTheProgramme() {
        int met = 0;
        for (int seed = 300; seed < 330; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.ADD, 20);
            double optimum = optimum(hindsight(season, new Patterns()).programme(season.fleet(), 0));
            for (Policy policy : Policy.values()) {
                double cost = season.run(policy, null).totalCost();
                assertThat(cost).as("%s, seed %d", policy, seed).isGreaterThanOrEqualTo(optimum - 0.01);
                met += cost < optimum + 0.01 ? 1 : 0;
            }
        }
        assertThat(met)
                .as("runs that reach the optimum, which shows that it is not merely low")
                .isGreaterThan(5);
    }

    @Test
    void patternsMadeByTheSolverGiveTheSameOptimumAsListedOnes() {
        for (int seed = 400; seed < 412; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.ADD, 14);
            assertThat(optimum(hindsight(season, new Patterns(0)).programme(season.fleet(), 0)))
                    .isCloseTo(optimum(hindsight(season, new Patterns()).programme(season.fleet(), 0)), within(0.01));
        }
    }

    @Test
    void aCutNeverOverstatesAnotherFleet() {
        for (int seed = 500; seed < 520; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.ADD, 30);
            Hindsight hindsight = hindsight(season, seed % 3 == 0 ? new Patterns(0) : new Patterns());
            var deadline = new Deadline(600);
            Hindsight.Relaxation here =
                    hindsight.relax(season.fleet(), 0, deadline).orElseThrow();
            for (Fleet other : new FleetMoves(season.farm()).atSameBases(season.fleet())) {
                double cut = here.operatingCost();
                for (int r = 0; r < here.savings().length; r++) {
                    Route route = hindsight.everyRoute.routeList.get(r);
                    cut -= here.savings()[r]
                            * (other.count(route) - season.fleet().count(route));
                }
                assertThat(hindsight.relax(other, 0, deadline).orElseThrow().operatingCost())
                        .as("seed " + seed)
                        .isGreaterThan(cut - 0.1);
            }
        }
    }

    @Test
    void theDecompositionFindsTheOptimumOfTheWholeTwoLevelProgramme() {
        for (int seed = 600; seed < 610; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.ADD, 16);
            double optimum = optimum(hindsight(season, new Patterns()).twoLevels(false));
            BoundResult result = bound(season, null);
            assertThat(result.bestCost()).as("seed " + seed).isCloseTo(optimum, within(0.01));
            assertThat(result.lowerBound()).as("seed " + seed).isCloseTo(optimum, within(0.05));
        }
    }

    @Test
    void stretchesBracketTheOptimum() {
        int tightened = 0;
        for (int seed = 700; seed < 730; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.ADD, 30);
            Programme programme = hindsight(season, new Patterns()).programme(season.fleet(), 0);
            var deadline = new Deadline(600);
            var stretches = new Stretches(programme, 60, 0.001, deadline);
            double optimum = optimum(programme);
            double bound = stretches.bound().orElseThrow();
            assertThat(bound).as("seed " + seed).isLessThan(optimum + 0.01);
            assertThat(stretches.schedule().orElseThrow()).as("seed " + seed).isGreaterThan(optimum - 0.01);
            tightened +=
                    bound > Solvers.relaxed(programme, deadline).orElseThrow().cost() + 1 ? 1 : 0;
        }
        assertThat(tightened).isGreaterThan(2);
    }
}
