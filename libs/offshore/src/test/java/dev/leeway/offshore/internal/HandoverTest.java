package dev.leeway.offshore.internal;

import static dev.leeway.offshore.TestFarm.START;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.desk.Carried;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a live farm carries through a change of its terms, and from one season to the next. */
class HandoverTest {
    private static final int YEAR = 730;

    private final TestRun run = new TestRun();
    private final LifeFarm life = new LifeFarm();

    private List<String> register(String fleet) {
        run.farm = life.farm();
        run.fleet = fleet;
        return run.register();
    }

    private List<String> change() {
        return register(run.fleet);
    }

    private void pass(int shifts, double waveM) {
        IntStream.range(0, shifts).forEach(_ -> run.shift(waveM));
        run.at(Hours.between(START, run.dispatch().start()) + 1);
    }

    private List<String> open() {
        return run.jobs().all().map(job -> job.id() + " " + job.turbine()).toList();
    }

    /** One long season is the oracle. Nobody sails in either, so every job that was ever opened is still there. */
    @Test
    void seasonsThatFollowOneAnotherOpenTheJobsOfOneLongSeason() {
        for (int seed = 0; seed < 4; seed++) {
            var random = new Random(seed);
            LifeFarm every = LifeFarm.withEverything(random);
            every.zone = life.zone;
            every.tasks.getFirst().perYear = List.of(11.0, 8.0, 2.6, 0.4).get(seed);
            Farm farm = every.farm();
            var whole = SeasonTerms.of(
                    farm, Fleet.parse("none", farm), Policy.REPAIRS_FIRST, START, 3 * YEAR, List.of(), 0);
            List<ShiftWeather> weather = WeatherTerms.of(farm, List.of(), START).shifts(START, 3 * YEAR, List.of());
            List<Failure> failures = LifeFarm.failures(farm, random, START, 3 * 8760, false).stream()
                    .filter(failure -> failure.task().equals("converter"))
                    .toList();
            Watch oracle = new Desk(whole).start();
            SeasonTerms terms = SeasonTerms.of(farm, whole.fleet(), whole.policy(), START, YEAR, List.of(), 0);
            Watch watch = new Desk(terms).start();
            double remoteWork = 0;
            for (ShiftWeather each : weather) {
                List<Failure> since = failures.stream()
                        .filter(failure -> failure.time().isAfter(each.start().minusSeconds(12 * 3600))
                                && !failure.time().isAfter(each.start()))
                        .toList();
                SeasonTerms next = watch.isOver() ? terms.withStart(each.start()) : terms;
                remoteWork += watch.isOver() ? watch.result().costs().visits() : 0;
                if (watch.isOver() || random.nextInt(150) == 0) {
                    watch = new Desk(next).takeOver(terms, watch.state());
                    terms = next;
                }
                for (Watch one : List.of(oracle, watch)) {
                    since.forEach(failure -> one.open(failure, one.jobsBefore(failure) + 1));
                    one.decide(new Shift(each, List.of(), List.of()));
                }
            }
            var expected = new OpenJobs(whole, oracle.state());
            var actual = new OpenJobs(terms, watch.state());
            assertThat(actual.all().map(DeskState.Job::id)).doesNotHaveDuplicates();
            assertThat(actual.all().map(HandoverTest::withoutNumber))
                    .as("seed %d", seed)
                    .hasSizeGreaterThan(200)
                    .containsExactlyInAnyOrderElementsOf(
                            expected.all().map(HandoverTest::withoutNumber).toList());
            assertThat(remoteWork + watch.result().costs().visits())
                    .isEqualTo(oracle.result().costs().visits());
            assertThat(actual.carried().parts()).isEqualTo(expected.carried().parts());
            assertThat(actual.carried().ages()).isEqualTo(expected.carried().ages());
        }
    }

    /** Only a long season leaves out the numbers of turbines that were not there for their turn. */
    private static DeskState.Job withoutNumber(DeskState.Job job) {
        return new DeskState.Job(job.task(), 0, job.turbine(), job.since(), job.visitsLeft(), job.progress());
    }

    @Test
    void anUnfinishedJobGoesIntoTheNextSeasonAndIsChargedItsPenaltyOnce() {
        life.service("yearly", 6).perYear = 2 * 365;
        life.repair("splice", 6).assets = List.of(Task.CABLE);
        life.vessel("ctv");
        run.seasonShifts = 2;
        register("port:ctv=1");
        run.shift(STORM, "T002-cable splice");
        pass(4, STORM);
        assertThat(run.ended)
                .extracting(ended -> ended.result().costs().penalties())
                .containsExactly(3 * 50_000.0, 2 * 50_000.0);
        assertThat(open())
                .containsExactly(
                        "splice-1 T002-cable",
                        "yearly-1 T001",
                        "yearly-2 T002",
                        "yearly-3 T003",
                        "yearly-4 T004",
                        "yearly-5 T005",
                        "yearly-6 T006");
    }

    @Test
    void aCharterRunsOnIntoTheNextSeasonWhetherItIsStillToComeOrDueToEnd() {
        life.repair("gearbox", 40);
        LifeFarm.Boat jackUp = life.vessel("juv");
        jackUp.hire = LifeFarm.charter(2, 1);
        jackUp.workHours = 8.0;
        run.seasonShifts = 3;
        register("port:juv=1");
        assertThat(run.shift(CALM, "T001 gearbox").requested()).hasSize(1);
        pass(3, CALM);
        assertThat(run.dispatch().trips()).isEmpty();
        pass(3, CALM);
        assertThat(run.dispatch().shift()).isZero();
        assertThat(run.dispatch().extended()).containsExactly("port-juv-1");
        assertThat(run.hoursLeft("gearbox-1")).isEqualTo(16);
        assertThat(run.costs().charters()).isEqualTo(1000);
    }

    @Test
    void aCharterKeepsItsDatesUnderShorterShiftsAndIsNamedIfItIsDropped() {
        life.repair("gearbox", 3);
        life.vessel("juv").hire = LifeFarm.charter(2, 1);
        life.vessel("ctv");
        register("port:juv=1");
        run.shift(CALM, "T001 gearbox");
        run.at(1);
        life.shifts = new Shifts(LocalTime.of(7, 0), 6, false);
        change();
        assertThat(run.books().charters()).containsExactly(new DeskState.Chartered("port-juv-1", 6, 10));
        assertThat(register("port:ctv=1"))
                .contains(
                        "The charter of port-juv-1, which was to last until Mon 4 Mar 07:00, is dropped. Its mobilisation stays charged.");
    }

    @Test
    void aJobKeepsItsShareOfTheHoursAndItsPartsDate() {
        LifeFarm.Job repair = life.repair("repair", 32);
        repair.part = new Part(30, 1);
        LifeFarm.Boat boat = life.vessel("ctv");
        boat.workHours = 8.0;
        register("port:ctv=1");
        run.shift(CALM, "T001 repair", "T002 repair");
        run.at(1);

        repair.id = "mend";
        assertThat(change()).containsExactly("The task repair is taken to be renamed mend. Its jobs are kept.");
        run.shift(STORM);
        run.at(13);
        repair.hours = 20;
        assertThat(change()).isEmpty();
        assertThat(run.hoursLeft("mend-1")).isEqualTo(15);
        assertThat(run.jobs().carried().parts().get("mend")).containsExactly(hour(-1 + 30 * 24));
        assertThat(run.shift(CALM).visits()).extracting(Dispatch.Visit::job).containsExactly("mend-1");
        run.at(25);

        // The 7 h that are left need two of four whole visits.
        boat.workHours = null;
        assertThat(change()).singleElement().asString().startsWith("3 h of work already done on mend no longer count");
        repair.part = null;
        assertThat(change()).containsExactly("Of the parts on order for the stock of mend, 1 is no longer counted on.");
        assertThat(run.shift(CALM).visits()).extracting(Dispatch.Visit::job).containsExactly("mend-1", "mend-2");
    }

    @Test
    void aTurbineInPortStaysThereThroughAChangeAndASeasonsEnd() {
        LifeFarm.Job hull = life.repair("hull", 24);
        hull.tow = new Tow(2, 2, 1);
        life.vessel("tug", "hull");
        run.seasonShifts = 3;
        register("port:tug=1");
        run.shift(CALM, "T001 hull");
        run.at(1);
        hull.tow = new Tow(2, 1, 1);
        assertThat(change()).isEmpty();
        pass(4, CALM);
        assertThat(run.dispatch().trips()).isEmpty();
        assertThat(run.shift(CALM).visits().getFirst().hours()).isCloseTo(11, within(1e-9));
        assertThat(open()).isEmpty();
    }

    @Test
    void aNewTurbineGetsItsServiceAndNoOtherGetsASecond() {
        LifeFarm.Job service = life.service("service", 4);
        service.every = new Interval(10, 10, null, null);
        life.turbines = 2;
        life.vessel("ctv");
        register("port:ctv=1");
        pass(1, CALM);
        life.turbines = 3;
        assertThat(change()).isEmpty();
        assertThat(open()).containsExactly("service-3 T003");

        // The job waits for its shorter window.
        pass(1, STORM);
        service.every = new Interval(10, 2, null, null);
        assertThat(change()).singleElement().asString().startsWith("The interval or the window of service changes.");
        assertThat(open()).isEmpty();
        pass(14, STORM);
        assertThat(open()).filteredOn(job -> job.endsWith("T003")).hasSize(1);

        life.turbines = 2;
        assertThat(change()).contains("1 open service is dropped: T003 (service).");
    }

    @Test
    void aRepairGoesWithItsAssetOrWhenItsTaskIsNoLongerDoneThere() {
        LifeFarm.Job splice = life.repair("splice", 6);
        splice.assets = List.of(Task.CABLE, Task.EXPORT_CABLE);
        life.vessel("ctv");
        register("port:ctv=1");
        run.shift(STORM, "T001-cable splice", "T008-cable splice", "OSS-cable splice");
        life.turbines = 7;
        splice.assets = List.of(Task.CABLE);
        assertThat(change()).contains("2 of 3 open repairs are dropped: OSS-cable (splice) and T008-cable (splice).");
        assertThat(open()).containsExactly("splice-2 T001-cable");
    }

    @Test
    void anOldTurbineHasItsAgeAndOnlyItsPresentService() {
        LifeFarm.Job gearbox = life.repair("gearbox", 4);
        gearbox.weibull = new Weibull(2, 0.01);
        life.service("service", 4).every = new Interval(365, 365, null, null);
        life.turbines = 1;
        life.commissioned = LocalDate.of(2015, 6, 1);
        life.vessel("ctv", "gearbox");
        register("port:ctv=1");
        assertThat(open()).containsExactly("service-1 T001");
        pass(10, CALM);
        assertThat(run.books().result().failures()).as("none is drawn").isZero();
        assertThat(Duration.ofSeconds(age().seconds()).toDays()).isEqualTo(3196 + 4);

        life.commissioned = LocalDate.of(2016, 6, 1);
        change();
        assertThat(Duration.ofSeconds(age().seconds()).toDays()).isEqualTo(3196 - 366 + 5);
        assertThat(open()).containsExactly("service-1 T001");

        run.shift(CALM, "T001 gearbox");
        pass(1, CALM);
        gearbox.id = "drive";
        life.vessels.getFirst().tasks = List.of("drive");
        change();
        assertThat(age().clocks()).containsOnlyKeys("drive");
    }

    private Carried.Age age() {
        return Objects.requireNonNull(
                Objects.requireNonNull(run.jobs().carried().ages()).assets().get("T001"));
    }

    @Test
    void aHistoryIsNotKeptSilentlyForOtherLimitsOrModels() {
        life.repair("reset", 2);
        LifeFarm.Boat boat = life.vessel("ctv");
        run.history = TestFarm.calm(hour(-24 * 40), 24 * 40);
        register("port:ctv=1");
        run.history = List.of();
        assertThat(change()).isEmpty();
        boat.maxWaveM = 0.9;
        assertThat(change()).singleElement().asString().startsWith("The weather history is kept as the earlier");
        life.models = List.of(new TurbineModel("big", List.of(new PowerPoint(0, 0), new PowerPoint(25, 5000))));
        assertThat(change()).singleElement().asString().startsWith("The weather history is dropped");
    }
}
