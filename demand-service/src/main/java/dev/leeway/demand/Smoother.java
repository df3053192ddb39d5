package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.stream.IntStream;

/**
 * The forecaster of 0.1.0, which kept no sales. An item that it stored goes on with it: a replay to its end, and a live
 * item until it has enough kept sales. Its state before each recent day is kept, so that late sales can be learnt again.
 */
record Smoother(Site site) {
    static final int DAYS_NEEDED = 56;

    Forecaster before(LocalDate date) {
        return site.read(Book.FORECASTERS, slot(date), Forecaster.class).orElseThrow();
    }

    void keep(LocalDate date, Forecaster before) {
        site.write(Book.FORECASTERS, slot(date), before);
    }

    ClosedPeriod close(SalesDay day, Ahead ahead) {
        Forecaster.Closing closing = before(day.date()).close(day, ahead);
        keep(day.date().plusDays(1), closing.forecaster());
        return closing.period();
    }

    /** With its forecast in place of the planner's own, wherever there is none. Adjustments then apply to it. */
    Ahead standingIn(Ahead ahead, LocalDate from) {
        Forecast forecast = before(from).forecast(from, ahead);
        return new Ahead(
                ahead.calendar(),
                IntStream.range(0, forecast.means().size())
                        .mapToObj(forecast::day)
                        .toList(),
                ahead.regressors(),
                ahead.adjustments());
    }

    /** A replay has no late sales, and needs one place. */
    private long slot(LocalDate date) {
        return site.isLive() ? new RecentDays(site, Period.DAY).slot(date) : 0;
    }
}
