package dev.leeway.formats.item;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.ItemTable;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.forecast.ForecastDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A user's own forecast: a row for each item and date, with a mean and, if they have one, a standard deviation. */
public final class ForecastFile {
    private static final Field DATE = SalesFile.DATE;
    private static final Field MEAN = Field.named("mean", "forecast", "yhat", "prediction", "demand", "quantity");
    private static final Field SD = Field.named("sd", "standard deviation", "std", "stdev", "sigma");

    /** What a header is searched for. */
    public static final List<Field> FIELDS = List.of(DATE, MEAN, SD);

    private ForecastFile() {}

    /** One item's days in order of date. The location is empty if the file has none. */
    public record ItemForecast(String location, String item, List<ForecastDay> days) {}

    public static Loaded<List<ItemForecast>> read(Source source, ReadOptions options) {
        Table table = ItemTable.open(source, options, FIELDS);
        return new Loaded<>(forecasts(table), table.warnings().list());
    }

    /** Whether the header settles that this is a forecast. */
    public static boolean recognises(Table table) {
        return table.has(ItemTable.ITEM) && table.has(Field.named("forecast", "mean", "yhat", "prediction"));
    }

    public static Report check(Source source, ReadOptions options) {
        Table table = ItemTable.open(source, options, FIELDS);
        List<ItemForecast> items = forecasts(table);
        List<ForecastDay> days = items.stream()
                .flatMap(each -> each.days().stream())
                .sorted(Comparator.comparing(ForecastDay::date))
                .toList();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("items", items.size());
        figures.put(
                "totalQuantity", days.stream().mapToDouble(ForecastDay::mean).sum());
        return table.report(
                "forecast", days.size(), days.getFirst().date(), days.getLast().date(), figures);
    }

    private static List<ItemForecast> forecasts(Table table) {
        Column date = table.require(DATE);
        Column item = table.require(ItemTable.ITEM);
        Column mean = table.require(MEAN);
        Optional<Column> location = table.find(ItemTable.LOCATION);
        Optional<Column> sd = table.find(SD);
        Map<String, ItemForecast> items = new LinkedHashMap<>();
        Map<String, Set<LocalDate>> dates = new HashMap<>();
        table.forEach(row -> {
            String place = location.map(row::text).orElse("");
            String key = Words.folded(ItemFile.name(place, row.name(item)));
            double spread = sd.filter(column -> !row.isEmpty(column))
                    .map(column -> amount(row, column, Demand.LARGEST_SD))
                    .orElse(0.0);
            var day = new ForecastDay(row.date(date), amount(row, mean, Demand.LARGEST_MEAN), spread);
            if (!dates.computeIfAbsent(key, _ -> new HashSet<>()).add(day.date())) {
                throw row.fault(date, Words.quote(row.name(item)) + " has a row for this day already", "Keep one");
            }
            items.computeIfAbsent(key, _ -> new ItemForecast(place, row.name(item), new ArrayList<>()))
                    .days()
                    .add(day);
        });
        items.values().forEach(each -> each.days().sort(Comparator.comparing(ForecastDay::date)));
        return List.copyOf(items.values());
    }

    private static double amount(Row row, Column column, int most) {
        double amount = new Cell.InTable(row, column, row.text(column)).amount();
        if (amount > most) {
            throw row.fault(
                    column,
                    Words.quote(row.text(column)) + " is over the limit of " + Words.count(most, "unit"),
                    "Count in larger units");
        }
        return amount;
    }
}
