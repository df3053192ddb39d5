package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.BudgetResult.Change;
import dev.leeway.planning.fleet.BudgetResult.Period;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FleetBudgetTest {
    private static final Farm FARM = farm(Farm.Overlap.ADD, 5, 1000);
    private static final Fleet BOAT = Fleet.parse("port:boat=1", FARM);
    private static final History HISTORY = History.of(FARM, PlainFarm.CALM);
    private static final LocalDate NEW_YEAR = LocalDate.of(2027, 1, 1);

    private static Farm farm(Farm.Overlap overlap, double resets, double partCost) {
        return PlainFarm.of(
                10,
                overlap,
                List.of(PlainFarm.vessel("boat", new Hire(365_000, 100, null, null, null), 12)),
                List.of(
                        PlainFarm.repair("reset", resets, 2, 0, 50_000),
                        PlainFarm.repair("repair", 10, 4, partCost, 50_000)),
                Map.of("insurance", 900_000.0, "lease", 100_000.0));
    }

    private static BudgetRequest request(Farm farm, Fleet fleet, LocalDate from, int years, double inflation) {
        return new BudgetRequest(farm, HISTORY, fleet, Policy.REPAIRS_FIRST, from, years, 400, inflation, 1, List.of());
    }

    private static BudgetResult run(BudgetRequest request) {
        return FleetBudget.run(request, new LocalRunner(Backend.SCALAR), Progress.NONE);
    }

    @Test
    void aLeapYearPaysYearlyCostsOnceAndDayRatesForEachDayAndPricesRiseAtNewYear() {
        BudgetResult budget = run(request(FARM, BOAT, NEW_YEAR, 3, 0.1));

        assertThat(budget.years()).extracting(Period::days).containsExactly(365, 366, 365);
        for (Period year : budget.years()) {
            double index = Math.pow(1.1, year.year() - 2027);
            assertThat(year.costs().bases()).isCloseTo(100_000 * index, within(1e-3));
            assertThat(year.costs().technicians()).isCloseTo(400_000 * index, within(1e-3));
            assertThat(year.costs().vessels()).isCloseTo((365_000 + 100 * year.days()) * index, within(1e-3));
            assertThat(year.fixedCosts().get("insurance")).isCloseTo(900_000 * index, within(1e-3));
            assertThat(year.months().get(1).fixedCosts().get("lease"))
                    .isCloseTo(100_000 * index * (year.days() - 337) / year.days(), within(1e-3));
            assertThat(year.months().stream().mapToDouble(Period::directCost).sum())
                    .isCloseTo(year.directCost(), within(1e-3));
        }
        assertThat(budget.years().stream().mapToDouble(Period::directCost).sum())
                .isCloseTo(budget.directCost(), within(1e-3));
    }

    @Test
    void percentilesAreThoseOfEachPeriodsOwnTotal() {
        BudgetResult budget = run(request(FARM, BOAT, NEW_YEAR, 9, 0));

        // Only parts vary: 1,000 for each of a Poisson count with a mean of 100 a year.
        double eightInTen = 2 * 1.2816 * 1000;
        Period year = budget.years().get(2);
        assertThat(year.costs().visits()).isCloseTo(100_000, withinPercentage(2));
        assertThat(year.p90() - year.p10()).isCloseTo(eightInTen * 10, withinPercentage(12));
        assertThat(budget.p90() - budget.p10()).isCloseTo(eightInTen * 30, withinPercentage(12));
        // A failure waits half a day for the next shift, and is then worked on.
        assertThat(budget.lostIncome() / 9).isCloseTo(100 * (50 * 14 + 100 * 16), withinPercentage(1));
    }

    @Test
    void theMonthsAndWhatIsLeftOpenAddUpToAnUnbrokenSeason() {
        Farm farm = farm(Farm.Overlap.MERGE, 0.1, 1000);
        LocalDate from = LocalDate.of(2029, 7, 15);
        for (Fleet fleet : List.of(BOAT, Fleet.NONE)) {
            BudgetResult budget = run(request(farm, fleet, from, 2, 0));

            var seasons = new Seasons(
                    farm, HISTORY, farm.calendar().start(from.toEpochDay()), 730, farm.failureRates(), null, 1);
            double[] ledgers = new LocalRunner(Backend.SCALAR)
                    .run(seasons, List.of(new SeasonTask(fleet, Policy.REPAIRS_FIRST, Tuning.DEFAULT, 0, 400)))
                    .getFirst()
                    .entries();
            SeasonResult mean = SeasonResult.mean(IntStream.range(0, 400)
                    .mapToObj(k -> SeasonResult.of(ledgers, k * Ledger.SIZE))
                    .toList());
            assertThat(budget.directCost()
                            + budget.lostIncome()
                            + budget.leftOpen().penalties())
                    .isCloseTo(mean.totalCost(), within(1e-3));
            assertThat(budget.availability()).isCloseTo(mean.availability(), within(1e-9));
            assertThat(budget.leftOpen().repairs()).isCloseTo(mean.unfinishedCorrective(), within(1e-9));
            assertThat(budget.years()).extracting(Period::days).containsExactly(170, 365, 195);
        }
        assertThat(run(request(farm, Fleet.NONE, from, 2, 0)).years().getLast().availability())
                .as("turbines that failed in the first year are still stopped")
                .isLessThan(0.001);
    }

    @Test
    void variantsMeetTheSameFailuresWhateverTheThreads() {
        BudgetRequest request = request(FARM, BOAT, NEW_YEAR, 2, 0)
                .varied("cost", "1500", farm(Farm.Overlap.ADD, 5, 1500), PlainFarm.CALM, BOAT, 0)
                .varied("resets", "6", farm(Farm.Overlap.ADD, 6, 1000), PlainFarm.CALM, BOAT, 0)
                .varied("same", "1", FARM, PlainFarm.CALM, BOAT, 0);
        BudgetResult budget = run(request);

        Change dearer = change(budget, 0, "directCost");
        assertThat(dearer.mean()).isCloseTo(budget.costs().visits() / 2, within(1e-3));
        assertThat(dearer.standardError()).isCloseTo(500 * Math.sqrt(200.0 / 400), withinPercentage(12));
        assertThat(change(budget, 0, "lostIncome").mean()).isZero();
        assertThat(change(budget, 1, "directCost").mean())
                .as("more resets leave the repairs as they were")
                .isCloseTo(0, within(10.0));
        assertThat(change(budget, 1, "lostIncome").mean()).isCloseTo(20 * 14 * 100, withinPercentage(5));
        assertThat(budget.warnings()).singleElement().asString().contains("same=1 changes nothing");
        assertThat(FleetBudget.run(request, new LocalRunner(Backend.SCALAR, 1), Progress.NONE))
                .isEqualTo(budget);
    }

    private static Change change(BudgetResult budget, int variant, String figure) {
        return Objects.requireNonNull(budget.variants().get(variant).changes().get(figure));
    }

    @Test
    void tooManyShortShiftsAreRefusedWithTheYearsThatFit() {
        var shortShifts = new Farm(
                FARM.name(),
                FARM.turbines(),
                FARM.production(),
                FARM.overlap(),
                FARM.timeZone(),
                new Shifts(LocalTime.MIDNIGHT, 4, false),
                FARM.bases(),
                FARM.vessels(),
                FARM.tasks());
        assertThatThrownBy(() -> request(shortShifts, BOAT, NEW_YEAR, 25, 0))
                .hasMessageContainingAll("--years", "at most 18", "4 hours");
    }
}
