package dev.leeway.offshore.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weibull failures over one year against their closed forms. */
class WearTest {
    private static final int TURBINES = 4000;

    private static List<Asset> layout(int turbines, @Nullable LocalDate commissioned) {
        var layout = new ArrayList<>(List.of(TwoStrings.SUBSTATION));
        for (int k = 0; k < turbines; k++) {
            layout.add(new Asset("T" + k, Asset.Type.TURBINE, null, "OSS", commissioned, null));
        }
        return layout;
    }

    /** Its repair takes no time from the clock. */
    private static Task instant(double shape, double scaleYears, boolean renews) {
        return TwoStrings.repair("wear", List.of(), 1, 0, new Weibull(shape, scaleYears), renews, true);
    }

    private static SeasonResult year(Farm farm, Failure... failures) {
        return TwoStrings.run(TwoStrings.terms(farm, "none", 730).withWearSeed(7L), failures);
    }

    /** Within four standard deviations of a Poisson count. */
    private static void expect(double failures, double perTurbine) {
        assertThat(failures).isCloseTo(TURBINES * perTurbine, within(4 * Math.sqrt(TURBINES * perTurbine)));
    }

    @ParameterizedTest
    @CsvSource({"2.5,0.4", "1,0.2", "0.7,0.3", "4,1.2"})
    void withoutRenewalTheFailuresAreTheCumulativeHazard(double shape, double scale) {
        Farm farm = TwoStrings.farm(layout(TURBINES, null), instant(shape, scale, false));
        expect(year(farm).failures(), Math.pow(1 / scale, shape));
    }

    @ParameterizedTest
    @CsvSource({"2.5,0.4", "1,0.2", "0.9,0.3", "6,0.8"})
    void withRenewalTheyAreTheRenewalFunction(double shape, double scale) {
        DoubleUnaryOperator failed = years -> 1 - Math.exp(-Math.pow(years / scale, shape));
        // M(t) = F(t) + the integral of M(t - x) dF(x), by the trapezium rule.
        int steps = 1000;
        double[] renewals = new double[steps + 1];
        double[] share = new double[steps + 1];
        for (int t = 1; t <= steps; t++) {
            share[t] = failed.applyAsDouble((double) t / steps) - failed.applyAsDouble((t - 1.0) / steps);
            double sum = failed.applyAsDouble((double) t / steps);
            for (int x = 1; x <= t; x++) {
                sum += share[x] * (renewals[t - x] + renewals[t - x + 1]) / 2;
            }
            renewals[t] = sum / (1 - share[1] / 2);
        }
        Farm farm = TwoStrings.farm(layout(TURBINES, null), instant(shape, scale, true));
        expect(year(farm).failures(), renewals[steps]);
    }

    @Test
    void anOldAssetStartsAtItsAgeAndAFutureOneAtItsCommissioning() {
        LocalDate start = LocalDate.of(2024, 3, 1);
        Farm old = TwoStrings.farm(layout(TURBINES, start.minusDays(3650)), instant(3, 5, false));
        expect(year(old).failures(), Math.pow(11 / 5.0, 3) - Math.pow(10 / 5.0, 3));
        Farm young = TwoStrings.farm(layout(TURBINES, start.plusDays(146)), instant(2, 0.3, false));
        expect(year(young).failures(), Math.pow(0.6 / 0.3, 2));
    }

    @Test
    void theClockStandsWhileTheTurbineIsCutOff() {
        Task outage = TwoStrings.repair("outage", List.of("OSS"), 4380, 1, null, false, true);
        Farm farm = TwoStrings.farm(layout(TURBINES, null), instant(2, 0.25, false), outage);
        expect(year(farm, TwoStrings.failure(1000, "OSS", "outage")).failures() - 1, Math.pow(0.5 / 0.25, 2));
    }

    @Test
    void aTurbineThatIsNeverMendedFailsOnce() {
        Task wear = TwoStrings.repair("wear", List.of(), 2, 1, new Weibull(2, 0.8), true, false);
        expect(year(TwoStrings.farm(layout(TURBINES, null), wear)).failures(), 1 - Math.exp(-Math.pow(1 / 0.8, 2)));
    }

    @Test
    void availabilityIsTheMeanLifeOverTheLifeAndTheRepair() {
        Task wear = TwoStrings.repair("wear", List.of(), 20, 1, new Weibull(2, 0.01), true, true);
        double life = 87.6 * Math.sqrt(Math.PI) / 2;
        assertThat(year(TwoStrings.farm(layout(200, null), wear)).availability())
                .isCloseTo(life / (life + 20), within(0.003));
    }

    @Test
    void aTurbineHasTheSameLifetimesInEveryFleetAndBesideAnyNeighbours() {
        List<List<Duration>> oneBoat = lifetimesAndWaits(20, "port:ctv=1");
        List<List<Duration>> twoBoats = lifetimesAndWaits(21, "port:ctv=2");
        assertThat(oneBoat.getFirst()).isEqualTo(twoBoats.getFirst()).doesNotHaveDuplicates();
        assertThat(oneBoat.getLast()).isNotEqualTo(twoBoats.getLast());
    }

    /** The first ten of T3. */
    private static List<List<Duration>> lifetimesAndWaits(int turbines, String fleet) {
        Task wear = TwoStrings.repair("wear", List.of(), 2, 1, new Weibull(2, 0.03), true, false);
        Farm farm = TwoStrings.farm(layout(turbines, null), wear);
        Watch watch = new Desk(TwoStrings.terms(farm, fleet, 400).withWearSeed(7L)).start();
        var lifetimes = new ArrayList<Duration>();
        var waits = new ArrayList<Duration>();
        Instant restarted = TwoStrings.at(0);
        for (ShiftWeather weather : TwoStrings.calm(400)) {
            var shift = new Shift(weather, List.of(), List.of());
            watch.observe(shift);
            List<DeskState.Job> open = watch.state().jobs();
            List<Dispatch.Visit> visits = watch.decide(shift).visits();
            for (DeskState.Job job : open) {
                if (job.turbine().equals("T3")
                        && visits.stream().anyMatch(visit -> visit.job().equals(job.id()))) {
                    lifetimes.add(Duration.between(restarted, job.since()));
                    waits.add(Duration.between(job.since(), weather.start()));
                    restarted = weather.start().plus(Duration.ofHours(2));
                }
            }
        }
        return List.of(lifetimes.subList(0, 10), waits.subList(0, 10));
    }
}
