package dev.leeway.formats.farm;

import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Numbers;
import dev.leeway.offshore.Asset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Finds each asset's upstream in WOMBAT's layout, which gives a turbine's substation, string and order on it. */
final class LayoutStrings {
    static final Field STRING = Field.named("string");
    static final Field ORDER = Field.named("order");
    static final Field SUBSTATION = Field.named("substation-id", "substation");

    private final Column string;
    private final Column order;
    private final Optional<Column> substation;
    private final Map<Strand, NavigableMap<Double, String>> strands = new HashMap<>();
    private final Map<String, Seat> seats = new HashMap<>();

    /** Each substation numbers its own strings. */
    private record Strand(String substation, String string) {}

    private record Seat(Strand strand, double order) {}

    LayoutStrings(Table table) {
        string = table.require(STRING);
        order = table.require(ORDER);
        substation = table.find(SUBSTATION);
    }

    /** Returns the asset with its substation as upstream, until {@link #linked} knows its neighbours. */
    LayoutRow add(Row row, LayoutRow asset) {
        String hub =
                substation.filter(column -> !row.isEmpty(column)).map(row::text).orElse("");
        if (asset.type() == Asset.Type.SUBSTATION) {
            return asset.linkedTo(hub.isEmpty() || hub.equals(asset.id()) ? null : hub);
        }
        String name = row.name(string);
        // A table written by pandas has 1.0 for 1 in a column with gaps.
        var strand = new Strand(hub, Numbers.isNumber(name) ? Decimals.plain(row.number(string)) : name);
        double at = row.number(order, row.name(order));
        String other = strands.computeIfAbsent(strand, _ -> new TreeMap<>()).putIfAbsent(at, asset.id());
        if (other != null && !other.equals(asset.id())) {
            throw row.fault(
                    order,
                    asset.id() + " and " + other + " both have the order " + Decimals.plain(at) + " on string "
                            + strand.string(),
                    "Number each string's turbines from the substation outwards");
        }
        seats.put(asset.id(), new Seat(strand, at));
        return asset;
    }

    List<LayoutRow> linked(List<LayoutRow> rows) {
        List<String> hubs = rows.stream()
                .filter(row -> row.type() == Asset.Type.SUBSTATION)
                .map(LayoutRow::id)
                .toList();
        List<LayoutRow> linked = new ArrayList<>();
        for (LayoutRow row : rows) {
            Seat seat = seats.get(row.id());
            if (seat == null || row.type() == Asset.Type.SUBSTATION) {
                linked.add(row);
                continue;
            }
            String hub = hub(row, seat.strand().substation(), hubs);
            var inner = strands.getOrDefault(seat.strand(), new TreeMap<>()).lowerEntry(seat.order());
            linked.add(row.linkedTo(inner == null ? hub : inner.getValue()));
        }
        return linked;
    }

    private String hub(LayoutRow turbine, String named, List<String> hubs) {
        if (hubs.isEmpty()) {
            throw turbine.fault(turbine.id() + " has no substation to lead to", "Add a row of the type 'substation'");
        }
        if (substation.isEmpty() && hubs.size() == 1) {
            return hubs.getFirst();
        }
        if (named.isEmpty()) {
            throw turbine.fault(turbine.id() + " has no 'substation_id'", "Name the substation of its string");
        }
        if (!hubs.contains(named)) {
            throw turbine.fault(
                    "the substation " + Words.quote(named) + " of " + turbine.id() + " has no row",
                    Closest.remedy(named, hubs));
        }
        return named;
    }
}
