package dev.leeway.demand;

import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last weeks of the sales that a live item was registered with, for its chart. A closed day is null. */
record SalesHistory(LocalDate from, List<@Nullable Double> quantities) {
    private static final int DAYS = 56;

    static SalesHistory before(LocalDate next, List<SalesDay> history) {
        LocalDate from = next.minusDays(DAYS);
        @Nullable Double[] quantities = new Double[DAYS];
        history.stream()
                .filter(day -> !day.closed()
                        && !day.date().isBefore(from)
                        && day.date().isBefore(next))
                .forEach(day -> quantities[(int) ChronoUnit.DAYS.between(from, day.date())] = day.quantity());
        return new SalesHistory(from, Arrays.asList(quantities));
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
                days.add(SalesDay.of(from.plusDays(at), quantity));
            }
        }
        return days;
    }
}
