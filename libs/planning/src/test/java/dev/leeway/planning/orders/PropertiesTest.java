package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.Progress;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.exact.PolicyTable;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Set -Dleeway.seeds for a longer run. */
class PropertiesTest {
    private static final int SEEDS = Integer.getInteger("leeway.seeds", 150);

    @Test
    void exactAgreesWithAPlainRecursionAndWithItsOwnPolicyFollowedForwards() {
        IntStream.range(0, 2 * SEEDS).parallel().forEach(seed -> {
            Item item = RandomItems.tiny(seed);
            Exact exact = Exact.within(new Horizon(Problem.of(item, MONDAY)), Exact.MOST_STEPS)
                    .orElseThrow();

            assertThat(exact.cost())
                    .as("%d: %s", seed, item)
                    .isCloseTo(new PlainRecursion(item).optimum(), within(1e-7));
            assertThat(exact.outlook().weighted().cost(item.costs()))
                    .as("%d: %s", seed, item)
                    .isCloseTo(exact.cost(), within(1e-7));
        });
    }

    @Test
    void noMethodBeatsExactAndEveryOrderKeepsToTheTerms() {
        IntStream.range(0, SEEDS / 3).parallel().forEach(seed -> {
            Item item = RandomItems.tiny(seed);
            Comparison comparison =
                    Comparison.of(item, (each, method) -> Adviser.advise(each, MONDAY, method, RUNNER), Progress.NONE);
            double optimum = comparison.entries().getFirst().advice().expectedCost();
            for (Comparison.Entry entry : comparison.entries()) {
                Advice advice = entry.advice();
                if (advice == null) {
                    assertThat(entry.note()).contains("silver cannot", "lifo");
                    continue;
                }
                assertThat(advice.expectedCost())
                        .as("%s on %s", entry.method(), item)
                        .isGreaterThan(optimum - 1e-7);
                assertThat(advice.orderNow()).isEqualTo(item.terms().covering(advice.orderNow()));
            }
        });
    }

    @Test
    void unitsAreConserved() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new SplittableRandom(seed);
            Item item = RandomItems.terms(random, 9, 3).build();
            Stock stock = item.stock();
            Ledger ledger = Ledger.EMPTY;
            for (int period = 0; period < 30; period++) {
                int order = random.nextBoolean() ? 0 : random.nextInt(20);
                TradingDay day = TradingDay.of(item, stock, order, SalesDay.of(MONDAY, random.nextInt(10)));
                stock = day.stock();
                ledger = ledger.plus(day.ledger());
            }
            double lost = item.unmet() == Unmet.LOST ? ledger.demand() - ledger.served() : 0;
            assertThat(item.stock().position() + ledger.ordered())
                    .isEqualTo(stock.position() + ledger.demand() - lost + ledger.wasted());
        }
    }

    @Test
    void aPolicyTableHoldsThePolicyThatItWasMadeFrom() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            var random = new SplittableRandom(seed);
            Item item = RandomItems.terms(random, 3, 1)
                    .demand(Collections.nCopies(7, Demand.empirical(1, 2, 2, 1)))
                    .build();
            var horizon = new Horizon(Problem.of(item, MONDAY));
            Exact exact = Exact.within(horizon, Exact.MOST_STEPS).orElseThrow();
            PolicyTable table = exact.table(7, 1_000_000);
            Stock stock = item.stock();
            for (int day = 0; day < 7; day++) {
                int order = exact.policy().order(day, horizon.shelf().state(stock));

                assertThat(table.holds(day, stock)).isTrue();
                assertThat(table.order(day, stock)).isEqualTo(order);
                int demand = horizon.demand(day).quantile(random.nextDouble());
                stock = TradingDay.of(item, stock, order, SalesDay.of(MONDAY, demand))
                        .stock();
            }
        }
    }
}
