package dev.leeway.offshore.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * A gearbox fails 5 hours before the end, on a site that has been calm for two years. The estimate leans a little on an
 * assumed climate, and so comes within 1% of the sums here.
 */
class AfterSeasonTest {
    private static final List<Reading> PAST = TestFarm.calm(TwoStrings.at(-17_520), 17_520);
    private static final double PARTS = 200_000;

    private static SeasonResult run(String fleet, double penalty) {
        Farm plain = TestFarm.plain();
        var hire = new Hire(0, 10_000, null, null, new Charter(30, 500_000, 10, 1));
        var farm = new Farm(
                "after",
                plain.turbines(),
                plain.production(),
                plain.overlap(),
                plain.timeZone(),
                plain.shifts(),
                List.of(new Base("port", 37.04, 0, 24, 0, Map.of("juv", 1))),
                List.of(new VesselType("juv", hire, 20, 12, 10, 0, 0.25, 2, 20, List.of(), true, false, true)),
                List.of(new Task("gearbox", Task.Kind.CORRECTIVE, 0.1, 27, 9, 10, 0, PARTS, penalty, true, false)));
        return TwoStrings.run(
                SeasonTerms.of(farm, Fleet.parse(fleet, farm), Policy.REPAIRS_FIRST, TestFarm.START, 10, PAST, 0),
                TwoStrings.failure(115, "T001", "gearbox"));
    }

    @Test
    void whatTheRepairWouldCostBeyondItsPenaltyIsCountedApart() {
        double charter = 500_000 + 10 * 10_000;
        double lostIncome = 100 * (30 * 24 + 3 * 12);
        SeasonResult result = run("port:juv=1", 100_000);
        assertThat(result.totalCost()).isCloseTo(100_000 + 5 * 100, within(1e-6));
        assertThat(result.afterSeason())
                .isCloseTo(charter + 3 * 740.8 + PARTS + lostIncome - 100_000, withinPercentage(1));
    }

    @Test
    void aLowerPenaltyIsNoSaving() {
        assertThat(run("port:juv=1", 0).comparedCost())
                .isCloseTo(run("port:juv=1", 800_000).comparedCost(), within(1e-6));
    }

    @Test
    void aPenaltyThatCoversTheRepairLeavesNothing() {
        assertThat(run("port:juv=1", 900_000).afterSeason()).isZero();
    }

    @Test
    void aFleetThatCannotDoItLosesAYear() {
        assertThat(run("none", 100_000).afterSeason()).isCloseTo(PARTS + 100 * 8760 - 100_000, withinPercentage(1));
    }
}
