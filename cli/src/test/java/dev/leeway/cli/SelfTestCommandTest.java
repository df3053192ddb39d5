package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.simulation.Backend;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SelfTestCommandTest {

    @Test
    void theVectorKernelsPass() {
        JsonNode report = Run.leeway("selftest", "--backend", "simd", "--json").json();
        assertThat(report.get("backend").asText()).isEqualTo("simd");
        assertThat(report.get("passed").asBoolean()).isTrue();
        assertThat(report.get("checks").findValuesAsText("workload"))
                .containsExactly("inventory paths", "offshore seasons");
        assertThat(report.get("checks").findValuesAsText("batches")).containsExactly("60", "0");
    }

    @Test
    void theReferenceIsNeverSaidToPassAgainstItself() {
        assertThat(Run.leeway("selftest", "--backend", "scalar").out())
                .contains("Not checked: inventory paths", "Not checked: offshore seasons")
                .doesNotContain("Passed");
    }

    @Test
    void cudaWithoutADeviceIsAnErrorAndAutoIsNot() {
        assumeFalse(
                Files.exists(Path.of("/dev/nvidiactl")) || Files.exists(Path.of("/dev/dxg")),
                "This machine has a GPU.");
        Run run = Run.leeway("selftest", "--backend", "cuda");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("cuda", "Choose auto, simd or scalar");
        assertThat(Backend.AUTO.resolve()).isEqualTo(Backend.SIMD);
        assertThat(Backend.fallbacks()).isOne();
    }
}
