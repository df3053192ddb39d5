package dev.leeway.offshore.engine;

import static dev.leeway.offshore.engine.TwoStrings.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.desk.SeasonResult;
import org.junit.jupiter.api.Test;

/** Jobs of three visits of 5 hours, one in each shift of 12, worked by hand on eight turbines over 240 hours. */
class KeptStoppedTest {
    private final LifeFarm life = new LifeFarm();
    private final LifeFarm.Job converter = life.repair("converter", 15);
    private final LifeFarm.Boat boat = life.vessel("ctv");

    KeptStoppedTest() {
        converter.outputLoss = 0.4;
        converter.keepsStopped = true;
        life.repair("reset", 2);
    }

    private SeasonResult run(Failure... failures) {
        return TwoStrings.run(TwoStrings.terms(life.farm(), "port:ctv=1", 20), failures);
    }

    private double stoppedHours(Failure... failures) {
        return Math.rint(1e6 * 8 * 240 * (1 - run(failures).availability())) / 1e6;
    }

    @Test
    void theAssetStandsFromTheFirstVisitToTheEndOfTheLast() {
        Failure failure = failure(30, "T001", "converter");
        assertThat(stoppedHours(failure)).isEqualTo(12 + 12 + 5);
        assertThat(run(failure).costs().correctiveDowntime()).isCloseTo(100 * (0.4 * 6 + 29), within(1e-3));
        boat.workHours = 8.0;
        assertThat(stoppedHours(failure)).isEqualTo(12 + 7);
        converter.keepsStopped = false;
        assertThat(stoppedHours(failure)).isEqualTo(15);
    }

    @Test
    void anotherJobThereWaitsUntilItIsFinished() {
        assertThat(stoppedHours(failure(30, "T001", "converter"), failure(40, "T001", "reset")))
                .isEqualTo(3 * 12 + 2);
    }

    @Test
    void aServiceIsChargedAsPreventiveDowntime() {
        LifeFarm.Job service = life.service("service", 15);
        service.perYear = 36.5;
        service.keepsStopped = true;
        assertThat(run().costs().preventiveDowntime()).isCloseTo(100 * 29, within(1e-3));
        assertThat(run().costs().correctiveDowntime()).isZero();
    }

    @Test
    void aRemoteTaskHasNoVisitsToStayStoppedBetween() {
        converter.remote = true;
        assertThatThrownBy(life::farm).hasMessageContainingAll("keepsStopped", "on site");
    }
}
