package dev.leeway.events.orders;

import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Replay;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.SeasonModels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        var models = new Models.Season(seasons.size(), SeasonModels.days(seasons));
        Map<Purchase.Group, Map<LocalDate, Integer>> proposing = new HashMap<>();
        for (Season season : seasons) {
            if (season.item().supplier() != null) {
                Map<LocalDate, Integer> counts =
                        proposing.computeIfAbsent(Purchase.Group.of(season.item()), _ -> new HashMap<>());
                season.days().forEach(day -> counts.merge(day.date(), 1, Integer::sum));
            }
        }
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
                        new Replay(
                                title,
                                season.days().size(),
                                pace,
                                season.item().period().index(from, season.from()),
                                headcounts(season, proposing)),
                        new ItemInputs.Amendment(ItemInputs.Amendment.Scope.OVERRULING, List.of(), null),
                        models))));
        LocalDate last = Collections.max(
                seasons.stream().map(season -> season.days().getLast().date()).toList());
        Stream<List<Event>> sales = from.datesUntil(last.plusDays(1))
                .map(date -> seasons.stream()
                        .flatMap(season -> events(timeline, season, date))
                        .toList());
        return Stream.concat(registrations, sales);
    }

    private static List<Replay.Headcount> headcounts(
            Season season, Map<Purchase.Group, Map<LocalDate, Integer>> proposing) {
        List<Replay.Headcount> changes = new ArrayList<>();
        if (season.item().supplier() != null) {
            Map<LocalDate, Integer> counts = Objects.requireNonNull(proposing.get(Purchase.Group.of(season.item())));
            for (SalesDay day : season.days()) {
                int items = counts.getOrDefault(day.date(), 0);
                if (changes.isEmpty() || changes.getLast().items() != items) {
                    changes.add(new Replay.Headcount(day.date(), items));
                }
            }
        }
        return changes;
    }

    private static LocalDate firstDay(List<Season> seasons) {
        return seasons.stream().map(Season::from).min(Comparator.naturalOrder()).orElseThrow();
    }

    /** Those of the period that begins on this day, if the season has one. */
    private static Stream<Event> events(String timeline, Season season, LocalDate date) {
        Period period = season.item().period();
        int index = period.index(season.from(), date);
        if (index < 0
                || index >= season.days().size()
                || !period.plus(season.from(), index).equals(date)) {
            return Stream.empty();
        }
        String item = season.item().name();
        SalesDay day = season.days().get(index);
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
                Event.of(
                        new ItemInputs.SalesEnded(
                                timeline, null, item, period.plus(date, 1).minusDays(1)),
                        day.date()));
    }
}
