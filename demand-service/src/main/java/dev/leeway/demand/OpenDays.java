package dev.leeway.demand;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.events.Json;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.SalesDay;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an item between events. Every sale rewrites it, so the forecaster is kept elsewhere.
 *
 * @param first the first day for which sales are taken
 * @param next the first day that is not closed
 * @param sales what has been heard of the days that are not closed, and lately of those that are
 * @param expected the forecast's mean for the next day
 * @param unheard the units that were expected since the last day with any event
 * @param postponed keeps a day open whose cut-off was moved to a time that had passed
 */
record OpenDays(
        int version,
        long revision,
        boolean open,
        ItemInputs.Routine routine,
        LocalDate first,
        LocalDate next,
        List<Tally> sales,
        double expected,
        double unheard,
        @Nullable Postponed postponed) {
    static final int VERSION = 2;

    record Postponed(LocalDate day, Instant until) {}

    static Optional<OpenDays> of(Site site) {
        return site.state(OpenDays.class, OpenDays::read);
    }

    /** Format v1 has no version, and sums each day's sales as one. */
    static OpenDays read(JsonNode stored) {
        if (stored instanceof ObjectNode old && !old.has("version")) {
            List<Tally> sales = old.path("sales")
                    .valueStream()
                    .map(day -> Tally.of(Json.read(day, SalesDay.class), 1))
                    .toList();
            old.put("version", VERSION).set("sales", Json.tree(sales));
        }
        return Json.read(stored, OpenDays.class);
    }

    OpenDays closed() {
        return new OpenDays(version, revision, false, routine, first, next, sales, expected, unheard, postponed);
    }

    OpenDays with(Tally sale) {
        List<Tally> all = new ArrayList<>(sales.size() + 1);
        Tally sum = sale;
        for (Tally day : sales) {
            if (day.date().equals(sale.date())) {
                sum = day.plus(sale);
            } else {
                all.add(day);
            }
        }
        all.add(sum);
        return new OpenDays(version, revision, open, routine, first, next, all, expected, unheard, postponed);
    }

    Tally on(LocalDate date) {
        return sales.stream().filter(day -> day.date().equals(date)).findFirst().orElse(Tally.none(date));
    }

    /** Every sale asks this, so it makes no list. */
    boolean hasLateSales() {
        for (Tally day : sales) {
            if (isLate(day)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLate(Tally day) {
        return day.date().isBefore(next) && !day.date().isBefore(first);
    }

    /** The sales of closed days that have yet to be learnt. */
    List<Tally> late() {
        return sales.stream().filter(this::isLate).toList();
    }

    /** Format v1 kept late sales until the next closing, also where a new history had since replaced their days. */
    List<SalesDay> lateBeforeTheHistory() {
        return sales.stream()
                .filter(day -> day.date().isBefore(first))
                .map(Tally::sales)
                .toList();
    }

    OpenDays afterRestating(double nextMean) {
        List<Tally> rest = new ArrayList<>(sales);
        rest.removeAll(late());
        return new OpenDays(version, revision, open, routine, first, next, rest, nextMean, unheard, postponed);
    }

    OpenDays afterClosing(double nextMean, double stillUnheard) {
        List<Tally> later =
                sales.stream().filter(day -> day.date().isAfter(next)).toList();
        Postponed still = postponed != null && postponed.day.isAfter(next) ? postponed : null;
        return new OpenDays(
                version, revision, open, routine, first, next.plusDays(1), later, nextMean, stillUnheard, still);
    }

    Instant closingTime() {
        return closingTime(next);
    }

    Instant closingTime(LocalDate day) {
        Instant usual = routine.endOf(day).plus(routine.grace());
        return postponed != null && postponed.day.equals(day) && postponed.until.isAfter(usual)
                ? postponed.until
                : usual;
    }
}
