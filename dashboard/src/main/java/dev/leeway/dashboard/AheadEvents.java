package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.internal.Inputs;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.ItemIndex;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.internal.Selection;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.DishAdjustments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns what a planner knows ahead, from a file or typed, into an event for each live item that it is about. */
final class AheadEvents {
    private static final int MOST_EVENTS = 50_000;
    private static final long MOST_FIGURES = 3_000_000;
    private static final int MOST_DAYS = 1100;

    private final List<ItemEvent> events = new ArrayList<>();
    private long figures;

    List<ItemEvent> list() {
        return List.copyOf(events);
    }

    AheadEvents calendar(List<CalendarFile.Entry> rows, ItemIndex<Listed> live) {
        for (CalendarFile.Entry entry : rows) {
            List<Listed> items = live.require(new Selection(entry.place(), entry.location(), entry.item()));
            List<ItemAhead.Marks> days = entry.days().stream()
                    .map(day -> new ItemAhead.Marks(day.date(), day.closed(), day.holiday(), day.promotion()))
                    .toList();
            if (!days.isEmpty() || !entry.regressors().isEmpty()) {
                at(entry.place(), () -> calendar(items, days, entry.regressors(), List.of()));
            }
        }
        return this;
    }

    AheadEvents calendar(
            List<Listed> items, List<ItemAhead.Marks> days, List<Regressor> regressors, List<String> withdrawn) {
        long size = days.size()
                + regressors.stream().mapToLong(each -> each.values().length).sum();
        items.forEach(item -> add(
                new ItemAhead.CalendarSet(Names.LIVE, location(item), item.product(), days, regressors, withdrawn),
                size));
        return this;
    }

    /** A forecast is one item's, so a row without a location cannot stand for several. */
    AheadEvents forecasts(String file, List<ForecastFile.ItemForecast> rows, ItemIndex<Listed> live) {
        for (ForecastFile.ItemForecast each : rows) {
            List<Listed> items = live.require(new Selection(file, each.location(), each.item()));
            if (items.size() > 1) {
                throw new BadInputException(
                        file, "'" + each.item() + "' is live at several locations", "Add a column 'location'");
            }
            Listed item = items.getFirst();
            at(
                    file,
                    () -> add(
                            new ItemAhead.ForecastsSet(
                                    Names.LIVE, location(item), item.product(), each.days(), List.of()),
                            each.days().size()));
        }
        return this;
    }

    /** For each period that the days touch. Without a {@code mean}, those go back to Leeway's forecast. */
    AheadEvents forecasts(List<Listed> items, List<LocalDate> days, @Nullable Double mean, double sd) {
        for (Listed item : items) {
            List<LocalDate> starts =
                    days.stream().map(item::periodOf).distinct().toList();
            List<LocalDate> covered = starts.getFirst()
                    .datesUntil(item.item().period().plus(starts.getLast(), 1))
                    .toList();
            add(
                    mean == null
                            ? new ItemAhead.ForecastsSet(Names.LIVE, location(item), item.product(), List.of(), covered)
                            : new ItemAhead.ForecastsSet(
                                    Names.LIVE,
                                    location(item),
                                    item.product(),
                                    starts.stream()
                                            .map(start -> new ForecastDay(start, mean, sd))
                                            .toList(),
                                    List.of()),
                    covered.size());
        }
        return this;
    }

    /** A row's id follows from what it says, so that a file which is sent again does not count twice. */
    AheadEvents adjustments(List<AdjustmentFile.Entry> rows, ItemIndex<Listed> live) {
        Map<String, Integer> repeats = new HashMap<>();
        for (AdjustmentFile.Entry row : rows) {
            String said = Json.text(List.of(Words.folded(row.location()), Words.folded(row.item()), row.adjustment()));
            UUID id = UUID.nameUUIDFromBytes(Json.bytes(List.of(said, repeats.merge(said, 1, Integer::sum))));
            List<Listed> ingredients = live.ingredientsOf(row.location(), row.item());
            if (!ingredients.isEmpty() && DishAdjustments.isOnlyFirm(row.adjustment())) {
                at(row.place(), () -> extraOfDish(ingredients, row.item(), id, row.adjustment()));
                continue;
            }
            adjustment(live.require(new Selection(row.place(), row.location(), row.item())), id, row.adjustment());
        }
        return this;
    }

    AheadEvents adjustment(List<Listed> items, UUID id, Adjustment adjustment) {
        items.forEach(
                item -> add(new ItemAhead.Adjusted(Names.LIVE, location(item), item.product(), id, adjustment), 1));
        return this;
    }

    AheadEvents extraOfDish(List<Listed> ingredients, String dish, UUID id, Adjustment given) {
        ingredients.forEach(each -> adjustment(List.of(each), id, DishAdjustments.extra(given, each.dish(dish))));
        return this;
    }

    /** The days of a typed range, whose last day may be left out. */
    static List<LocalDate> days(LocalDate from, @Nullable LocalDate to) {
        LocalDate first = Dates.day("from", from.toString(), from);
        LocalDate last = Objects.requireNonNullElse(to, first);
        if (last.isBefore(first) || last.isAfter(first.plusDays(MOST_DAYS - 1))) {
            throw new BadInputException(
                    "to",
                    "the days run from " + Inputs.date(first) + " to " + Inputs.date(last),
                    "Give a last day that is not before the first, and within three years of it");
        }
        return first.datesUntil(last.plusDays(1)).toList();
    }

    private void add(ItemEvent event, long size) {
        figures += size;
        events.add(event);
        if (events.size() > MOST_EVENTS || figures > MOST_FIGURES) {
            throw new BadInputException(
                    "This is more than one request takes: 50,000 changes, with 3 million figures for"
                            + " all their items and days together. Send fewer days or items at a time.");
        }
    }

    private static void at(String place, Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    private static @Nullable String location(Listed item) {
        return item.location().isEmpty() ? null : item.location();
    }
}
