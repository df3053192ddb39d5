package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Replay;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.messaging.store.Rules;
import dev.leeway.messaging.store.Site;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Closes a replay's days on its marks, and live days by the clock, whether or not anything was sold. */
@Singleton
class DemandRules implements Rules {
    /** With this many units expected, hearing of none means a silent feed sooner than a bad day. */
    private static final double UNHEARD_UNITS = 8;

    private static final int MOST_DAYS_BEHIND = 366;

    @Override
    public void take(Site site, Event event) {
        OpenDays till = switch (event.payload()) {
            case ItemInputs.Registered item -> register(site, item);
            case ItemInputs.Sale sale -> sell(site, open(site), sale);
            case ItemInputs.SalesEnded mark -> closeUpTo(site, open(site), mark.date());
            case ItemInputs.Retired item -> {
                site.publish(new ItemPeriods.Closed(item.timeline(), item.location(), item.item()), event.id());
                yield open(site).closed();
            }
            default -> throw new IllegalStateException("Not an input of demand-service: " + event);
        };
        keep(site, till);
    }

    @Override
    public void wake(Site site) {
        OpenDays till = open(site);
        while (!till.closingTime().isAfter(site.now())) {
            till = close(site, till);
        }
        keep(site, till);
    }

    private static void keep(Site site, OpenDays till) {
        site.keep(till);
        site.wakeAt(site.isLive() && till.open() ? till.closingTime() : null);
    }

    private static OpenDays open(Site site) {
        OpenDays till = site.registered(OpenDays.class);
        if (!till.open()) {
            throw new BadInputException(site.name(), "it is retired", "Register it again");
        }
        return till;
    }

    private static OpenDays register(Site site, ItemInputs.Registered item) {
        OpenDays before = site.state(OpenDays.class).orElse(null);
        Replay.requireFitting(site.timeline(), item.replay(), before != null);
        LocalDate tomorrow = item.routine().dayOf(site.now()).plusDays(1);
        if (site.isLive()
                && (item.from().isAfter(tomorrow) || item.from().isBefore(tomorrow.minusDays(MOST_DAYS_BEHIND)))) {
            throw new BadInputException(
                    "from", item.from() + " is too far from today", "Start between a year ago and tomorrow");
        }
        var memory = new RecentDays(site);
        boolean running = before != null && before.open();
        LocalDate next =
                before != null && (running || item.from().isBefore(before.next())) ? before.next() : item.from();
        List<SalesDay> history = item.history();
        Forecaster forecaster = history == null && before != null
                ? memory.before(before.next())
                : Forecaster.after(Objects.requireNonNullElse(history, List.<SalesDay>of()).stream()
                        .filter(day -> day.date().isBefore(next))
                        .toList());
        memory.keep(next, forecaster);
        Ahead ahead = item.ahead();
        if (ahead == null) {
            ahead = before == null
                    ? Ahead.NOTHING
                    : site.terms(before.revision(), SalesTerms.class).ahead();
        }
        long revision = before == null ? 0 : before.revision() + 1;
        site.writeTerms(
                revision,
                new SalesTerms(
                        item.location(), item.item(), item.terms(), ahead.from(next.minusDays(RecentDays.DAYS))));
        Forecast forecast = forecaster.forecast(next, ahead);
        site.publish(
                new ItemPeriods.Opened(
                        item.timeline(),
                        item.location(),
                        item.item(),
                        item.terms(),
                        item.method(),
                        forecast,
                        item.routine(),
                        item.replay()),
                revision);
        Optional<OpenDays> goesOn =
                Optional.ofNullable(before).filter(till -> till.next().equals(next));
        LocalDate first =
                goesOn.filter(_ -> history == null).map(OpenDays::first).orElse(next);
        List<SalesDay> sales = new ArrayList<>(goesOn.map(OpenDays::sales).orElse(List.of()));
        if (!running && history != null) {
            // The file's latest days are the sales of those open days of which nothing has been heard.
            history.stream()
                    .filter(day -> !day.date().isBefore(next) && !day.date().isAfter(tomorrow))
                    .filter(day -> goesOn.flatMap(till -> till.on(day.date())).isEmpty())
                    .forEach(sales::add);
        }
        return new OpenDays(
                revision,
                true,
                item.routine(),
                first,
                next,
                List.copyOf(sales),
                forecast.day(0).mean(),
                0);
    }

    private static OpenDays sell(Site site, OpenDays till, ItemInputs.Sale sale) {
        SalesDay sold = sale.on(till.routine());
        LocalDate earliest = site.isLive()
                ? Collections.max(List.of(till.first(), till.next().minusDays(RecentDays.DAYS)))
                : till.next();
        if (sold.date().isBefore(earliest)) {
            throw new BadInputException(
                    site.name(),
                    "a sale on " + sold.date() + " is too late, since sales are taken from " + earliest,
                    "Load it with the item's history");
        }
        if (site.isLive()
                && sold.date().isAfter(till.routine().dayOf(site.now()).plusDays(1))) {
            throw new BadInputException(
                    site.name(), "a sale on " + sold.date() + " is in the future", "Correct its date");
        }
        return till.with(sold);
    }

    private static OpenDays closeUpTo(Site site, OpenDays from, LocalDate last) {
        LocalDate latest =
                site.isLive() ? from.routine().dayOf(site.now()) : from.next().plusDays(MOST_DAYS_BEHIND);
        if (last.isAfter(latest)) {
            throw new BadInputException("date", last + " has not begun", "Close days up to " + latest);
        }
        OpenDays till = from;
        while (!till.next().isAfter(last)) {
            till = close(site, till);
        }
        return till;
    }

    private static OpenDays close(Site site, OpenDays till) {
        SalesTerms terms = site.terms(till.revision(), SalesTerms.class);
        LocalDate date = till.next();
        var memory = new RecentDays(site);
        // A new history has replaced what the forecaster knew of the days before the first; the stock still needs them.
        memory.correct(
                till.late().stream()
                        .filter(day -> !day.date().isBefore(till.first()))
                        .toList(),
                date,
                terms.ahead());
        SalesDay blank = site.isLive() ? terms.blank(date) : SalesDay.of(date, 0);
        SalesDay sales =
                till.on(date).map(heard -> ItemInputs.sum(blank, heard)).orElse(blank);
        double unheard = till.on(date).isPresent() || !site.isLive()
                ? 0
                : till.unheard() + (sales.closed() ? 0 : till.expected());
        var day = new RecentDays.Day(sales, unheard >= UNHEARD_UNITS && !sales.closed());
        Forecaster.Closing closing = memory.before(date).close(day.lesson(), terms.ahead());
        memory.keep(day);
        memory.keep(date.plusDays(1), closing.forecaster());
        var period = new ClosedPeriod(
                sales, closing.period().forecast(), closing.period().drifted());
        site.publish(
                new ItemPeriods.PeriodClosed(
                        site.timeline(), terms.location(), terms.item(), period, day.silent(), till.late()),
                date);
        return till.afterClosing(period.forecast().day(0).mean(), unheard);
    }
}
