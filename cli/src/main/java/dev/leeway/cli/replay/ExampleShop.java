package dev.leeway.cli.replay;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.planning.orders.Season;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The example bakery as live sites. Its history is moved by whole weeks, so that it ends in the last one. */
record ExampleShop(List<Season> seasons, Method method) {
    private static final ItemInputs.Routine ROUTINE = ItemInputs.Routine.USUAL;
    private static final int DAYS_BEFORE = 14;
    private static final double SECONDS_A_DAY = 86_400;

    /** Registers the items two weeks back, and sends the sales since then. A second demo repeats the same ids. */
    List<Event> opening(Instant now) {
        LocalDate today = ROUTINE.dayOf(now);
        LocalDate from = today.minusDays(DAYS_BEFORE);
        List<Event> events = new ArrayList<>();
        for (Season season : seasons) {
            String location = location(season);
            String item = product(season);
            List<SalesDay> history = from.minusYears(1)
                    .datesUntil(from)
                    .map(date -> like(season, date, today))
                    .toList();
            events.add(Event.of(
                    new ItemInputs.Registered(
                            Names.LIVE,
                            location,
                            item,
                            season.item(),
                            method,
                            from,
                            history,
                            Ahead.NOTHING,
                            ROUTINE,
                            null),
                    "example"));
            for (LocalDate date : from.datesUntil(today).toList()) {
                SalesDay day = like(season, date, today);
                events.add(Event.of(
                        new ItemInputs.Sale(
                                Names.LIVE,
                                location,
                                item,
                                null,
                                date,
                                day.quantity(),
                                day.soldOut(),
                                day.closed(),
                                day.holiday(),
                                day.promotion()),
                        date));
            }
        }
        return events;
    }

    /** Each item sells as on the like day of its history, spread evenly over the day. */
    List<Event> between(Instant from, Instant to) {
        LocalDate today = ROUTINE.dayOf(to);
        List<Event> events = new ArrayList<>();
        for (Season season : seasons) {
            double perSecond =
                    like(season, today, today).quantity() / season.item().step() / SECONDS_A_DAY;
            double units = season.item()
                    .amount((long) (to.getEpochSecond() * perSecond) - (long) (from.getEpochSecond() * perSecond));
            if (units > 0) {
                events.add(Event.of(
                        new ItemInputs.Sale(
                                Names.LIVE,
                                location(season),
                                product(season),
                                to,
                                null,
                                units,
                                false,
                                false,
                                false,
                                false),
                        to));
            }
        }
        return events;
    }

    private static String location(Season season) {
        return season.item().name().split("/", 2)[0];
    }

    private static String product(Season season) {
        return season.item().name().split("/", 2)[1];
    }

    private static SalesDay like(Season season, LocalDate date, LocalDate today) {
        LocalDate last = season.days().getLast().date();
        LocalDate then = date.minusWeeks(Math.ceilDiv(ChronoUnit.DAYS.between(last, today), 7));
        int index = (int) ChronoUnit.DAYS.between(season.from(), then);
        SalesDay day = index >= 0
                ? season.days().get(index)
                : season.history().get(Math.max(0, season.history().size() + index));
        return new SalesDay(date, day.quantity(), day.soldOut(), day.closed(), day.holiday(), day.promotion());
    }
}
