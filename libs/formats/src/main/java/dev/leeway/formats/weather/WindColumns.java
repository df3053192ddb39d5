package dev.leeway.formats.weather;

import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has its wind: a speed, or ERA5's eastward and northward parts.
 *
 * @param heightM the height that the header states
 */
public record WindColumns(
        Column speed, @Nullable Column northward, @Nullable Double heightM) {
    public static final List<Unit> UNITS = List.of(
            Unit.of("knots", 1852.0 / 3600, "kn|kts?|knots?|knoten"),
            Unit.of("km/h", 1 / 3.6, "km[ /_.]?p?hr?|kph|km.per.hour"),
            Unit.of("mph", 0.44704, "mp/?h|mi/h|miles.per.hour"),
            Unit.of("ft/s", 0.3048, "ft[ /_]?s|fps"),
            Unit.of("cm/s", 0.01, "cm[ /_]?s"),
            Unit.of("m/s", 1, "m ?[/_.]? ?s(ec)?|mps"));

    private static final String HEIGHT = "(at)?(\\d{1,4}m?)?";
    private static final String MEAN = "(mean|avg|average|hub|hubheight)?";
    public static final Field WIND = Field.matching(
            "wind",
            "windms",
            MEAN + HEIGHT
                    + "(windspeed|wind|windspd|wspd|ws|windvelocity|windgeschwindigkeit|windsnelheid|vitesseduvent)"
                    + MEAN + HEIGHT + MEAN + "(in)?(ms|mps|ms1|kn|kts?|knots?|kmh|kmph|kph|mph|fts|bft|beaufort)?",
            "si(10|100)");
    static final Field EASTWARD = Field.matching("u", "u\\d{2,3}m?|\\d{2,3}m?u(componentofwind)?");

    private static final Pattern STATED_HEIGHT =
            Pattern.compile("(?i)(?<![\\d.,])(\\d{1,3}(?:[.,]\\d)?(?= ?m(?![a-z/]))|\\d{2,3}(?![\\d.,]|[ _-]?min))");
    private static final Pattern BEAUFORT = Pattern.compile("(?i)bft|beaufort");

    /** Of several heights, the one nearest the hub needs the least scaling. */
    static Optional<WindColumns> find(Table table, double hubHeightM) {
        List<WindColumns> found = new ArrayList<>();
        if (table.choice(WIND).isEmpty()) {
            for (Column column : table.columns()) {
                if (WIND.matches(column)) {
                    found.add(new WindColumns(column, null, heightOf(column)));
                }
            }
            if (found.isEmpty()) {
                found.addAll(components(table));
            }
        }
        boolean byHeight = found.stream()
                        .map(WindColumns::heightM)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == found.size();
        Optional<WindColumns> wind = byHeight && !found.isEmpty()
                ? found.stream()
                        .min(Comparator.comparingDouble(
                                each -> Math.abs(Math.log(Objects.requireNonNull(each.heightM) / hubHeightM))))
                : table.find(WIND).map(column -> new WindColumns(column, null, heightOf(column)));
        if (wind.isPresent() && BEAUFORT.matcher(wind.get().speed.header()).find()) {
            throw table.fault(wind.get().speed.label() + " is in Beaufort, which is too coarse", "Give it in m/s");
        }
        return wind;
    }

    private static List<WindColumns> components(Table table) {
        Map<String, Column> byKey =
                table.columns().stream().collect(Collectors.toMap(Column::key, column -> column, (first, _) -> first));
        return table.columns().stream()
                .filter(column -> EASTWARD.matches(column) && byKey.containsKey(northwardKey(column)))
                .map(column -> new WindColumns(column, byKey.get(northwardKey(column)), heightOf(column)))
                .toList();
    }

    private static String northwardKey(Column eastward) {
        return eastward.key().replaceFirst("u", "v");
    }

    private static @Nullable Double heightOf(Column column) {
        Matcher height = STATED_HEIGHT.matcher(column.header());
        double metres = height.find() ? Double.parseDouble(height.group(1).replace(',', '.')) : 0;
        return metres >= 1 && metres <= 500 ? metres : null;
    }

    /** In a header of unknown form, a number may be a mast's name and no height. */
    boolean isUsual() {
        return northward != null || WIND.matches(speed);
    }

    /** The speed in the file's unit, or NaN. A marker in either part makes the speed too great to be real. */
    double read(Row row) {
        if (row.isEmpty(speed) || (northward != null && row.isEmpty(northward))) {
            return Double.NaN;
        }
        return northward == null ? row.number(speed) : StrictMath.hypot(row.number(speed), row.number(northward));
    }
}
