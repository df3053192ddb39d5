package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Makes up sales whose true mean is known. */
final class Shops {
    /** A Monday. */
    static final LocalDate FIRST = LocalDate.of(2022, 1, 3);

    private Shops() {}

    static Item item(String name) {
        return Item.named(name).shelfLife(1).leadTime(1).build();
    }

    static DemandLaw law(double mean) {
        return DemandLaw.counts(mean, mean + 0.005 * mean * mean, 1e-6);
    }

    static List<SalesDay> sales(long seed, Period period, LocalDate end, ToDoubleFunction<LocalDate> mean) {
        var random = new SplittableRandom(seed);
        return Stream.iterate(period.startOf(FIRST), date -> date.isBefore(end), date -> period.plus(date, 1))
                .map(date -> SalesDay.of(date, law(mean.applyAsDouble(date)).quantile(random.nextDouble())))
                .toList();
    }

    static Series series(Item item, LocalDate today, Ahead ahead, ToDoubleFunction<LocalDate> mean) {
        return new Series(
                item, Sales.of(sales(item.name().hashCode(), item.period(), today, mean), item.period(), today), ahead);
    }

    static Series series(Item item, LocalDate today, ToDoubleFunction<LocalDate> mean) {
        return series(item, today, Ahead.NOTHING, mean);
    }

    /** Of the first, with a model of all. */
    static Forecast forecast(List<Series> all) {
        return new ItemForecaster(
                        all.getFirst(),
                        new Shared(Training.train(all, all.getFirst().next())),
                        0)
                .forecast();
    }

    static Forecast forecast(Series... all) {
        return forecast(List.of(all));
    }

    static Ahead knowing(String name, LocalDate until, ToDoubleFunction<LocalDate> value) {
        float[] values = new float[Period.DAY.index(FIRST, until)];
        for (int day = 0; day < values.length; day++) {
            values[day] = (float) value.applyAsDouble(FIRST.plusDays(day));
        }
        return new Ahead(List.of(), List.of(), List.of(new Regressor(name, FIRST, values)), List.of());
    }

    /** From 0 to 1, and the same for a date each time. */
    static double luck(LocalDate date) {
        return new SplittableRandom(date.toEpochDay()).nextDouble();
    }
}
