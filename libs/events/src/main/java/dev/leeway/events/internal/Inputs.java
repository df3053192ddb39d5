package dev.leeway.events.internal;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.events.Input;
import dev.leeway.events.studies.Studies;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.SupplierWords;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BudgetRequest;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.orders.Season;
import dev.leeway.simulation.season.Backtest;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts what a replay or a study was given into words, with fingerprints that tell whether two were given the same. */
public final class Inputs {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final int MOST_NAMED = 3;
    private static final Item PLAIN = Item.named("plain").build();

    /** They are named only where an item has them. */
    private static final Set<String> SHOP_TERMS =
            Set.of("supplier", "load", "unit", "step", "displayMinimum", "markdownPrice", "markdownShare", "lifoShare");

    private final List<Input> lines = new ArrayList<>();

    private Inputs(List<String> files) {
        if (!files.isEmpty()) {
            note("Files", String.join(", ", files));
        }
    }

    static List<Input> ofOrders(List<Season> given, List<String> files) {
        List<Season> seasons = given.stream()
                .sorted(Comparator.comparing(season -> season.item().name()))
                .toList();
        List<Item> items = seasons.stream().map(Season::item).toList();
        List<String> names = items.stream().map(Item::name).toList();
        double sold = seasons.stream()
                .flatMap(season -> season.days().stream())
                .mapToDouble(SalesDay::quantity)
                .sum();
        int before =
                seasons.stream().mapToInt(each -> each.history().size()).max().orElse(0);
        var inputs = new Inputs(files);
        inputs.add("Days", days(seasons), days(seasons));
        inputs.add("Items", named(names), names);
        inputs.add(
                "Sales",
                count(Math.round(sold), "unit") + ", after "
                        + count(before, items.getFirst().period().label()) + " of history",
                seasons.stream()
                        .map(each -> List.of(each.history(), each.days(), each.ahead()))
                        .toList());
        inputs.add("Terms", terms(items), items);
        // The terms' fingerprint has them already.
        List<String> suppliers = items.stream()
                .map(Item::supplier)
                .filter(Objects::nonNull)
                .map(SupplierWords::of)
                .distinct()
                .sorted()
                .toList();
        if (!suppliers.isEmpty()) {
            inputs.note("Suppliers", String.join("; ", suppliers));
        }
        return inputs.lines;
    }

    static List<Input> ofFleet(Backtest season, List<String> files) {
        SeasonTerms terms = season.terms();
        List<?> recorded = season.recorded();
        var inputs = new Inputs(files);
        inputs.addSeason(terms.farm(), season.weather());
        inputs.add("Fleet", fleet(terms.fleet()), terms.fleet());
        inputs.add(
                "Weather",
                "after " + count(terms.history().days().length, "day") + " of history"
                        + (season.expected().isEmpty() ? "" : ", with a forecast")
                        + (terms.farm().forecastError() > 0 ? "" : "; each shift's own was known"),
                List.of(season.weather(), terms.history()));
        inputs.add(
                "Failures",
                recorded != null
                        ? count(recorded.size(), "recorded failure")
                        : "drawn from seed " + season.seed()
                                + (season.runs() > 1 ? ", " + season.runs() + " runs" : ""),
                recorded != null ? recorded : List.of(season.seed(), season.runs()));
        if (!terms.backlog().isEmpty()) {
            inputs.add("Backlog", count(terms.backlog().size(), "failure") + " open at the start", terms.backlog());
        }
        return inputs.lines;
    }

    public static List<Input> ofStudy(Studies.Requested study) {
        var inputs = new Inputs(study.files());
        StudyRequest fleet = study.fleet();
        BoundRequest bound = study.bound();
        BudgetRequest budget = study.budget();
        if (budget != null) {
            inputs.addBudget(budget);
        } else if (fleet != null) {
            inputs.add("Farm", farm(fleet.farm()), fleet.farm());
            inputs.add("Weather", count(fleet.history().days().length, "day"), fleet.history());
            inputs.note(
                    "Year from",
                    date(LocalDate.ofInstant(fleet.start(), fleet.farm().timeZone())));
            inputs.note(
                    "Method",
                    Labels.of(fleet.method()) + " of " + count(fleet.scenarios(), "year") + ", seed " + fleet.seed());
            if (fleet.years() > 0) {
                inputs.note("Each run", count(fleet.years(), "year"));
            }
            if (fleet.minAvailability() > 0) {
                inputs.note("Least availability", percent(fleet.minAvailability()));
            }
        } else if (bound != null) {
            Fleet given = bound.fleet();
            inputs.addSeason(bound.farm(), bound.weather());
            inputs.note("Fleet", given == null ? "chosen by the study" : fleet(given));
            inputs.add("Failures", count(bound.failures().size(), "failure"), bound.failures());
            if (!bound.backlog().isEmpty()) {
                inputs.add("Backlog", count(bound.backlog().size(), "open failure"), bound.backlog());
            }
            inputs.note("Gap to prove", percent(bound.gap()));
        } else {
            Studies.MethodsRequest asked = Objects.requireNonNull(study.comparison());
            Item item = asked.item();
            inputs.add("Terms", terms(List.of(item)), item);
            inputs.note("Demand", count(item.demand().size(), "period") + " from " + date(asked.firstDay()));
            inputs.note("Stock", count(Math.round(item.stock().totalOnHand()), "unit"));
            if (item.step() != 1 || item.unit() != null) {
                // The page turns the result's orders into units by this.
                inputs.note(
                        "Ordered in steps of",
                        Decimals.plain(item.step()) + " " + Objects.toString(item.unit(), "units"));
            }
        }
        return inputs.lines;
    }

    static String days(List<Season> seasons) {
        List<LocalDate> ends = seasons.stream()
                .flatMap(
                        season -> List.of(season.from(), season.days().getLast().date()).stream())
                .sorted()
                .toList();
        return date(ends.getFirst()) + " to " + date(ends.getLast());
    }

    static String shifts(Farm farm, List<ShiftWeather> weather) {
        return count(weather.size(), "shift") + " from "
                + date(LocalDate.ofInstant(weather.getFirst().start(), farm.timeZone()));
    }

    /** Such as "bun, rye, scone and 4 more". */
    public static String named(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    static String count(long amount, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", amount, thing, amount == 1 ? "" : "s");
    }

    private void addBudget(BudgetRequest budget) {
        add("Farm", farm(budget.farm()), budget.farm());
        add("Weather", count(budget.history().days().length, "day"), budget.history());
        add("Fleet", fleet(budget.fleet()), budget.fleet());
        note("Years", count(budget.years(), "year") + " from " + date(budget.from()));
        note(
                "Method",
                count(budget.scenarios(), "scenario") + " under "
                        + budget.policy().label() + ", seed " + budget.seed());
        note("Inflation", percent(budget.inflation()) + " a year");
        if (!budget.variants().isEmpty()) {
            note(
                    "Varied",
                    named(budget.variants().stream()
                            .map(BudgetRequest.Variant::key)
                            .distinct()
                            .toList()));
        }
    }

    private void addSeason(Farm farm, List<ShiftWeather> weather) {
        add("Season", shifts(farm, weather), List.of(weather.getFirst().start(), weather.size()));
        add("Farm", farm(farm), farm);
    }

    private static String farm(Farm farm) {
        return farm.name() + ", " + count(farm.turbines().size(), "turbine") + ", "
                + count(farm.tasks().size(), "task") + ", energy at "
                + Decimals.plain(farm.production().pricePerMwh()) + " a MWh"
                + (farm.forecastError() > 0
                        ? ", decided on forecasts with an error of " + percent(farm.forecastError())
                        : "");
    }

    private static String fleet(Fleet fleet) {
        return fleet.vessels().isEmpty()
                ? "no vessels"
                : fleet.vessels().stream()
                        .map(each -> each.count() + " " + each.type() + " at " + each.base())
                        .collect(Collectors.joining(", "));
    }

    private static String terms(List<Item> items) {
        List<String> each = items.stream().map(Inputs::terms).toList();
        return each.stream().distinct().count() == 1
                ? each.getFirst()
                : "they differ by item; " + items.getFirst().name() + " has " + each.getFirst();
    }

    private static String terms(Item item) {
        Costs costs = item.costs();
        return (item.expires()
                        ? "shelf life " + count(item.shelfLife(), item.period().label())
                        : "no expiry")
                + (item.supplier() != null && !item.supplier().deliveries().isEmpty()
                        ? ""
                        : ", lead time " + count(item.leadTime(), item.period().label()))
                + ", costs: unit " + Decimals.plain(costs.unit())
                + ", shortage "
                + Decimals.plain(costs.shortage()) + ", holding " + Decimals.plain(costs.holding()) + ", waste "
                + Decimals.plain(costs.waste()) + ", order " + Decimals.plain(costs.order()) + shopTerms(item);
    }

    private static String shopTerms(Item item) {
        return ItemFields.ALL.stream()
                .filter(field -> SHOP_TERMS.contains(field.name())
                        && !field.inWords(item).equals(field.inWords(PLAIN)))
                .map(field -> "; " + field.label(item.period()).toLowerCase(Locale.ROOT) + ": "
                        + (field.of(item) instanceof Supplier supplier ? supplier.name() : field.inWords(item)))
                .collect(Collectors.joining());
    }

    private static String percent(double share) {
        return Decimals.plain(Math.round(share * 10_000) / 100.0) + "%";
    }

    private void add(String name, String value, Object data) {
        lines.add(new Input(name, value, Fingerprint.of(data)));
    }

    private void note(String name, String value) {
        lines.add(new Input(name, value, ""));
    }
}
