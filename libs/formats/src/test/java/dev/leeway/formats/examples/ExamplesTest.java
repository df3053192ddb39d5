package dev.leeway.formats.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.check.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("leeway.root"), "examples");

    @Test
    void theFilesAreWhatTheGeneratorWrites() throws IOException {
        for (Map.Entry<String, List<String>> file : GenerateExamples.files().entrySet()) {
            assertThat(Files.readAllLines(EXAMPLES.resolve(file.getKey())).equals(file.getValue()))
                    .as(file.getKey())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bakery/sales.csv, sales",
        "one-shop/sales.csv, sales",
        "wind-farm/weather.csv, weather",
        "wind-farm/failures.csv, failures",
        "wind-farm/forecast.csv, weather",
        "wind-farm/work-orders.csv, work-orders",
        "wind-farm/crew.csv, crew",
        "farm-life/layout.csv, layout"
    })
    void eachIsLabelledAndReadsWithoutAWarning(String name, String kind) throws IOException {
        Source source = Source.of(EXAMPLES.resolve(name));
        Report report = FileKind.of(source, ReadOptions.DEFAULT).check(source, ReadOptions.DEFAULT);

        assertThat(Files.readAllLines(EXAMPLES.resolve(name)).getFirst()).startsWith("# Generated data");
        assertThat(report.kind()).isEqualTo(kind);
        assertThat(report.warnings()).isEmpty();
    }
}
