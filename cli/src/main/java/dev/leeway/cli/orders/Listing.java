package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Forecaster;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An item with its sales, which are empty if only a forecast names it, and what is known ahead. */
record Listing(Item item, List<SalesDay> sales, Ahead ahead) {
    private static final int MOST_NAMED = 5;
    private static final int WEEK = 7;

    static List<Listing> join(
            ItemFile file, List<ItemSales> sales, List<ForecastFile.ItemForecast> forecasts, Output output) {
        Map<String, ForecastFile.ItemForecast> own = new LinkedHashMap<>();
        forecasts.forEach(each -> own.put(key(each.location(), each.item()), each));
        List<Listing> listings = new ArrayList<>();
        for (ItemSales each : sales) {
            ForecastFile.ItemForecast forecast = own.remove(key(each.location(), each.item()));
            var ahead = new Ahead(each.calendar(), forecast == null ? List.of() : forecast.days());
            listings.add(new Listing(file.item(each.location(), each.item()), each.days(), ahead));
        }
        List<String> unsold = new ArrayList<>();
        for (ForecastFile.ItemForecast each : own.values()) {
            listings.add(
                    new Listing(file.item(each.location(), each.item()), List.of(), new Ahead(List.of(), each.days())));
            unsold.add(listings.getLast().item().name());
        }
        warn(output, "these items have a forecast but no sales", sales.isEmpty() ? List.of() : unsold);
        List<Item> items = listings.stream().map(Listing::item).toList();
        warn(
                output,
                "these items have terms but no sales, so check their spelling",
                file.listedOutside(items.stream().map(Item::name).toList()));
        warn(
                output,
                "the demand in the item file gives way to the forecast for",
                items.stream()
                        .filter(item -> !item.demand().isEmpty())
                        .map(Item::name)
                        .toList());
        warnOfNoIncentive(items, output);
        return listings;
    }

    static void warnOfNoIncentive(List<Item> items, Output output) {
        warn(
                output,
                "nothing is worth ordering without a service level or a shortage cost (for lost sales, one above the"
                        + " unit cost, such as the selling price), which these items lack",
                items.stream()
                        .filter(item -> item.service() == null
                                && item.costs().shortage()
                                        <= (item.unmet() == Unmet.LOST
                                                ? item.costs().unit()
                                                : 0))
                        .map(Item::name)
                        .toList());
    }

    static void warn(Output output, String problem, List<String> names) {
        if (!names.isEmpty()) {
            int more = names.size() - MOST_NAMED;
            output.warn(problem + ": " + names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more." : "."));
        }
    }

    /** The day after the last sales of any item, or else the first day of any forecast. */
    static LocalDate today(List<Listing> listings) {
        return listings.stream()
                .filter(each -> !each.sales.isEmpty())
                .map(each -> each.sales.getLast().date().plusDays(1))
                .max(Comparator.naturalOrder())
                .or(() -> listings.stream()
                        .map(each -> each.ahead.forecasts().getFirst().date())
                        .min(Comparator.naturalOrder()))
                .orElseThrow();
    }

    /** From the sales before {@code today} alone. */
    Forecast forecast(LocalDate today) {
        List<SalesDay> past =
                sales.stream().takeWhile(day -> day.date().isBefore(today)).toList();
        return Forecaster.after(past).forecast(today, past.isEmpty() ? extended(today) : ahead);
    }

    /** Without sales to go on, the last week of the user's forecast repeats. */
    private Ahead extended(LocalDate today) {
        List<ForecastDay> days = new ArrayList<>(ahead.forecasts());
        int span = Math.min(WEEK, days.size());
        while (!days.isEmpty() && days.getLast().date().isBefore(today.plusDays(Forecaster.DAYS_AHEAD))) {
            ForecastDay like = days.get(days.size() - span);
            days.add(new ForecastDay(days.getLast().date().plusDays(1), like.mean(), like.sd()));
        }
        return new Ahead(ahead.calendar(), days);
    }

    private static String key(String location, String item) {
        return ItemFile.name(location, item).toLowerCase(Locale.ROOT);
    }
}
