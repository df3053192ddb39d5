package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Bounds that can be worked out by hand. */
class BoundTermsTest {
    private static final int DAYS = 20;
    private static final double BASE = 500_000.0 * DAYS / 365;
    private static final Failure OPEN =
            new Failure(PlainFarm.START.minus(Duration.ofDays(9)), "T001", "gearbox", false);

    /** The repair takes five visits. The vessel comes after two days, for 7,000, and stays three at 1,000 each. */
    private static Farm farm(boolean extendable, Map<String, Double> fixedCosts) {
        var hire = new Hire(0, 1000, null, null, new Charter(2, 7000, 3, 1, extendable));
        return PlainFarm.of(
                3,
                Farm.Overlap.ADD,
                List.of(PlainFarm.vessel("crane", hire, 2)),
                List.of(PlainFarm.repair("gearbox", 0, 30, 0, 1e6)),
                fixedCosts);
    }

    private static BoundResult bound(Farm farm, @Nullable String fleet, int days, List<Failure> backlog) {
        var weather =
                WeatherTerms.of(farm, PlainFarm.CALM, PlainFarm.START).shifts(PlainFarm.START, days, PlainFarm.CALM);
        return FleetBound.solve(
                new BoundRequest(
                        farm, fleet == null ? null : Fleet.parse(fleet, farm), weather, List.of(), 0, 600, backlog),
                Progress.NONE);
    }

    @Test
    void aCharterIsKeptOnAtItsDayRateUnlessItCannotBe() {
        assertThat(bound(farm(true, Map.of()), "port:crane=1", DAYS, List.of(OPEN))
                        .bestCost())
                .isCloseTo(BASE + 7000 + 5 * 1000 + 100 * (6 * 24 + 6), within(0.01));
        assertThat(bound(farm(false, Map.of()), "port:crane=1", DAYS, List.of(OPEN))
                        .bestCost())
                .isCloseTo(BASE + 2 * (7000 + 3 * 1000) + 100 * (8 * 24 + 6), within(0.01));
    }

    @Test
    void fixedCostsAreInEveryFigureWhateverTheFleet() {
        BoundResult without = bound(farm(true, Map.of()), null, DAYS, List.of(OPEN));
        BoundResult with = bound(farm(true, Map.of("insurance", 365_000.0)), null, DAYS, List.of(OPEN));

        assertThat(with.fleet()).isEqualTo(without.fleet());
        assertThat(with.bestCost() - without.bestCost()).isCloseTo(1000 * DAYS, within(0.01));
        assertThat(with.lowerBound() - without.lowerBound()).isCloseTo(1000 * DAYS, within(0.05));
    }

    private static Farm farmWith(Task task) {
        return PlainFarm.of(
                3, Farm.Overlap.ADD, List.of(PlainFarm.vessel("boat", Hire.allYear(0), 2)), List.of(task), Map.of());
    }

    @Test
    void saysThatTheJobsOfLaterYearsMayBeDoneEarly() {
        Farm farm = farmWith(new Task("service", Task.Kind.PREVENTIVE, 3, 6, 6, 2, 0, 0, 10_000, false, false));

        assertThat(bound(farm, "port:boat=1", 365, List.of()).warnings()).isEmpty();
        assertThat(bound(farm, "port:boat=1", 730, List.of()).warnings())
                .singleElement()
                .asString()
                .contains("a later year's preventive jobs");
    }

    @Test
    void namesEveryKeyThatItDoesNotCover() {
        Farm farm = farmWith(new Task(
                "blade",
                Task.Kind.CORRECTIVE,
                1,
                6,
                6,
                2,
                0,
                0,
                0,
                false,
                false,
                List.of("T001"),
                null,
                List.of(),
                0.5,
                null,
                false,
                new Part(10, 0),
                null,
                null,
                true,
                false,
                List.of(),
                null));

        assertThatThrownBy(() -> bound(farm, null, DAYS, List.of()))
                .hasMessageContaining("does not cover a farm with 'asset', 'outputLoss', 'part'");
    }
}
