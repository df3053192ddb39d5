package dev.leeway.formats.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads weather files and zips of any layout into one series. Wind and waves may come from different files. */
public final class WeatherFiles {
    /** What a header is searched for. */
    public static final List<Field> FIELDS = WeatherFile.FIELDS;

    /** The longest gap that is interpolated. A shift's margin reaches just across one. */
    public static final long LONGEST_BRIDGED_HOURS = WeatherTerms.MARGIN.toHours() - 1;

    private static final double USUAL_HUB_HEIGHT_M = 100;
    private static final String REMEDY =
            "Give a file with measured wind and waves; a missing value is never taken for calm";

    private static final String ELSEWHERE = ". Give it together with a file that has, or name the column with ";
    private static final String WIND_OPTIONS =
            "--column wind=HEADER, or its components with --column wind-u=HEADER and --column wind-v=HEADER";

    private WeatherFiles() {}

    /** The readings by time, one per instant, with wind at hub height. They are neither averaged per hour nor filled in. */
    public static Loaded<List<Reading>> read(List<Source> sources, ReadOptions options, double hubHeightM) {
        var series = WeatherSeries.read(sources, options, hubHeightM);
        series.warnOfZones(options);
        if (series.timeline.completeHours().length == 0) {
            String names = sources.stream().map(Source::name).collect(Collectors.joining(", "));
            throw new BadInputException(
                    (series.defects.isEmpty() ? names + ": " + lack(series) : series.defects.getFirst()) + ". " + REMEDY
                            + ".");
        }
        return new Loaded<>(series.timeline.readings().toList(), series.warnings.list());
    }

    /** One file as it stands, which may have only wind or only waves: a forecast from one service, for example. */
    public static Loaded<List<Reading>> readPart(Source source, ReadOptions options, double hubHeightM) {
        var series = WeatherSeries.read(List.of(source), options, hubHeightM);
        series.refuseIfUnusable(REMEDY);
        return new Loaded<>(series.timeline.readings().toList(), series.warnings.list());
    }

    private static String lack(WeatherSeries series) {
        if (series.waveM.getCount() == 0) {
            return "there is no wave height" + series.wavesPassedOver
                    + ". Name its column with --column wave=HEADER, or add a file of waves";
        }
        return series.windMs.getCount() == 0
                ? "there is no wind speed" + series.windPassedOver + ". Name its column with " + WIND_OPTIONS
                : "no hour has both wind and waves";
    }

    public static boolean recognises(Table table) {
        var quantities = new Quantities(table);
        return new WindSearch(table, quantities).isPossible() && hasWaves(table, quantities);
    }

    /** Whether the header names wind, waves or a point on the globe, or mostly such things as gusts and swell. */
    public static boolean resembles(Table table) {
        var quantities = new Quantities(table);
        long related = quantities.all().stream()
                .filter(column -> Names.speaksOfWind(column) || Names.speaksOfWaves(column))
                .filter(column -> !Names.isPlain(column) || Names.isSurelyComponent(column))
                .count();
        return hasWindOrWaves(table)
                || (quantities.all().stream().anyMatch(Names::isOfWeather) && isHourly(table))
                || Places.hasCoordinates(table)
                || (related > 0 && 2 * related >= quantities.all().size() - 1);
    }

    /** A shop's daily sales may have the weather beside them. */
    private static boolean isHourly(Table table) {
        return table.sample().stream()
                .anyMatch(row -> table.columns().stream()
                        .map(row::text)
                        .anyMatch(cell -> cell.contains(":") && !cell.contains("00:00:00")));
    }

    static boolean hasWindOrWaves(Table table) {
        var quantities = new Quantities(table);
        return new WindSearch(table, quantities).isPossible() || hasWaves(table, quantities);
    }

    private static boolean hasWaves(Table table, Quantities quantities) {
        return table.has(Names.WAVE) || quantities.all().stream().anyMatch(Names.WAVE::matches);
    }

    /** The means are of the values as recorded: in m/s and metres, at the height of the measurement. */
    public static Report check(Source source, ReadOptions options) {
        var series = WeatherSeries.read(List.of(source), options, USUAL_HUB_HEIGHT_M);
        series.refuseIfUnusable(REMEDY);
        Consumer<String> warn = warning -> series.warnings.add(source.name() + ": " + warning + ".");
        Map<String, Object> figures = new LinkedHashMap<>();
        if (series.windMs.getCount() > 0) {
            figures.put("meanWindMs", series.windMs.getAverage());
        } else {
            warn.accept("it has no wind speed" + series.windPassedOver + ELSEWHERE + WIND_OPTIONS);
        }
        if (series.waveM.getCount() > 0) {
            figures.put("meanWaveM", series.waveM.getAverage());
        } else {
            warn.accept("it has no wave height" + series.wavesPassedOver + ELSEWHERE + "--column wave=HEADER");
        }
        long[] hours = series.timeline.completeHours();
        figures.put("completeHours", hours.length);
        warnOfGaps(warn, hours);
        return series.tables.report(source, "weather", series.first, series.last, figures);
    }

    private static void warnOfGaps(Consumer<String> warn, long[] hours) {
        int gaps = 0;
        long longest = 0;
        long start = 0;
        for (int i = 1; i < hours.length; i++) {
            long length = hours[i] - hours[i - 1] - 1;
            gaps += length > LONGEST_BRIDGED_HOURS ? 1 : 0;
            if (length > longest) {
                longest = length;
                start = hours[i - 1] + 1;
            }
        }
        if (gaps > 0) {
            warn.accept("it has " + Words.count(gaps, "gap") + " of more than " + LONGEST_BRIDGED_HOURS
                    + " hours, in which nobody sails; the longest lasts " + longest + " hours from "
                    + Instant.EPOCH.plus(Duration.ofHours(start)));
        }
    }
}
