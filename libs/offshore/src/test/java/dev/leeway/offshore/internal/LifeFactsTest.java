package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Reports and overrides on a farm with assets, parts, tows and service vessels. A turbine earns 100 an hour. */
class LifeFactsTest {
    private static final String CTV = "port-ctv-1";
    private static final String SOV = "port-sov-1";
    private static final String DAUGHTER = "port-dc-1";
    private static final String JACK_UP = "port-juv-1";

    private final TestRun run = new TestRun();
    private final LifeFarm life = new LifeFarm();

    private void register(String fleet) {
        run.farm = life.farm();
        run.fleet = fleet;
        run.register();
    }

    private void withCrewBoats(int count) {
        life.vessel("ctv").workHours = 8.0;
        register("port:ctv=" + count);
    }

    private List<String> hours() {
        return run.dispatch().visits().stream()
                .map(visit -> visit.job() + " " + Words.number(visit.hours()))
                .toList();
    }

    private UUID worked(String job, double hours) {
        return run.report(new Fact.Visited(run.stamp(), run.dispatch().start(), job, true, "", hours));
    }

    @Test
    void aCableTakesTheTurbinesBehindItAndOnlyItsOwnTasks() {
        life.repair("reset", 2);
        life.repair("splice", 6).assets = List.of(Task.CABLE);
        withCrewBoats(1);
        run.shift(STORM);
        assertThatThrownBy(() -> run.fail(hour(-1), "T002-cable reset"))
                .hasMessage("reset is not done on T002-cable. Name one that is: splice.");
        assertThatThrownBy(() -> run.fail(hour(-1), "OSS reset")).hasMessageContaining("No repair is");
        assertThatThrownBy(() -> run.fail(hour(-1), "T02-cable splice")).hasMessageContaining("T002-cable");

        run.fail(hour(-1), "T002-cable splice");
        assertThat(run.costs().correctiveDowntime()).isEqualTo(3 * 12 * 100);
        assertThat(run.jobs().shares(List.of()))
                .containsKeys("T002", "T003", "T004")
                .doesNotContainKeys("T001", "T005");
    }

    @Test
    void aRemoteResetOpensNoJobAndSaysSo() {
        life.repair("restart", 0.25).remote = true;
        life.repair("reset", 2);
        withCrewBoats(1);
        run.shift(CALM);
        run.at(3);
        run.fail(hour(2), "T001 restart");
        assertThat(run.last().doubts()).singleElement().asString().contains("a stop of 15 min, and opens no job");
        assertThat(run.shift(CALM).trips()).isEmpty();
        assertThat(run.books().jobs()).isEmpty();
        assertThat(run.costs().correctiveDowntime()).isEqualTo(25);
    }

    @Test
    void aWithdrawnOrCorrectedFailureGivesItsPartBack() {
        life.repair("converter", 4).part = new Part(30, 1);
        life.repair("reset", 2);
        withCrewBoats(1);
        run.shift(STORM);
        UUID first = run.fail(hour(-1.5), "T001 converter");
        UUID second = run.fail(hour(-1.2), "T002 converter");
        run.shift(STORM, "T003 converter");

        run.withdraw(first);
        run.apply(new Input.Corrected(new Fact.Failed(
                new Fact.Stamp(second, "planner", run.now), new Failure(hour(-1.2), "T002", "reset", false))));
        assertThat(run.jobs().carried().parts().get("converter")).containsExactly(hour(11 + 30 * 24));
        assertThat(run.shift(CALM).visits())
                .extracting(Dispatch.Visit::job)
                .containsExactlyInAnyOrder("converter-3", "reset-1");
    }

    @Test
    void aJobThatWaitsForItsPartCannotBeAdded() {
        life.repair("converter", 4).part = new Part(30, 0);
        withCrewBoats(1);
        run.shift(CALM, "T001 converter");
        assertThat(run.idle()).containsExactly(Dispatch.Cause.WORK_NOT_READY);
        assertThatThrownBy(() -> run.review("add converter-1 " + CTV))
                .hasMessageStartingWith("converter-1 at T001 waits for its part, due Sun 31 Mar 06:00");
    }

    @Test
    void aVisitCountsForTheHoursThatItsCrewWorked() {
        life.repair("repair", 10);
        withCrewBoats(1);
        run.shift(CALM, "T001 repair");
        assertThat(hours()).containsExactly("repair-1 8");
        run.at(11);
        run.visit(0, "repair-1", false);
        assertThat(run.hoursLeft("repair-1")).isEqualTo(10);
        UUID report = worked("repair-1", 3);
        assertThat(run.hoursLeft("repair-1")).isEqualTo(7);
        assertThat(run.costs().visits()).isCloseTo(300, within(1e-9));

        run.shift(CALM);
        assertThat(hours()).containsExactly("repair-1 7");
        worked("repair-1", 6.5);
        assertThat(run.last().doubts()).singleElement().asString().startsWith("repair-1 then needs 30 min more");
        run.withdraw(report);
        assertThat(run.hoursLeft("repair-1")).isEqualTo(3.5);
    }

    @Test
    void hoursAreRefusedWhereJobsCountInVisits() {
        run.shift(CALM, "T001 reset");
        assertThatThrownBy(() -> worked("reset-1", 1)).hasMessageContaining("counts in whole visits");
    }

    @Test
    void anAddedVisitGetsTheHoursThatTheTripLeavesAndTheOthersKeepTheirs() {
        life.repair("repair", 6).vesselStays = true;
        withCrewBoats(2);
        run.shift(CALM, "T001 repair", "T002 repair");
        assertThat(hours()).containsExactly("repair-1 6", "repair-2 6");

        // 12 h less 2 h under way, 6 h of work and twice half an hour to dock.
        UUID moved = run.review("skip repair-2", "add repair-2 " + CTV);
        assertThat(hours()).containsExactly("repair-1 6", "repair-2 3");
        assertThat(run.dispatch().trips()).extracting(Dispatch.Trip::hours).containsExactly(12.0);
        assertThat(run.hoursLeft("repair-2")).isEqualTo(3);

        run.withdraw(moved);
        run.review("skip repair-2", "add repair-2 " + CTV, "overtime");
        assertThat(hours()).containsExactly("repair-1 6", "repair-2 6");
        assertThat(run.dispatch().trips().getFirst().overtimeHours()).isEqualTo(3);

        run.review("skip repair-1");
        assertThat(hours()).containsExactly("repair-2 6");
        assertThat(run.dispatch().trips().getFirst().hours()).isEqualTo(8.5);
        assertThat(run.dispatch().trips().getFirst().overtimeHours()).isZero();
    }

    @Test
    void aFullTripTakesNoFurtherVisit() {
        life.repair("repair", 20).vesselStays = true;
        life.vessel("ctv").workHours = 9.0;
        register("port:ctv=1");
        run.shift(CALM, "T001 repair", "T002 repair");
        assertThatThrownBy(() -> run.review("add repair-2 " + CTV))
                .hasMessageContaining("less than an hour left for repair-2");
    }

    @Test
    void nobodyJoinsALiftByHandOrWhenTheRestIsPlannedAgain() {
        life.repair("gearbox", 8).lift = true;
        life.repair("reset", 2);
        life.vessel("juv", "gearbox");
        life.vessel("ctv", "reset");
        register("port:ctv=2,port:juv=1");
        run.shift(CALM, "T001 gearbox", "T001 reset", "T002 reset", "T003 gearbox");
        assertThatThrownBy(() -> run.review("add reset-1 " + CTV))
                .hasMessageStartingWith("Nobody else may work at T001 during gearbox-1");

        run.review("skip gearbox-2", "hold " + CTV);
        assertThat(run.visits()).containsExactly(JACK_UP + " gearbox-1", "port-ctv-2 reset-2");
    }

    @Test
    void aBegunJobThatKeepsItsAssetStoppedTakesAllOutputAndAdmitsNoOther() {
        LifeFarm.Job converter = life.repair("converter", 30);
        converter.outputLoss = 0.25;
        converter.keepsStopped = true;
        life.repair("reset", 2);
        life.service("service", 4).perYear = 8;
        withCrewBoats(1);
        run.shift(STORM, "T001 converter");
        assertThat(run.jobs().shares(List.of())).isEqualTo(Map.of("T001", 0.75));
        run.shift(CALM);
        assertThat(run.jobs().shares(List.of())).isEqualTo(Map.of("T001", 0.0));

        run.shift(CALM, "T001 reset");
        assertThatThrownBy(() -> run.review("skip converter-1", "add reset-1 " + CTV))
                .hasMessageStartingWith("reset-1 at T001 waits until converter-1, which has begun there, is finished");
    }

    private void withTugs() {
        // Each way takes 10 h under tow, and 4 h at the moorings.
        life.repair("hull", 12).tow = new Tow(4, 4, 1);
        life.repair("reset", 2);
        life.vessel("tug", "hull");
        life.vessel("ctv", "reset");
        register("port:tug=2,port:ctv=1");
    }

    @Test
    void aTowThatIsAbortedBeginsAgainAndATurbineInPortTakesNoVisit() {
        withTugs();
        run.shift(CALM, "T001 hull");
        assertThat(hours()).containsExactly("hull-1 12");
        run.shift(CALM);
        assertThat(hours()).containsExactly("hull-1 2");
        UUID aborted = run.visit(12, "hull-1", false);
        assertThat(run.hoursLeft("hull-1")).isEqualTo(28);

        run.withdraw(aborted);
        assertThat(run.shift(CALM, "T001 reset").trips()).isEmpty();
        assertThatThrownBy(() -> run.review("add reset-1 " + CTV)).hasMessageContaining("come back from port");
        assertThatThrownBy(() -> run.review("add hull-1 port-tug-1"))
                .hasMessageContaining("is being repaired in port until Sat 2 Mar 21:00");
    }

    @Test
    void aTowThatIsKeptKeepsItsBerth() {
        withTugs();
        run.shift(CALM, "T001 hull", "T002 hull");
        assertThatThrownBy(() -> run.review("add hull-2 port-tug-2")).hasMessageContaining("needs a berth in port");
        run.review("skip hull-1", "add hull-2 port-tug-2", "hold " + CTV);
        assertThat(run.visits()).containsExactly("port-tug-2 hull-2");

        run.shift(CALM);
        run.at(13);
        run.review("hold " + CTV);
        assertThat(hours()).containsExactly("hull-2 2");
    }

    private void withServiceVessel(PortCall calls) {
        life.repair("reset", 2);
        life.repair("heavy", 2);
        LifeFarm.Boat sov = life.vessel("sov", "heavy");
        sov.staysOffshore = true;
        sov.workHours = 10.0;
        sov.seats = 9;
        sov.portCall = calls;
        sov.daughterCraft = List.of("dc");
        life.vessel("dc", "reset");
        life.vessel("ctv", "reset").maxWaveM = 0.5;
        register("port:sov=1,port:dc=1,port:ctv=1");
    }

    @Test
    void aDaughterCraftSailsWithWhomItsVesselLeavesIt() {
        withServiceVessel(new PortCall(365, 0));
        run.shift(STORM, "T001 heavy", "T002 heavy");
        run.shift(CALM, "T003 reset", "T004 reset", "T005 reset");
        assertThat(run.visits()).containsExactly(SOV + " heavy-1", SOV + " heavy-2", DAUGHTER + " reset-1");
        assertThatThrownBy(() -> run.review("add reset-2 " + DAUGHTER)).hasMessageContaining("9 technicians on board");

        run.review("skip heavy-2", "hold " + CTV);
        assertThat(run.visits()).containsExactly(SOV + " heavy-1", DAUGHTER + " reset-1", DAUGHTER + " reset-2");
        run.review("skip heavy-1", "release " + CTV);
        assertThat(run.visits()).hasSize(3).allMatch(visit -> visit.startsWith(DAUGHTER));
    }

    @Test
    void aDaughterCraftStaysInWithItsVessel() {
        withServiceVessel(new PortCall(365, 0));
        run.shift(CALM, "T003 reset", "T004 reset");
        assertThatThrownBy(() -> run.review("skip reset-2", "hold " + SOV))
                .hasMessage(DAUGHTER + " sails only while its sov is on site. Hold it too.");

        UUID held = run.review("hold " + SOV);
        assertThat(run.dispatch().trips()).isEmpty();
        assertThat(run.idle()).contains(Dispatch.Cause.NO_MOTHER_VESSEL);

        run.withdraw(held);
        run.review();
        run.absent(SOV, null, 0, 5);
        assertThat(run.latest().warnings())
                .containsExactly(DAUGHTER + " needs the vessel that carries it, and that is unavailable.");
    }

    /** The charter ends with the second shift, and the job needs four. */
    private void withCharterDueToEnd() {
        life.repair("gearbox", 32);
        life.repair("reset", 2);
        LifeFarm.Boat jackUp = life.vessel("juv", "gearbox");
        jackUp.hire = LifeFarm.charter(0, 1);
        jackUp.workHours = 8.0;
        life.vessel("ctv", "reset");
        register("port:juv=1,port:ctv=1");
        run.shift(CALM, "T001 gearbox");
        run.shift(CALM);
    }

    private void assertKeptOn() {
        assertThat(run.dispatch().extended()).containsExactly(JACK_UP);
        assertThat(run.books().charters()).containsExactly(new DeskState.Chartered(JACK_UP, 0, 3));
        assertThat(run.costs().charters()).isEqualTo(30_000 + 3 * 1000);
    }

    @Test
    void anExtendedCharterOutlastsOverrides() {
        withCharterDueToEnd();
        run.shift(CALM, "T002 reset");
        assertKeptOn();
        run.review("skip reset-1");
        assertKeptOn();
        run.review("hold " + JACK_UP);
        assertKeptOn();
        run.apply(new Input.PlanAgain(hour(24)));
        assertKeptOn();
        run.apply(new Input.Retired());
        assertKeptOn();
    }

    @Test
    void aVesselThatIsReportedUnavailableIsNotKeptOn() {
        withCharterDueToEnd();
        run.shift(CALM);
        run.absent(JACK_UP, null, 24, 100);
        assertThat(run.dispatch().extended()).isEmpty();
        assertThat(run.costs().charters()).isEqualTo(30_000 + 2 * 1000);
    }

    @Test
    void aVesselThatIsHeldIsNotRequested() {
        life.repair("gearbox", 32);
        life.vessel("juv").hire = LifeFarm.charter(2, 1);
        register("port:juv=1");
        assertThat(run.shift(CALM, "T001 gearbox").requested()).containsExactly(JACK_UP);
        run.review("hold " + JACK_UP);
        assertThat(run.books().charters()).isEmpty();
        assertThat(run.costs().charters()).isZero();
        assertThat(run.shift(CALM).requested()).containsExactly(JACK_UP);
    }

    @Test
    void anExtendedCharterOutlastsAMissedShift() {
        withCharterDueToEnd();
        run.now = hour(33);
        run.shift(CALM);
        assertThat(run.idle()).containsOnly(Dispatch.Cause.MISSED);
        assertKeptOn();
    }
}
