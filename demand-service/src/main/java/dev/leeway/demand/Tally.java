package dev.leeway.demand;

import dev.leeway.core.Default;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The sales of one period that have been heard of. Flags are counted, so that a sale can be taken back without a trace.
 *
 * @param quantity all that tills and people have reported
 * @param afterFirstDay in a week or a month, how much of that is of each later day
 * @param exported the days whose total an export has given, which holds in place of what is reported of them
 */
record Tally(
        LocalDate date,
        double quantity,
        int events,
        int soldOut,
        int closed,
        int holiday,
        int promotion,
        @Default("{}") Map<LocalDate, Double> afterFirstDay,
        @Default("[]") List<SalesDay> exported) {
    /** What fractions that should cancel may leave. */
    private static final double DUST = 1e-9;

    static Tally none(LocalDate date) {
        return new Tally(date, 0, 0, 0, 0, 0, 0, Map.of(), List.of());
    }

    /** Of the period that begins on {@code start}. {@code sign} is -1 for a sale that is taken back. */
    static Tally of(LocalDate start, SalesDay sale, int sign) {
        return new Tally(
                start,
                sign * sale.quantity(),
                sign,
                sale.soldOut() ? sign : 0,
                sale.closed() ? sign : 0,
                sale.holiday() ? sign : 0,
                sale.promotion() ? sign : 0,
                sale.date().equals(start) ? Map.of() : Map.of(sale.date(), sign * sale.quantity()),
                List.of());
    }

    static Tally ofExport(LocalDate start, SalesDay total) {
        return new Tally(start, 0, 0, 0, 0, 0, 0, Map.of(), List.of(total));
    }

    /** What leaves none of them when it is added. */
    Tally takingBackClosures() {
        return new Tally(date, 0, 0, 0, -closed, 0, 0, Map.of(), List.of());
    }

    /** Reports add up, and the other's exports replace this one's. */
    Tally plus(Tally other) {
        Map<LocalDate, Double> byDay = new TreeMap<>(afterFirstDay);
        other.afterFirstDay.forEach((day, units) -> byDay.merge(day, units, Double::sum));
        return new Tally(
                date,
                withoutDust(quantity + other.quantity),
                events + other.events,
                soldOut + other.soldOut,
                closed + other.closed,
                holiday + other.holiday,
                promotion + other.promotion,
                byDay,
                other.exported.isEmpty()
                        ? exported
                        : Stream.concat(
                                        exported.stream()
                                                .filter(day -> other.exportOf(day.date())
                                                        .isEmpty()),
                                        other.exported.stream())
                                .sorted(Comparator.comparing(SalesDay::date))
                                .toList());
    }

    boolean isHeard() {
        return events > 0 || !exported.isEmpty();
    }

    Optional<SalesDay> exportOf(LocalDate day) {
        return exported.stream().filter(each -> each.date().equals(day)).findFirst();
    }

    /** What counts for one of its days. */
    double unitsOn(LocalDate day) {
        return exportOf(day).map(SalesDay::quantity).orElseGet(() -> reportedOn(day));
    }

    private double reportedOn(LocalDate day) {
        return withoutDust(
                day.equals(date)
                        ? afterFirstDay.values().stream().reduce(quantity, (rest, units) -> rest - units)
                        : afterFirstDay.getOrDefault(day, 0.0));
    }

    /** A week or a month is closed only if all that was heard of it says so. */
    SalesDay sales(Period period) {
        double units = quantity;
        for (SalesDay day : exported) {
            units = withoutDust(units - reportedOn(day.date())) + day.quantity();
        }
        boolean shut = period == Period.DAY
                ? (closed > 0 || exports(SalesDay::closed)) && !exports(day -> day.quantity() != 0)
                : isHeard() && closed == events && !exports(day -> !day.closed());
        return new SalesDay(
                date,
                units,
                soldOut > 0 || exports(SalesDay::soldOut),
                shut,
                holiday > 0 || exports(SalesDay::holiday),
                promotion > 0 || exports(SalesDay::promotion));
    }

    private boolean exports(Predicate<SalesDay> such) {
        return exported.stream().anyMatch(such);
    }

    private static double withoutDust(double units) {
        return Math.abs(units) < DUST ? 0 : units;
    }
}
