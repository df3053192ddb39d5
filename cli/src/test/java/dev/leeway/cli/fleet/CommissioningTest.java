package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A farm that is younger than its weather. */
class CommissioningTest {
    private static final Path WEATHER = Path.of(System.getProperty("leeway.root"), "examples/wind-farm/weather.csv");

    @TempDir
    Path folder;

    @BeforeEach
    void buildOneStringIn2030AndOneIn2031() throws IOException {
        CaseRun.change(
                folder,
                "bop-layout.yaml",
                "T001, type",
                "T001, commissioned: 2030-09-01, type",
                "T002, type",
                "T002, commissioned: 2030-09-01, type",
                "T003, type",
                "T003, commissioned: 2031-05-01, type",
                "T004, type",
                "T004, commissioned: 2031-05-01, type");
    }

    private Run fleet(String command, String options) {
        Stream<Object> usual = Stream.of("fleet", command, folder.resolve("bop-layout.yaml"), "--weather", WEATHER);
        return Run.leeway(Stream.concat(usual, Stream.of(options.split(" "))).toArray());
    }

    @Test
    void aPeriodWithoutAnyTurbineIsRefused() {
        assertThat(Stream.of(
                        fleet("run", "--fleet port:ctv=1 --from 2025-01-01 --shifts 730"),
                        fleet("budget", "--fleet port:ctv=1 --from 2025-01-01 --years 5"),
                        fleet("plan", "--from 2025-01-01")))
                .allSatisfy(run -> {
                    assertThat(run.exit()).isNotZero();
                    assertThat(run.err()).contains("--from", "no turbine runs", "2030-09-01", "'commissioned'");
                });
    }

    @Test
    void budgetsAndStudiesStartOnceATurbineRunsAndNameThoseStillToCome() {
        assertThat(Stream.of(
                        fleet("budget", "--fleet port:ctv=1 --years 1 --scenarios 2"),
                        fleet("plan", "--years 1 --scenarios 2")))
                .allSatisfy(run -> {
                    assertThat(run.exit()).isZero();
                    assertThat(run.out() + run.err())
                            .contains("starts on 2031-01-01 without 2 of the 4 turbines", "2031-05-01");
                });
    }
}
