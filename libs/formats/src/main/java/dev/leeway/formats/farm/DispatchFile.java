package dev.leeway.formats.farm;

import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.desk.Dispatch;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a season's decisions as tables. */
public final class DispatchFile {
    private DispatchFile() {}

    /** A row for each visit. It ends with {@code hours} and {@code aborted} if any visit has them. */
    public static void writeVisits(Path path, List<Dispatch> dispatches) {
        boolean timed =
                trips(dispatches).flatMap(trip -> trip.visits().stream()).anyMatch(visit -> visit.hours() != null);
        boolean aborts = trips(dispatches).anyMatch(Dispatch.Trip::aborted);
        var rows = new ArrayList<List<?>>();
        for (Dispatch dispatch : dispatches) {
            for (Dispatch.Trip trip : dispatch.trips()) {
                for (Dispatch.Visit visit : trip.visits()) {
                    List<Object> row = List.of(
                            start(dispatch),
                            trip.base(),
                            trip.vesselType(),
                            trip.vessel(),
                            visit.job(),
                            visit.turbine(),
                            visit.task());
                    Double hours = visit.hours();
                    rows.add(with(
                            with(row, timed, hours == null ? "" : Math.round(hours * 100) / 100.0),
                            aborts,
                            aborted(trip)));
                }
            }
        }
        List<String> header = List.of("shift_start", "base", "vessel_type", "vessel", "job", "turbine", "task");
        TableWriter.write(path, with(with(header, timed, "hours"), aborts, "aborted"), rows);
    }

    /** A row for each vessel in each shift. It ends with {@code aborted} if any trip was. */
    public static void writeReasons(Path path, List<Dispatch> dispatches) {
        boolean aborts = trips(dispatches).anyMatch(Dispatch.Trip::aborted);
        var rows = new ArrayList<List<?>>();
        for (Dispatch dispatch : dispatches) {
            for (Dispatch.Trip trip : dispatch.trips()) {
                rows.add(with(
                        List.of(start(dispatch), trip.vessel(), "sails", dispatch.plan(), trip.reason()),
                        aborts,
                        aborted(trip)));
            }
            for (Dispatch.Idle idle : dispatch.idle()) {
                rows.add(with(
                        List.of(start(dispatch), idle.vessel(), "idle", dispatch.plan(), idle.reason()), aborts, ""));
            }
        }
        TableWriter.write(
                path, with(List.of("shift_start", "vessel", "decision", "plan", "reason"), aborts, "aborted"), rows);
    }

    private static Stream<Dispatch.Trip> trips(List<Dispatch> dispatches) {
        return dispatches.stream().flatMap(dispatch -> dispatch.trips().stream());
    }

    private static String aborted(Dispatch.Trip trip) {
        return trip.aborted() ? "yes" : "no";
    }

    private static <T> List<T> with(List<T> cells, boolean wanted, T last) {
        return wanted ? Stream.concat(cells.stream(), Stream.of(last)).toList() : cells;
    }

    /** To the minute, as in the weather and failure files. */
    private static String start(Dispatch dispatch) {
        return dispatch.start().atOffset(ZoneOffset.UTC).toString();
    }
}
