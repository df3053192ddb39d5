package dev.leeway.formats.check;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.energy.PriceFile;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.LayoutFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.formats.internal.AllFields;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.weather.WeatherFiles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
    CALENDAR,
    LAYOUT,
    WORK_ORDERS,
    CREW;

    private static final Pattern PER_ENERGY = Pattern.compile("(?i)(/|per|pro|eur|gbp|usd)[ _]?[km]wh");

    /** Judges by the header. Items can have any name, so what is nothing else is taken for wide sales. */
    public static FileKind of(Source source, ReadOptions options) {
        List<FileKind> kinds = source.members().stream()
                .flatMap(member -> ofMember(source, member, options).stream())
                .toList();
        return kinds.stream()
                .max(Comparator.comparingInt(kind -> Collections.frequency(kinds, kind)))
                .orElse(SALES);
    }

    /** A zip is of the kind of most of its tables. Its reader tells of those that cannot be opened. */
    private static Optional<FileKind> ofMember(Source whole, Source member, ReadOptions options) {
        if (member.equals(whole)) {
            return Optional.of(of(Table.open(member, options, AllFields.SOUGHT)));
        }
        try {
            Table table = Table.open(member, options, AllFields.SOUGHT);
            return Optional.of(of(table)).filter(kind -> kind != SALES || SalesFile.resembles(table));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static FileKind of(Table table) {
        Optional<FileKind> known = table.setting("kind").flatMap(kind -> Words.choice(kind, List.of(values())));
        if (known.isPresent()) {
            return known.get();
        }
        if (WorkOrderFile.recognises(table)) {
            return WORK_ORDERS;
        }
        if (CrewFile.recognises(table)) {
            return CREW;
        }
        if (LayoutFile.recognises(table)) {
            return LAYOUT;
        }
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
        if (FailureFile.recognises(table) && !countsProducts(table)) {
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
        if (PriceFile.recognises(table) && table.columns().stream().anyMatch(FileKind::isPerEnergy)) {
            return PRICES;
        }
        if (SalesFile.resembles(table) && !isNamedPlace(table)) {
            return SALES;
        }
        if (WeatherFiles.resembles(table)) {
            return WEATHER;
        }
        return PriceFile.recognises(table) ? PRICES : SALES;
    }

    private static boolean isPerEnergy(Column column) {
        return PER_ENERGY.matcher(column.header() + " " + column.note()).find();
    }

    /** Beside weather, and with no quantity, a plain "name" is a station's. */
    private static boolean isNamedPlace(Table table) {
        List<String> items = table.columns().stream()
                .filter(SalesFile.ITEM::matches)
                .map(Column::key)
                .toList();
        return items.equals(List.of("name")) && WeatherFiles.resembles(table);
    }

    /** A vending machine's sales have a machine and a status, as a turbine's log has. */
    private static boolean countsProducts(Table table) {
        return Stream.of("product(name)?|item(name)?|sku", ".*(qty|quantity)")
                .allMatch(header ->
                        table.columns().stream().anyMatch(column -> column.key().matches(header)));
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
            case LAYOUT -> LayoutFile.check(source, options);
            case WORK_ORDERS -> WorkOrderFile.check(source, options);
            case CREW -> CrewFile.check(source, options);
        };
    }
}
