package dev.leeway.demand;

import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A live item during one event. Its forecaster is made afresh from its books whenever one is needed. */
final class LiveItem {
    /** With this many units expected, hearing of none means a silent feed sooner than a bad day. */
    private static final double UNHEARD_UNITS = 8;

    final Site site;
    OpenDays days;

    private final SharedModels models;

    LiveItem(Site site, OpenDays days, SharedModels models) {
        this.site = site;
        this.days = days;
        this.models = models;
    }

    SalesTerms terms() {
        return SalesTerms.of(site, days);
    }

    KnownAhead known() {
        return KnownAhead.of(site, days);
    }

    KeptSales kept() {
        return KeptSales.of(site, days);
    }

    RecentDays recent() {
        return new RecentDays(site, days.period());
    }

    /** A feed's late sales wait for the timer, so that a flood of them is learnt once. */
    void save() {
        site.keep(days);
        site.wakeAt(!days.open() ? null : days.hasLateSales() ? site.now() : days.closingTime());
    }

    /** From the open period or a recent one, by the sales before it. */
    Forecast forecast(LocalDate from) {
        Ahead ahead = known().whole();
        Series series = kept().series(days.learning().smoothed() ? new Smoother(site).standingIn(ahead, from) : ahead);
        return new ItemForecaster(series.with(series.sales().until(from, days.period())), shared(), 0).forecast();
    }

    private Shared shared() {
        return models.live(site, days.learning().model());
    }

    /** Sends the open period's forecast as it is now. */
    void revise(List<ItemPeriods.Change> changes, Object identity) {
        SalesTerms terms = terms();
        Forecast forecast = forecast(days.next());
        site.publish(
                new ItemPeriods.ForecastRevised(site.timeline(), terms.location(), terms.item(), forecast, changes),
                identity);
        days = days.expecting(forecast.day(0).mean());
    }

    /** Learns the late sales, and tells the scheduler of them. */
    void restate(Object identity) {
        restate(identity, List.of());
    }

    /** {@code changes} go on record with them. */
    void restate(Object identity, List<ItemPeriods.Change> changes) {
        List<Tally> late = days.late();
        if (late.isEmpty() && changes.isEmpty()) {
            return;
        }
        RecentDays recent = recent();
        for (Tally more : late) {
            keep(recent.day(more.date()).with(more));
        }
        List<LocalDate> dates = late.stream().map(Tally::date).toList();
        Relearnt learnt = days.learning().smoothed() ? smoothAgain(dates) : learnAgain();
        SalesTerms terms = terms();
        List<SalesDay> whole = dates.stream()
                .map(date -> recent.day(date).whole(days.period()))
                .toList();
        List<LocalDate> heard = dates.stream()
                .filter(date -> recent.day(date).tally().isHeard())
                .toList();
        site.publish(
                new ItemPeriods.SalesRestated(
                        site.timeline(),
                        terms.location(),
                        terms.item(),
                        whole,
                        learnt.forecast,
                        heard,
                        learnt.drifts,
                        changes),
                identity,
                whole);
        days = days.afterRestating(
                learnt.forecast.day(0).mean(), heard.contains(days.period().plus(days.next(), -1)));
    }

    private record Relearnt(Forecast forecast, @Nullable List<LocalDate> drifts) {}

    /** A day that closed without its sales could show no drift, so those of a plan's lifetime are judged again. */
    private Relearnt learnAgain() {
        Period period = days.period();
        Series series = kept().series(known().whole());
        Sales all = series.sales().until(days.next(), period);
        Sales last = all.last(Problem.PLAN_DAYS, period);
        var forecaster = new ItemForecaster(series.with(all.until(last.first(), period)), shared(), last.size());
        List<LocalDate> drifts = new ArrayList<>();
        for (int index = 0; index < last.size(); index++) {
            SalesDay day = last.day(index, period);
            if (forecaster.learn(day)) {
                drifts.add(day.date());
            }
        }
        return new Relearnt(forecaster.forecast(), drifts);
    }

    private Relearnt smoothAgain(List<LocalDate> late) {
        LocalDate earliest = late.isEmpty() ? days.next() : Collections.min(late);
        Ahead ahead = known().whole();
        for (LocalDate date : earliest.datesUntil(days.next()).toList()) {
            new Smoother(site).close(recent().day(date).lesson(Period.DAY), ahead);
        }
        return new Relearnt(forecast(days.next()), null);
    }

    /** Warns if the period that holds a date has sold far more than was expected, or less than nothing. */
    void question(LocalDate date) {
        Forecast before = forecast(Collections.min(List.of(days.startOf(date), days.next())));
        Doubts.ofSales(heard(date).whole(days.period()), terms().terms(), Doubts.usualSales(before))
                .forEach(site::warn);
    }

    /** All that has been heard of the period that holds a date, which must be on the books. */
    RecentDays.Day heard(LocalDate date) {
        LocalDate start = days.startOf(date);
        RecentDays.Day before = start.isBefore(days.next())
                ? recent().day(start)
                : new RecentDays.Day(SalesDay.of(start, 0), false, null);
        return before.with(days.on(start));
    }

    /** Closes the open period, whether or not anything was sold. */
    void close() {
        SalesTerms terms = terms();
        Period period = days.period();
        LocalDate start = days.next();
        SalesDay blank = terms.blank(start, known().whole());
        double unheard = days.unheard() + (blank.closed() ? 0 : days.expected());
        var day = new RecentDays.Day(blank, unheard >= UNHEARD_UNITS && !blank.closed(), days.on(start));
        keep(day);
        ClosedPeriod learnt = days.learning().smoothed() ? smooth(day.lesson(period)) : learn(day.lesson(period));
        site.publish(
                new ItemPeriods.PeriodClosed(
                        site.timeline(),
                        terms.location(),
                        terms.item(),
                        new ClosedPeriod(day.whole(period), learnt.forecast(), learnt.drifted()),
                        day.isSilent(),
                        days.lateBeforeTheHistory()),
                start);
        days = days.afterClosing(learnt.forecast().day(0).mean(), days.on(start).isHeard() ? 0 : unheard);
    }

    private void keep(RecentDays.Day day) {
        recent().keep(day);
        kept().with(day.lesson(days.period()), day.isMarkedClosed(days.period()))
                .write(site);
    }

    private ClosedPeriod learn(SalesDay lesson) {
        var forecaster = new ItemForecaster(kept().series(known().whole(), lesson.date()), shared(), 1);
        boolean drifted = forecaster.learn(lesson);
        return new ClosedPeriod(lesson, forecaster.forecast(), drifted);
    }

    private ClosedPeriod smooth(SalesDay lesson) {
        boolean drifted = new Smoother(site).close(lesson, known().whole()).drifted();
        Sales sales = kept().sales();
        long reported = IntStream.range(0, sales.size())
                .mapToObj(index -> sales.day(index, Period.DAY))
                .dropWhile(SalesDay::closed)
                .count();
        if (reported >= Smoother.DAYS_NEEDED) {
            // The shop reads what is known ahead from its book, which 0.1.0 did not write.
            known().write(site, terms(), kept());
            days = days.with(days.learning().unsmoothed().withNextAhead());
            terms().join(site, lesson.date());
        }
        return new ClosedPeriod(lesson, forecast(lesson.date().plusDays(1)), drifted);
    }
}
