package dev.leeway.cli.fleet;

import static dev.leeway.cli.fleet.CaseRun.CALM_INCOME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.cli.Run;
import dev.leeway.cli.fleet.CaseRun.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that an offshore engineer would accept. The choice of a jack-up is in {@link ManyYearsTest}. */
class FarmCasesTest {
    private static final String THREE_GEARBOXES = "one.yaml --weather calm.csv --failures three-gearboxes.csv"
            + " --fleet port:ctv=1,port:juv=1 --from 2023-01-01 --shifts 730";
    private static final String IN_2010 = " --fleet port:ctv=1,port:juv=1,port:rmt=1 --from 2010-01-01 --shifts 730";
    private static final String SUBSTATION =
            " SEA --failures oss.csv --fleet port:ctv=1,port:bladeboat=1 --from 2010-01-01 --shifts 730";

    @TempDir
    Path folder;

    private CaseRun run(String words) throws IOException {
        return CaseRun.of(folder, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --policy repairs-first", " --policy thesis"})
    void eachTurbineHasOneInspectionInEachYear(String policy) throws IOException {
        CaseRun run = run("tiny.yaml SEA --fleet port:ctv=1 --from 2007-01-01 --shifts 3650" + policy);

        // A year is 365 days.
        var start = OffsetDateTime.parse("2007-01-01T07:00Z");
        assertThat(run.visits())
                .extracting(visit -> visit.asset() + " in year "
                        + Duration.between(start, visit.start()).toDays() / 365)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 20)
                        .mapToObj(k -> "T00" + (1 + k % 4) + " in year " + k / 4)
                        .toList());
    }

    @Test
    void aServiceThatIsNotYetDueLeavesNothingToPay() throws IOException {
        CaseRun.change(folder, "one.yaml", "perYear: 4", "every: 1 year");

        CaseRun run = run(
                "one.yaml --weather calm.csv --failures remote.csv --fleet port:rmt=1 --from 2023-01-01 --shifts 60");

        assertThat(run.number("unfinishedPreventive")).isZero();
        assertThat(run.number("afterSeason")).isZero();
    }

    @Test
    void failuresBeforeTheStartAreTheOpeningBacklog() throws IOException {
        CaseRun run = run("morning.yaml SEA --failures backlog.csv --fleet port:ctv=2 --from 2011-06-06 --shifts 14");

        assertThat(run.warnings()).contains("3 taken as its opening backlog", "read in UTC", "--time-zone");
        assertThat(run.number("backlog")).isEqualTo(3);
        assertThat(run.number("failures")).isEqualTo(2);
        assertThat(run.visitsOf("reset")).extracting(Visit::asset).containsOnly("T042", "T088", "T055", "T056");
        assertThat(run.visitsOf("major")).extracting(Visit::asset).containsExactly("T017", "T017", "T017");
        assertThat(run.number("unfinishedCorrective")).isZero();
    }

    @Test
    void aCharterIsExtendedForItsLastShiftOfWork() throws IOException {
        CaseRun run = run(THREE_GEARBOXES);

        List<Visit> lifts = run.visitsOf("gearbox");
        assertThat(lifts).hasSize(21);
        assertThat(Duration.between(lifts.getFirst().start(), lifts.getLast().start()))
                .hasDays(10);
        assertThat(run.reasons())
                .filteredOn(line -> line.contains("charter is extended"))
                .hasSize(1);
        for (String charters : List.of("costs/charters", "baseline/costs/charters")) {
            assertThat(run.number(charters)).isCloseTo(500_000 + 10.5 * 150_000, within(0.01));
        }
    }

    @Test
    void tugsWaitForARepairThatIsShorterThanCallingThemAgain() throws IOException {
        CaseRun.change(
                folder,
                "one.yaml",
                "bases:",
                "port: {distanceKm: 30}\nbases:",
                "mobilisationDays: 60, mobilisationCost: 500000, days: 10",
                "mobilisationDays: 14, mobilisationCost: 200000, days: 3",
                "dayRate: 150000",
                "dayRate: 40000",
                "vesselStays: true",
                "towToPort: true");
        Files.writeString(folder.resolve("one.csv"), "time,turbine,task\n2023-03-01T08:00Z,T001,gearbox\n");

        CaseRun run = run(THREE_GEARBOXES.replace("three-gearboxes.csv", "one.csv"));

        // The repair takes 77 hours at 12 a day, and each way under two shifts.
        List<Visit> tows = run.visitsOf("gearbox");
        assertThat(Duration.between(tows.getFirst().start(), tows.getLast().start()))
                .isBetween(Duration.ofDays(7), Duration.ofDays(9));
        assertThat(run.number("unfinishedCorrective")).isZero();
    }

    @Test
    void aCharterThatCannotBeExtendedIsCalledAgain() throws IOException {
        CaseRun.change(folder, "one.yaml", "days: 10}", "days: 10, extendable: false}");

        assertThat(run(THREE_GEARBOXES).number("costs/charters")).isCloseTo(2 * 2_000_000, within(0.01));
    }

    @Test
    void aLowPenaltyDoesNotLeaveATurbineDead() throws IOException {
        CaseRun run = run("one-penalty.yaml SEA --failures august-gearbox.csv" + IN_2010);

        assertThat(run.visitsOf("gearbox")).hasSize(7);
        assertThat(run.number("unfinishedCorrective")).isZero();

        CaseRun without =
                run("one-penalty.yaml SEA --failures august-gearbox.csv" + IN_2010.replace(",port:juv=1", ""));
        assertThat(without.number("unfinishedCorrective")).isEqualTo(1);
        assertThat(without.cost()).isGreaterThan(run.cost());
    }

    @Test
    void aTurbineIsServicedWhileItStands() throws IOException {
        CaseRun run = run("one.yaml SEA --failures feb-gearbox.csv" + IN_2010);

        assertThat(run.visitsOf("service"))
                .filteredOn(visit -> visit.asset().equals("T002"))
                .hasSize(2)
                .allSatisfy(visit -> assertThat(visit.start())
                        .isBetween(
                                OffsetDateTime.parse("2010-02-01T08:00Z"),
                                run.visitsOf("gearbox").getLast().start()));
    }

    @Test
    void aSubstationIsNotTakenForATurbine() throws IOException {
        Run refused = CaseRun.command(folder, "bop.yaml" + SUBSTATION);

        assertThat(refused.exit()).isNotZero();
        assertThat(refused.err()).contains("oss.csv, line 2", "'OSS'", "layout");
    }

    @Test
    void withALayoutTheFarmStopsWithItsSubstation() throws IOException {
        CaseRun run = run("bop-layout.yaml" + SUBSTATION + " --policy repairs-first");

        List<Visit> repair = run.visitsOf("substation");
        Duration dead = Duration.between(
                OffsetDateTime.parse("2010-03-01T08:00Z"),
                repair.getLast().start().plusHours(8));
        assertThat(repair).hasSize(6).allMatch(visit -> visit.asset().equals("OSS"));
        assertThat(dead.toDays()).isEqualTo(9);
        // Each turbine also stands for the 24 hours of its blade repair.
        assertThat(run.number("availability")).isCloseTo(1 - (dead.toHours() + 24) / 8760.0, within(1e-9));
        assertThat(run.visitsOf("blade"))
                .hasSize(12)
                .noneMatch(visit -> visit.asset().equals("OSS"));
    }

    @Test
    void aRemoteResetTakesItsQuarterOfAnHourAndNoVessel() throws IOException {
        String season = " --weather calm.csv --failures remote.csv --from 2023-01-01 --shifts 730";
        CaseRun pretended = run("one.yaml --fleet port:rmt=1" + season);
        CaseRun remote = run("one-remote.yaml --fleet none" + season);

        assertThat(pretended.number("costs/correctiveDowntime"))
                .isCloseTo(CALM_INCOME * (12 - 5 / 60.0 + 0.25), within(0.01));
        assertThat(remote.number("costs/correctiveDowntime")).isCloseTo(CALM_INCOME * 0.25, within(0.01));
        assertThat(remote.number("unfinishedCorrective")).isZero();
        assertThat(remote.visits()).isEmpty();
    }

    /** The policies stop different turbines, and so meet different failures. The margin is for that noise. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void untunedPricedIsNoWorseThanRepairsFirstWhenBoatsAreShort(int boats) throws IOException {
        CaseRun run = run("far-light.yaml SEA --fleet port:ctv=" + boats + " --from 2007-01-01 --shifts 3650 --runs 5");

        assertThat(run.cost()).isLessThan(1.005 * run.baselineCost());
    }

    private CaseRun far(String farm, String fleet) throws IOException {
        return run(farm + " SEA --fleet " + fleet + " --from 2007-01-01 --shifts 730");
    }

    @Test
    void oneFileGivesBoatsAndAServiceVesselEachTheirOwnVisits() throws IOException {
        CaseRun shortVisits = far("far-light.yaml", "port:sov=1");
        CaseRun sov = far("far-hours.yaml", "port:sov=1");
        assertThat(sov.number("visits")).isLessThan(0.75 * shortVisits.number("visits"));
        assertThat(sov.cost()).isLessThan(0.9 * shortVisits.cost());

        CaseRun boats = far("far-hours.yaml", "port:ctv=3");
        assertThat(boats.cost())
                .isLessThan(1.05 * far("far-light.yaml", "port:ctv=3").cost());

        // 40 km in each shift of work, and 240 km for each of the year's port calls, at 30 a km.
        assertThat(sov.number("costs/trips") - sov.number("trips") * 40 * 30).isCloseTo(26 * 240 * 30, within(0.01));
    }

    @Test
    void aDaughterCraftLetsMoreOfItsMothersTechniciansWork() throws IOException {
        CaseRun.change(folder, "far-hours.yaml", "turbines: 100", "turbines: 250", "perYear: 100", "perYear: 250");
        CaseRun alone = far("far-hours.yaml", "port:sov=1");
        CaseRun both = far("far-hours.yaml", "port:sov=1,port:dc=1");

        assertThat(both.visits()).anyMatch(visit -> visit.type().equals("dc"));
        assertThat(both.cost()).isLessThan(alone.cost());

        CaseRun orphan = far("far-hours.yaml", "port:dc=1");
        assertThat(orphan.visits()).isEmpty();
        assertThat(orphan.warnings()).contains("dc is a daughter craft of sov");
    }

    @Test
    void weatherIsShownToBeOverItsLimit() throws IOException {
        Files.writeString(
                folder.resolve("near.csv"),
                "time,wind_ms,wave_m\n"
                        + String.join(
                                "",
                                IntStream.range(0, 48)
                                        .mapToObj(hour -> OffsetDateTime.parse("2023-01-01T00:00Z")
                                                        .plusHours(hour)
                                                + (hour < 24 ? ",9,1.503\n" : ",20.004,1\n"))
                                        .toList()));
        assertThat(run("tiny.yaml --weather near.csv --fleet port:ctv=1 --from 2023-01-01 --shifts 3")
                        .reasons())
                .anyMatch(line -> line.contains("Waves reach 1.503 m, over its limit of 1.5 m"))
                .anyMatch(line -> line.contains("Wind reaches 20.004 m/s, over its limit of 20 m/s"));

        Pattern rough = Pattern.compile("reach(?:es)? ([\\d.]+) .* of ([\\d.]+) ");
        assertThat(run("tiny.yaml SEA --fleet port:ctv=1 --from 2007-01-01 --shifts 3650").reasons().stream()
                        .map(rough::matcher)
                        .filter(Matcher::find))
                .hasSizeGreaterThan(500)
                .allMatch(found -> Double.parseDouble(found.group(1)) > Double.parseDouble(found.group(2)));
    }

    @Test
    void jobsThatCanWaitAreToldFromJobsThatCannotPay() throws IOException {
        String year = "tiny.yaml --weather calm.csv --fleet port:ctv=1 --from 2023-01-01 --shifts 730";
        assertThat(run(year).reasons())
                .anyMatch(line -> line.contains("can wait"))
                .noneMatch(line -> line.contains("cannot pay"));

        CaseRun.change(folder, "tiny.yaml", "penalty: 100000", "penalty: 0");
        assertThat(run(year).reasons())
                .anyMatch(line -> line.contains("cannot pay"))
                .noneMatch(line -> line.contains("cannot pay") && line.contains("can wait"));
    }
}
