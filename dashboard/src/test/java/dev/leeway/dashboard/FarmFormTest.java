package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Failure;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.junit.jupiter.api.Test;

class FarmFormTest {
    private final FarmForm form = new FarmForm();
    private final List<String> warnings = new ArrayList<>();

    private record Sent(String fileName) implements FileUpload {
        @Override
        public String name() {
            return "file";
        }

        @Override
        public Path filePath() {
            return Path.of("../cases/files", fileName);
        }

        @Override
        public long size() {
            return filePath().toFile().length();
        }

        @Override
        public String contentType() {
            return "text/plain";
        }

        @Override
        public String charSet() {
            return "UTF-8";
        }

        @Override
        public MultivaluedMap<String, String> getHeaders() {
            return new MultivaluedHashMap<>();
        }
    }

    FarmFormTest() {
        form.farm = new Sent("farm.yaml");
        form.weather = List.of(new Sent("calm.csv"));
        form.failures = List.of(new Sent("status-1.csv"), new Sent("status-2.csv"));
        form.task = List.of("*=reset");
    }

    @Test
    void aSeasonHasTheFailuresOfEveryFile() {
        assertThat(FarmForm.failures(form.season("2024-06-01T07:00Z", "6", warnings), null))
                .extracting(Failure::turbine)
                .containsExactly("Skerry 1", "Skerry 2");
    }

    @Test
    void theBacklogReachesAsFarBackAsIsAskedFor() {
        form.failures = List.of(new Sent("one-failure.csv"));
        form.task = null;
        assertThat(form.season("2024-06-03T07:00Z", "2", warnings).backlog()).hasSize(1);

        form.backlogDays = "1";
        assertThat(form.season("2024-06-03T07:00Z", "2", warnings).backlog()).isEmpty();
    }

    @Test
    void aForecastErrorIsTakenOrElseNamed() {
        form.forecastError = "15%";
        assertThat(form.farm(warnings).forecastError()).isEqualTo(0.15);

        form.passOverForecastError("a bound knows the weather", warnings);
        assertThat(form.farm(warnings).forecastError()).isZero();
        assertThat(warnings).contains("forecastError: it was not used, since a bound knows the weather.");
    }

    @Test
    void eachFileThatIsNotReadIsNamed() {
        form.passOverFailures("they are drawn", warnings);

        assertThat(warnings)
                .containsExactly(
                        "failures: status-1.csv was not read, since they are drawn.",
                        "failures: status-2.csv was not read, since they are drawn.");
    }
}
