package dev.leeway.formats.sales;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives an item one column's value for every day, so that no gap tells on which days it had no sales. */
final class Filling {
    private final OtherColumn column;
    private final FirstRows firstRows;
    private final boolean price;
    private final boolean weather;
    private final float blank;
    private final int firstDay;
    private final int lastDay;
    private final int lastComingDay;
    private final Map<Shop, DayValues> agreed = new HashMap<>();

    Filling(OtherColumn column, FirstRows firstRows, int firstDay, int lastDay, int lastComingDay) {
        this.column = column;
        this.firstRows = firstRows;
        this.price = Headers.isPrice(column.column()) && column.holdsNumbers();
        this.weather = Headers.isWeather(column.column());
        this.blank = column.blankIsZero() ? 0 : Float.NaN;
        this.firstDay = firstDay;
        this.lastDay = lastDay;
        this.lastComingDay = lastComingDay;
    }

    DayValues of(Ledger.Series series) {
        DayValues own = series.entries().others().of(column);
        DayValues announced = series.shop().announcedValues().of(column);
        DayValues shop =
                firstRows.isShopWide() ? agreed.computeIfAbsent(series.shop(), this::agreedAt) : new DayValues();
        var filled = new DayValues();
        float previous = Float.NaN;
        for (int day = firstDay; day <= lastComingDay; day++) {
            float value = better(
                    stated(own.on(day), series.entries(), day), stated(announced.on(day), series.entries(), day));
            value = better(value, shop.on(day));
            if (value == OtherColumn.BLANK) {
                value = blank;
            } else if (Float.isNaN(value)) {
                value = column.isPromotion() ? 0 : price || day <= lastDay ? previous : Float.NaN;
            }
            if (!Float.isNaN(value)) {
                filled.set(day, value);
            }
            previous = value;
        }
        return filled;
    }

    /** A value before an empty cell, and an empty cell before a missing row. */
    private static float better(float one, float other) {
        return Float.isFinite(one) || Float.isNaN(other) ? one : other;
    }

    /** NaN for a cell that is empty or 0 only because nothing sold. */
    private float stated(float value, Entries item, int day) {
        if (value != OtherColumn.BLANK && value != 0) {
            return value;
        }
        if (price) {
            return Float.NaN;
        }
        if (!firstRows.comesWithSales() || day > lastDay || (weather && value == 0)) {
            return value;
        }
        int index = item.indexOf(day);
        return index < 0 || item.quantity(index) <= 0 ? Float.NaN : value;
    }

    /** The value of each day on which a location's rows agree. */
    private DayValues agreedAt(Shop shop) {
        float[] least = new float[lastComingDay - firstDay + 1];
        Arrays.fill(least, Float.NaN);
        float[] most = least.clone();
        for (Entries item : shop.items().values()) {
            DayValues own = item.others().of(column);
            for (int i = 0; i < least.length; i++) {
                float value = stated(own.on(firstDay + i), item, firstDay + i);
                value = value == OtherColumn.BLANK ? blank : value;
                if (!Float.isNaN(value)) {
                    least[i] = Float.isNaN(least[i]) ? value : Math.min(least[i], value);
                    most[i] = Float.isNaN(most[i]) ? value : Math.max(most[i], value);
                }
            }
        }
        var values = new DayValues();
        IntStream.range(0, least.length)
                .filter(i -> least[i] == most[i])
                .forEach(i -> values.set(firstDay + i, least[i]));
        return values;
    }
}
