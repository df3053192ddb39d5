package dev.leeway.formats.internal.wombat;

import static dev.leeway.formats.internal.wombat.SmallProject.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.Weibull;
import java.time.Instant;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WombatImportTest {
    private static final String TURBINE = "turbines/8mw.yaml";
    private static final String LAYOUT = "project/plant/layout.csv";
    private static final String BOAT = "vessels/ctv.yaml";
    private static final String CRANE = "vessels/crane.yaml";

    private final SmallProject project = new SmallProject();

    private Task task(String id) {
        return project.farm().task(id).orElseThrow();
    }

    private VesselType vessel(String id) {
        return project.farm().vessels().stream()
                .filter(type -> type.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void assertWarns(String... words) {
        assertThat(project.imported().warnings())
                .anySatisfy(each -> assertThat(each).contains(words));
    }

    private void assertRefuses(String... words) {
        assertThatThrownBy(project::imported)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void stringsBecomeCablesAndTheWorkingDayTheFirstShift() {
        Farm farm = project.farm();
        assertThat(farm.layout())
                .extracting(each -> each.id() + ">" + each.upstream())
                .containsExactly("OSS>null", "A2>A1", "A1>OSS", "B1>OSS");
        assertThat(farm.shifts()).isEqualTo(new Shifts(LocalTime.of(7, 0), 12, true));
        assertThat(farm.production().powerKw(10)).isEqualTo(5500);
        assertThat(farm.production().powerKw(25.5)).isZero();
        assertThat(project.imported().fleet()).isEqualTo("port:ctv=2,port:crane=1,port:tug=1");
    }

    @Test
    void aShapeOfOneIsARateAndAReplacementRenewsOnlyItsOwnSubassembly() {
        assertThat(task("gearbox-minor-repair").perYear()).isEqualTo(4);
        assertThat(task("gearbox-minor-repair").outputLoss()).isEqualTo(0.2);
        assertThat(task("bearing").weibull()).isEqualTo(new Weibull(2, 9));
        assertThat(task("bearing").renews()).containsExactly("bearing");
        assertThat(task("new-gearbox").renews()).containsExactly("bearing", "new-gearbox");
        assertThat(task("blades-minor-repair").renews()).containsExactly("blades-minor-repair");
        assertThat(project.farm().tasks()).hasSize(8);
    }

    @Test
    void smallMaterialsAreAShareOfCapitalAndHourlyPayIsPartOfAJobsCost() {
        assertThat(task("gearbox-minor-repair").cost()).isEqualTo(700 + 5 * 2 * 40);
        assertThat(task("new-gearbox").cost()).isEqualTo(0.1 * 8000 * 1000 + 60 * 2 * 30);
        assertThat(task("export-fault").cost()).isEqualTo(0.5 * 24_000 * 100);
        assertThat(vessel("ctv").hire().dayRate()).isEqualTo(2000 + 4 * 250);
    }

    @Test
    void thePenaltyCoversTheOutputThatAJobStops() {
        // Half a day each of a boat at 3,000 and of 8 MW at 100 a MWh, and parts and pay of 1,380: twice 12,480.
        assertThat(task("oil-change").penalty()).isEqualTo(25_000);
    }

    @Test
    void aCableCutsTurbinesOffOnlyWithAReductionOfOne() {
        project.changing("cables/array.yaml", "operation_reduction: 0", "operation_reduction: 0.6");
        assertThat(task("array-fault").assets()).containsExactly(Task.CABLE);
        assertThat(task("array-fault").outputLoss()).isZero();
        assertThat(task("array-fault").stopsAsset()).isFalse();
        assertThat(task("export-fault").assets()).containsExactly(Task.EXPORT_CABLE);
        assertThat(task("export-fault").outputLoss()).isEqualTo(1);
        assertWarns("cables/array.yaml, line 4", "takes no output");
    }

    @Test
    void aJobOnSiteKeepsItsAssetStoppedUnlessItStopsNothing() {
        project.changing("cables/array.yaml", "operation_reduction: 0", "operation_reduction: 0.6");
        assertThat(project.farm().tasks())
                .filteredOn(task -> !task.keepsStopped())
                .extracting(Task::id)
                .containsExactlyInAnyOrder("new-gearbox", "array-fault");
    }

    @Test
    void servicesOpenWhenTheirIntervalEndsOrOnTheirStartDate() {
        assertThat(task("oil-change").every()).isEqualTo(new Interval(365, 1, null, null));
        assertThat(task("inspection").every()).isEqualTo(new Interval(182.5, 1, null, null));
        project.adding(CONFIG, "maintenance_start: 5/6/2020");
        assertThat(task("oil-change").every())
                .isEqualTo(new Interval(365, 365, MonthDay.of(5, 6), MonthDay.of(12, 31)));
        assertWarns("maintenance_start", "more than once a year");
    }

    @Test
    void vesselsKeepTheirCharterHoursAndLimitsAndDoOneJobAtATime() {
        assertThat(vessel("crane").hire().charter()).isEqualTo(new Charter(30, 400_000, 14, 2));
        assertThat(vessel("crane").tasks()).containsExactly("bearing", "export-fault", "array-fault");
        assertThat(List.of(vessel("crane").nights(), vessel("crane").staysOffshore()))
                .containsOnly(true);
        assertThat(List.of(vessel("ctv").nights(), vessel("ctv").staysOffshore()))
                .containsOnly(false);
        assertThat(vessel("ctv").speedKnots()).isEqualTo(20);
        assertThat(vessel("ctv").maxWaveM()).isEqualTo(1.5);
        assertThat(vessel("ctv").transit()).isEqualTo(new Limits(2.5, 20));
        assertThat(project.farm().bases().getFirst().distanceKm()).isEqualTo(37.04);
        assertThat(task("oil-change").vesselStays()).isTrue();
    }

    @Test
    void thePortAndItsTugsBecomeTows() {
        assertThat(project.farm().port()).isEqualTo(new Port(92.6, 1, 16, 5000 + 4 * 200, 120_000));
        assertThat(task("new-gearbox").tow()).isEqualTo(new Tow(3, 5, 3));
        assertThat(vessel("tug").tasks()).containsExactly("new-gearbox");

        project.changing(TURBINE, "service_equipment: TOW", "service_equipment: LCN");
        assertThat(project.farm().port()).isNull();
        assertThat(project.farm().fixedCosts()).containsEntry("port", 120_000.0);
        assertWarns("tug has no job");
    }

    @Test
    void aHeadingOfTheFixedCostsStandsInForItsParts() {
        assertThat(project.farm().fixedCosts())
                .isEqualTo(Map.of("labor", 120_000.0, "brokers-fee", 24_000.0, "storm-coverage", 48_000.0));
        project.adding("project/config/fixed.yaml", "insurance: 700\nunits: $/yr");
        assertThat(project.farm().fixedCosts()).isEqualTo(Map.of("labor", 5.0, "insurance", 700.0));
        assertWarns("brokers_fee", "'insurance' covers it");
    }

    @Test
    void aScheduleAndNonOperationalDaysBecomeASeason() {
        project.adding(CRANE, "non_operational_start: 11/1\nnon_operational_end: March 15");
        assertThat(vessel("crane").hire().from()).isEqualTo(MonthDay.of(3, 16));
        assertThat(vessel("crane").hire().to()).isEqualTo(MonthDay.of(10, 31));

        project.changing(BOAT, "onsite: true", "mobilization_cost: 9000")
                .changing(BOAT, "start_month: 1", "start_month: 4")
                .adding(CONFIG, "non_operational_start: 2020-05-01\nnon_operational_end: 2020-05-31");
        assertThat(vessel("ctv").hire()).isEqualTo(new Hire(9000, 3000, MonthDay.of(6, 1), MonthDay.of(12, 31), null));
        assertWarns("only the longest");
    }

    @Test
    void aDowntimeThresholdBecomesANumberOfJobs() {
        project.changing(
                CRANE, "strategy: requests\nstrategy_threshold: 2", "strategy: downtime\nstrategy_threshold: 0.1");
        assertThat(vessel("crane").hire().charter()).isEqualTo(new Charter(30, 400_000, 14, 3));
        assertWarns("crane.yaml, line 4", "afterJobs");
    }

    @Test
    void onlyAFreeAndWeatherproofVesselIsRemoteWork() {
        project.changing(
                        TURBINE,
                        "operation_reduction: 0.2,\n       service_equipment: CTV",
                        "operation_reduction: 1, service_equipment: RMT")
                .changing(CONFIG, "  - crane.yaml", "  - crane.yaml\n  - rmt.yaml")
                .with("vessels/rmt.yaml", project.text(BOAT).replace("capability: CTV", "capability: RMT"));
        assertThat(vessel("rmt").tasks()).containsExactly("gearbox-minor-repair");

        project.changing("vessels/rmt.yaml", "equipment_rate: 2000", "equipment_rate: 0")
                .changing("vessels/rmt.yaml", "n_day_rate: 4", "n_day_rate: 0")
                .changing("vessels/rmt.yaml", "max_waveheight_repair: 1.5", "");
        assertThat(task("gearbox-minor-repair").remote()).isTrue();
        assertThat(project.imported().fleet()).doesNotContain("rmt");
    }

    @Test
    void aScheduledVesselWithoutWorkIsStillPaidFor() {
        project.changing(CONFIG, "  - crane.yaml", "  - crane.yaml\n  - [3, diver.yaml]")
                .with("vessels/diver.yaml", project.text(BOAT).replace("capability: CTV", "capability: DSV"));
        assertThat(project.farm().fixedCosts()).containsEntry("idle-diver", 3 * 365 * 3000.0);
    }

    @Test
    void definitionsInTheConfigurationAreReadAsFilesAre() {
        Farm fromFiles = project.farm();
        project.adding(CONFIG, "turbines:\n  big:\n" + project.text(TURBINE).indent(4))
                .adding(CONFIG, "vessels:\n  ctv:\n" + project.text(BOAT).indent(4) + "  spare: {}")
                .changing(CONFIG, "ctv.yaml", "ctv")
                .changing(LAYOUT, "8mw.yaml", "big");
        assertThat(project.farm()).isEqualTo(fromFiles);
        assertWarns("'spare' was left out");
    }

    @Test
    void aSecondTurbineHasItsOwnCurveAndOnlyItsOwnFailures() {
        project.with("turbines/6mw.csv", "windspeed_ms,power_kw\n4,100\n12,6000\n25,6000\n")
                .with(
                        "turbines/6mw.yaml",
                        project.text(TURBINE).replace("8mw", "6mw").replace("scale: 0.25", "scale: 0.5"))
                .changing(LAYOUT, "1,0,8mw.yaml", "1,0,6mw.yaml");
        Farm farm = project.farm();
        assertThat(farm.layout()).extracting(Asset::model).containsExactly(null, "8mw", "8mw", "6mw");
        assertThat(task("gearbox-minor-repair").assets()).containsExactly("A2", "A1");
        assertThat(task("gearbox-minor-repair-2").assets()).containsExactly("B1");
        assertThat(farm.assetsOf(task("bearing"))).hasSize(3);
    }

    @Test
    void theWeatherIsReadMonthFirstAndCutToTheProjectsYears() {
        WombatImport imported = project.imported();
        List<String> lines = imported.weather().lines().toList();
        assertThat(lines).hasSize(1 + 6 * 24);
        assertThat(lines.get(25)).isEqualTo("2020-01-02T00:00Z,6.2,0.79");
        assertThat(imported.from()).isEqualTo(Instant.parse("2020-01-01T07:00:00Z"));
        assertThat(imported.shifts()).isEqualTo(11);
    }

    @Test
    void whatIsNotCarriedOverIsListedWithItsPlaceAndKeptInTheFarmFile() {
        assertThat(project.imported().warnings()).noneMatch(each -> each.contains("does not read"));
        project.adding(BOAT, "port_distnace: 80\nreduced_speed_start: 5/1\nreduced_speed_end: 6/1\nreduced_speed: 9")
                .adding(LAYOUT, "H2,OSS,H2,electrolyzer,2.1,54.1,,,stack.yaml,export.yaml")
                .changing(CONFIG, "sea.csv", "sea.pqt");
        assertWarns("vessels/ctv.yaml, line 20", "'port_distnace' was left out");
        assertWarns("reduced speed");
        assertWarns("H2", "electrolysers");
        assertWarns("no weather/sea.pqt, so weather/sea.csv was read");
        assertThat(project.imported().farm()).contains("'port_distnace'");
    }

    @Test
    void aValueThatIsCutDroppedOrEmptyIsListed() {
        project.changing(TURBINE, "frequency: 365", "frequency: 1.5, frequency_basis: years")
                .changing(TURBINE, "scale: 9", "scale: 0")
                .changing(CRANE, "charter_days: 14", "charter_days: 14.5")
                .changing(BOAT, "max_waveheight_repair: 1.5", "max_waveheight_repair:");
        assertThat(task("oil-change").every()).isEqualTo(new Interval(365, 1, null, null));
        assertThat(vessel("crane").hire().charter()).isEqualTo(new Charter(30, 400_000, 14, 2));
        assertWarns("8mw.yaml, line 7", "1.5 was cut to 1");
        assertWarns("8mw.yaml, line 11", "never comes up");
        assertWarns("charter_days", "14.5 was cut to 14");
        assertWarns("ctv.yaml, line 16", "it is empty");
    }

    @Test
    void aDecimalCommaBetweenBracesIsRefused() {
        project.changing(TURBINE, "scale: 0.25", "scale: 0,25");
        assertRefuses("8mw.yaml, line 9", "comma before '25'");
    }

    @Test
    void aRemedyNamesNoOptionThatTheImportLacks() {
        project.with("turbines/8mw.csv", "windspeed_ms,power_kw\n4,0.2\n12,8\n25,8\n");
        assertRefuses("8mw.csv", "Give the unit in the header");
        project.with("turbines/8mw.csv", "windspeed_ms,thrust\n4,200\n12,8000\n");
        assertThatThrownBy(project::imported).hasMessageEndingWith("Add one.");
    }

    @Test
    void aProjectWithoutWavesIsSaidToBeOnLand() {
        project.with("weather/sea.csv", project.text("weather/sea.csv").replaceAll("(?m),[^,\n]*$", ""));
        assertWarns("no waves", "on land");
        assertThat(project.imported().weather()).contains("2020-01-02T00:00Z,6.2,0\n");
    }

    @Test
    void mistakesAreRefusedWithTheirPlace() {
        project.changing(CONFIG, "start_year: 2020\nend_year: 2020", "start_year: 2030\nend_year: 2031");
        assertRefuses("2030 to 2031", "weather/sea.csv covers 2019 to 2020");
        project.changing(CONFIG, "start_year: 2030", "").changing(CONFIG, "port: quay.yaml", "");
        assertRefuses("turbines/8mw.yaml, line 13", "no port");
        project.changing(CRANE, "charter_days", "charter_dyas");
        assertRefuses("vessels/crane.yaml", "'charter_days' is missing", "'charter_dyas'");
        project.changing(TURBINE, "operation_reduction: 0.5", "operation_reduction: 50");
        assertRefuses("turbines/8mw.yaml, line 11", "50 is out of range");
        project.changing(LAYOUT, "oss.yaml", "hub.yaml");
        assertRefuses("layout.csv, line 2", "no file substations/hub.yaml");
    }

    @Test
    void aZipWithSeveralConfigurationsNeedsOneNamed() {
        project.with("project/config/other.yaml", project.text(CONFIG).replace("Small Bank", "Other: #2"));
        assertRefuses("2 configurations", "other.yaml, small.yaml");
        project.changing("project/config/other.yaml", "Other: #2", "'Other: #2'");
        assertThat(WombatImport.of(Library.inZip(project.zip(), "other")).name())
                .isEqualTo("Other: #2");
        assertThatThrownBy(() -> Library.inZip(project.zip(), "smal")).hasMessageContaining("'small.yaml'");
    }
}
