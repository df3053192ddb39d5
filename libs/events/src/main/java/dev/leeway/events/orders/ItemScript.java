package dev.leeway.events.orders;

import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Replay;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.planning.orders.Season;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Items' past sales as the events that a shop would have sent, day by day. */
public final class ItemScript {
    private ItemScript() {}

    /** The registrations, then the events of each day. */
    public static Stream<List<Event>> of(String timeline, Pace pace, List<Season> seasons, Method method) {
        return of(timeline, "Orders from " + firstDay(seasons) + " by " + method.label(), pace, seasons, method);
    }

    /** The same under a title. An item whose sales begin later waits for its first day. */
    public static Stream<List<Event>> of(
            String timeline, String title, Pace pace, List<Season> seasons, Method method) {
        LocalDate from = firstDay(seasons);
        ToIntFunction<Season> delay = season -> (int) ChronoUnit.DAYS.between(from, season.from());
        int days = seasons.stream()
                .mapToInt(season -> delay.applyAsInt(season) + season.days().size())
                .max()
                .orElse(0);
        Stream<List<Event>> registrations = seasons.stream()
                .map(season -> List.of(Event.of(new ItemInputs.Registered(
                        timeline,
                        null,
                        season.item().name(),
                        season.item(),
                        method,
                        season.from(),
                        season.history(),
                        season.ahead(),
                        ItemInputs.Routine.USUAL,
                        new Replay(title, season.days().size(), pace, delay.applyAsInt(season))))));
        Stream<List<Event>> sales = IntStream.range(0, days)
                .mapToObj(day -> seasons.stream()
                        .flatMap(season -> {
                            int own = day - delay.applyAsInt(season);
                            return own < 0 || own >= season.days().size()
                                    ? Stream.<Event>empty()
                                    : events(
                                            timeline,
                                            season.item().name(),
                                            season.days().get(own));
                        })
                        .toList());
        return Stream.concat(registrations, sales);
    }

    private static LocalDate firstDay(List<Season> seasons) {
        return seasons.stream().map(Season::from).min(Comparator.naturalOrder()).orElseThrow();
    }

    private static Stream<Event> events(String timeline, String item, SalesDay day) {
        var sale = new ItemInputs.Sale(
                timeline,
                null,
                item,
                null,
                day.date(),
                day.quantity(),
                day.soldOut(),
                day.closed(),
                day.holiday(),
                day.promotion());
        return Stream.of(
                Event.of(sale, day.date()),
                Event.of(new ItemInputs.SalesEnded(timeline, null, item, day.date()), day.date()));
    }
}
