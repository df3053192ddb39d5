package dev.leeway.demand;

import dev.leeway.core.Default;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.internal.Sales;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last of the sales that a live item was registered with, for its chart. A closed day is null. */
record SalesHistory(
        LocalDate from,
        List<@Nullable Double> quantities,
        @Default("DAY") Period period) {
    private static final int PERIODS = 56;

    static SalesHistory of(KeptSales kept) {
        Period period = kept.terms().period();
        Sales last = kept.sales().last(PERIODS, period);
        @Nullable Double[] quantities = new Double[last.size()];
        for (int at = 0; at < quantities.length; at++) {
            SalesDay day = last.day(at, period);
            quantities[at] = day.closed() ? null : day.quantity();
        }
        return new SalesHistory(last.first(), Arrays.asList(quantities), period);
    }

    static long hash(List<SalesDay> history) {
        long hash = 0;
        for (SalesDay day : history) {
            hash = 1_000_003 * hash
                    + List.of(
                                    day.date().toEpochDay(),
                                    day.quantity(),
                                    day.soldOut(),
                                    day.closed(),
                                    day.holiday(),
                                    day.promotion())
                            .hashCode();
        }
        return hash;
    }

    List<SalesDay> days() {
        List<SalesDay> days = new ArrayList<>();
        for (int at = 0; at < quantities.size(); at++) {
            Double quantity = quantities.get(at);
            if (quantity != null) {
                days.add(SalesDay.of(period.plus(from, at), quantity));
            }
        }
        return days;
    }
}
