package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.dashboard.ExportReceipt.LeftOut;
import dev.leeway.dashboard.ExportReceipt.Reason;
import dev.leeway.events.Names;
import dev.leeway.events.internal.Inputs;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.formats.Words;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a till's export into each live item's totals by day, and says what fits none. */
final class SalesExport {
    /** It bounds the events of a long export, and still holds all of last month. */
    static final int MOST_DAYS_BACK = 62;

    private final Rules rules;
    private final List<ItemInputs.SalesExported> events = new ArrayList<>();
    private final Map<Reason, Omission> omissions = new EnumMap<>(Reason.class);
    private final Set<String> withoutRows = new LinkedHashSet<>();
    private final Set<LocalDate> gaps = new TreeSet<>();

    /**
     * @param open the first day of its open period
     * @param today on its own clock
     */
    record Live(
            String location,
            String item,
            boolean retired,
            Period period,
            LocalDate open,
            LocalDate today,
            List<Dish> dishes) {
        String site() {
            return Names.item(location, item);
        }
    }

    /**
     * @param location of the rows that name none; empty if it is not given
     * @param partial the export lists only some of the items, and says nothing of the others
     * @param missingIsClosed a day without a row means that the item was not on sale
     */
    record Rules(String file, String location, boolean partial, boolean missingIsClosed) {}

    private static final class Omission {
        private final Set<String> names = new LinkedHashSet<>();
        private final String why;
        private double units;

        Omission(String why) {
            this.why = why;
        }
    }

    SalesExport(List<ItemSales> sales, List<Live> items, Rules rules) {
        this.rules = rules;
        Set<String> places = items.stream()
                .filter(each -> !each.retired)
                .map(Live::location)
                .collect(Collectors.toCollection(TreeSet::new));
        if (places.isEmpty()) {
            throw new BadInputException("No item is live. Register the items with their past sales first.");
        }
        Map<String, List<ItemSales>> byPlace = new LinkedHashMap<>();
        for (ItemSales each : sales) {
            byPlace.computeIfAbsent(Words.folded(placeOf(each, places)), _ -> new ArrayList<>())
                    .add(each);
        }
        Map<String, List<Live>> shops =
                items.stream().collect(Collectors.groupingBy(each -> Words.folded(each.location)));
        byPlace.forEach((place, rows) -> {
            List<Live> there = shops.get(place);
            if (there == null) {
                rows.forEach(each -> omitPlace(each, places));
            } else {
                match(rows, there);
            }
        });
    }

    List<ItemInputs.SalesExported> events() {
        return events;
    }

    List<LeftOut> leftOut() {
        return omissions.entrySet().stream()
                .map(each -> LeftOut.of(
                        each.getKey(), List.copyOf(each.getValue().names), each.getValue().units, each.getValue().why))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!gaps.isEmpty()) {
            warnings.add("The export has no row for "
                    + Inputs.named(gaps.stream().map(Inputs::date).toList()) + ", so what is known of "
                    + (gaps.size() == 1 ? "that day" : "those days") + " stays as it is.");
        }
        // A few items without a sale are usual, and most of them are not.
        if (withoutRows.size() > events.size() / 2) {
            warnings.add(withoutRows.size() + " of " + events.size()
                    + " live items have no row, and are taken to have sold nothing: "
                    + Inputs.named(List.copyOf(withoutRows))
                    + ". If the export lists only some of your items, give `partial=true`.");
        }
        return warnings;
    }

    private String placeOf(ItemSales sales, Set<String> places) {
        if (!sales.location().isEmpty()) {
            return sales.location();
        }
        if (!rules.location.isEmpty() || places.contains("")) {
            return rules.location;
        }
        if (places.size() > 1) {
            throw new BadInputException(
                    "location",
                    "the export names none, and items are live at " + Inputs.named(List.copyOf(places)),
                    "Say which it is from");
        }
        return places.iterator().next();
    }

    private void omitPlace(ItemSales sales, Set<String> places) {
        String place = sales.location().isEmpty() ? rules.location : sales.location();
        List<String> named = places.stream().filter(each -> !each.isEmpty()).toList();
        omit(
                Reason.UNKNOWN_LOCATION,
                Names.item(place, sales.item()),
                units(sales.days()),
                () -> "No item is live at " + Words.quote(place) + ". "
                        + (!named.isEmpty()
                                ? Closest.remedy(place, named)
                                : sales.location().isEmpty()
                                        ? "Yours have no location, so leave out `location`"
                                        : "Yours have no location, so give `column=location=none` if this is their shop")
                        + ".");
    }

    /** One location's rows. */
    private void match(List<ItemSales> rows, List<Live> there) {
        Map<String, Live> byName = new HashMap<>();
        there.forEach(each -> byName.merge(Words.folded(each.item), each, (one, other) -> one.retired ? other : one));
        Map<String, Live> spelt = there.stream()
                .filter(each -> !each.retired)
                .collect(Collectors.toMap(Live::item, each -> each, (one, _) -> one));
        Map<Live, List<ItemSales>> matched = new LinkedHashMap<>();
        var dishes = new ExportedDishes(there);
        for (ItemSales sales : rows) {
            Live item = spelt.getOrDefault(sales.item(), byName.get(Words.folded(sales.item())));
            if ((item == null || item.retired) && dishes.take(sales)) {
                continue;
            }
            if (item == null && sales.item().equals(SalesFile.UNNAMED)) {
                if (spelt.size() != 1) {
                    throw new BadInputException(
                            rules.file,
                            "it names no item, and " + spelt.size() + " are live there",
                            "Name its column with `column=item=HEADER`");
                }
                item = spelt.values().iterator().next();
            }
            if (item == null) {
                omit(
                        Reason.UNKNOWN_ITEM,
                        Names.item(there.getFirst().location, sales.item()),
                        units(sales.days()),
                        () -> Words.quote(sales.item()) + " is not a live item. "
                                + Closest.remedy(
                                                sales.item(),
                                                Stream.concat(spelt.keySet().stream(), dishes.names().stream())
                                                        .toList())
                                        .replaceFirst("; choose from .*", "")
                                + ". If it is new, register it by itself.");
            } else if (item.retired) {
                omit(Reason.RETIRED, item.site(), units(sales.days()), () -> ExportReceipt.RETIRED);
            } else {
                // Rows with and without a location may be about one item.
                matched.computeIfAbsent(item, _ -> new ArrayList<>()).add(sales);
            }
        }
        addDishes(dishes, matched, there);
        // An export in which no item is known is another shop's, or was misread. It must not wipe this shop's sales.
        if (matched.isEmpty()) {
            return;
        }
        NavigableMap<LocalDate, SalesDay> blanks =
                statedDays(rows, matched.keySet().iterator().next().today);

        for (Live item : there) {
            List<ItemSales> sales = matched.getOrDefault(item, List.of());
            if (!item.retired && !(sales.isEmpty() && rules.partial)) {
                send(item, sales, blanks, spacing(rows));
            }
        }
    }

    private void addDishes(ExportedDishes dishes, Map<Live, List<ItemSales>> matched, List<Live> there) {
        for (Live item : there) {
            List<ItemSales> own = matched.getOrDefault(item, List.of());
            if (item.dishes.isEmpty() || (own.isEmpty() && !dishes.reach(item))) {
                continue;
            }
            ItemSales total = dishes.total(item, own);
            matched.remove(item);
            if (item.retired) {
                omit(Reason.RETIRED, item.site(), units(total.days()), () -> ExportReceipt.RETIRED);
            } else if (rules.partial && !dishes.areAllListed(item)) {
                omit(
                        Reason.OTHER_DISHES,
                        item.site(),
                        units(total.days()),
                        () -> "The export is partial and lacks some of their dishes, so it does not give their totals."
                                + " Add a whole export.");
            } else {
                matched.put(item, List.of(total));
            }
        }
    }

    /** The days on which the location traded or was said to be shut, each as it is for an item without a row. */
    private NavigableMap<LocalDate, SalesDay> statedDays(List<ItemSales> rows, LocalDate today) {
        NavigableMap<LocalDate, SalesDay> stated = new TreeMap<>();
        LocalDate earliest = today.minusDays(MOST_DAYS_BACK + 1L);
        for (ItemSales sales : rows) {
            Set<LocalDate> shut = sales.calendar().stream()
                    .filter(CalendarDay::closed)
                    .map(CalendarDay::date)
                    .collect(Collectors.toSet());
            for (SalesDay day : since(sales, earliest)) {
                if (!day.closed()) {
                    stated.put(
                            day.date(),
                            new SalesDay(day.date(), 0, false, rules.missingIsClosed, day.holiday(), false));
                } else if (shut.contains(day.date())) {
                    stated.putIfAbsent(day.date(), new SalesDay(day.date(), 0, false, true, day.holiday(), false));
                }
            }
        }
        if (!stated.isEmpty()
                && spacing(rows) == Period.DAY
                && !stated.firstKey().isAfter(today)) {
            stated.firstKey()
                    .datesUntil(Objects.requireNonNull(stated.floorKey(today)))
                    .filter(date -> !stated.containsKey(date))
                    .forEach(gaps::add);
        }
        return stated;
    }

    /** What each row is the total of. */
    private static Period spacing(List<ItemSales> rows) {
        return rows.getFirst().totals() ? rows.getFirst().spacing() : Period.DAY;
    }

    private static SalesDay sum(SalesDay one, SalesDay other) {
        return one.closed() ? other : other.closed() ? one : ItemInputs.sum(one, other);
    }

    private static List<SalesDay> since(ItemSales sales, LocalDate earliest) {
        List<SalesDay> days = sales.days();
        return days.isEmpty()
                ? days
                : days.subList(
                        Math.clamp(Period.DAY.index(days.getFirst().date(), earliest), 0, days.size()), days.size());
    }

    private void send(Live item, List<ItemSales> sales, NavigableMap<LocalDate, SalesDay> blanks, Period spacing) {
        LocalDate earliest = item.today.minusDays(MOST_DAYS_BACK);
        LocalDate latest = item.today.plusDays(1);
        Map<LocalDate, SalesDay> totals = new TreeMap<>(blanks.subMap(earliest, true, latest, true));
        Map<LocalDate, SalesDay> own = new HashMap<>();
        for (ItemSales part : sales) {
            for (SalesDay day : part.days()) {
                if (totals.containsKey(day.date())) {
                    own.merge(day.date(), day, SalesExport::sum);
                }
                if (day.quantity() != 0 && day.date().isBefore(earliest)) {
                    omit(
                            Reason.TOO_OLD,
                            item.site(),
                            day.quantity(),
                            () -> "Sales before " + Inputs.date(earliest) + " are over " + MOST_DAYS_BACK
                                    + " days old. To load a longer history, register the items again with it.");
                } else if (day.quantity() != 0 && day.date().isAfter(latest)) {
                    omit(
                            Reason.IN_THE_FUTURE,
                            item.site(),
                            day.quantity(),
                            () -> Inputs.date(day.date())
                                    + " is still to come. If day and month were taken for each other, give `dateOrder`.");
                }
            }
        }
        totals.putAll(own);
        List<SalesDay> days =
                spacing == Period.DAY ? List.copyOf(totals.values()) : spread(item, totals.values(), spacing);
        if (days.isEmpty()) {
            return;
        }
        if (sales.isEmpty()) {
            withoutRows.add(Names.label(item.site()));
        }
        try {
            events.add(new ItemInputs.SalesExported(
                    Names.LIVE, item.location.isEmpty() ? null : item.location, item.item, days, rules.file));
        } catch (BadInputException e) {
            throw e.at(Names.label(item.site()));
        }
    }

    /** A row that holds a whole week or month gives its first day the total, and the others nothing. */
    private List<SalesDay> spread(Live item, Collection<SalesDay> rows, Period spacing) {
        Map<LocalDate, SalesDay> days = new TreeMap<>();
        for (SalesDay row : rows) {
            LocalDate start = spacing.startOf(row.date(), item.open);
            LocalDate end = spacing.plus(start, 1);
            if (item.period != spacing || (spacing == Period.WEEK && !start.equals(row.date()))) {
                if (row.quantity() != 0) {
                    omit(
                            Reason.OTHER_PERIOD,
                            item.site(),
                            row.quantity(),
                            () -> "The export has one row a " + spacing.label()
                                    + ", which does not fit the periods that they are counted in. Export the sales by day.");
                }
            } else if (end.isAfter(item.today)) {
                omit(
                        Reason.NOT_OVER,
                        item.site(),
                        row.quantity(),
                        () -> "The " + spacing.label() + " is not over. Add it once it is.");
            } else if (row.quantity() != 0 || !days.containsKey(start)) {
                start.datesUntil(end)
                        .forEach(date -> days.put(
                                date,
                                date.equals(start)
                                        ? new SalesDay(
                                                date,
                                                row.quantity(),
                                                row.soldOut(),
                                                row.closed(),
                                                row.holiday(),
                                                row.promotion())
                                        : new SalesDay(date, 0, false, row.closed(), false, false)));
            }
        }
        return List.copyOf(days.values());
    }

    private void omit(Reason reason, String site, double units, Supplier<String> why) {
        Omission omission = omissions.computeIfAbsent(reason, _ -> new Omission(why.get()));
        omission.names.add(Names.label(site));
        omission.units += units;
    }

    private static double units(List<SalesDay> days) {
        return days.stream().mapToDouble(SalesDay::quantity).sum();
    }
}
