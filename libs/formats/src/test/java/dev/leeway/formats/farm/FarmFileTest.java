package dev.leeway.formats.farm;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.assertWarned;
import static dev.leeway.formats.Samples.named;
import static dev.leeway.formats.farm.FarmSamples.LAYOUT;
import static dev.leeway.formats.farm.FarmSamples.farm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.Weibull;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarmFileTest {
    private static final Path ROOT = Path.of(System.getProperty("leeway.root"));

    @Test
    void eachKeyOfAFarmsLifeLandsInItsPlace() throws IOException {
        String sample = Files.readString(ROOT.resolve("libs/formats/src/test/resources/schemas/farms.yaml"))
                .split("---\n", -1)[2];
        Farm farm =
                FarmFile.read(named("farm.yaml", sample), ReadOptions.DEFAULT).value();

        assertThat(farm.assets()).containsExactly("A1", "A2", "OSS", "OSS-cable", "A1-cable", "A2-cable");
        assertThat(farm.port()).isEqualTo(new Port(80, 2, 16, 100, 1000));
        assertThat(farm.fixedCosts()).isEqualTo(Map.of("insurance", 1000.0));
        assertThat(List.of(farm.inflation(), farm.forecastError())).containsExactly(0.02, 0.15);
        assertThat(farm.vessels().getFirst())
                .extracting(
                        VesselType::workHours,
                        VesselType::jackingHours,
                        VesselType::fieldKm,
                        VesselType::portCall,
                        VesselType::daughterCraft,
                        VesselType::transit,
                        VesselType::daylight)
                .containsExactly(10.0, 2.0, 30.0, new PortCall(14, 12), List.of("boat"), new Limits(5, 25), true);
        assertThat(farm.vessels().get(1).hire().charter()).hasFieldOrPropertyWithValue("extendable", false);
        assertThat(farm.tasks().getFirst())
                .extracting(Task::every, Task::assets, Task::stopsAsset)
                .containsExactly(
                        new Interval(365, 365, MonthDay.of(5, 1), MonthDay.of(9, 30)), List.of("A1", "OSS"), false);
        assertThat(farm.tasks().get(2))
                .extracting(Task::weibull, Task::renews, Task::part, Task::tow)
                .containsExactly(new Weibull(2, 20), List.of("gearbox"), new Part(90, 1), new Tow(6, 8, 2));
        assertThat(farm.tasks().get(3))
                .extracting(Task::perYear, Task::outputLoss)
                .containsExactly(0.01, 0.5);
        assertThat(farm.assetsOf(farm.tasks().get(3))).containsExactly("A1-cable", "A2-cable");
        assertThat(farm.tasks().get(4))
                .extracting(Task::remote, Task::technicians)
                .containsExactly(true, 0);
    }

    @Test
    void theExampleOfAFarmsLifeReadsWithoutAWarning() {
        var read = FarmFile.read(Source.of(ROOT.resolve("examples/farm-life/farm.yaml")), ReadOptions.DEFAULT);

        assertThat(read.warnings()).isEmpty();
        assertThat(read.value().turbines()).hasSize(48);
    }

    @ParameterizedTest
    @CsvSource({
        "90, 90, 90",
        "90 days, 90, 90",
        "2 weeks, 14, 14",
        "6 months, 182.5, 182.5",
        "1.5 Years, 547.5, 365",
        "year, 365, 365",
        "'5 years, window: 5 years', 1825, 1825"
    })
    void anIntervalIsInDaysAndItsWindowAtMostAYearUnlessGiven(String written, double days, double window) {
        assertThat(farm("perYear: 2", "every: " + written)
                        .value()
                        .tasks()
                        .getFirst()
                        .every())
                .isEqualTo(new Interval(days, window, null, null));
    }

    /** A degree of latitude is 111.19 km on a sphere of 6,371 km. */
    @Test
    void aBasesDistanceIsMeasuredUnlessItIsGiven() {
        assertThat(farm("distanceKm: 40", "latitude: 53, longitude: 2")
                        .value()
                        .bases()
                        .getFirst()
                        .distanceKm())
                .isCloseTo(111.19, within(0.01));
        assertThat(farm("distanceKm: 40", "distanceKm: 40, latitude: 53, longitude: 2")
                        .value()
                        .bases()
                        .getFirst()
                        .distanceKm())
                .isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hubHeightM: 100   | "hubHeightM: 100\\nturbines: 2"                  | line 7, turbines: the 'layout' lists
            perTurbineYear: 5 | perTurbineYear: 5, perAssetYear: 1               | tasks[2].perTurbineYear: 'perAssetYear' also
            perTurbineYear: 5 | perTurbineYear: 5, renews: true                  | tasks[2].renews: this task has no 'weibull'
            perTurbineYear: 5 | perTurbineYear: 5, renews: [service]             | service does not wear
            perTurbineYear: 5 | perTurbineYear: 5, outputLoss: 30                | outputLoss: '30' is not a share
            perTurbineYear: 5 | perTurbineYear: 5, towToPort: true               | Add 'port'
            perTurbineYear: 5 | every: 1 year                                    | a corrective task does not take it
            perAssetYear: 0.01| perAssetYear: -1                                 | tasks[3].perAssetYear: -1 is out of range
            asset: turbine    | asset: [A1, A3]                                  | tasks[3].asset[2]: 'A3' is neither
            perYear: 2        | every: 6 moons                                   | '6 moons' is not a length of time
            perYear: 2        | every: 6 months, window: 1 year                  | tasks[1].window: 365 is out of range
            perYear: 2        | perYear: 2, window: 3 months                     | there is no 'every'
            distanceKm: 40    | latitude: 2, longitude: 53.5                     | Swap latitude and longitude
            distanceKm: 40    | latitude: 53                                     | 'longitude' is missing
            upstream: OSS     | upstream: A2                                     | line 3, layout[2]: the cables of A1, A2 run in a ring
            upstream: OSS     | upstream: OSS, model: V164                       | the model 'V164' of A1 has no power curve
            dayRate: 2        | dayRate: 2, daughterCraft: cvt                   | closest is 'ctv'
            """)
    void aMistakeIsRefusedAtItsPlace(String old, String changed, String words) {
        assertRefused(() -> farm(old, changed.replace("\\n", "\n")), "farm.yaml", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hubHeightM: 100   | "hubHeightM: 100\\nport: {distanceKm: 9}"        | port: no task has 'towToPort'
            hubHeightM: 100   | "hubHeightM: 100\\nmodels: [{id: big, powerCurve: [[3, 0], [25, 99]]}]" | no turbine is a big
            dayRate: 1        | dayRate: 1, fieldKm: 20                          | fieldKm: it has no effect
            dayRate: 1        | dayRate: 1, workHours: 14                        | a shift ends after 12 hours
            dayRate: 1        | dayRate: 1, transit: {maxWaveM: 1, maxWindMs: 9} | its limits are below those for work
            perYear: 2        | every: 2                                         | 2 was read as days
            perTurbineYear: 5 | perTurbineYear: 5, remote: true                  | technicians: it has no effect on a remote task
            perTurbineYear: 5 | perTurbineYear: 5, asset: cable                  | Write 'perAssetYear'
            """)
    void aKeyWithoutItsEffectIsWarnedOf(String old, String changed, String words) {
        assertThat(farm(old, changed.replace("\\n", "\n")).warnings())
                .singleElement()
                .asString()
                .contains("farm.yaml, line", words);
    }

    @Test
    void soAreKeysThatOthersCancel() {
        assertThat(farm().warnings()).isEmpty();
        assertWarned(
                farm("dayRate: 2", "dayRate: 2, daughterCraft: ctv", "ctv: 1, ", "")
                        .warnings(),
                "berths for both sov and ctv");
        assertWarned(
                farm("dockHours", "workHours: 8, dockHours", "hours: 6", "hours: 6, maxHoursPerVisit: 3")
                        .warnings(),
                "maxHoursPerVisit: it has no effect");
        assertWarned(
                farm("bases:", "port: {distanceKm: 9}\nbases:", "hours: 3", "hours: 3, towToPort: yes")
                        .warnings(),
                "never towed");
    }

    @Test
    void aLayoutsCurveIsFoundBesideItAndAFilterForTheWeatherLeavesItWhole(@TempDir Path folder) throws IOException {
        Path site = Files.createDirectory(folder.resolve("site"));
        Files.writeString(site.resolve("big.csv"), "wind,power\n3,0\n25,15000\n");
        Files.writeString(
                site.resolve("rows.csv"),
                "id,type,latitude,longitude,upstream,model\nOSS,substation,54,2,,\nA1,turbine,54.1,2,OSS,big.csv\nA2,turbine,54.2,2,OSS,\n");
        Path file = Files.writeString(folder.resolve("farm.yaml"), FarmSamples.text(LAYOUT, "layout: site/rows.csv\n"));

        Farm farm = FarmFile.read(
                        Source.of(file),
                        ReadOptions.builder().where("latitude!=54.2").build())
                .value();

        assertThat(farm.layout()).extracting(Asset::model).containsExactly(null, "big.csv", null);
        assertThat(farm.models())
                .containsExactly(new TurbineModel("big.csv", List.of(new PowerPoint(3, 0), new PowerPoint(25, 15000))));
    }

    @Test
    void anUploadTakesItsLayoutOnlyFromAnotherUpload() {
        Source naming = named("farm.yaml", FarmSamples.text(LAYOUT, "layout: rows.csv\n"));
        Source rows = named("sent.csv", "id,type,upstream", "OSS,substation,", "B7,turbine,OSS");

        assertThat(FarmFile.read(naming, rows, ReadOptions.DEFAULT).value().turbines())
                .containsExactly("B7");
        assertRefused(() -> FarmFile.read(naming, ReadOptions.DEFAULT), "'rows.csv'", "Send it too");
        assertRefused(
                () -> FarmFile.read(named("farm.yaml", FarmSamples.FARM), rows, ReadOptions.DEFAULT), "names no file");
    }
}
