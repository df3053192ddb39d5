package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.internal.supply.Proposal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An item's proposal of one day, with what its supplier's step must know beside it.
 *
 * @param product its name without its location
 * @param cutOff when the day's order is committed
 * @param provisional whether a plan or a model that will change it is under way
 * @param expected in a replay, how many items propose on this day
 * @param elsewhere the later days for which another supplier has committed an order of it
 */
public record Offer(
        Proposal proposal,
        String product,
        ZoneId timeZone,
        Instant cutOff,
        boolean provisional,
        int expected,
        List<LocalDate> elsewhere) {
    Item terms() {
        return proposal.terms();
    }

    Supplier supplier() {
        return Objects.requireNonNull(terms().supplier());
    }

    LocalDate nextDate() {
        return terms().period().plus(proposal.date(), 1);
    }

    Instant cutOffOn(LocalDate date) {
        return cutOff.atZone(timeZone)
                .plusDays(ChronoUnit.DAYS.between(proposal.date(), date))
                .toInstant();
    }

    /** The best that is known of a later day: the days between sell as forecast. Empty if nothing is to be ordered then. */
    Optional<Offer> carriedTo(LocalDate date, int ordered) {
        Item item = terms();
        Forecast forecast = proposal.forecast();
        int periods = item.period().index(proposal.date(), date);
        if (periods <= 0
                || elsewhere.contains(date)
                || !item.period().plus(proposal.date(), periods).equals(date)) {
            return Optional.empty();
        }
        Stock stock = proposal.stock();
        for (int t = 0; t < periods; t++) {
            ForecastDay day = forecast.day(t);
            double sold = item.schedule().closedIn(day.date(), item.period()) ? 0 : day.mean();
            stock = TradingDay.of(item, stock, t == 0 ? ordered : 0, SalesDay.of(day.date(), sold))
                    .stock();
        }
        List<ForecastDay> days = IntStream.range(0, forecast.means().size())
                .mapToObj(t -> forecast.day(periods + t))
                .toList();
        var later = new Forecast(
                date,
                days.stream().map(ForecastDay::mean).toList(),
                days.stream().map(ForecastDay::sd).toList(),
                forecast.period(),
                forecast.details().stream()
                        .filter(each -> each.offset() >= periods)
                        .map(each -> new Forecast.Detail(
                                each.offset() - periods, each.mixture(), each.cause(), each.adjustments()))
                        .toList(),
                forecast.evidence());
        return Optional.of(new Offer(
                new Proposal(item, stock, later, null), product, timeZone, cutOffOn(date), false, expected, elsewhere));
    }
}
