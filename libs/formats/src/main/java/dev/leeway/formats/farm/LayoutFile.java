package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Times;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A farm's turbines and substations, a row each. The cables follow from an {@code upstream} column, or as in WOMBAT from
 * {@code substation_id}, {@code string} and {@code order}. With neither, it gives only positions. Electrolysers are left out with a warning.
 */
public final class LayoutFile {
    private static final Field ID = Field.matching("id", "(asset|turbine|wtg)id", "asset|turbine", "name");
    private static final Field TYPE = Field.named("type", "asset type", "kind");
    private static final Field LATITUDE = Field.matching("latitude", "lat(itude)?(deg(rees)?|dd|n|wgs84)?");
    private static final Field LONGITUDE =
            Field.matching("longitude", "(lon|long|lng|longitude)(deg(rees)?|dd|e|wgs84)?");
    private static final Field UPSTREAM = Field.named("upstream", "upstream id", "upstream asset");
    private static final Field COMMISSIONED =
            Field.matching("commissioned", "commission(ing|ed)?(date|day|on|year)?|dateofcommissioning");
    private static final Field MODEL = Field.named("model", "turbine model", "power curve");

    /** What a header is searched for. */
    public static final List<Field> FIELDS = List.of(
            ID,
            TYPE,
            LATITUDE,
            LONGITUDE,
            UPSTREAM,
            COMMISSIONED,
            MODEL,
            LayoutStrings.STRING,
            LayoutStrings.ORDER,
            LayoutStrings.SUBSTATION);

    private static final Set<String> WOMBAT_ONLY =
            Set.of("name", "distance", "subassembly", "upstreamcable", "upstreamcablename");

    private LayoutFile() {}

    /** The assets in the file's order. A {@code model} is as written: the farm file gives it its meaning. */
    public static Loaded<List<Asset>> read(Source source, ReadOptions options) {
        Table table = Table.open(source, options, FIELDS);
        return new Loaded<>(assets(table, rows(table)), table.warnings().list());
    }

    public static boolean recognises(Table table) {
        return table.has(ID)
                && (table.has(UPSTREAM)
                        || hasStrings(table)
                        || (table.has(TYPE) && table.has(LATITUDE) && !table.has(Times.TIME)));
    }

    private static boolean hasStrings(Table table) {
        return table.has(LayoutStrings.STRING) && table.has(LayoutStrings.ORDER);
    }

    public static Report check(Source source, ReadOptions options) {
        Table table = Table.open(source, options, FIELDS);
        List<Asset> assets = assets(table, rows(table));
        Set<String> substations = assets.stream()
                .filter(each -> each.type() == Asset.Type.SUBSTATION)
                .map(Asset::id)
                .collect(Collectors.toSet());
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("turbines", assets.size() - substations.size());
        figures.put("substations", substations.size());
        figures.put(
                "strings",
                assets.stream()
                        .filter(each -> each.type() == Asset.Type.TURBINE && substations.contains(each.upstream()))
                        .count());
        figures.put(
                "exportCables",
                assets.stream().allMatch(each -> each.upstream() == null)
                        ? 0
                        : assets.stream()
                                .filter(each -> each.upstream() == null)
                                .count());
        Farm.centre(assets).ifPresent(centre -> figures.put("middle", LayoutPositions.inWords(centre)));
        return table.report("layout", assets.size(), null, null, figures);
    }

    static List<Asset> assets(Table table, List<LayoutRow> rows) {
        return LayoutChecks.assets(table.source().name(), rows, table.warnings()::add);
    }

    static List<LayoutRow> rows(Table table) {
        Column id = table.require(ID);
        Column type = table.require(TYPE);
        Optional<LayoutStrings> strings =
                !table.has(UPSTREAM) && hasStrings(table) ? Optional.of(new LayoutStrings(table)) : Optional.empty();
        Optional<Column> upstream = strings.isPresent()
                ? Optional.empty()
                : table.has(LATITUDE) ? table.find(UPSTREAM) : Optional.of(table.require(UPSTREAM));
        Optional<Column> latitude = table.find(LATITUDE);
        Optional<Column> longitude =
                latitude.isPresent() ? Optional.of(table.require(LONGITUDE)) : table.find(LONGITUDE);
        longitude.ifPresent(_ -> table.require(LATITUDE));
        Optional<Column> commissioned = table.find(COMMISSIONED);
        Optional<Column> model = table.find(MODEL);
        if (strings.isEmpty()) {
            warnOfUnread(table);
        }
        List<LayoutRow> rows = new ArrayList<>();
        table.forEach(row -> {
            if (Words.key(row.text(type)).matches("electroly[sz]er")) {
                row.warn("electrolyser", () -> row.text(id) + " was left out: electrolysers are not modelled");
                return;
            }
            var asset = new LayoutRow(
                    row.place(),
                    row.name(id),
                    type(row.name(type))
                            .orElseThrow(() -> row.fault(
                                    type,
                                    Words.quote(row.text(type)) + " is not a type of asset",
                                    "Write turbine or substation. Cables need no rows")),
                    filled(row, latitude).map(row::number).orElse(null),
                    filled(row, longitude).map(row::number).orElse(null),
                    filled(row, upstream).map(row::text).orElse(null),
                    filled(row, commissioned).map(column -> day(row, column)).orElse(null),
                    filled(row, model).map(row::text).orElse(null));
            rows.add(strings.map(each -> each.add(row, asset)).orElse(asset));
        });
        return strings.map(each -> inDegreesOnly(table, each.linked(rows))).orElse(rows);
    }

    private static Optional<Column> filled(Row row, Optional<Column> column) {
        return column.filter(each -> !row.isEmpty(each));
    }

    static Optional<Asset.Type> type(String text) {
        return switch (Words.key(text)) {
            case "turbine", "windturbine", "wtg" -> Optional.of(Asset.Type.TURBINE);
            case "substation", "offshoresubstation", "oss" -> Optional.of(Asset.Type.SUBSTATION);
            default -> Optional.empty();
        };
    }

    /** A year alone would otherwise be a spreadsheet's number of a day. */
    private static LocalDate day(Row row, Column column) {
        LocalDate year = startOfYear(row.text(column));
        return year != null ? year : row.date(column);
    }

    static @Nullable LocalDate startOfYear(String text) {
        return text.matches("(19|20)\\d\\d(\\.0)?") ? LocalDate.of(Integer.parseInt(text.substring(0, 4)), 1, 1) : null;
    }

    /** A misspelt optional column would change the farm without a word. */
    private static void warnOfUnread(Table table) {
        List<String> unread = table.columns().stream()
                .filter(column -> !column.header().isEmpty() && !WOMBAT_ONLY.contains(column.key()))
                .filter(column -> !table.isChosen(column) && FIELDS.stream().noneMatch(field -> field.matches(column)))
                .map(column -> Words.quote(column.header()))
                .toList();
        if (!unread.isEmpty()) {
            table.warn("not read: " + String.join(", ", unread)
                    + ". A layout has id, type, latitude, longitude, upstream, commissioned and model");
        }
    }

    /** WOMBAT also takes distances on a grid in these columns. */
    private static List<LayoutRow> inDegreesOnly(Table table, List<LayoutRow> rows) {
        try {
            LayoutPositions.of(rows, _ -> {});
            return rows;
        } catch (BadInputException e) {
            table.warnings().add(e.getMessage() + " Until then the layout is read without positions.");
            return rows.stream().map(LayoutRow::withoutPosition).toList();
        }
    }
}
