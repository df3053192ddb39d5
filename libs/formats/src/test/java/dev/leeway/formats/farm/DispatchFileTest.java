package dev.leeway.formats.farm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.desk.Dispatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DispatchFileTest {
    private static final String HEADER = "shift_start,base,vessel_type,vessel,job,turbine,task";
    private static final String ROW = "2025-03-10T07:00Z,port,ctv,boat,J1,A1,reset";

    @TempDir
    Path folder;

    private static Dispatch shift(@Nullable Double hours, boolean aborted) {
        var visit = new Dispatch.Visit("J1", "A1", "reset", 1, 1, hours);
        var trip = new Dispatch.Trip("port", "ctv", "boat", 9, 2, 100, List.of(visit), "worth it", 0, aborted);
        return new Dispatch(
                0, Instant.parse("2025-03-10T07:00:00Z"), "priced", "default", List.of(trip), List.of(), List.of());
    }

    private List<String> visits(Dispatch... shifts) throws IOException {
        DispatchFile.writeVisits(folder.resolve("visits.csv"), List.of(shifts));
        return Files.readAllLines(folder.resolve("visits.csv"));
    }

    @Test
    void hoursAndAbortedTripsAddColumnsOnlyWhereThereAreAny() throws IOException {
        assertThat(visits(shift(null, false))).containsExactly(HEADER, ROW);
        assertThat(visits(shift(null, true))).containsExactly(HEADER + ",aborted", ROW + ",yes");
        assertThat(visits(shift(20 / 3.0, false), shift(null, true)))
                .containsExactly(HEADER + ",hours,aborted", ROW + ",6.67,no", ROW + ",,yes");
    }

    @Test
    void theReasonsSayWhichTripsWereAborted() throws IOException {
        Path file = folder.resolve("reasons.csv");
        DispatchFile.writeReasons(file, List.of(shift(null, true)));

        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "shift_start,vessel,decision,plan,reason,aborted",
                        "2025-03-10T07:00Z,boat,sails,default,worth it,yes");
    }
}
