package dev.leeway.formats.sales;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Table;
import java.time.LocalDate;

/** Counts the days that the rule for missing days had to settle, so that the user hears of them. */
final class MissingDayCount {
    private final Tally closed = new Tally("closed", "zero");
    private final Tally zero = new Tally("no sales", "closed");

    void count(Shop shop, Entries item, int firstDay, int lastDay) {
        int next = firstDay;
        for (int i = 0; i <= item.size(); i++) {
            if (i == item.size() || Marks.has(item.marks(i), Marks.COUNTED)) {
                int counted = i == item.size() ? lastDay + 1 : item.day(i);
                for (int day = next; day < counted; day++) {
                    if (shop.isMissing(item, day)) {
                        (shop.closesIfMissing(day) ? closed : zero).add(item, day);
                    }
                }
                next = counted + 1;
            }
        }
    }

    void warn(Table table) {
        closed.warn(table);
        zero.warn(table);
    }

    private static final class Tally {
        private final String meaning;
        private final String otherRule;
        private long count;
        private String example = "";

        Tally(String meaning, String otherRule) {
            this.meaning = meaning;
            this.otherRule = otherRule;
        }

        void add(Entries item, int day) {
            if (count++ == 0) {
                example = LocalDate.ofEpochDay(day) + " for " + Words.quote(item.item());
            }
        }

        void warn(Table table) {
            if (count > 0) {
                table.warn("took " + Words.count(count, "missing item-day") + " as " + meaning + ", such as " + example
                        + ". If that is wrong, give --missing-days " + otherRule);
            }
        }
    }
}
