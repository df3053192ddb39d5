package dev.leeway.formats.farm;

import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.desk.Dispatch;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Writes a season's decisions as tables. */
public final class DispatchFile {
    private DispatchFile() {}

    /** A row for each visit. */
    public static void writeVisits(Path path, List<Dispatch> dispatches) {
        var rows = new ArrayList<List<?>>();
        for (Dispatch dispatch : dispatches) {
            for (Dispatch.Trip trip : dispatch.trips()) {
                for (Dispatch.Visit visit : trip.visits()) {
                    rows.add(List.of(
                            start(dispatch),
                            trip.base(),
                            trip.vesselType(),
                            trip.vessel(),
                            visit.job(),
                            visit.turbine(),
                            visit.task()));
                }
            }
        }
        TableWriter.write(
                path, List.of("shift_start", "base", "vessel_type", "vessel", "job", "turbine", "task"), rows);
    }

    /** A row for each vessel in each shift. */
    public static void writeReasons(Path path, List<Dispatch> dispatches) {
        var rows = new ArrayList<List<?>>();
        for (Dispatch dispatch : dispatches) {
            for (Dispatch.Trip trip : dispatch.trips()) {
                rows.add(List.of(start(dispatch), trip.vessel(), "sails", dispatch.plan(), trip.reason()));
            }
            for (Dispatch.Idle idle : dispatch.idle()) {
                rows.add(List.of(start(dispatch), idle.vessel(), "idle", dispatch.plan(), idle.reason()));
            }
        }
        TableWriter.write(path, List.of("shift_start", "vessel", "decision", "plan", "reason"), rows);
    }

    /** To the minute, as in the weather and failure files. */
    private static String start(Dispatch dispatch) {
        return dispatch.start().atOffset(ZoneOffset.UTC).toString();
    }
}
