package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Rules;
import dev.leeway.messaging.store.Site;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Closes a replay's days on its marks, and live days by the clock, whether or not anything was sold. */
@Singleton
class DemandRules implements Rules {
    /** With this many units expected, hearing of none means a silent feed sooner than a bad day. */
    private static final double UNHEARD_UNITS = 8;

    @Override
    public void take(Site site, Event event) {
        OpenDays days = switch (event.payload()) {
            case ItemInputs.Registered item ->
                new Registering(
                                site,
                                OpenDays.of(site)
                                        .map(before -> restate(site, before, event.id()))
                                        .orElse(null),
                                item)
                        .register();
            case ItemInputs.Sale sale -> sell(site, open(site), sale, event.id());
            case ItemInputs.SaleCorrected correction -> correct(site, open(site), correction, event.id());
            case ItemInputs.SalesEnded mark -> closeUpTo(site, restate(site, open(site), event.id()), mark.date());
            case ItemInputs.Retired item -> {
                OpenDays last = restate(site, open(site), event.id());
                site.publish(new ItemPeriods.Closed(item.timeline(), item.location(), item.item()), event.id());
                yield last.closed();
            }
            default -> throw new IllegalStateException("Not an input of demand-service: " + event);
        };
        keep(site, days);
    }

    @Override
    public void wake(Site site) {
        OpenDays days = restate(site, open(site), site.now());
        while (!days.closingTime().isAfter(site.now())) {
            days = close(site, days);
        }
        keep(site, days);
    }

    /** A feed's late sales wait for the timer, so that a flood of them is learnt once. */
    private static void keep(Site site, OpenDays days) {
        site.keep(days);
        site.wakeAt(!site.isLive() || !days.open() ? null : days.hasLateSales() ? site.now() : days.closingTime());
    }

    private static OpenDays open(Site site) {
        OpenDays days = OpenDays.of(site).orElseGet(() -> site.registered(OpenDays.class));
        if (!days.open()) {
            throw new BadInputException(terms(site, days).name(), "it is retired", "Register it again");
        }
        return days;
    }

    private static SalesTerms terms(Site site, OpenDays days) {
        return site.terms(days.revision(), SalesTerms.class);
    }

    private static OpenDays sell(Site site, OpenDays days, ItemInputs.Sale sale, UUID id) {
        SalesDay sold = sale.on(days.routine());
        OpenDays after = add(site, days, Tally.of(sold, 1));
        if (!site.isLive() || site.author().isEmpty()) {
            return after;
        }
        site.publish(new ItemPeriods.SaleBooked(sale.timeline(), sale.location(), sale.item(), id, sold), id);
        return questioned(site, restate(site, after, id), sold.date());
    }

    private static OpenDays correct(Site site, OpenDays days, ItemInputs.SaleCorrected correction, UUID id) {
        if (!site.isLive()) {
            throw EventType.of(correction).onlyLive();
        }
        OpenDays without = add(site, days, Tally.of(correction.was(), -1));
        SalesDay now = correction.now();
        return now == null
                ? restate(site, without, id)
                : questioned(site, restate(site, add(site, without, Tally.of(now, 1)), id), now.date());
    }

    private static OpenDays questioned(Site site, OpenDays days, LocalDate date) {
        var recent = new RecentDays(site);
        SalesDay sold = date.isBefore(days.next())
                ? recent.day(date).whole()
                : days.on(date).sales();
        LocalDate learnt = Collections.min(List.of(date, days.next()));
        double usual = Doubts.usualSales(
                recent.before(learnt).forecast(learnt, terms(site, days).ahead()));
        Doubts.ofSales(sold, usual).forEach(site::warn);
        return days;
    }

    private static OpenDays add(Site site, OpenDays days, Tally sold) {
        LocalDate earliest = site.isLive()
                ? Collections.max(List.of(days.first(), days.next().minusDays(ClosedDay.DAYS_KEPT)))
                : days.next();
        if (sold.date().isBefore(earliest)) {
            throw new BadInputException(
                    terms(site, days).name(),
                    "a sale on " + Words.date(sold.date()) + " is too late, since sales are taken from "
                            + Words.date(earliest),
                    "Load it with the item's history");
        }
        if (site.isLive()
                && sold.date().isAfter(days.routine().dayOf(site.now()).plusDays(1))) {
            throw new BadInputException(
                    terms(site, days).name(),
                    "a sale on " + Words.date(sold.date()) + " is in the future",
                    "Correct its date");
        }
        return days.with(sold);
    }

    /** Learns the late sales, and tells the scheduler of them. */
    private static OpenDays restate(Site site, OpenDays days, Object identity) {
        List<Tally> late = days.late();
        if (late.isEmpty()) {
            return days;
        }
        SalesTerms terms = terms(site, days);
        var recent = new RecentDays(site);
        recent.correct(late, days.next(), terms.ahead());
        Forecast forecast = recent.before(days.next()).forecast(days.next(), terms.ahead());
        List<SalesDay> whole =
                late.stream().map(day -> recent.day(day.date()).whole()).toList();
        site.publish(
                new ItemPeriods.SalesRestated(site.timeline(), terms.location(), terms.item(), whole, forecast),
                identity,
                whole);
        return days.afterRestating(forecast.day(0).mean());
    }

    private static OpenDays closeUpTo(Site site, OpenDays from, LocalDate last) {
        LocalDate latest =
                site.isLive() ? from.routine().dayOf(site.now()) : from.next().plusDays(Registering.MOST_DAYS_BEHIND);
        if (last.isAfter(latest)) {
            throw new BadInputException(
                    "date", Words.date(last) + " has not begun", "Close days up to " + Words.date(latest));
        }
        OpenDays days = from;
        while (!days.next().isAfter(last)) {
            if (site.isLive() && !days.on(days.next()).isHeard() && days.expected() >= 1) {
                site.warn("No sale on " + Words.day(days.next()) + " has been heard of, and about "
                        + Math.round(days.expected()) + " were expected.");
            }
            days = close(site, days);
        }
        return days;
    }

    private static OpenDays close(Site site, OpenDays days) {
        SalesTerms terms = terms(site, days);
        LocalDate date = days.next();
        SalesDay blank = site.isLive() ? terms.blank(date) : SalesDay.of(date, 0);
        double unheard = site.isLive() ? days.unheard() + (blank.closed() ? 0 : days.expected()) : 0;
        var day = new RecentDays.Day(blank, unheard >= UNHEARD_UNITS && !blank.closed(), days.on(date));
        var recent = new RecentDays(site);
        Forecaster.Closing closing = recent.before(date).close(day.lesson(), terms.ahead());
        recent.keep(day);
        recent.keep(date.plusDays(1), closing.forecaster());

        var period = new ClosedPeriod(
                day.whole(), closing.period().forecast(), closing.period().drifted());
        site.publish(
                new ItemPeriods.PeriodClosed(
                        site.timeline(),
                        terms.location(),
                        terms.item(),
                        period,
                        day.isSilent(),
                        days.lateBeforeTheHistory()),
                date);
        return days.afterClosing(period.forecast().day(0).mean(), days.on(date).isHeard() ? 0 : unheard);
    }
}
