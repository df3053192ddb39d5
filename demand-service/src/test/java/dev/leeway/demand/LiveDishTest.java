package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemInputs.Amendment;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It is noon on Monday at Kew, where a Toast takes two of bread and some ham. Events may come twice. */
class LiveDishTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

    private final MemoryShop shop = new MemoryShop(Names.LIVE, Instant.parse("2024-03-04T12:00:00Z"));

    @BeforeEach
    void registerTheIngredients() {
        register("bread", new Dish("Toast", 2), new Dish("pudding", 1));
        register("ham", new Dish("Toast", 0.25));
    }

    @Test
    void eachSaleOfADishCountsOnceForEachIngredientInAnyLetterCase() {
        for (int sale = 0; sale < 30; sale++) {
            shop.send(sale(List.of("Toast", "toast", "TOAST").get(sale % 3), 1, false));
        }
        sell("bread", 5, false);
        sell("Toast", -2, false);

        assertThat(sold("bread").quantity()).isEqualTo(61);
        assertThat(sold("ham").quantity()).isEqualTo(7);
    }

    @Test
    void aNewRecipeAndARetirementHoldForLaterSales() {
        sell("Toast", 4, false);
        register("bread", new Dish("Toast", 3));
        shop.send(new ItemInputs.Retired(Names.LIVE, "Kew", "ham"));
        shop.settle();
        sell("Toast", 4, false);
        register("ham", new Dish("Toast", 0.5));
        sell("Toast", 4, false);

        assertThat(sold("bread").quantity()).isEqualTo(8 + 12 + 12);
        assertThat(sold("ham").quantity()).isEqualTo(1 + 2);
        assertThatThrownBy(() -> sell("pudding", 1, false)).hasMessageContaining("not registered");
    }

    @Test
    void aDishThatIsOffTheMenuClosesOnlyTheIngredientsThatSellInNoOther() {
        sell("Toast", 0, true);
        sell("pudding", 3, false);
        sell("Toast", 0, true);

        assertThat(sold("bread")).isEqualTo(SalesDay.of(MONDAY, 3));
        assertThat(sold("ham").closed()).isTrue();
    }

    @Test
    void aFirmExtraReachesTheIngredientsAndAFactorIsRefused() {
        adjust(new Adjustment(MONDAY, MONDAY, 1, 20, false, ""));

        assertThat(shop.published(ItemPeriods.ForecastRevised.class))
                .filteredOn(revised -> !revised.changes().isEmpty())
                .extracting(
                        ItemPeriods.ForecastRevised::item,
                        revised -> revised.forecast().day(0).mean())
                .containsExactlyInAnyOrder(tuple("bread", 40.0), tuple("ham", 5.0));
        assertThatThrownBy(() -> adjust(new Adjustment(MONDAY, MONDAY, 2, 0, false, "")))
                .hasMessageContainingAll("it is a dish", "bread, ham");
    }

    private void adjust(Adjustment adjustment) {
        shop.send(new ItemAhead.Adjusted(Names.LIVE, "Kew", "Toast", null, adjustment));
        shop.settle();
    }

    private void register(String name, Dish... dishes) {
        Item terms = Item.named(name).shelfLife(2).dishes(List.of(dishes)).build();
        // Only a registration of its own brings an item back from retirement.
        var scope = name.equals("ham") ? Amendment.Scope.OWN : Amendment.Scope.SHARED;
        shop.send(new ItemInputs.Registered(
                Names.LIVE,
                "Kew",
                name,
                terms,
                Method.PAR,
                MONDAY,
                null,
                null,
                ItemInputs.Routine.USUAL,
                null,
                new Amendment(scope, List.of(), null)));
        shop.settle();
    }

    private static ItemInputs.Sale sale(String item, double units, boolean closed) {
        return new ItemInputs.Sale(Names.LIVE, "Kew", item, null, MONDAY, units, false, closed, false, false);
    }

    private void sell(String item, double units, boolean closed) {
        shop.send(sale(item, units, closed));
        shop.settle();
    }

    private SalesDay sold(String item) {
        return shop.sites
                .site(Names.item("Kew", item))
                .state(OpenDays.class)
                .on(MONDAY)
                .sales(Period.DAY);
    }
}
