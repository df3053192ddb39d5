package dev.leeway.events.orders;

import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Replay;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Items' past sales as the events that a shop would have sent, day by day. */
public final class ItemScript {
    private ItemScript() {}

    /** The registrations, then the events of each day. */
    public static Stream<List<Event>> of(
            String timeline, Pace pace, List<dev.leeway.planning.orders.Season> seasons, Method method) {
        LocalDate from = seasons.stream()
                .map(season -> season.from())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        String title = "Orders from " + from + " by " + method.label();
        int days =
                seasons.stream().mapToInt(season -> season.days().size()).max().orElse(0);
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
                        new Replay(title, season.days().size(), pace)))));
        Stream<List<Event>> sales = IntStream.range(0, days)
                .mapToObj(day -> seasons.stream()
                        .filter(season -> day < season.days().size())
                        .flatMap(season -> events(
                                timeline, season.item().name(), season.days().get(day)))
                        .toList());
        return Stream.concat(registrations, sales);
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
