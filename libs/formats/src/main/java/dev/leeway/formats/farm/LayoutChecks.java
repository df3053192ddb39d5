package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Task;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a layout's rows into assets. The farm checks the links too, but cannot name the row at fault. */
final class LayoutChecks {
    private static final Set<String> KINDS = Set.of(Task.TURBINE, Task.CABLE, Task.EXPORT_CABLE, Task.SUBSTATION);
    private static final int MOST_NAMED = 8;

    private LayoutChecks() {}

    /** @param place that of the whole layout */
    static List<Asset> assets(String place, List<LayoutRow> rows, Consumer<String> warn) {
        Map<String, LayoutRow> byId = byId(rows);
        if (rows.stream().noneMatch(row -> row.type() == Asset.Type.TURBINE)) {
            throw new BadInputException(place, "the layout has no turbine", "Give each turbine a row");
        }
        // A layout that gives only positions has no links to follow.
        boolean unlinked = rows.stream().allMatch(row -> row.upstream() == null);
        Set<String> connected = new HashSet<>(unlinked ? byId.keySet() : Set.of());
        for (LayoutRow row : rows) {
            Set<String> path = new LinkedHashSet<>();
            for (LayoutRow at = row; at != null && !connected.contains(at.id()); at = next(at, byId)) {
                if (!path.add(at.id())) {
                    throw ring(at, path);
                }
            }
            connected.addAll(path);
            if (row.type() == Asset.Type.SUBSTATION && row.model() != null) {
                throw row.fault(
                        "substation " + row.id() + " has the turbine model " + Words.quote(row.model()),
                        "Leave its model empty");
            }
        }
        Set<String> feeding = new HashSet<>();
        rows.forEach(row -> feeding.add(row.upstream()));
        rows.stream()
                .filter(row -> row.type() == Asset.Type.SUBSTATION && !feeding.contains(row.id()))
                .forEach(row -> warn.accept(row.place() + ": nothing is connected to substation " + row.id()
                        + ", so its failures stop no turbine."));
        Map<String, Position> positions = LayoutPositions.of(rows, warn);
        return rows.stream()
                .map(row -> new Asset(
                        row.id(), row.type(), positions.get(row.id()), row.upstream(), row.commissioned(), row.model()))
                .toList();
    }

    private static Map<String, LayoutRow> byId(List<LayoutRow> rows) {
        Map<String, LayoutRow> byId = new LinkedHashMap<>();
        for (LayoutRow row : rows) {
            LayoutRow first = byId.putIfAbsent(row.id(), row);
            if (first != null) {
                throw row.fault(
                        Words.quote(row.id()) + " has a row already (" + first.place() + ")",
                        "Give each asset its own id, and one row");
            }
            if (row.id().isBlank() || KINDS.contains(row.id())) {
                throw row.fault(Words.quote(row.id()) + " cannot be an id", "Give a name such as A01 or OSS");
            }
        }
        for (LayoutRow row : rows) {
            LayoutRow cable = byId.get(row.id() + "-cable");
            if (cable != null) {
                throw cable.fault(
                        Words.quote(cable.id()) + " is the name of the cable from " + row.id(),
                        "Remove the row: cables follow from 'upstream'");
            }
        }
        return byId;
    }

    private static @Nullable LayoutRow next(LayoutRow row, Map<String, LayoutRow> byId) {
        String upstream = row.upstream();
        if (upstream == null) {
            if (row.type() == Asset.Type.TURBINE) {
                throw row.fault(
                        "turbine " + row.id() + " has no 'upstream'",
                        "Name the next turbine or the substation towards the shore");
            }
            return null;
        }
        LayoutRow next = byId.get(upstream);
        if (next == null) {
            throw row.fault(
                    row.id() + " leads to " + Words.quote(upstream) + ", which has no row",
                    row.type() == Asset.Type.SUBSTATION
                            ? "Name another substation, or leave it empty for the one with the export cable"
                            : Closest.remedy(upstream, byId.keySet()));
        }
        if (row.type() == Asset.Type.SUBSTATION && next.type() == Asset.Type.TURBINE) {
            throw row.fault(
                    "substation " + row.id() + " leads to the turbine " + upstream,
                    "Give as 'upstream' the next asset towards the shore, and none for the last substation");
        }
        return next;
    }

    private static BadInputException ring(LayoutRow start, Set<String> path) {
        List<String> ring =
                path.stream().dropWhile(id -> !id.equals(start.id())).toList();
        String names = String.join(", ", ring.subList(0, Math.min(ring.size(), MOST_NAMED)))
                + (ring.size() > MOST_NAMED ? " and others" : "");
        return start.fault(
                ring.size() == 1 ? names + " is its own 'upstream'" : "the cables of " + names + " run in a ring",
                "Give each asset the next one towards the shore, and none to the last substation");
    }
}
