package dev.leeway.formats.sales;

import java.util.HashMap;
import java.util.Map;

/** What the rows of one item, or those of a whole location, hold in the other columns. */
final class OtherValues {
    private final Map<OtherColumn, DayValues> values = new HashMap<>();
    private final Map<OtherColumn, Integer> firstSplitDay = new HashMap<>();

    DayValues of(OtherColumn column) {
        return values.computeIfAbsent(column, _ -> new DayValues());
    }

    /** Of several rows of a day the highest value counts, whatever their order: the list price, and not a markdown. */
    void add(OtherColumn column, int day, float value) {
        DayValues known = of(column);
        float earlier = known.on(day);
        if (Float.isNaN(earlier)) {
            known.set(day, value);
        } else if (earlier != value) {
            known.set(day, Math.max(earlier, value));
            if (earlier != OtherColumn.BLANK && value != OtherColumn.BLANK) {
                firstSplitDay.merge(column, day, Math::min);
            }
        }
    }

    /** Whether two rows of one day, up to this one, had different values. */
    boolean splitsADay(OtherColumn column, int lastDay) {
        return firstSplitDay.getOrDefault(column, Integer.MAX_VALUE) <= lastDay;
    }

    void forget(OtherColumn column) {
        values.remove(column);
    }
}
