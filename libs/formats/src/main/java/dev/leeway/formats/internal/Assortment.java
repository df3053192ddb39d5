package dev.leeway.formats.internal;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins an item file with the sales and the other files about its items, for the command line and the dashboard alike. */
public final class Assortment {
    private static final int MOST_NAMED = 5;

    private final ItemFile file;
    private final Dishes dishes;
    private final Map<String, Listed> items = new LinkedHashMap<>();
    private final Map<String, Set<String>> doubts = new LinkedHashMap<>();
    private String location = "";
    private UnaryOperator<Item> change = UnaryOperator.identity();
    private Supplier<List<Listed>> elsewhere = List::of;
    private boolean wholeShop = true;
    private List<ItemSales> sales = List.of();
    private List<ForecastFile.ItemForecast> forecasts = List.of();
    private List<AdjustmentFile.Entry> adjustments = List.of();
    private List<CalendarFile.Entry> calendar = List.of();

    public Assortment(ItemFile file) {
        this.file = file;
        dishes = new Dishes(file, this::doubt);
    }

    /** The location of the items whose files name none. */
    public Assortment at(String place) {
        location = place;
        return this;
    }

    /** Terms that override the file's. */
    public Assortment changed(UnaryOperator<Item> typed) {
        change = typed;
        return this;
    }

    /** Items outside these files that {@code like} may name. They are asked for only if an item has one. They may share a supplier with these, so the caller checks the suppliers. */
    public Assortment beside(Supplier<List<Listed>> others) {
        elsewhere = others;
        wholeShop = false;
        return this;
    }

    public Assortment sales(List<ItemSales> given) {
        sales = given;
        return this;
    }

    public Assortment forecasts(List<ForecastFile.ItemForecast> given) {
        forecasts = given;
        return this;
    }

    public Assortment adjustments(List<AdjustmentFile.Entry> given) {
        adjustments = given;
        return this;
    }

    public Assortment calendar(List<CalendarFile.Entry> given) {
        calendar = given;
        return this;
    }

    /** Every item that has sales, by itself or in a dish, then those that have only a {@code like} or a forecast. It may be called once. */
    public Loaded<List<Listed>> join() {
        addSales();
        boolean borrows = !file.borrowers().isEmpty()
                || items.values().stream().anyMatch(each -> each.item().like() != null);
        var lenders = new Lenders(
                borrows
                        ? Stream.concat(items.values().stream(), elsewhere.get().stream())
                                .toList()
                        : List.of());
        file.borrowers().forEach(borrower -> addBorrower(borrower, lenders));
        forecasts.forEach(this::addForecast);
        if (borrows) {
            items.values()
                    .forEach(each -> lenders.check(
                            each.item(),
                            each.sales().isEmpty() && each.ahead().forecasts().isEmpty()));
        }
        addKnownAhead();
        deliverTogether();
        List<Item> terms = items.values().stream().map(Listed::item).toList();
        if (wholeShop) {
            SupplierChecks.check(terms);
        }
        Set<String> places = items.values().stream().map(Listed::location).collect(Collectors.toSet());
        file.listedOutside(terms.stream().map(Item::name).toList()).stream()
                .filter(name -> !places.contains(name))
                .forEach(name -> doubt("these items have terms but no sales, so check their spelling", name));
        terms.stream()
                .filter(item -> !item.demand().isEmpty())
                .forEach(item -> doubt("the demand in the item file gives way to the forecast for", item.name()));
        return new Loaded<>(
                List.copyOf(items.values()),
                doubts.entrySet().stream()
                        .map(each -> each.getKey() + ": " + named(each.getValue()) + ".")
                        .toList());
    }

    private void deliverTogether() {
        var together = new OneDelivery(items.values().stream().map(Listed::item).toList());
        for (Listed each : List.copyOf(items.values())) {
            if (together.delays(each.item())) {
                doubt(OneDelivery.DOUBT, each.item().name());
                put(each.with(together.of(each.item())));
            }
        }
    }

    private void addSales() {
        Map<String, LocalDate> opened = new HashMap<>();
        sales.stream()
                .filter(each -> !each.days().isEmpty())
                .forEach(each -> opened.merge(
                        each.location(),
                        each.days().getFirst().date(),
                        (one, other) -> one.isBefore(other) ? one : other));
        for (ItemSales read : dishes.resolve(sales, this::placeOf)) {
            String place = placeOf(read.location());
            ItemSales each = byItsTerms(place, read);
            Item terms = terms(place, each.item());
            Period period = terms.period();
            List<SalesDay> periods = PeriodSales.of(
                    each,
                    terms,
                    opened.getOrDefault(each.location(), LocalDate.MIN),
                    start -> doubt(
                            "the sales cover only a part of these " + period.label() + "s, which were left out",
                            period == Period.WEEK
                                    ? "the week of " + start
                                    : YearMonth.from(start).toString()));
            LocalDate next = !periods.isEmpty()
                    ? period.plus(periods.getLast().date(), 1)
                    : each.days().isEmpty()
                            ? null
                            : period.startOf(each.days().getLast().date().plusDays(1));
            put(new Listed(
                    place,
                    each.item(),
                    terms,
                    periods,
                    new Ahead(calendar(each, period), List.of(), each.regressors(), List.of()),
                    next));
        }
    }

    /** With the item file's name if the sales give none, and by the day if it is ordered so. */
    private ItemSales byItsTerms(String place, ItemSales read) {
        List<String> named = read.item().equals(SalesFile.UNNAMED)
                ? file.placed(place).stream()
                        .map(ItemFile.Placed::item)
                        .distinct()
                        .toList()
                : List.of();
        String name = named.size() == 1 ? named.getFirst() : read.item();
        Item terms = terms(place, name);
        boolean spread = terms.period() == Period.DAY && read.totals() && !opensOnceAWeek(terms);
        if (spread) {
            String spacing = read.spacing().label();
            doubt(
                    "the sales have one row a " + spacing
                            + ", which was taken for its total and spread evenly over its days,"
                            + " so a day's demand seems surer than it is."
                            + " If it is one day's, give --missing-days closed. To order by the " + spacing
                            + ", give 'period: " + spacing + "' for",
                    terms.name());
        }
        return new ItemSales(
                read.location(),
                name,
                spread ? PeriodSales.spread(read, terms) : read.days(),
                read.calendar(),
                read.regressors(),
                spread ? Period.DAY : read.spacing(),
                read.totals() && !spread);
    }

    private static boolean opensOnceAWeek(Item terms) {
        return terms.schedule().closedDays().size() >= DayOfWeek.values().length - 1;
    }

    /** A row that holds a whole period and is marked closed says so of all its days. */
    private static List<CalendarDay> calendar(ItemSales sales, Period period) {
        if (period == Period.DAY || sales.spacing() != period) {
            return sales.calendar();
        }
        return sales.calendar().stream()
                .flatMap(day -> {
                    LocalDate start =
                            period.startOf(day.date(), sales.days().getFirst().date());
                    return day.closed() && (period == Period.MONTH || start.equals(day.date()))
                            ? start.datesUntil(period.plus(start, 1))
                                    .map(date -> new CalendarDay(date, true, day.holiday(), day.promotion()))
                            : Stream.of(day);
                })
                .toList();
    }

    /** A new item comes to each location that has its lender, and a new location gets all of its lender's items. */
    private void addBorrower(ItemFile.Placed borrower, Lenders lenders) {
        String like = Objects.requireNonNull(borrower.terms().like());
        String place = placeOf(borrower.location());
        boolean sold = items.values().stream()
                .anyMatch(each -> Words.folded(each.product()).equals(Words.folded(borrower.item())));
        if (borrower.location().isEmpty() && !sold && !lenders.at(like).isEmpty()) {
            for (Listed lender : lenders.at(like)) {
                Item own = terms(borrower.item(), lender.product());
                borrow(
                        borrower.item(),
                        lender.product(),
                        own.like() == null
                                ? own.toBuilder().like(lender.item().name()).build()
                                : own,
                        lenders);
            }
            return;
        }
        List<String> places = !place.isEmpty()
                ? List.of(place)
                : lenders.locations().stream()
                        .filter(each -> lenders.of(terms(each, borrower.item())).isPresent())
                        .toList();
        (places.isEmpty() && !sold ? List.of(place) : places)
                .forEach(each -> borrow(each, borrower.item(), terms(each, borrower.item()), lenders));
    }

    /** One that has no sales of its own has its lender's closed days and holidays, if they share a location. */
    private void borrow(String place, String product, Item terms, Lenders lenders) {
        Listed own = items.get(Words.folded(terms.name()));
        if (own != null) {
            put(own.with(own.item().toBuilder().like(terms.like()).build()));
            return;
        }
        Optional<Listed> lender = lenders.of(terms);
        List<CalendarDay> days = lender.stream()
                .flatMap(each -> each.ahead().calendar().stream()
                        .map(day -> new CalendarDay(
                                day.date(), day.closed() && each.location().equals(place), day.holiday(), false)))
                .toList();
        put(new Listed(
                place,
                product,
                terms,
                List.of(),
                new Ahead(days, List.of()),
                lender.map(Listed::next).orElse(null)));
    }

    private void addForecast(ForecastFile.ItemForecast forecast) {
        dishes.refuse("the forecast", forecast.item(), "a forecast");
        String place = placeOf(forecast.location());
        List<ForecastDay> days = forecast.days();
        Listed known = items.get(Words.folded(ItemFile.name(place, forecast.item())));
        if (known != null) {
            put(known.with(
                    new Ahead(known.ahead().calendar(), days, known.ahead().regressors(), List.of())));
            return;
        }
        Item terms = terms(place, forecast.item());
        LocalDate first =
                terms.period().startOf(days.getFirst().date(), days.getFirst().date());
        put(new Listed(place, forecast.item(), terms, List.of(), new Ahead(List.of(), days), first));
        if (!sales.isEmpty()) {
            doubt("these items have a forecast but no sales", terms.name());
        }
        if (terms.period().index(first, days.getLast().date()) >= days.size()) {
            doubt(
                    "without sales, the " + terms.period().label() + "s that the forecast skips count as no demand for",
                    terms.name());
        }
    }

    private void addKnownAhead() {
        var index = new ItemIndex<>(List.copyOf(items.values()), Listed::location, Listed::product);
        var calendars = new Calendars();
        for (CalendarFile.Entry rows : calendar) {
            dishes.refuse(rows.place(), rows.item(), "a calendar");
            for (Listed match : index.require(new Selection(rows.place(), rows.location(), rows.item()))) {
                items.computeIfPresent(
                        Words.folded(match.item().name()),
                        (_, known) -> known.with(calendars.over(known.ahead(), rows)));
            }
        }
        Map<String, List<Adjustment>> byItem = dishes.adjustments(
                adjustments.stream().filter(row -> dishes.has(row.item())).toList(), index);
        for (AdjustmentFile.Entry row :
                adjustments.stream().filter(row -> !dishes.has(row.item())).toList()) {
            index.require(new Selection(row.place(), row.location(), row.item()))
                    .forEach(match -> byItem.computeIfAbsent(match.item().name(), _ -> new ArrayList<>())
                            .add(row.adjustment()));
        }
        byItem.forEach((name, own) -> items.computeIfPresent(
                Words.folded(name),
                (_, known) -> known.with(new Ahead(
                        known.ahead().calendar(),
                        known.ahead().forecasts(),
                        known.ahead().regressors(),
                        own))));
    }

    private void put(Listed item) {
        items.put(Words.folded(item.item().name()), item);
    }

    private String placeOf(String given) {
        return given.isEmpty() ? location : given;
    }

    private Item terms(String place, String product) {
        return ItemEdit.deliveredTo(place, change.apply(file.item(place, product)));
    }

    private void doubt(String problem, String name) {
        doubts.computeIfAbsent(problem, _ -> new LinkedHashSet<>()).add(name);
    }

    static String named(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
