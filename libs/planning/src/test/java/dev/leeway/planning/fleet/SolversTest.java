package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SolversTest {
    /** The solver is loaded once in a process, so this needs a new one. */
    @Test
    void aStudyThatIsCancelledWhileTheSolverLoadsDoesNotBreakIt() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Cancelled.class.getName())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).contains("ENDATA");
    }

    static final class Cancelled {
        private Cancelled() {}

        public static void main(String[] arguments) {
            Thread.currentThread().interrupt();
            System.out.println(Solvers.mps(new Programme()));
        }
    }
}
