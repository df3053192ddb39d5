package dev.leeway.formats.sales;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each item's first rows show of one other column. Later rows have no say, so they change no earlier forecast. */
final class FirstRows {
    private static final int ROWS = 56;
    private static final int FEWEST_ROWS = 5;
    private static final int FEWEST_COUNTED = 20;
    private static final int MANY_VALUES = 5;
    private static final double CLOSELY = 0.9;
    private static final double EXACTLY = 0.999;
    private static final double NEARLY_ALL = 0.9;

    private final OtherColumn column;
    private final Map<Shop, DayValues> byShop = new HashMap<>();
    private int firstEnd = Integer.MAX_VALUE;
    private int items;
    private int judged;
    private int following;
    private int counting;
    private int split;
    private long sold;
    private long soldWithValue;
    private boolean shopWide;

    FirstRows(OtherColumn column, List<Ledger.Series> all) {
        this.column = column;
        shopWide = !Headers.isPrice(column.column()) && !column.isPromotion();
        all.forEach(this::look);
    }

    private void look(Ledger.Series series) {
        Entries item = series.entries();
        int[] days = item.daysWith(Marks.COUNTED).limit(ROWS).toArray();
        if (days.length == 0) {
            return;
        }
        int end = days[days.length - 1];
        firstEnd = Math.min(firstEnd, days[0] + ROWS);
        DayValues own = item.others().of(column);
        DayValues announced = series.shop().announcedValues().of(column);
        DayValues seen = byShop.computeIfAbsent(series.shop(), _ -> new DayValues());
        double[] values = new double[days.length];
        double[] quantities = new double[days.length];
        int size = 0;
        for (int day : days) {
            float value = Float.isNaN(own.on(day)) ? announced.on(day) : own.on(day);
            double quantity = item.quantity(item.indexOf(day));
            sold += quantity > 0 ? 1 : 0;
            if (Float.isFinite(value)) {
                soldWithValue += quantity > 0 && value != 0 ? 1 : 0;
                shopWide &= Float.isNaN(seen.on(day)) || seen.on(day) == value;
                seen.set(day, value);
                values[size] = value;
                quantities[size++] = quantity;
            }
        }
        items++;
        split += item.others().splitsADay(column, end)
                        || series.shop().announcedValues().splitsADay(column, end)
                ? 1
                : 0;
        if (column.holdsNumbers() && size >= FEWEST_ROWS) {
            compare(Arrays.copyOf(values, size), Arrays.copyOf(quantities, size));
        }
    }

    /** A flag or a price with few values may sway sales very much, so only an exact match counts against it. */
    private void compare(double[] values, double[] quantities) {
        double correlation = correlation(values, quantities);
        if (Double.isNaN(correlation)) {
            return;
        }
        long different = Arrays.stream(values).distinct().count();
        boolean cause = Headers.isPrice(column.column()) && correlation < 0;
        boolean zeroTogether =
                IntStream.range(0, values.length).allMatch(i -> (values[i] == 0) == (quantities[i] == 0));
        boolean follows = different >= MANY_VALUES
                ? Math.abs(correlation) >= CLOSELY
                : Math.abs(correlation) >= EXACTLY
                        && (different > 2
                                || (zeroTogether && Arrays.stream(values).anyMatch(value -> value == 0)));
        judged++;
        following += follows && !cause ? 1 : 0;
        counting += values.length >= FEWEST_COUNTED
                        && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
                ? 1
                : 0;
    }

    private static double correlation(double[] one, double[] other) {
        double oneMean = Arrays.stream(one).average().orElseThrow();
        double otherMean = Arrays.stream(other).average().orElseThrow();
        double both = 0;
        double oneSquares = 0;
        double otherSquares = 0;
        for (int i = 0; i < one.length; i++) {
            both += (one[i] - oneMean) * (other[i] - otherMean);
            oneSquares += (one[i] - oneMean) * (one[i] - oneMean);
            otherSquares += (other[i] - otherMean) * (other[i] - otherMean);
        }
        return both / Math.sqrt(oneSquares * otherSquares);
    }

    /** Why the column is not known ahead, if these rows tell. */
    Optional<String> objection() {
        if (hasManyTexts()) {
            return Optional.of("too many different texts");
        }
        if (Headers.isWeather(column.column())) {
            return Optional.empty();
        }
        if (judged > 0 && 2 * following >= judged) {
            return Optional.of("it follows the quantity");
        }
        if (judged > 0 && 2 * counting >= judged) {
            return Optional.of("it only counts up");
        }
        return 2 * split >= items && !Headers.isPrice(column.column())
                ? Optional.of("it differs within a day")
                : Optional.empty();
    }

    boolean hasManyTexts() {
        return column.textsUntil(firstEnd) > OtherColumn.MOST_TEXTS;
    }

    /** Whether the items of a location have the same value on a day. */
    boolean isShopWide() {
        return shopWide;
    }

    /** Whether a day with sales has a value as a rule, so that a gap or a 0 would betray a day without any. */
    boolean comesWithSales() {
        return !column.isPromotion() && sold > 0 && soldWithValue >= NEARLY_ALL * sold;
    }
}
