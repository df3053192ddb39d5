package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Replay;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Takes the events of a replay's item. Its marks close its periods at once, so the shop can train each model as soon as
 * all the sales before its day have come. The forecasts follow as far as their models are there.
 */
record ReplayRules(Site site, SharedModels models) {
    /** Keeps items that catch up from holding up live ones, or filling the heap; the timer goes on with the rest. */
    private static final int MOST_PERIODS_AT_ONCE = 4;

    void take(Event event) {
        switch (event.payload()) {
            case ItemInputs.Registered item -> site.keep(open(item));
            case ItemInputs.Sale sale -> {
                OpenDays days = OpenDays.running(site);
                SalesDay sold = sale.on(days.routine());
                days.requireInTime(site, sold.date(), days.next());
                site.keep(days.with(sold, 1));
            }
            case ItemInputs.SalesEnded mark -> site.keep(closeUpTo(OpenDays.running(site), mark.date()));
            case ItemInputs.Retired item -> {
                site.keep(OpenDays.running(site).closed());
                site.publish(new ItemPeriods.Closed(item.timeline(), item.location(), item.item()), event.id());
            }
            case Models.Ready _ -> {
                if (isBehind(OpenDays.registered(site))) {
                    site.wakeAt(site.now());
                }
            }
            default -> throw EventType.of(event.payload()).onlyLive();
        }
    }

    void wake() {
        site.keep(catchUp(OpenDays.registered(site)));
    }

    private static boolean isBehind(OpenDays days) {
        return !days.learning().smoothed()
                && !days.next().equals(days.learning().sent());
    }

    private OpenDays open(ItemInputs.Registered item) {
        Replay.requireFitting(site.timeline(), item.replay(), OpenDays.of(site).isPresent());
        Period period = item.terms().period();
        LocalDate from = period.startOf(item.from(), item.from());
        var terms = new SalesTerms(
                item.location(),
                item.item(),
                item.terms(),
                Ahead.NOTHING,
                item.method(),
                null,
                null,
                item.replay(),
                item.models());
        site.writeTerms(0, terms);
        var kept = KeptSales.from(terms.named(), Objects.requireNonNullElse(item.history(), List.of()), from);
        kept.write(site);
        KnownAhead.of(Objects.requireNonNullElse(item.ahead(), Ahead.NOTHING), site.now())
                .write(site, terms, kept);
        var days = new OpenDays(
                OpenDays.VERSION,
                0,
                true,
                item.routine(),
                from,
                from,
                List.of(),
                0,
                0,
                null,
                new Learning(period, false, 1, 0, null));
        if (modelDay(terms, from).isEmpty()) {
            days = catchUp(days);
        } else {
            // The scheduler shows the item and takes a change of pace for it meanwhile.
            sendOpening(days, Shared.NONE, true);
        }
        if (item.models() != null) {
            terms.join(site, 0);
            report(terms, LocalDate.MIN, from);
        }
        return days;
    }

    private OpenDays closeUpTo(OpenDays from, LocalDate last) {
        OpenDays.requireBegun(last, from.next().plusDays(Registering.MOST_DAYS_BEHIND));
        SalesTerms terms = SalesTerms.of(site, from);
        OpenDays days = from;
        while (!days.lastDay().isAfter(last)) {
            SalesDay sold = days.on(days.next()).sales(days.period());
            boolean waited = isBehind(days);
            days = days.afterClosing(0, 0);
            if (days.learning().smoothed()) {
                send(terms, new Smoother(site).close(sold, terms.ahead()));
                continue;
            }
            KeptSales.of(site, days).with(sold, false).write(site);
            boolean ends = days.period().index(days.first(), days.next())
                    == Objects.requireNonNull(terms.replay()).steps();
            report(terms, sold.date(), ends ? LocalDate.MAX : days.next());
            Optional<OpenDays> forecast = waited ? Optional.empty() : forecastAfter(days, sold);
            if (forecast.isEmpty()) {
                // The kept sales are rounded, and the books need the quantity as it came.
                site.write(Book.PERIODS, sold.date().toEpochDay(), sold);
            }
            days = forecast.orElse(days);
        }
        return days;
    }

    /** Tells the shop of the models' days in this stretch, before which the item now has all its sales. */
    private void report(SalesTerms terms, LocalDate after, LocalDate upTo) {
        Models.Season season = terms.models();
        if (season != null) {
            List<LocalDate> reached = season.days().stream()
                    .filter(day -> day.isAfter(after) && !day.isAfter(upTo))
                    .toList();
            if (!reached.isEmpty()) {
                site.publish(new Models.Reached(site.timeline(), season.items(), reached), site.name(), reached);
            }
        }
    }

    private OpenDays catchUp(OpenDays from) {
        OpenDays days = from;
        for (int step = 0; isBehind(days); step++) {
            if (step == MOST_PERIODS_AT_ONCE) {
                site.wakeAt(site.now());
                break;
            }
            LocalDate sent = days.learning().sent();
            Optional<OpenDays> further = sent == null
                    ? firstForecast(days)
                    : forecastAfter(
                            days,
                            site.read(Book.PERIODS, sent.toEpochDay(), SalesDay.class)
                                    .orElseThrow());
            if (further.isEmpty()) {
                break;
            }
            days = further.get();
        }
        return days;
    }

    private Optional<OpenDays> firstForecast(OpenDays days) {
        Optional<Shared> shared = model(SalesTerms.of(site, days), days.first());
        shared.ifPresent(model -> sendOpening(days, model, false));
        return shared.map(_ -> days.with(days.learning().withSent(days.first())));
    }

    private void sendOpening(OpenDays days, Shared shared, boolean provisional) {
        SalesTerms terms = SalesTerms.of(site, days);
        site.publish(
                new ItemPeriods.Opened(
                        site.timeline(),
                        terms.location(),
                        terms.item(),
                        terms.terms(),
                        Objects.requireNonNull(terms.method()),
                        new ItemForecaster(series(days, days.first()), shared, 0).forecast(),
                        days.routine(),
                        terms.replay(),
                        0L,
                        false,
                        provisional),
                provisional);
    }

    /** Empty while the model of the next period is not there. */
    private Optional<OpenDays> forecastAfter(OpenDays days, SalesDay sold) {
        SalesTerms terms = SalesTerms.of(site, days);
        LocalDate next = days.period().plus(sold.date(), 1);
        Optional<Shared> coming = model(terms, next);
        if (coming.isEmpty()) {
            return Optional.empty();
        }
        var forecaster = new ItemForecaster(series(days, sold.date()), coming.get(), 1);
        boolean drifted = forecaster.learn(sold);

        send(terms, new ClosedPeriod(sold, forecaster.forecast(), drifted));
        return Optional.of(days.with(days.learning().withSent(next)));
    }

    private void send(SalesTerms terms, ClosedPeriod closed) {
        site.publish(
                new ItemPeriods.PeriodClosed(site.timeline(), terms.location(), terms.item(), closed, false, List.of()),
                closed.sales().date());
    }

    private Series series(OpenDays days, LocalDate before) {
        return KeptSales.of(site, days).series(KnownAhead.of(site, days).whole(), before);
    }

    /** The model of the period that begins on a day. Empty until it is there. */
    private Optional<Shared> model(SalesTerms terms, LocalDate start) {
        Optional<LocalDate> asOf = modelDay(terms, start);
        return asOf.isEmpty() ? Optional.of(Shared.NONE) : models.ofReplay(site, asOf.get());
    }

    private static Optional<LocalDate> modelDay(SalesTerms terms, LocalDate start) {
        Models.Season season = terms.models();
        return season == null
                ? Optional.empty()
                : season.days().stream().filter(day -> !day.isAfter(start)).max(Comparator.naturalOrder());
    }
}
