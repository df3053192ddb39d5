package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import dev.leeway.core.RealData;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.simulation.season.Scenarios;
import dev.leeway.simulation.season.Seasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Budgets, and fleet studies over several years. */
class ManyYearsTest {
    private static final Path ROOT = Path.of(System.getProperty("leeway.root"));
    private static final Path JACK_UPS = ROOT.resolve("cases/farms/far-jackups.yaml");
    private static final String NORTH_SEA = "north-sea-2004-2012.csv";

    private static Run budget(Object... more) {
        Stream<Object> usual = Stream.of(
                "fleet",
                "budget",
                ROOT.resolve("examples/farm-life/farm.yaml"),
                "--weather",
                ROOT.resolve("examples/wind-farm/weather.csv"),
                "--fleet",
                "harbour:ctv=2,harbour:jack-up=1,harbour:cable-ship=1",
                "--years",
                2,
                "--scenarios",
                5);
        return Run.leeway(Stream.concat(usual, Stream.of(more)).toArray());
    }

    @Test
    void theWorkbookAndTheCsvHoldTheFiguresOfTheJson(@TempDir Path folder) throws IOException {
        Path xlsx = folder.resolve("budget.xlsx");
        JsonNode json = budget("--vary", "fixedCosts.insurance=+50%", "--out", xlsx, "--json")
                .json();

        assertThat(json.at("/years/1/fixedCosts/insurance").asDouble()).isCloseTo(6_120_000, within(0.01));
        assertThat(json.at("/variants/0/changes/directCost/mean").asDouble()).isCloseTo(6_060_000, within(0.01));
        try (var book = new ReadableWorkbook(xlsx.toFile())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Summary", "Years", "Months", "Sensitivities", "Assumptions");
            List<Row> months = book.findSheet("Months").orElseThrow().read();
            int column = IntStream.range(0, months.getFirst().getCellCount())
                    .filter(at -> months.getFirst().getCellText(at).equals("Spent, P90"))
                    .findFirst()
                    .orElseThrow();
            assertThat(months).hasSize(25);
            assertThat(months.get(14).getCell(column).asNumber().doubleValue())
                    .isCloseTo(json.at("/years/1/months/1/p90").asDouble(), within(0.5));
        }

        Path csv = folder.resolve("budget.csv");
        assertThat(budget("--out", csv).out()).contains("weather is known", "at or below P90", "Left open");
        assertThat(Files.readAllLines(csv))
                .hasSize(1 + 1 + 2 + 24)
                .element(1)
                .asString()
                .startsWith("all,")
                .contains("," + Math.round(json.get("directCost").asDouble()) + ",");
    }

    @Test
    void optionsOverrideTheFarmFileInEveryVariant() {
        JsonNode json = budget("--inflation", "0", "--forecast-error", "15%", "--vary", "pricePerMwh=85", "--json")
                .json();

        assertThat(json.at("/years/1/fixedCosts/insurance").asDouble()).isCloseTo(6_000_000, within(0.01));
        assertThat(json.get("forecastError").asDouble()).isEqualTo(0.15);
        assertThat(json.at("/variants/0/changes/totalCost/mean").asDouble()).isZero();
        assertThat(budget("--inflation", "2").err()).contains("--inflation", "0.02 or 2%");
    }

    @Test
    void aVariantThatLeavesWorkUndoneIsNoSilentSaving() {
        assertThat(budget("--vary", "fleet.ctv=0", "--json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("with fleet.ctv=0, the work left open at the end changes by +");
        assertThat(budget("--vary", "fleet.daughter=1", "--json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("with fleet.daughter=1, daughter is a daughter craft of sov")
                .doesNotContain("left open");
    }

    @Test
    void aNewFarmThatWearsOutIsPlannedForItsLife(@TempDir Path folder) throws IOException {
        Path farm = Files.writeString(folder.resolve("farm.yaml"), """
                turbines: 100
                pricePerMwh: 80
                hubHeightM: 150
                powerCurve: [[3, 70], [10.6, 15000], [25, 15000]]
                shifts: {hours: 24}
                bases: [{id: port, distanceKm: 30, annualCost: 0, technicians: 24, berths: {own: 1, spot: 1}}]
                vessels:
                  - {id: own, annualCost: 12000000, speedKnots: 10, technicians: 20, costPerKm: 0, dockHours: 0.25,
                     maxWaveM: 3, maxWindMs: 18, staysOffshore: true}
                  - {id: spot, dayRate: 200000, speedKnots: 10, technicians: 20, costPerKm: 0, dockHours: 0.25,
                     maxWaveM: 3, maxWindMs: 18, staysOffshore: true,
                     charter: {mobilisationDays: 60, mobilisationCost: 1500000, days: 14}}
                tasks:
                  - {id: gearbox, kind: corrective, weibull: {shape: 3, scaleYears: 12}, renews: true, hours: 80,
                     maxHoursPerVisit: 20, technicians: 10, cost: 900000, penalty: 5000000, vesselStays: true}
                """);
        Object[] plan = {"fleet", "plan", farm, "--weather", RealData.file(NORTH_SEA), "--scenarios", 60, "--json"};

        assertThat(Run.leeway(plan).json().get("fleet").asText()).isEqualTo("port:own=1");
        assertThat(Run.leeway(Stream.concat(Stream.of(plan), Stream.of("--years", 5))
                                .toArray())
                        .json()
                        .get("fleet")
                        .asText())
                .isEqualTo("port:spot=1");
    }

    @Test
    void theChosenJackUpIsTheCheapestYearAfterYear() {
        Path weather = RealData.file(NORTH_SEA);
        JsonNode plan = Run.leeway("fleet", "plan", JACK_UPS, "--weather", weather, "--scenarios", 50, "--json")
                .json();

        ToDoubleFunction<String> overTenYears = fleet -> Run.leeway(
                                "fleet",
                                "budget",
                                JACK_UPS,
                                "--weather",
                                weather,
                                "--fleet",
                                fleet,
                                "--years",
                                10,
                                "--scenarios",
                                20,
                                "--json")
                        .json()
                        .at("/spreads/totalCost/mean")
                        .asDouble()
                / 10;
        double chosen = overTenYears.applyAsDouble(plan.get("fleet").asText());
        assertThat(chosen)
                .isLessThanOrEqualTo(1.01 * overTenYears.applyAsDouble("port:sov=1,port:year=1"))
                .isLessThan(0.9 * overTenYears.applyAsDouble("port:sov=1,port:summer=1"));
        assertThat(plan.get("expectedCost").asDouble()).isCloseTo(chosen, withinPercentage(6));
    }

    @Test
    void resampledYearsDifferAsMuchAsTheNorthSeasDid() {
        Farm farm = FarmFile.read(Source.of(ROOT.resolve("examples/wind-farm/farm.yaml")), ReadOptions.DEFAULT)
                .value();
        History history = History.of(
                farm,
                WeatherFiles.read(List.of(Source.of(RealData.file(NORTH_SEA))), ReadOptions.DEFAULT, 100)
                        .value());
        int perDay = farm.shifts().perDay();
        var scenarios = new Scenarios(new Seasons(
                farm, history, StudyRequest.yearAfter(farm, history), 365 * perDay, farm.failureRates(), null, 1));
        IntToDoubleFunction access =
                place -> history.calmHours()[place * farm.vessels().size()];
        IntToDoubleFunction income = place -> history.incomePerHour()[place];

        for (IntToDoubleFunction figure : List.of(access, income)) {
            double[] past = IntStream.rangeClosed(2004, 2012)
                    .mapToDouble(year -> IntStream.range(0, history.days().length * perDay)
                            .filter(place -> LocalDate.ofEpochDay(history.days()[place / perDay])
                                            .getYear()
                                    == year)
                            .mapToDouble(figure)
                            .average()
                            .orElseThrow())
                    .toArray();
            Scenario scenario = scenarios.blank();
            double[] drawn = IntStream.range(0, 1000)
                    .mapToDouble(k -> Arrays.stream(scenarios.draw(k, scenario).source)
                            .mapToDouble(figure)
                            .average()
                            .orElseThrow())
                    .toArray();
            assertThat(mean(drawn)).isCloseTo(mean(past), withinPercentage(1));
            assertThat(deviation(drawn)).isCloseTo(deviation(past), withinPercentage(10));
        }
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(
                mean(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray()));
    }
}
