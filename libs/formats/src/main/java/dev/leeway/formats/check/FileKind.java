package dev.leeway.formats.check;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.energy.PriceFile;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.weather.WeatherFiles;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of table that Leeway reads. */
public enum FileKind {
    SALES,
    WEATHER,
    FAILURES,
    POWER_CURVE,
    PRICES,
    FORECAST,
    ADJUSTMENTS,
    OWN_ORDERS,
    CALENDAR;

    private static final List<Field> FIELDS = Stream.of(
                    SalesFile.FIELDS,
                    WeatherFiles.FIELDS,
                    FailureFile.FIELDS,
                    PowerCurveFile.FIELDS,
                    PriceFile.FIELDS,
                    AdjustmentFile.FIELDS,
                    OwnOrdersFile.FIELDS)
            .flatMap(List::stream)
            .distinct()
            .toList();

    /** Judges by the header. Items can have any name, so what is nothing else is taken for wide sales. */
    public static FileKind of(Source source, ReadOptions options) {
        Table table = Table.open(source, options, FIELDS);
        if (OwnOrdersFile.recognises(table)) {
            return OWN_ORDERS;
        }
        if (SalesFile.recognises(table)) {
            return SALES;
        }
        if (AdjustmentFile.recognises(table)) {
            return ADJUSTMENTS;
        }
        if (ForecastFile.recognises(table)) {
            return FORECAST;
        }
        if (FailureFile.recognises(table)) {
            return FAILURES;
        }
        if (PowerCurveFile.recognises(table)) {
            return POWER_CURVE;
        }
        if (WeatherFiles.recognises(table)) {
            return WEATHER;
        }
        if (CalendarFile.recognises(table)) {
            return CALENDAR;
        }
        if (SalesFile.resembles(table)) {
            return SALES;
        }
        if (WeatherFiles.resembles(table)) {
            return WEATHER;
        }
        return PriceFile.recognises(table) ? PRICES : SALES;
    }

    /** Reads the whole file as this kind. */
    public Report check(Source source, ReadOptions options) {
        return switch (this) {
            case SALES -> SalesFile.check(source, options);
            case WEATHER -> WeatherFiles.check(source, options);
            case FAILURES -> FailureFile.check(source, options);
            case POWER_CURVE -> PowerCurveFile.check(source, options);
            case PRICES -> PriceFile.check(source, options);
            case FORECAST -> ForecastFile.check(source, options);
            case ADJUSTMENTS -> AdjustmentFile.check(source, options);
            case OWN_ORDERS -> OwnOrdersFile.check(source, options);
            case CALENDAR -> CalendarFile.check(source, options);
        };
    }
}
