package dev.leeway.formats.sales;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Collects a file's quantities by location, item and day, whatever its layout. */
final class Ledger {
    private static final int MOST_ENTRIES = 30_000_000;
    private static final int MOST_SERIES = 1_000_000;
    private static final int MOST_LOCATIONS = 100_000;
    private static final long MOST_ITEM_DAYS = 100_000_000;
    private static final int MOST_YEARS = 50;
    private static final int MOST_DAYS_AHEAD = 3660;
    private static final int LONGEST_NAME = 200;
    private static final double MOST_QUANTITY = 1e9;

    private final Table table;
    private final Spellings<Shop> shops = new Spellings<>();
    private final Spellings<String> itemNames = new Spellings<>();
    private final List<Shop> allShops = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final DoubleSummaryStatistics quantities = new DoubleSummaryStatistics();
    private long entries;
    private int firstDay = Integer.MAX_VALUE;
    private int lastDay = Integer.MIN_VALUE;
    private int lastComingDay = Integer.MIN_VALUE;

    record Series(Shop shop, Entries entries) {}

    Ledger(Table table) {
        this.table = table;
    }

    Shop shop(Row row, @Nullable Column location) {
        return shops.get(row, location == null ? "" : row.name(location), name -> {
            refuseAbove(row, name.length(), LONGEST_NAME, "characters in a name");
            refuseAbove(row, allShops.size() + 1L, MOST_LOCATIONS, "locations");
            allShops.add(new Shop(name, table.options().missingDays()));
            return allShops.getLast();
        });
    }

    Entries item(Row row, Shop shop, String written) {
        String name = itemNames.get(row, written, first -> {
            refuseAbove(row, first.length(), LONGEST_NAME, "characters in a name");
            if (Words.meansTotal(first)) {
                row.warn(
                        "total",
                        () -> Words.quote(first) + " was read as an item. If it sums the others, remove its rows");
            }
            return first;
        });
        Entries item = shop.items().get(name);
        if (item == null) {
            refuseAbove(row, Math.max(series.size() + 1L, itemNames.size()), MOST_SERIES, "pairs of item and location");
            item = new Entries(name);
            shop.items().put(name, item);
            series.add(new Series(shop, item));
        }
        return item;
    }

    /** Takes a cell that may be empty. */
    void add(Row row, Column cell, Entries item, LocalDate date, int marks) {
        int day = (int) date.toEpochDay();
        refuseAbove(row, ++entries, MOST_ENTRIES, "quantities");
        if (row.isEmpty(cell)) {
            lastComingDay = Math.max(lastComingDay, day);
            item.add(day, 0, marks);
            return;
        }
        double quantity = row.number(cell);
        if (Math.abs(quantity) > MOST_QUANTITY) {
            throw row.fault(
                    cell,
                    Words.quote(row.text(cell)) + " is over the limit of 1,000,000,000",
                    "Correct it, or count in larger units");
        }
        if (quantity < 0) {
            row.warn(
                    "return", () -> Words.quote(row.text(cell)) + " was taken as a return, and netted against its day");
        } else if (quantity > Demand.LARGEST_MEAN) {
            row.warn(
                    "large",
                    () -> Words.quote(row.text(cell))
                            + " is more than the 1,000,000 a day that orders can cover. Count in larger units");
        }
        if (quantity > 0 && Marks.has(marks, Marks.CLOSED)) {
            row.warn("closed", () -> "the day is marked closed but has sales, so it was taken as open");
        }
        quantities.accept(quantity);
        firstDay = Math.min(firstDay, day);
        lastDay = Math.max(lastDay, day);
        if (lastDay - firstDay > MOST_YEARS * 366) {
            throw new BadInputException(
                    row.place(),
                    "sales now run from " + first() + " to " + last() + ", over the limit of " + MOST_YEARS + " years",
                    "Correct the year that is wrong");
        }
        item.add(day, quantity + 0.0, (quantity == 0 ? marks : marks & ~Marks.CLOSED) | Marks.COUNTED);
    }

    void announce(Row row, Shop shop, LocalDate date, int marks) {
        refuseAbove(row, ++entries, MOST_ENTRIES, "quantities");
        lastComingDay = Math.max(lastComingDay, (int) date.toEpochDay());
        shop.announce((int) date.toEpochDay(), marks);
    }

    private static void refuseAbove(Row row, long count, int limit, String what) {
        if (count > limit) {
            throw new BadInputException(
                    row.place(),
                    String.format(Locale.ROOT, "there are more than %,d %s, which is the limit", limit, what),
                    "Check the columns, or split the file");
        }
    }

    /** Called once, after the last row. */
    List<ItemSales> histories(OtherColumns others) {
        if (quantities.getCount() == 0) {
            throw table.fault("no row has a quantity", "Check the column, or name it with --column quantity=HEADER");
        }
        allShops.forEach(Shop::settle);
        refuseIfTooLong();
        List<ItemSales> histories = new ArrayList<>();
        Period spacing = Spacing.of(allShops.stream().flatMapToInt(Shop::countedDays));
        if (spacing != Period.DAY) {
            table.explain("rows", "one a " + spacing.label());
        }
        Map<Entries, List<Regressor>> regressors =
                others.regressors(series, firstDay, lastDay, Math.max(lastDay, lastComingDay));
        var missing = new MissingDayCount();
        long summed = 0;
        for (Series each : series) {
            OptionalInt start = each.entries.firstCountedDay();
            if (start.isPresent()) {
                histories.add(each.shop.history(
                        each.entries,
                        start.getAsInt(),
                        lastDay,
                        regressors.getOrDefault(each.entries, List.of()),
                        spacing));
                if (spacing == Period.DAY) {
                    missing.count(each.shop, each.entries, start.getAsInt(), lastDay);
                }
                summed += each.entries.summed();
            } else {
                table.warnings()
                        .count(
                                "no quantity",
                                () -> table.source().name() + ": " + Words.quote(each.entries.item())
                                        + " has no quantity, and was left out.");
            }
        }
        if (summed > 0) {
            table.warn("added " + Words.count(summed, "row") + " to an earlier row of the same item and day");
        }
        missing.warn(table);
        return List.copyOf(histories);
    }

    private void refuseIfTooLong() {
        if (lastComingDay > lastDay + MOST_DAYS_AHEAD) {
            throw new BadInputException(
                    table.source().name(),
                    "its row for " + LocalDate.ofEpochDay(lastComingDay)
                            + " is over the limit of 10 years after the last sale",
                    "Correct the year");
        }
        long end = Math.max(lastComingDay, lastDay);
        long days = series.stream()
                .mapToLong(each -> end - each.entries.firstCountedDay().orElse(lastDay) + 1)
                .sum();
        if (days > MOST_ITEM_DAYS) {
            throw new BadInputException(
                    table.source().name(),
                    "its " + series.size() + " items from " + first() + " to " + LocalDate.ofEpochDay(end)
                            + " are over the limit of 100 million item-days",
                    "Correct a wrong year, or split the file");
        }
    }

    DoubleSummaryStatistics quantities() {
        return quantities;
    }

    LocalDate first() {
        return LocalDate.ofEpochDay(firstDay);
    }

    LocalDate last() {
        return LocalDate.ofEpochDay(lastDay);
    }
}
