package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.desk.Decision;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole seasons of random shops, before a referee. */
class ShopPropertiesTest {
    private static final int SHOPS = 50;

    @Test
    void noOrderBreaksItsSuppliersTermsAndEachFeeIsChargedOnce() {
        int deliveries = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            List<Season> seasons = RandomShops.of(seed);
            List<ItemResult> results = Backtest.run(seasons, Method.AUTO, RUNNER);
            var referee = new ShopReferee();
            for (int i = 0; i < seasons.size(); i++) {
                Item item = seasons.get(i).item();
                List<Decision> decisions = results.get(i).decisions();
                referee.item(
                        seasons.get(i),
                        quantities(results.get(i)),
                        results.get(i).ledger());
                assertThat(decisions).noneMatch(Decision::fallback);
                assertThat(decisions)
                        .filteredOn(decision -> decision.quantity() > 0)
                        .allMatch(
                                decision -> decision.deliveryDate().equals(ShopReferee.arrival(item, decision.date())));
            }
            deliveries += referee.suppliers();
            Rivals all = Rivals.of(seasons);
            for (Rivals.Rival rival : all.all()) {
                var other = new ShopReferee();
                IntStream.range(0, seasons.size())
                        .forEach(i -> other.item(
                                seasons.get(i),
                                rival.items().get(i).orders(),
                                rival.items().get(i).ledger()));
                other.suppliers();
            }
        }
        assertThat(deliveries).isGreaterThan(10 * SHOPS);
    }

    @Test
    void theOrderOfTheItemsChangesNothing() {
        for (int seed = 0; seed < 5; seed++) {
            List<Season> seasons = RandomShops.of(seed);

            assertThat(Backtest.run(seasons.reversed(), Method.AUTO, RUNNER).reversed())
                    .isEqualTo(Backtest.run(seasons, Method.AUTO, RUNNER));
        }
    }

    @Test
    void aSupplierWithoutTermsChangesNoOrder() {
        for (int seed = 0; seed < 5; seed++) {
            assertThat(run(seed, item -> item.supplier(Supplier.named("market")).supplierCode("7")))
                    .isEqualTo(run(seed, item -> item.supplier(null)));
        }
    }

    private static List<List<Integer>> run(int seed, UnaryOperator<Item.Builder> change) {
        List<Season> seasons = RandomShops.of(seed).stream()
                .map(season -> new Season(
                        change.apply(season.item().toBuilder()).build(),
                        season.history(),
                        season.days(),
                        season.ahead()))
                .toList();
        return Backtest.run(seasons, Method.AUTO, RUNNER).stream()
                .map(ShopPropertiesTest::quantities)
                .toList();
    }

    private static List<Integer> quantities(ItemResult result) {
        return result.decisions().stream().map(Decision::quantity).toList();
    }
}
