package dev.leeway.formats.weather;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Times;
import dev.leeway.formats.table.Unit;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One weather file, with its wind at the height where it was measured. */
final class WeatherFile {
    static final Field WAVE = Field.matching(
            "wave",
            "wavem",
            "(significant|sig|mean)?(waveheight|waveht|waves?|wvht|swh|hs|hm0|hsig|vhm0|(signifikante)?wellenhohe|golfhoogte)"
                    + "(significant|hs)?(in)?(m|cm|ft|feet|metres|meters)?",
            "significantheightofcombinedwindwavesandswell|seasurfacewavesignificantheight");
    static final List<Field> FIELDS = List.of(Times.TIME, Times.YEAR, WindColumns.WIND, WindColumns.EASTWARD, WAVE);

    private static final Field PLACE = Field.named(
            "latitude", "longitude", "lat", "lon", "location_id", "location", "station", "station_id", "site", "buoy");
    private static final List<Unit> WAVE_UNITS = List.of(
            Unit.of("ft", 0.3048, "ft|feet|foot"), Unit.of("cm", 0.01, "cm"), Unit.of("m", 1, "m|metres|meters"));
    private static final double NDBC_HEIGHT_M = 4;
    private static final double MOST_WIND_MS = 80;
    private static final double MOST_WAVE_M = 30;
    private static final double HIGHEST_USUAL_MEAN_WIND_MS = 18;
    private static final double HIGHEST_USUAL_MEAN_WAVE_M = 5;

    private final Table table;
    private final @Nullable WindColumns windColumns;
    private final @Nullable Gauge wind;
    private final @Nullable Gauge waves;
    private final boolean ndbc;
    private final Times times;
    private final Timeline timeline = new Timeline();
    private final Set<List<String>> places = new HashSet<>();
    private final long rows;

    WeatherFile(Source source, ReadOptions options, double hubHeightM) {
        table = Table.open(source, options, FIELDS);
        windColumns = WindColumns.find(table, hubHeightM).orElse(null);
        wind = windColumns == null ? null : gauge(table, "wind", windColumns.speed(), WindColumns.UNITS, MOST_WIND_MS);
        waves = table.find(WAVE)
                .map(column -> gauge(table, "wave", column, WAVE_UNITS, MOST_WAVE_M))
                .orElse(null);
        if (wind == null && waves == null) {
            throw table.missing(WindColumns.WIND);
        }
        ndbc = table.has(Times.YEAR)
                && table.columns().stream()
                        .anyMatch(column -> Set.of("wspd", "wvht").contains(column.key()));
        times = Times.of(
                table,
                ndbc
                        || table.columns().stream()
                                .anyMatch(column ->
                                        column.key().equals("validtime") || WindColumns.EASTWARD.matches(column)));
        List<Column> place = table.columns().stream().filter(PLACE::matches).toList();
        rows = table.forEach(row -> add(row, place));
        review();
    }

    private static Gauge gauge(Table table, String field, Column column, List<Unit> units, double most) {
        Unit unit = Unit.of(table, column, units);
        table.explain(field, column.label() + ", in " + unit.name());
        return new Gauge(field.equals("wave") ? "waves" : field, column, unit, most);
    }

    private void add(Row row, List<Column> place) {
        Instant time = times.next(row);
        double windMs = wind == null || windColumns == null ? Double.NaN : wind.take(row, windColumns.read(row));
        double waveM =
                waves == null || row.isEmpty(waves.column()) ? Double.NaN : waves.take(row, row.number(waves.column()));
        if (places.size() < 2) {
            places.add(place.stream().map(row::text).toList());
        }
        if (!timeline.add(time, windMs, waveM)) {
            if (places.size() > 1) {
                throw row.fault(
                        place.getFirst(),
                        "the file has several places for " + time,
                        "Keep the rows of the one nearest the farm");
            }
            row.warn(
                    "repeated time",
                    () -> time + " is repeated with other values, so they were averaged."
                            + " If these are local times over a clock change, give --time-zone");
        }
    }

    private void review() {
        if (wind != null) {
            wind.review(table, HIGHEST_USUAL_MEAN_WIND_MS);
        }
        if (waves != null) {
            waves.review(table, HIGHEST_USUAL_MEAN_WAVE_M);
        }
    }

    /** The height of the wind, or empty if it is taken as the hub's. */
    Optional<Double> windHeightM() {
        Double given = table.options().windHeightM();
        Double stated = windColumns == null ? null : windColumns.heightM();
        if (given != null && stated != null && !given.equals(stated)) {
            table.warn("its header puts the wind at " + stated + " m, but --wind-height " + given + " was used");
        }
        if (given == null && stated != null && windColumns != null && !windColumns.isUsual()) {
            table.warn(
                    "its header was taken to put the wind at " + stated + " m. If that is wrong, give --wind-height");
        }
        if (given == null && stated == null && ndbc) {
            table.warnings()
                    .add("NDBC files state no anemometer height, so 4 m was taken. Give --wind-height if it differs.");
            return Optional.of(NDBC_HEIGHT_M);
        }
        return Optional.ofNullable(given == null ? stated : given);
    }

    /** The readings with their wind scaled to this height by the power law. */
    Stream<Reading> readingsAt(double heightM) {
        double scale = StrictMath.pow(
                heightM / windHeightM().orElse(heightM), table.options().windExponent());
        return timeline.readings()
                .map(each ->
                        new Reading(each.time(), each.windMs() == null ? null : each.windMs() * scale, each.waveM()));
    }

    /** Why the file gives nothing for a quantity that it has a column for, if that is so. */
    Optional<String> defect() {
        for (Gauge gauge : Stream.of(waves, wind).filter(Objects::nonNull).toList()) {
            if (gauge.values().getCount() == 0) {
                return Optional.of("every " + (gauge.equals(waves) ? "wave height" : "wind speed") + " in "
                        + gauge.column().label() + " is missing");
            }
        }
        return wind != null && waves != null && timeline.completeHours().length == 0
                ? Optional.of("no hour has both wind and waves")
                : Optional.empty();
    }

    DoubleSummaryStatistics windMs() {
        return wind == null ? new DoubleSummaryStatistics() : wind.values();
    }

    DoubleSummaryStatistics waveM() {
        return waves == null ? new DoubleSummaryStatistics() : waves.values();
    }

    Table table() {
        return table;
    }

    Timeline timeline() {
        return timeline;
    }

    long rows() {
        return rows;
    }

    boolean assumedZone() {
        return times.assumedZone();
    }
}
