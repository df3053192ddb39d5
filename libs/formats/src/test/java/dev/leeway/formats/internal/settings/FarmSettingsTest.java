package dev.leeway.formats.internal.settings;

import static dev.leeway.formats.internal.settings.SettingsSamples.file;
import static dev.leeway.formats.internal.settings.SettingsSamples.placed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FarmSettingsTest {
    @Test
    void everyKeySurvivesOpeningAndSaving(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "wind,power\n3,0\n12,8000\n");
        Files.writeString(folder.resolve("prices.csv"), "time,price\n2025-01-01T00:00Z,80\n2025-01-01T01:00Z,70\n");
        Files.writeString(
                folder.resolve("layout.csv"), "id,type,upstream,lat,lon\nOSS,substation,,54,1\nA1,turbine,OSS,54,1\n");
        for (String sample : samples()) {
            Source original = Source.of(Files.writeString(folder.resolve("farm.yaml"), sample));
            String saved = FarmSettings.check(FarmSettings.open(original)).text();
            assertThat(read(Source.of(Files.writeString(folder.resolve("saved.yaml"), saved))))
                    .isEqualTo(read(original));
        }
    }

    @Test
    void aLiveFarmsDocumentReadsBackToIt() throws IOException {
        for (String sample : samples()) {
            Farm farm = read(file(
                    "farm.yaml",
                    sample.replace("curve.csv", "[[3, 0], [12, 8000]]")
                            .replace(
                                    "layout.csv",
                                    "[{id: OSS, type: substation, latitude: 54, longitude: 1}, {id: A1, type: turbine, upstream: OSS}]")
                            .replace("prices: prices.csv", "pricePerMwh: 7")));
            assertThat(FarmSettings.check(FarmDocument.of(farm)).farm()).isEqualTo(farm);
        }
    }

    @Test
    void theFormHasAFieldForEveryKeyButTheFileOfPrices() throws IOException {
        List<String> fields = FarmFields.SECTIONS.stream()
                .flatMap(section -> section.fields().stream()
                        .map(field -> (section.list() == null ? "" : section.list() + ".") + field.key()))
                .toList();
        List<String> keys = new ArrayList<>();
        SettingsSamples.ofSchema("farms.yaml").forEach(sample -> gather(open(sample), "", keys));
        assertThat(keys.stream().distinct().filter(key -> !key.equals("prices")))
                .containsExactlyInAnyOrderElementsOf(fields);
    }

    private static void gather(JsonNode node, String path, List<String> keys) {
        if (path.matches("layout|fixedCosts|bases.berths")) {
            keys.add(path);
        } else if (node.isObject()) {
            node.properties()
                    .forEach(each -> gather(each.getValue(), (path.isEmpty() ? "" : path + ".") + each.getKey(), keys));
        } else if (node.path(0).isObject()) {
            node.forEach(entry -> gather(entry, path, keys));
        } else {
            keys.add(path);
        }
    }

    @Test
    void eachTemplateIsAFarmWhoseEveryTaskSomeVesselCanDoAndItsSourcesNameItsValues() {
        assertThat(FarmTemplate.ALL).hasSize(2).allSatisfy(template -> {
            var checked = FarmSettings.check((ObjectNode) template.document());
            assertThat(checked.mistakes()).isEmpty();
            assertThat(checked.warnings()).isEmpty();
            Farm farm = Objects.requireNonNull(checked.farm());
            assertThat(farm.tasks()).allMatch(task -> farm.vessels().stream().anyMatch(type -> type.canDo(task)));
            assertThat(template.sources().stream().flatMap(source -> source.values().stream()))
                    .doesNotHaveDuplicates()
                    .allMatch(value -> !byIds(template.document(), value).isMissingNode());
        });
    }

    private static JsonNode byIds(JsonNode document, String path) {
        JsonNode found = document;
        for (String step : Documents.path(path)) {
            found = found.isArray()
                    ? found.valueStream()
                            .filter(entry -> entry.path("id").asText().equals(step))
                            .findFirst()
                            .orElse(found.path(-1))
                    : found.path(step);
        }
        return found;
    }

    @Test
    void findsEmptyAndUnreadableFieldsAllAtOnce() {
        ObjectNode farm = template().put("hubHeightM", "high").put("technicianSalary", "-1");
        farm.withObject("/vessels/0").remove("speedKnots");
        farm.withObject("/vessels/1/charter").remove("days");
        farm.withObject("/tasks/1").put("kind", "preventive").put("id", "annual-service");
        assertThat(FarmSettings.check(farm).mistakes())
                .extracting(each -> String.join(".", each.path()))
                .containsExactly(
                        "hubHeightM",
                        "technicianSalary",
                        "vessels.0.speedKnots",
                        "vessels.1.charter.days",
                        "tasks.1.id",
                        "tasks.1.perTurbineYear",
                        "tasks.1.perYear");
    }

    @Test
    void warnsOfATaskAndAVesselTypeThatNothingNames() {
        ObjectNode farm = template();
        farm.withObject("/bases/0/berths").remove("heavy-lift");
        farm.withArray("/vessels/0/tasks").remove(0);
        assertThat(FarmSettings.check(farm).warnings())
                .satisfiesExactly(
                        each -> assertThat(each).startsWith("No vessel type can do annual-service"),
                        each -> assertThat(each).startsWith("No base has a berth for heavy-lift"));
    }

    @Test
    void putsTheReadersComplaintAtItsField() {
        assertMistake("/shifts", "hours", "30", "shifts.hours: 30 is out of range. Give 2 to 24.");
        assertMistake("", "turbines", "0", "turbines: 0 is out of range");
        assertMistake("", "timeZone", "Mars", "timeZone: ");
        assertMistake("/vessels/2", "speedKnots", "0", "vessels.2.speedKnots: 0 is out of range");
        assertMistake("/bases/0/berths", "crew-boat", "1.5", "bases.0.berths.crew-boat: Expected a whole number");
        assertMistake("/tasks/0", "colour", "red", "tasks.0.colour: 'colour' is not a setting");
        assertMistake("", "powerCurve", "v90.csv", "powerCurve: It is in the file 'v90.csv'");
        ObjectNode farm = template();
        farm.withObject("/vessels/0").remove("dayRate");
        assertThat(placed(FarmSettings.check(farm).mistakes()))
                .containsExactly("vessels.0.annualCost: " + Mistake.EMPTY);
        farm = template();
        ((ArrayNode) farm.at("/powerCurve/3")).set(1, "x");
        assertThat(FarmSettings.check(farm).mistakes().getFirst().path()).containsExactly("powerCurve", "3", "1");
    }

    @Test
    void aLayoutsMistakeIsAtItsRowAndItsFileIsAskedFor() {
        ObjectNode farm = template().put("layout", "rows.csv");
        farm.remove("turbines");
        assertThat(placed(FarmSettings.check(farm).mistakes()))
                .singleElement()
                .asString()
                .startsWith("layout: It is in the file 'rows.csv'");

        ArrayNode rows = farm.putArray("layout");
        rows.addObject().put("id", "OSS").put("type", "substation");
        rows.addObject().put("id", "A1").put("type", "turbine").put("upstream", "OS");
        assertThat(placed(FarmSettings.check(farm).mistakes()))
                .singleElement()
                .asString()
                .startsWith("layout.1: A1 leads to 'OS'");
        assertThat(FarmSettings.check(farm).text()).contains("  - {id: OSS, type: substation}\n");
    }

    @Test
    void aWarningNamesItsEntryAndField() {
        ObjectNode farm = template();
        farm.withObject("/vessels/0").put("fieldKm", "30");

        assertThat(FarmSettings.check(farm).warnings())
                .singleElement()
                .asString()
                .startsWith("crew-boat, Sailed in a shift (km): It has no effect without “Stays at the farm”");
    }

    private static void assertMistake(String mapping, String key, String value, String expected) {
        ObjectNode farm = template();
        ((ObjectNode) farm.at(mapping)).put(key, value);
        assertThat(placed(FarmSettings.check(farm).mistakes()))
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    private static List<String> samples() throws IOException {
        List<String> samples = new ArrayList<>(SettingsSamples.ofSchema("farms.yaml"));
        for (String example : List.of("wind-farm", "dinwoodie", "farm-life")) {
            samples.add(Files.readString(SettingsSamples.ROOT.resolve("examples/" + example + "/farm.yaml")));
        }
        return samples;
    }

    private static ObjectNode template() {
        return FarmTemplate.ALL.getFirst().document().deepCopy();
    }

    private static ObjectNode open(String text) {
        return FarmSettings.open(file("farm.yaml", text));
    }

    private static Farm read(Source source) {
        return FarmFile.read(source, ReadOptions.DEFAULT).value();
    }
}
