package dev.leeway.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the files say of a dish reaches its ingredients, or is refused. */
class DishesTest {
    private static final ReadOptions USUAL = ReadOptions.DEFAULT;
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final String TOASTS =
            "items: {bread: {}, ham: {}}\nrecipes: {toast: {bread: 2}, ham toast: {toast: 1, ham: 0.1}}";
    private static final String[] SOLD = {
        "date,item,quantity", "2026-01-05,bread,20", "2026-01-05,toast,10", "2026-01-05,ham toast,30"
    };

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** The referee takes each sale apart by itself, from the recipes as they were written. */
    @ParameterizedTest
    @MethodSource("seeds")
    void unitsAreConservedThroughNestedRecipes(int seed) {
        var random = new Random(seed);
        Map<String, Map<String, Double>> recipes = new TreeMap<>();
        for (int dish = 4; dish < 10; dish++) {
            Map<String, Double> parts = recipes.computeIfAbsent("n" + dish, _ -> new TreeMap<>());
            for (int part = random.nextInt(3); part >= 0; part--) {
                parts.put("n" + random.nextInt(dish), (1 + random.nextInt(300)) / 100.0);
            }
        }
        boolean weekly = seed % 3 == 0;
        List<ItemSales> sales = new ArrayList<>();
        Map<String, Double> expected = new HashMap<>();
        for (String shop : List.of("Kew", "Soho")) {
            for (int name = 0; name < 10; name++) {
                List<SalesDay> days = new ArrayList<>();
                for (int day = name == 0 ? 0 : random.nextInt(40); day < 28; day++) {
                    int units = random.nextInt(22) - 2;
                    days.add(SalesDay.of(MONDAY.plusDays(day), units));
                    takeApart(recipes, shop, "n" + name, MONDAY.plusDays(weekly ? day / 7 * 7 : day), units, expected);
                }
                if (!days.isEmpty()) {
                    sales.add(new ItemSales(shop, random.nextBoolean() ? "n" + name : "N" + name, days, List.of()));
                }
            }
        }

        List<Listed> items = of((weekly ? "period: week\n" : "") + "recipes: "
                        + recipes.toString().replace("=", ": "))
                .sales(sales)
                .join()
                .value();

        Map<String, Double> found = new HashMap<>();
        items.forEach(item -> item.sales()
                .forEach(day -> found.merge(
                        item.location() + item.product().replace('N', 'n') + day.date(), day.quantity(), Double::sum)));
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((key, units) -> assertThat(found.get(key)).as(key).isCloseTo(units, within(1e-6)));
    }

    private static void takeApart(
            Map<String, Map<String, Double>> recipes,
            String shop,
            String name,
            LocalDate date,
            double units,
            Map<String, Double> used) {
        Map<String, Double> recipe = recipes.get(name);
        if (recipe == null) {
            used.merge(shop + name + date, units, Double::sum);
        } else {
            recipe.forEach((part, amount) -> takeApart(recipes, shop, part, date, units * amount, used));
        }
    }

    @Test
    void anIngredientIsClosedWithAllItsUsesAndMarkedWithMostOfThem() {
        List<Listed> items = of(TOASTS)
                .sales(sales(
                        "date,item,quantity,sold out,promotion,closed",
                        "2026-01-05,toast,10,1,1,0",
                        "2026-01-05,ham toast,30,0,0,0",
                        "2026-01-06,toast,10,0,0,0",
                        "2026-01-06,ham toast,30,1,1,0",
                        "2026-01-07,toast,10,0,0,0",
                        "2026-01-07,ham toast,0,0,0,1",
                        "2026-01-08,toast,0,0,0,1",
                        "2026-01-08,ham toast,0,0,0,1"))
                .join()
                .value();

        assertThat(items).extracting(Listed::product).containsExactly("bread", "ham");
        assertThat(items.getFirst().sales())
                .extracting(SalesDay::quantity, SalesDay::soldOut, SalesDay::promotion, SalesDay::closed)
                .containsExactly(
                        tuple(80.0, false, false, false),
                        tuple(80.0, true, true, false),
                        tuple(20.0, false, false, false),
                        tuple(0.0, false, false, true));
        assertThat(items.getLast().sales()).extracting(SalesDay::closed).containsExactly(false, false, true, true);
    }

    @Test
    void aDishsExtraScalesByItsAmountAndItsFactorByItsShare() {
        List<Listed> items = of(TOASTS)
                .sales(sales(SOLD))
                .adjustments(AdjustmentFile.read(
                                Samples.file(
                                        "from,to,item,factor,extra,closed",
                                        "2026-01-06,2026-01-07,toast,+50%,,",
                                        "2026-01-07,2026-01-07,ham toast,,,yes",
                                        "2026-01-09,2026-01-09,Ham Toast,,7,"),
                                USUAL)
                        .value())
                .join()
                .value();

        // Of 100 loaves, 20 are sold as they are, 20 in toast and 60 in ham toast.
        assertThat(items.getFirst().ahead().adjustments())
                .extracting(
                        each -> each.from().getDayOfMonth(), each -> Math.round(100 * each.factor()), Adjustment::extra)
                .containsExactlyInAnyOrder(tuple(6, 110L, 0.0), tuple(7, 50L, 0.0), tuple(9, 100L, 14.0));
        assertThat(items.getLast().ahead().adjustments())
                .extracting(Adjustment::factor, Adjustment::extra, Adjustment::note)
                .containsExactlyInAnyOrder(tuple(0.0, 0.0, "ham toast closed"), tuple(1.0, 0.7, "ham toast 7 firm"));
    }

    @Test
    void aDishsForecastOrCalendarIsRefusedWithItsIngredients() {
        var forecast = ForecastFile.read(Samples.file("date,item,mean", "2026-01-06,toast,9"), USUAL);
        var calendar = CalendarFile.read(Samples.file("date,item,promotion", "2026-01-06,ham toast,yes"), USUAL);

        assertThatThrownBy(of(TOASTS).sales(sales(SOLD)).forecasts(forecast.value())::join)
                .hasMessageContainingAll("'toast' is a dish", "its ingredients: bread");
        assertThatThrownBy(of(TOASTS).sales(sales(SOLD)).calendar(calendar.value())::join)
                .hasMessageContainingAll("line 2", "its ingredients: bread, ham");
    }

    @Test
    void aMisspeltDishOrIngredientIsWarnedOfWithTheNameInTheSales() {
        Loaded<List<Listed>> joined = of("recipes: {toast: {braed: 2}, ham taost: {toast: 1}}")
                .sales(sales(SOLD))
                .join();

        assertThat(joined.warnings())
                .satisfiesExactly(
                        dish -> assertThat(dish).endsWith("ham taost (the sales have 'ham toast')."),
                        ingredient -> assertThat(ingredient).endsWith("braed (the sales have 'bread')."));
    }

    @Test
    void aShopsSuppliersAreCheckedOnTheItemsThatItsSalesHave() {
        String yaml = "supplier: mill\nmaxOrder: 10\ncosts: {unit: 1}\nsuppliers: {mill: {minimumValue: 15}}\n";

        assertThat(of(yaml).sales(sales(SOLD)).join().value()).hasSize(3);
        assertThatThrownBy(of(yaml + "recipes: {toast: {bread: 1}, ham toast: {bread: 1}}")
                        .sales(sales(SOLD))::join)
                .hasMessageContainingAll("supplier mill", "minimumValue is 15");
    }

    @Test
    void ownOrdersByDeliveryDateWerePlacedOnTheSuppliersOrderDays() {
        List<Listed> items = of("supplier: mill\nsuppliers: {mill: {deliveries: {mon: tue, fri: mon}}}")
                .sales(sales(SOLD))
                .join()
                .value();
        var rows = OwnOrdersFile.read(
                Samples.file(
                        "delivery date,item,quantity",
                        "2026-01-12,bread,4",
                        "2026-01-13,bread,5",
                        "2026-01-14,bread,1"),
                USUAL);

        assertThat(OwnOrders.of(items, rows.value()).value().get("bread"))
                .isEqualTo(Map.of(MONDAY.plusDays(4), 4.0, MONDAY.plusDays(7), 6.0));
    }

    private static List<ItemSales> sales(String... lines) {
        return SalesFile.read(Samples.file(lines), USUAL).value();
    }

    private static Assortment of(String yaml) {
        return new Assortment(ItemFile.read(Source.upload("item.yaml", yaml.getBytes(StandardCharsets.UTF_8)), USUAL)
                .value());
    }
}
