package dev.leeway.inventory.internal;

import dev.leeway.core.Default;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.forecast.Forecast;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the forecast behind each order until its delivery period is over, and then scores it.
 *
 * @param awaited for the open period and later ones
 */
public record Scoring(
        @Default("{}") ForecastError error, @Default("[]") List<Awaited> awaited) {
    public static final Scoring NONE = new Scoring(ForecastError.NONE, List.of());

    /** What was expected of the period that begins on a day. */
    public record Awaited(LocalDate date, Demand demand) {}

    public Scoring {
        awaited = List.copyOf(awaited);
    }

    /** With the forecast for today's order. It replaces one for the same period that was made under a longer lead time. */
    Scoring ordering(Item item, Forecast forecast) {
        int lead = OrderDays.leadTime(item, forecast.from());
        var made = new Awaited(item.period().plus(forecast.from(), lead), FirmDemand.expected(item, forecast, lead));
        List<Awaited> all = new ArrayList<>(awaited);
        all.removeIf(each -> each.date.equals(made.date));
        all.add(made);
        return new Scoring(error, all);
    }

    @Nullable
    Demand expectedOn(LocalDate date) {
        for (Awaited each : awaited) {
            if (each.date.equals(date)) {
                return each.demand;
            }
        }
        return null;
    }

    Scoring closing(ClosedDay day) {
        List<Awaited> later = new ArrayList<>(awaited);
        later.removeIf(each -> !each.date.isAfter(day.day().date()));
        return new Scoring(error.plus(day.forecastError()), later);
    }

    Scoring with(ForecastError corrected) {
        return new Scoring(corrected, awaited);
    }

    /** For when the periods that were forecast will not be traded. */
    Scoring brokenOff() {
        return new Scoring(error, List.of());
    }
}
