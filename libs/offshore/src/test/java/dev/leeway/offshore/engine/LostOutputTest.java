package dev.leeway.offshore.engine;

import static dev.leeway.offshore.engine.TwoStrings.failure;
import static dev.leeway.offshore.engine.TwoStrings.fault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.SeasonResult;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derating and outages of strings, worked by hand on five turbines over 240 hours. */
class LostOutputTest {
    private static final Farm FARM = TwoStrings.farm(
            TwoStrings.LAYOUT,
            fault("dead", 1),
            fault("40%", 0.4),
            fault("half", 0.5),
            TwoStrings.repair("reset", TwoStrings.ANY_ASSET, 9, 1, null, false, true));

    private static SeasonResult run(Farm farm, String fleet, Failure... failures) {
        return TwoStrings.run(TwoStrings.terms(farm, fleet, 20), failures);
    }

    /** In turbine-hours. */
    private static void expect(SeasonResult result, double stopped, double lost, double charged) {
        assertThat(result.availability()).isCloseTo(1 - stopped / 1200, within(1e-9));
        assertThat(result.energyAvailability()).isCloseTo(1 - lost / 1200, within(1e-9));
        assertThat(result.costs().correctiveDowntime()).isCloseTo(100 * charged, within(1e-3));
    }

    @Test
    void aDeratedTurbineLosesItsShareAndCountsAsAvailable() {
        expect(run(FARM, "none", failure(30, "A1", "40%")), 0, 0.4 * 210, 0.4 * 210);
    }

    @Test
    void noNumberOfDeratingsStopsIt() {
        Failure[] many = new Failure[40];
        Arrays.setAll(many, hour -> failure(hour, "A1", "half"));
        // It gives 1/2 + 1/4 + ... of an hour's output.
        expect(run(FARM, "none", many), 0, 239, 239);
    }

    @Test
    void itStopsAltogetherWhileItIsMended() {
        expect(run(FARM, "port:ctv=1", failure(30, "A1", "40%")), 2, 0.4 * 6 + 2, 0.4 * 6 + 2);
    }

    @Test
    void twoFaultsMultiplyAndAreChargedEachWhereStoppagesAdd() {
        Failure[] both = {failure(30, "A1", "40%"), failure(100, "A1", "half")};
        double lost = 0.4 * 70 + (1 - 0.6 * 0.5) * 140;
        expect(run(FARM, "none", both), 0, lost, lost);
        expect(run(FARM.withOverlap(Farm.Overlap.ADD), "none", both), 0, lost, 0.4 * 210 + 0.5 * 140);
    }

    @ParameterizedTest
    @CsvSource({"A1,1", "A3-cable,1", "A2-cable,2", "A1-cable,3", "B1-cable,2", "OSS,5", "OSS-cable,5"})
    void aFailureStopsTheTurbinesThatExportThroughItsAsset(String asset, int turbines) {
        expect(run(FARM, "none", failure(30, asset, "dead")), turbines * 210, turbines * 210, turbines * 210);
        expect(run(FARM, "port:ctv=1", failure(30, asset, "dead")), turbines * 8, turbines * 8, turbines * 8);
    }

    @Test
    void faultsOnTheWayToTheShoreMultiply() {
        double lost = 240 * (3 * 0.5 + (1 - 0.5 * 0.6) + (1 - 0.5 * 0.6 * 0.5));
        expect(
                run(FARM, "none", failure(0, "OSS", "half"), failure(0, "A2-cable", "40%"), failure(0, "A3", "half")),
                0,
                lost,
                lost);
    }

    @Test
    void aTurbineThatIsCutOffNeitherLosesTwiceNorFailsAtRandom() {
        var drawn = new Failure(TwoStrings.at(70), "A2", "dead", true);
        SeasonResult result = run(FARM, "none", failure(30, "A2-cable", "dead"), failure(50, "A3", "dead"), drawn);
        expect(result, 420, 420, 420);
        assertThat(result.failures()).isEqualTo(2);
    }

    @Test
    void aResetThatOutlastsARepairKeepsTheTurbineStopped() {
        expect(run(FARM, "port:ctv=1", failure(30, "A1", "dead"), failure(35, "A1", "reset")), 14, 14, 14);
    }

    @Test
    void aBacklogLosesOutputFromTheStartAndIsNoFailureOfTheSeason() {
        SeasonResult result = TwoStrings.run(
                TwoStrings.terms(FARM, "port:ctv=1", 20).withBacklog(List.of(failure(-500, "OSS", "dead"))));
        expect(result, 10, 10, 10);
        assertThat(result.failures()).isZero();
    }
}
