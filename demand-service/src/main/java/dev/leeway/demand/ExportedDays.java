package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.internal.ExportOutcome;
import dev.leeway.events.internal.ExportOutcome.Fate;
import dev.leeway.events.internal.ExportOutcome.Part;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a live item the totals of an export, and answers with what became of each day. It refuses nothing, since the
 * export is about many items.
 */
final class ExportedDays {
    /** A history keeps its quantities in single precision. */
    private static final double SAME = 1e-6;

    private final LiveItem item;
    private final Site site;
    private final Period period;
    private final LocalDate today;
    private final Map<Fate, Part> parts = new EnumMap<>(Fate.class);
    private final List<SalesDay> booked = new ArrayList<>();
    private @Nullable KeptSales history;

    ExportedDays(LiveItem item) {
        this.item = item;
        site = item.site;
        period = item.days.period();
        today = item.days.routine().dayOf(site.now());
    }

    void take(ItemInputs.SalesExported export, UUID id) {
        if (item.days.open()) {
            item.restate(id);
            double expected = item.days.expected();
            export.days().stream().sorted(Comparator.comparing(SalesDay::date)).forEach(this::take);
            pass(export.file(), List.of(id, "export"));
            question(expected);
            item.save();
        } else {
            export.days().forEach(day -> note(Fate.RETIRED, day, 0));
        }
        site.answer(new ExportOutcome(List.copyOf(parts.values())));
    }

    private void take(SalesDay day) {
        if (!isOver(day.date())) {
            note(Fate.NOT_OVER, day, 0);
        } else if (day.date().isBefore(item.days.earliest())) {
            learn(day);
        } else {
            book(day);
        }
    }

    /** By the clock, or because somebody has closed it. */
    private boolean isOver(LocalDate date) {
        return date.isBefore(today) || (date.equals(today) && date.isBefore(item.days.next()));
    }

    private void book(SalesDay day) {
        Tally total = Tally.ofExport(item.days.startOf(day.date()), day);
        RecentDays.Day before = item.heard(day.date());
        SalesDay was = before.whole(period);
        SalesDay now = before.with(total).whole(period);
        double units = period == Period.DAY ? was.quantity() : before.tally().unitsOn(day.date());
        boolean stated = units != 0
                || (period == Period.DAY
                        ? before.tally().isHeard()
                        : before.tally().exportOf(day.date()).isPresent());
        Fate fate = !stated ? Fate.ADDED : isSame(was, now) ? Fate.KNOWN : Fate.CORRECTED;
        note(fate, day, units);
        if (fate != Fate.KNOWN) {
            booked.add(now);
        }
        if (fate == Fate.KNOWN && total.date().isBefore(item.days.next())) {
            // Nothing needs learning, but a report that comes later must not add to it.
            item.recent().keep(item.recent().day(total.date()).with(total));
        } else {
            item.days = item.days.with(total);
        }
    }

    /** A week's history does not tell its days apart, and the smoother has none. */
    private void learn(SalesDay day) {
        history = history == null ? item.kept() : history;
        SalesDay was = period == Period.DAY && !item.days.learning().smoothed()
                ? history.on(day.date()).orElse(null)
                : null;
        if (was == null) {
            note(Fate.TOO_EARLY, day, 0);
            return;
        }
        var now = new SalesDay(
                day.date(),
                day.quantity(),
                day.soldOut() || was.soldOut(),
                day.closed(),
                day.holiday() || was.holiday(),
                day.promotion() || was.promotion());
        note(isSame(was, now) ? Fate.KNOWN : Fate.LEARNT, day, was.quantity());
        if (!isSame(was, now)) {
            history = history.with(now, now.closed());
        }
    }

    private static boolean isSame(SalesDay one, SalesDay other) {
        return Math.abs(one.quantity() - other.quantity()) <= SAME * Math.max(1, Math.abs(one.quantity()))
                && one.soldOut() == other.soldOut()
                && one.closed() == other.closed()
                && one.holiday() == other.holiday()
                && one.promotion() == other.promotion();
    }

    private void note(Fate fate, SalesDay day, double before) {
        parts.merge(fate, new Part(fate, day.date(), day.date(), 1, day.quantity(), before), Part::plus);
    }

    /** Tells the scheduler. A day that only waited for its sales closes now. */
    private void pass(String file, Object identity) {
        if (history != null && parts.containsKey(Fate.LEARNT)) {
            history.write(site);
            site.write(Book.HISTORY, 0, SalesHistory.of(history.under(history.terms(), item.days.first())));
        }
        List<ItemPeriods.Change> changes = Stream.of(Fate.ADDED, Fate.CORRECTED, Fate.LEARNT)
                .flatMap(fate -> Stream.ofNullable(parts.get(fate)))
                .map(part -> new ItemPeriods.Change("export", summary(part), file))
                .toList();
        // A closing is on record by itself.
        if (item.days.hasLateSales() || !isComplete()) {
            item.restate(identity, changes);
        }
        while (isComplete()) {
            item.close();
        }
    }

    private boolean isComplete() {
        return item.days.on(item.days.next()).exportOf(item.days.lastDay()).isPresent();
    }

    private String summary(Part part) {
        String sold = Words.units(item.terms().terms(), part.units()) + " sold "
                + (part.days() == 1
                        ? "on " + Words.day(part.first())
                        : "from " + Words.day(part.first()) + " to " + Words.day(part.last()));
        return "An export gave " + sold
                + switch (part.fate()) {
                    case CORRECTED -> ", in place of " + Words.number(part.before());
                    case LEARNT -> ", for the forecast alone";
                    default -> "";
                };
    }

    /** {@code expected} is of one period, and spares most items a second forecast. */
    private void question(double expected) {
        if (booked.isEmpty()) {
            return;
        }
        Comparator<SalesDay> byUnits = Comparator.comparingDouble(SalesDay::quantity);
        Stream.of(Collections.min(booked, byUnits), Collections.max(booked, byUnits))
                .filter(day -> !Doubts.ofSales(day, item.terms().terms(), Math.max(1, expected))
                        .isEmpty())
                .map(SalesDay::date)
                .distinct()
                .filter(date -> !date.isBefore(item.days.earliest()))
                .forEach(item::question);
        LocalDate last = period.plus(item.days.next(), -1);
        if (!last.isBefore(item.days.first()) && item.recent().day(last).isSilent()) {
            site.warn("Nothing is known yet of " + Words.period(last, period)
                    + ". Add that export too, unless the shop was shut.");
        }
    }
}
