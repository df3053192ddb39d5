package dev.leeway.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    private Path folder;

    private Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    @Test
    void printsALineOfJsonForEachFile() throws IOException {
        Path sales = write("a.csv", "date,item,quantity", "2024-01-01,bun,2.5", "2024-01-03,bun,4");
        Path weather = write("b.csv", "time,wind_10m (km/h),wave", "2024-01-01T00:00Z,18,1", "2024-01-01T01:00Z,54,2");
        Path failures = write("c.csv", "time,turbine,task", "2024-01-01T00:00Z,T001,reset");

        Run run = Run.leeway("check", "--json", sales, weather, failures);

        List<JsonNode> lines = run.jsonLines();
        assertThat(lines).extracting(line -> line.get("kind").asText()).containsExactly("sales", "weather", "failures");
        assertThat(lines.get(0).toString())
                .contains(
                        "\"records\":2,\"first\":\"2024-01-01\",\"last\":\"2024-01-03\",\"items\":1,",
                        "\"totalQuantity\":6.5");
        assertThat(run.err()).contains(lines.get(0).get("warnings").get(0).asText());
        assertThat(lines.get(1).get("meanWindMs").asDouble()).isCloseTo(10, within(1e-9));
        assertThat(lines.get(1).get("meanWaveM").asDouble()).isEqualTo(1.5);
    }

    @Test
    void anItemFileShowsItsTermsAndIsRefusedIfTheyContradictEachOther() throws IOException {
        String items = "items: {rye: {supplier: oven, load: 3, costs: {unit: 2}}}";
        String recipes = "recipes: {toast: {rye: 0.1}}";

        Run sound = Run.leeway(
                "check",
                "--json",
                write("a.yaml", items, recipes, "suppliers: {oven: {capacity: 30, minimumValue: 20}}"));
        Run refused =
                Run.leeway("check", write("b.yaml", items, "suppliers: {oven: {capacity: 29, minimumValue: 20}}"));

        assertThat(sound.json().at("/readAs/dish toast").asText()).isEqualTo("0.1 rye");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("supplier oven", "minimumValue is 20", "capacity of 29");
    }

    @Test
    void theOptionsReachTheReader() throws IOException {
        Path odd = write("odd.csv", "When;Ware;Stk", "01/02/2024;bun;1.234");

        Run run = Run.leeway(
                "check",
                odd,
                "--column",
                "item=Ware",
                "--column",
                "odd.csv:quantity=stk",
                "--date-order",
                "mdy",
                "--decimal-mark",
                "comma");

        assertThat(run.out()).contains("2024-01-02", "column 'Ware'").containsPattern("total quantity +1,234");
    }

    @Test
    void theKindCanBeGiven() throws IOException {
        Path wide = write("wide.csv", "date,Wave,Surf", "2024-01-01,3,4");

        assertThat(Run.leeway("check", "--json", "--kind", "sales", wide)
                        .json()
                        .get("items")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aBadFileExitsTwoAndTheOthersAreStillChecked() throws IOException {
        Path bad = write("bad.csv", "date,item,quantity", "2024-01-01,bun,lots");
        Path good = write("good.csv", "date,item,quantity", "2024-01-01,bun,1");

        Run run = Run.leeway("check", bad, folder.resolve("none.csv"), good);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .contains("bad.csv, line 2", "'lots'", "none.csv: there is no such file")
                .doesNotContain("Exception");
        assertThat(run.out()).contains("good.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "--column, quantty=x, 'quantity'",
        "--time-zone, Europe/Berln, Europe/Berlin",
        "--time-zone, b.csv=UTC, a.csv",
        "--column, b.csv:quantity=x, a.csv",
        "--sheet, b.csv:One, a.csv",
        "--wind-height, -3, 1 to 500",
        "--kind, orders, power-curve"
    })
    void aBadOptionGetsItsRemedy(String option, String value, String remedy) throws IOException {
        Run run = Run.leeway("check", write("a.csv", "date,quantity", "2024-01-01,1"), option + "=" + value);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option, remedy);
    }

    @Test
    void anOptionFindsItsFileByAnyPath() throws IOException {
        Path weather = write("w.csv", "time,wind,wave", "2024-01-01 01:00,5,1");

        for (Object name : List.of(
                "./w.csv",
                folder.resolve("x/../w.csv"),
                Path.of("").toAbsolutePath().relativize(weather))) {
            Run run = Run.leeway("check", "--json", weather, "--time-zone", name + "=+01:00");

            assertThat(run.json().get("first").asText()).isEqualTo("2024-01-01T00:00:00Z");
        }
    }
}
