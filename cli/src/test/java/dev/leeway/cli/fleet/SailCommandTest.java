package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code fleet sail} on a copy of cases/sailing. */
class SailCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("leeway.root"));

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheCase() throws IOException {
        for (String name : List.of("farm.yaml", "layout.csv", "forecast.csv", "work-orders.csv")) {
            Files.copy(ROOT.resolve("cases/sailing").resolve(name), folder.resolve(name));
        }
    }

    private Run sail(int vessels, String options) {
        String line = "fleet sail farm.yaml --work-orders work-orders.csv --forecast forecast.csv --fleet port:ctv="
                + vessels + (options.contains("--date") ? " " : " --date 2026-06-08 ") + options;
        return Run.leeway(Stream.of(line.strip().split(" "))
                .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word) : word)
                .toArray());
    }

    private void edit(String name, UnaryOperator<String> change) throws IOException {
        write(name, change.apply(Files.readString(folder.resolve(name))));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static List<String> jobsOf(JsonNode plan, String vessel) {
        return plan.path("trips")
                .valueStream()
                .filter(trip -> trip.path("vessel").asText().equals(vessel))
                .flatMap(trip -> trip.findValuesAsText("job").stream())
                .distinct()
                .toList();
    }

    private static Stream<JsonNode> stops(JsonNode plan) {
        return plan.path("trips")
                .valueStream()
                .flatMap(trip -> trip.path("stops").valueStream());
    }

    private static Instant time(JsonNode parent, String field) {
        return OffsetDateTime.parse(parent.path(field).asText()).toInstant();
    }

    private static Instant at(String clock) {
        return Instant.parse("2026-06-08T" + clock + ":00Z");
    }

    private static void assertRefused(Run run, String... words) {
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(run.out()).isEmpty();
    }

    /** The values were found by enumeration, in a separate program. */
    @ParameterizedTest
    @CsvSource({"1, 20859.26", "2, 27967.18"})
    void thePlanIsTheBestThereIs(int vessels, double best) {
        JsonNode plan = sail(vessels, "--json").json();

        assertThat(plan.path("value").asDouble() - plan.path("tripCost").asDouble())
                .isCloseTo(best, within(0.01));
        assertThat(plan.path("bound").asDouble()).isGreaterThan(best - 0.01);
        assertThat(plan.path("trips")).hasSize(vessels);
        assertThat(plan.at("/trips/0/depart").asText()).isEqualTo("2026-06-08T07:00:00Z");
        assertThat(time(plan.at("/trips/0"), "return")).isBeforeOrEqualTo(at("19:00"));
        assertThat(plan.findValuesAsText("action")).containsOnly("drop", "pickUp");
        assertThat(stops(plan).count() / 2 + plan.path("leftOut").size()).isEqualTo(7);
    }

    @Test
    void openMeteosTwoRepliesAreAForecastAndTimesAreTheFarms() throws IOException {
        edit("farm.yaml", farm -> farm + "timeZone: Europe/Berlin\n");
        String reply =
                "{\"utc_offset_seconds\":0,\"hourly_units\":{\"%1$s\":\"%2$s\"},\"hourly\":{\"time\":[%3$s],\"%1$s\":[%4$s]}}";
        String hours = IntStream.range(0, 24)
                .mapToObj("\"2026-06-08T%02d:00\""::formatted)
                .collect(Collectors.joining(","));
        write("wind.json", reply.formatted("wind_speed_100m", "km/h", hours, "30,".repeat(23) + "30"));
        write(
                "waves.json",
                reply.formatted("wave_height", "m", hours, "1.9,".repeat(6) + "null," + "1,".repeat(16) + "1"));
        write("forecast.csv", Files.readString(folder.resolve("wind.json")));

        assertRefused(sail(1, ""), "there is no wave height", "add a file of waves");
        assertThat(sail(1, "--forecast waves.json --json")
                        .json()
                        .at("/trips/0/depart")
                        .asText())
                .isEqualTo("2026-06-08T09:00:00+02:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "$1,7,\n", "$1,,0.6\n"})
    void aHoleOfOneHourIsNamedAndNobodyIsAtSeaInIt(String row) throws IOException {
        edit("forecast.csv", text -> text.replaceAll("(.*T13:00Z).*\n", row));
        Run run = sail(2, "--json");

        assertThat(run.err()).contains("13:00", "14:00", "forecast");
        assertThat(run.json().path("trips"))
                .isNotEmpty()
                .allMatch(trip -> !time(trip, "return").isAfter(at("13:00"))
                        || !time(trip, "depart").isBefore(at("14:00")));
    }

    @Test
    void anUnknownAssetOrSkillIsRefusedAndAJobThatNoCrewCanDoIsNamed() throws IOException {
        write("crew.csv", "name,base,skills\nAda,port,hv\nBo,port,\nCy,port,\n");
        write("work-orders.csv", "id,asset,task,skills\nWO1,C44,repair,hv\n");
        assertRefused(sail(1, "--crew crew.csv"), "work-orders.csv, line 2", "'C44'", "The closest is 'C4'");

        write("work-orders.csv", "id,asset,task,skills\nWO1,C4,repair,hw\n");
        assertRefused(sail(1, "--crew crew.csv"), "line 2", "'hw'", "The closest is 'hv'");

        write("work-orders.csv", "id,asset,task,skills\nWO1,C4,repair,hv x2\nWO2,C5,repair,hv\n");
        Run run = sail(1, "--crew crew.csv --json");
        assertThat(run.err()).contains("WO1", "hv");
        assertThat(run.json().at("/leftOut/0/stuck").asBoolean()).isTrue();
        assertThat(run.json().at("/trips/0/stops/0/names").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrder("Ada", "Bo", "Cy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --date 2026-06-09                 | it has no wind from 2026-06-09T07:00
            --date 2026-06-08T08:00           | Give 2026-06-08T07:00 or 2026-06-08T19:00
            --now 19:30                       | is past the shift
            --now noon                        | Write it as 11:30
            --days 99                         | Give 0 to 16
            --skip WO11                       | The closest is 'WO1'
            --move WO1                        | is not a pair
            --move WO1=ctv-1                  | The closest is 'port-ctv-1'
            --move WO1=port-ctv-1 --skip WO1  | Keep one
            --move WO1=port-ctv-1 --hold port-ctv-1 | --move:
            --release WO1                     | Give the plan that has it with --keep
            --keep layout.csv                 | it is not JSON
            --out plan.pdf                    | End it in .xlsx, .csv or .json
            --out work-orders.csv             | it is an input
            """)
    void aMistakeGetsItsRemedy(String options, String message) {
        assertRefused(sail(1, options), message);
    }

    @Test
    void overridesLastFromPlanToPlanUntilTheyAreReleased() {
        JsonNode first = sail(3, "--move WO5=port-ctv-3 --skip WO1 --hold port-ctv-1 --out plan.json --json")
                .json();
        assertThat(jobsOf(first, "port-ctv-3")).contains("WO5");
        assertThat(jobsOf(first, "port-ctv-1")).isEmpty();
        assertThat(first.path("leftOut").findValuesAsText("job")).contains("WO1");

        JsonNode kept = sail(3, "--keep plan.json --out plan.json --json").json();
        assertThat(kept.path("trips")).isEqualTo(first.path("trips"));
        assertThat(kept.path("changes")).isEmpty();

        JsonNode released = sail(3, "--keep plan.json --release WO1 --json").json();
        assertThat(released.path("trips").findValuesAsText("job")).contains("WO1");
        assertThat(jobsOf(released, "port-ctv-1")).isEmpty();
        assertRefused(sail(3, "--keep plan.json --date 2026-06-08T19:00"), "it is the plan for 2026-06-08T07:00");
    }

    @Test
    void whenTheSeaRisesEveryTeamThatIsOutIsFetchedInTime() throws IOException {
        JsonNode morning = sail(2, "--out plan.json --json").json();
        edit("forecast.csv", text -> text.replaceAll("(T1[4-9]:00Z,7),0.6", "$1,2.2"));
        JsonNode later = sail(2, "--keep plan.json --now 10:00 --json").json();

        Function<JsonNode, List<String>> made = plan -> stops(plan)
                .filter(stop -> time(stop, "time").isBefore(at("10:00")))
                .map(stop -> stop.path("time").asText() + stop.path("job").asText())
                .toList();
        assertThat(made.apply(later)).isNotEmpty().isEqualTo(made.apply(morning));
        assertThat(later.path("trips")).allMatch(trip -> !time(trip, "return").isAfter(at("14:00")));
        assertThat(later.findValuesAsText("action").stream()
                        .mapToInt(action -> action.equals("drop") ? 1 : -1)
                        .sum())
                .isZero();
        assertRefused(sail(2, "--keep plan.json --now 10:00 --hold port-ctv-1"), "may have teams out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void aManifestHasEveryStopWithThoseOnBoard(String name) {
        JsonNode plan = sail(1, "--json --out " + name).json();
        ReadOptions options = ReadOptions.builder()
                .sheet(name.endsWith("xlsx") ? "port-ctv-1" : null)
                .build();
        Table table =
                Table.open(Source.of(folder.resolve(name)), options, List.of(Field.named("job"), Field.named("place")));
        List<Row> rows = table.firstRows(row -> !row.isEmpty(table.headed("time")), 100);

        assertThat(rows.subList(1, rows.size() - 1))
                .extracting(row -> row.text(table.headed("time")) + row.text(table.headed("place")))
                .isEqualTo(stops(plan)
                        .map(stop -> stop.path("time").asText().substring(11, 16)
                                + stop.path("asset").asText())
                        .toList());
        assertThat(rows.get(1).number(table.headed("on board")))
                .isEqualTo(plan.at("/trips/0/technicians").asInt()
                        - plan.at("/trips/0/stops/0/technicians").asInt());
    }

    @Test
    void aNightShiftRunsThroughMidnight() throws IOException {
        edit("farm.yaml", farm -> farm.replace("nights: false", "nights: true"));
        edit("forecast.csv", text -> text + text.replaceFirst(".*\n", "").replace("06-08", "06-09"));

        assertThat(sail(1, "--date 2026-06-08T19:00 --now 0:30 --json")
                        .json()
                        .at("/trips/0/depart")
                        .asText())
                .isEqualTo("2026-06-09T00:30:00Z");
    }

    @Test
    void aJobThatBecomesPossibleAfterASkipIsPlanned() throws IOException {
        String orders =
                "id,asset,task,hours,value,status\nA,C4,repair,2,5000,\nB,C5,repair,2,5000,\nC,C3,repair,2,5000,";
        write("work-orders.csv", orders + "on hold\n");
        sail(1, "--skip B --out plan.json");
        write("work-orders.csv", orders + "open\n");

        assertThat(jobsOf(sail(1, "--keep plan.json --json").json(), "port-ctv-1"))
                .containsExactlyInAnyOrder("A", "C");
    }

    @Test
    void roomThatASkipMadeIsLeftToThePlannerAndTheBoundCountsIt() throws IOException {
        write(
                "work-orders.csv",
                "id,asset,task,hours,technicians,value\nA,C4,repair,6,6,9000\nB,C5,repair,6,6,8000\nC,C3,repair,6,6,7000\n");
        sail(1, "--out plan.json");
        JsonNode plan = sail(1, "--keep plan.json --skip B --json").json();

        assertThat(jobsOf(plan, "port-ctv-1")).containsExactly("A");
        assertThat(plan.at("/leftOut/1/reason").asText()).contains("worth 7,000 and would fit", "Move it in");
        assertThat(plan.path("bound").asDouble() + plan.path("tripCost").asDouble())
                .isCloseTo(16_000, within(100.0));
    }

    @Test
    void aLongUrgentJobGetsTheWholeShiftAndNoTokenHour() throws IOException {
        String orders = "id,asset,task,hours,technicians,value,priority\nLONG,C4,repair,30,12,300,urgent\n";
        write("work-orders.csv", orders);
        double alone = sail(1, "--json").json().at("/trips/0/stops/0/hours").asDouble();
        write("work-orders.csv", orders + "B,C5,repair,5,12,9000,\n");
        JsonNode plan = sail(1, "--json").json();

        assertThat(alone).isGreaterThan(8);
        assertThat(stops(plan)).hasSize(2).allMatch(stop -> stop.path("hours").asDouble() == alone);
    }

    @Test
    void aJobThatIsPutOnHoldWhileItsTeamIsOutIsWarnedOf() throws IOException {
        write("work-orders.csv", "id,asset,task,hours,value,status\nA,C4,repair,6,9000,open\n");
        sail(1, "--out plan.json");
        edit("work-orders.csv", text -> text.replace("open", "on hold"));

        assertThat(sail(1, "--keep plan.json --now 10:00").err()).contains("A at C4 has its team out", "on hold");
    }

    @Test
    void aSkillWhoseOnlyHolderIsOffTheListHoldsUpNoOtherJob() throws IOException {
        write(
                "crew.csv",
                "name,base,skills,status\nAda,port,,active\nBo,port,,active\nCy,port,,\nDi,port,blades,sick\n");
        write("work-orders.csv", "id,asset,task,skills\nWO1,C4,repair,blades\nWO2,C5,repair,\n");
        Run run = sail(1, "--crew crew.csv --json");

        assertThat(jobsOf(run.json(), "port-ctv-1")).containsExactly("WO2");
        assertThat(run.err()).contains("line 2", "'blades' is a skill of nobody", "Cy has nothing in column 'status'");
    }

    @Test
    void aZoneForAllFilesDoesNotMoveWorkOrdersUnnoticed() throws IOException {
        write("work-orders.csv", "id,asset,task,earliest\nWO1,C4,repair,2026-06-08 12:00\n");

        assertThat(sail(1, "--time-zone Europe/Berlin").err())
                .contains("work-orders.csv: its times were read in Europe/Berlin");
        assertThat(sail(1, "--time-zone UTC").err()).doesNotContain("its times were read");
    }
}
