package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Output;
import dev.leeway.cli.Run;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands as an operator uses them, on a small farm that is changed for each case. */
class FleetCommandsTest {
    private static final Instant START = Instant.parse("2020-01-01T07:00:00Z");
    private static final String FARM = """
            name: little
            turbines: 4
            pricePerMwh: 100
            hubHeightM: 80
            powerCurve: [[0, 0], [25, 2500]]
            shifts: {firstStart: "07:00", hours: 12}
            bases:
              - {id: port, distanceKm: 50, annualCost: 73000, technicians: 12, berths: {ctv: 2}}
            vessels:
              - id: ctv
                annualCost: 146000
                speedKnots: 20
                technicians: 12
                costPerKm: 30
                dockHours: 0.25
                maxWaveM: 1.5
                maxWindMs: 20
            tasks:
              - {id: service, kind: preventive, perYear: 4, hours: 12, maxHoursPerVisit: 6, technicians: 3, cost: 1000, penalty: 30000}
              - {id: reset, kind: corrective, perTurbineYear: 6, hours: 3, technicians: 2, cost: 0, penalty: 9000}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        farm("", "");
        weather(60, _ -> 1);
    }

    private void farm(String old, String replacement) throws IOException {
        assertThat(FARM).contains(old);
        Files.writeString(folder.resolve("farm.yaml"), FARM.replace(old, replacement));
    }

    private void weather(int days, IntToDoubleFunction waveOfDay) throws IOException {
        var text = new StringBuilder("time,wind_ms,wave_m\n");
        for (int hour = 0; hour < 24 * days; hour++) {
            text.append(START.plusSeconds(3600L * hour) + ",10," + waveOfDay.applyAsDouble(hour / 24) + "\n");
        }
        Files.writeString(folder.resolve("weather.csv"), text);
    }

    private Path failures(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("failures.csv"), "time,turbine,task\n" + String.join("\n", rows) + "\n");
    }

    private Run fleet(String command, String fleet, int shifts, Object... more) {
        Stream<Object> usual = Stream.of(
                "fleet",
                command,
                folder.resolve("farm.yaml"),
                "--weather",
                folder.resolve("weather.csv"),
                "--fleet",
                fleet,
                "--from",
                START,
                "--shifts",
                shifts,
                "--json");
        return Run.leeway(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private static void assertRefused(Run run, String... words) {
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("Exception");
    }

    private static double cost(JsonNode result, String part) {
        return result.path("costs").get(part).asDouble();
    }

    @ParameterizedTest
    @CsvSource({"1,priced", "4,priced", "2,thesis", "3,repairs-first"})
    void aTinyFarmKeepsRunningAndFailingForTwentyYears(int turbines, String policy) throws IOException {
        farm("turbines: 4", "turbines: " + turbines);
        weather(20 * 365, _ -> 1);
        JsonNode result =
                fleet("run", "port:ctv=1", 20 * 730, "--policy", policy).json();
        assertThat(result.get("failures").asDouble()).isCloseTo(120.0 * turbines, withinPercentage(25));
        assertThat(result.get("availability").asDouble()).isGreaterThan(0.97);
        assertThat(result.get("unfinishedPreventive").asDouble()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"perYear: 1", "every: 1 year"})
    void aLoneServiceGetsItsOwnTripInItsYear(String howOften) throws IOException {
        Files.writeString(
                folder.resolve("farm.yaml"),
                FARM.replace("turbines: 4", "turbines: 1").replace("perYear: 4", howOften));
        weather(4 * 365, _ -> 1);
        Path visits = folder.resolve("visits.csv");
        fleet(
                        "run",
                        "port:ctv=1",
                        4 * 730,
                        "--failures",
                        failures("2020-01-02T00:00Z,T001,reset"),
                        "--dispatch",
                        visits)
                .json();

        assertThat(Files.readAllLines(visits))
                .filteredOn(line -> line.contains("service"))
                .extracting(line -> line.substring(0, 4))
                .containsExactly("2020", "2020", "2021", "2021", "2022", "2022", "2023", "2023");
    }

    @Test
    void withNoVesselAvailabilityCollapses() throws IOException {
        weather(730, _ -> 1);
        JsonNode result = fleet("run", "none", 1460, "--runs", 10).json();
        assertThat(result.get("availability").asDouble()).isBetween(0.01, 0.15);
        assertThat(result.get("failures").asDouble()).isEqualTo(4);
    }

    @Test
    void aRoundTripThatLeavesNoTimeNamesBaseVesselAndTask() throws IOException {
        farm("distanceKm: 50", "distanceKm: 200");
        assertRefused(fleet("run", "port:ctv=1", 10), "vessel ctv", "base port", "reset", "10.8 h");
        farm("distanceKm: 50", "distanceKm: 130");
        Run run = fleet("run", "port:ctv=1", 10);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("task service", "Vessel ctv from base port");
    }

    @Test
    void aStormThroughTheLastShiftsEndsInPenalties() throws IOException {
        weather(10, day -> day < 5 ? 1 : 4);
        Path log = failures(
                "2020-01-07T00:00Z,T001,reset", "2020-01-11T06:00Z,T002,reset", "2020-01-11T07:00Z,T003,reset");
        JsonNode result = fleet("run", "port:ctv=1", 20, "--failures", log).json();
        assertThat(cost(result, "penalties")).isEqualTo(18_000);
        assertThat(cost(result, "correctiveDowntime")).isCloseTo(100 * (103 + 1), within(1e-6));
        assertThat(result.get("costs")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(result.get("totalCost").asDouble(), within(1e-6));
    }

    @Test
    void anUnknownTurbineOrTaskIsNamedWithTheClosestAndARepeatOpensOneJob() throws IOException {
        assertRefused(
                fleet("run", "port:ctv=1", 9, "--failures", failures("2020-01-02T00:00Z,T044,reset")),
                "T044",
                "'T004'");
        assertRefused(
                fleet("run", "port:ctv=1", 9, "--failures", failures("2020-01-02T00:00Z,T001,rest")),
                "line 2",
                "'reset'");
        Path twice = failures("2020-01-02T00:00Z,T001,reset", "2020-01-02T00:00Z,T001,reset");
        assertThat(fleet("run", "port:ctv=1", 9, "--failures", twice)
                        .json()
                        .get("failures")
                        .asInt())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shifts: {firstStart: "07:00", hours: 12} | shifts: day         | line 6  | expected a mapping
            speedKnots: 20                           | speedKnot: 20       | line 12 | closest is 'speedKnots'
            speedKnots: 20                           | speedKnots: -3      | line 12 | -3 is out of range
            berths: {ctv: 2}                         | berths: {cvt: 2}    | line 8  | closest is 'ctv'
            turbines: 4                              | turbines: 0         | line 2  | Give 1 to
            "07:00"                                  | "7 o clock"         | line 6  | Write it as 07:00
            perTurbineYear: 6                        | perYear: 6          | line 20 | perTurbineYear
            [[0, 0], [25, 2500]]                     | [[25, 2500], [0, 0]]| line 5  | rising wind
            """)
    void aFaultInTheFarmFileIsGivenItsLineAndRemedy(String old, String written, String line, String remedy)
            throws IOException {
        farm(old, written);
        assertRefused(fleet("run", "port:ctv=1", 10), "farm.yaml, " + line, remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-01-03", "2020-01-03T07:00", "2020-01-03T12:00Z", "2020-01-03T09:30Z"})
    void aStartWithoutAnOffsetIsByTheFarmsClock(String from) throws IOException {
        farm("name: little", "timeZone: America/New_York");
        Run run = Run.leeway(
                "fleet",
                "run",
                folder.resolve("farm.yaml"),
                "--weather",
                folder.resolve("weather.csv"),
                "--fleet",
                "none",
                "--from",
                from,
                "--shifts",
                2,
                "--json");
        assertThat(run.json().get("from").asText()).isEqualTo("2020-01-03T12:00:00Z");
    }

    @Test
    void impossibleOptionsAreRefused() {
        assertRefused(fleet("run", "port:ctv=3", 10), "2 berths");
        assertRefused(fleet("run", "prot:ctv=1", 10), "closest is 'port'");
        assertRefused(fleet("run", "ctv", 10), "BASE:TYPE=COUNT");
        assertRefused(fleet("run", "port:ctv=1", 1_000_000_000), "--shifts");
        assertRefused(fleet("run", "port:ctv=1", 200), "the weather from");
        assertRefused(fleet("run", "port:ctv=1", 10, "--policy", "price"), "closest is 'priced'");
        assertRefused(fleet("bound", "port:ctv=1", 10, "--gap", "5"), "--gap");
    }

    @Test
    void theDispatchFileSpellsTurbinesAsTheFailureFileDoes() throws IOException {
        farm("perYear: 4", "perYear: 73");
        Path out = folder.resolve("visits.csv");
        Path log = failures("2020-01-01T09:30Z,WTG-03,reset");
        fleet("run", "port:ctv=1", 10, "--failures", log, "--policy", "repairs-first", "--dispatch", out)
                .json();
        assertThat(Files.readAllLines(out))
                .containsExactly(
                        "shift_start,base,vessel_type,vessel,job,turbine,task",
                        "2020-01-01T07:00Z,port,ctv,port-ctv-1,service-1,WTG-01,service",
                        "2020-01-01T19:00Z,port,ctv,port-ctv-1,reset-1,WTG-03,reset",
                        "2020-01-01T19:00Z,port,ctv,port-ctv-1,service-1,WTG-01,service");
    }

    @Test
    void aCharteredVesselComesAfterItsMobilisationAndIsPaidForItsCharter() throws IOException {
        farm("annualCost: 146000", "dayRate: 1000\n    charter: {mobilisationDays: 3, mobilisationCost: 700, days: 2}");
        JsonNode result = fleet("run", "port:ctv=1", 40, "--failures", failures("2020-01-02T07:00Z,T001,reset"))
                .json();
        assertThat(cost(result, "charters")).isEqualTo(2700);
        assertThat(cost(result, "vessels")).isZero();
        assertThat(cost(result, "correctiveDowntime")).isCloseTo(100 * (72 + 3), within(1e-6));
    }

    @Test
    void aSeasonalVesselWorksAndIsPaidOnlyInItsSeason() throws IOException {
        farm("annualCost: 146000", "dayRate: 1000\n    season: {from: 01-05, to: 01-06}");
        JsonNode result = fleet("run", "port:ctv=1", 40, "--failures", failures("2020-01-02T07:00Z,T001,reset"))
                .json();
        assertThat(cost(result, "vessels")).isEqualTo(2000);
        assertThat(cost(result, "correctiveDowntime")).isCloseTo(100 * (72 + 3), within(1e-6));
    }

    @Test
    void salariesCurvesAndPricesComeFromTheFarmFileAndItsNeighbours() throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "wind_ms,power_kw\n0,0\n25,5000\n");
        Files.writeString(folder.resolve("prices.csv"), "time,price\n2020-01-01T00:00Z,50\n2020-02-01T00:00Z,70\n");
        farm("powerCurve: [[0, 0], [25, 2500]]", "powerCurve: curve.csv\nprices: prices.csv\ntechnicianSalary: 7300");
        Path log = failures("2020-01-01T07:00Z,T001,reset");
        JsonNode result = fleet("run", "port:ctv=1", 10, "--failures", log, "--policy", "repairs-first")
                .json();
        assertThat(cost(result, "technicians")).isCloseTo(12 * 100, within(1e-6));
        assertThat(cost(result, "correctiveDowntime")).isCloseTo(2 * 50 * 3, within(1e-6));
    }

    @Test
    void theBoundSaysWhereItIsNotStrictAndWritesItsProgramme() throws IOException {
        Path mps = folder.resolve("season.mps");
        Run run =
                fleet("bound", "port:ctv=1", 10, "--failures", failures("2020-01-01T07:00Z,T001,reset"), "--mps", mps);
        assertThat(run.json().get("bestCost").asDouble()).isCloseTo(3000 + 3000 + 300, within(1e-6));
        assertThat(run.json().get("strict").asBoolean()).isFalse();
        assertThat(run.err()).contains("overlap: add");
        assertThat(Files.readString(mps)).contains("ROWS", "vessels_port_ctv", "ENDATA");
    }

    @Test
    void twentyTasksOnSixtySeatsAreRunAndBoundedWithoutListingPatterns() throws IOException {
        String tasks = IntStream.range(0, 19)
                .mapToObj(k -> "  - {id: f" + k + ", kind: corrective, perTurbineYear: 30, hours: " + (1 + k / 9.0)
                        + ", technicians: " + (1 + k % 3) + ", cost: 0, penalty: 9000}\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("farm.yaml"),
                "overlap: add\n"
                        + FARM.replace("technicians: 12", "technicians: 60").replace("0.25", "0.1") + tasks);
        JsonNode run = fleet("run", "port:ctv=1", 12).json();
        assertThat(run.get("visits").asDouble()).isGreaterThan(20);
        assertThat(fleet("bound", "port:ctv=1", 12, "--gap", "1%")
                        .json()
                        .get("lowerBound")
                        .asDouble())
                .isBetween(
                        0.8 * run.get("totalCost").asDouble(),
                        run.get("totalCost").asDouble());
    }

    @Test
    void anOutputIsRefusedBeforeTheRunIfItWouldFailOrReplaceAnInput() throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.csv"), "wind,power\n0,0\n25,2500\n");
        farm("[[0, 0], [25, 2500]]", "curve.csv");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("weather.csv"));
        Path out = folder.resolve("out.csv");

        for (Path input : List.of(curve, link, folder.resolve("farm.yaml"))) {
            assertRefused(fleet("run", "port:ctv=1", 2, "--dispatch", input), "it is an input");
        }
        assertRefused(fleet("bound", "port:ctv=1", 2, "--mps", curve), "it is an input");
        assertRefused(fleet("run", "port:ctv=1", 2, "--dispatch", out, "--reasons", out), "two outputs");
        Run run = fleet("run", "port:ctv=1", 2, "--dispatch", out, "--reasons", folder.resolve("none/why.csv"));
        assertRefused(run, "no folder");
        assertThat(run.out()).isEmpty();
        assertThat(out).doesNotExist();
        assertThat(curve).content().startsWith("wind,power");
    }

    @ParameterizedTest
    @CsvSource({"2020-01-02, 2020-01-02T19:00:00Z", "2020-01-02T00:00, 2020-01-02T00:00:00Z"})
    void onlyADateAloneMeansTheFirstShift(String from, Instant meant) throws IOException {
        farm("07:00", "19:00");
        Farm farm = FarmFile.read(Source.of(folder.resolve("farm.yaml")), ReadOptions.DEFAULT)
                .value();

        assertThat(new FarmTime.Converter().convert(from).on(farm)).isEqualTo(meant);
    }

    @Test
    void theOptionsCanBeParsedForAnotherCommand() {
        SeasonInputs inputs = SeasonOptions.parse(
                        folder.resolve("farm.yaml").toString(),
                        "--weather=" + folder.resolve("weather.csv"),
                        "--fleet=port:ctv=1",
                        "--from=2020-02-10T07:00Z",
                        "--shifts=4")
                .load(new Output());

        assertThat(inputs.terms().shifts()).isEqualTo(4);
    }
}
