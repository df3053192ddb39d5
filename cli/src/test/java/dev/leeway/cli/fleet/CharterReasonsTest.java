package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Why a jack-up is not called, where three gearboxes fail from 2 to 4 January. */
class CharterReasonsTest {
    @TempDir
    Path folder;

    private String reasonOn(String day, String... changes) throws IOException {
        CaseRun.change(folder, "one.yaml", changes);
        String words = "one.yaml --weather calm.csv --failures three-gearboxes.csv --fleet port:rmt=1,port:juv=1"
                + " --from 2023-01-01 --shifts 730";
        return CaseRun.of(folder, words).reasons().stream()
                .filter(line -> line.startsWith("2023-" + day + "T07:00Z,port-juv-1"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itHasNoJobOrTooFew() throws IOException {
        assertThat(reasonOn("01-02")).contains("Not chartered: no job waits for it");
        assertThat(reasonOn("01-05", "days: 10}", "days: 10, afterJobs: 4}"))
                .contains("Not chartered: it is called for 4 jobs, and has 3");
    }

    @Test
    void itWouldComeBeforeThePart() throws IOException {
        assertThat(reasonOn("01-05", "hours: 77", "hours: 77, part: {leadDays: 90}"))
                .contains("Not chartered: gearbox-1 at T002 waits for its part, due Sun 2 Apr");
    }

    @Test
    void itsSeasonIsBlamedOnlyIfAJobWaits() throws IOException {
        String[] winter = {"[gearbox]", "[gearbox], season: {from: 01-01, to: 03-05}"};
        assertThat(reasonOn("01-02", winter)).contains("no job waits for it");
        assertThat(reasonOn("01-05", winter)).contains("its season of hire would cut a charter short");
    }

    @Test
    void anotherVesselDoesTheWork() throws IOException {
        assertThat(reasonOn("01-05", "[remote]", "[remote, gearbox]"))
                .contains("Not chartered: other vessels can do the work that waits");
    }

    @Test
    void itCostsMoreThanWaitingForASummerVessel() throws IOException {
        String summer = "[remote, gearbox], season: {from: 06-01, to: 08-31}";
        assertThat(reasonOn("01-05", "[remote]", summer, "mobilisationCost: 500000", "mobilisationCost: 90000000"))
                .contains("Not chartered: a charter would cost more than");
    }
}
