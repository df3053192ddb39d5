package dev.leeway.planning.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.planning.orders.internal.PurchasePlanner;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an edit of one line does to the rest of a long order. */
class PurchaseEditsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    @ParameterizedTest
    @CsvSource({"0, 4000, 1", "0, 4000, -1", "13000, 100000, -1", "13000, 100000, 1"})
    void aSmallEditMovesFewOtherLinesAndKeepsTheTerms(double minimum, double capacity, int packs) {
        Purchase planned = PurchasePlanner.plan(proposals(200, minimum, capacity));
        List<PurchaseLine> before = planned.orders().getFirst().lines();
        assertThat(planned.orders().getFirst().isEmpty()).isFalse();

        for (PurchaseLine line : before.subList(0, 40)) {
            int quantity =
                    Math.max(0, line.quantity() + packs * line.terms().terms().packSize());
            Purchase edited = planned.with(Map.of(line.item(), quantity));

            List<PurchaseLine> after = edited.orders().getFirst().lines();
            assertThat(edited.breaches(edited.orders().getFirst())).isEmpty();
            assertThat(after.get(before.indexOf(line)).quantity()).isEqualTo(quantity);
            assertThat(IntStream.range(0, before.size())
                            .filter(i ->
                                    before.get(i).quantity() != after.get(i).quantity()))
                    .as(line.item())
                    .hasSizeLessThanOrEqualTo(1 + 2 * line.terms().terms().packSize() + 6);
            assertThat(edited.cost()).isGreaterThan(planned.cost() - 0.5);
        }
    }

    @Test
    void anEditOfOneDayGoodsCostsWhatANewsvendorWouldLose() {
        List<Proposal> proposals = proposals(12, 0, 100_000);
        Purchase planned = PurchasePlanner.plan(proposals);
        int checked = 0;
        for (PurchaseLine line : planned.orders().getFirst().lines()) {
            DemandLaw law = DemandLaw.of(
                    proposals
                            .get(planned.orders().getFirst().lines().indexOf(line))
                            .forecast()
                            .demand(1),
                    1e-9);
            Costs costs = line.terms().costs();
            for (int quantity = 0; line.terms().shelfLife() == 1 && quantity < 5 * line.quantity(); quantity += 4) {
                double exact = costs.unit() * (quantity - line.quantity())
                        + costs.shortage() * (law.lacking(quantity) - law.lacking(line.quantity()));

                // Between the quantities that were tried, the curve is a straight line.
                assertThat(planned.with(Map.of(line.item(), quantity)).cost() - planned.cost())
                        .isCloseTo(exact, within(0.15 + 0.1 * exact));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    private static List<Proposal> proposals(int lines, double minimum, double capacity) {
        var random = new Random(15);
        var supplier = new Supplier("dairy", List.of(), null, List.of(), 10, minimum, capacity, false);
        return IntStream.range(0, lines)
                .mapToObj(i -> {
                    double mean = 3 + 40 * random.nextDouble();
                    double unit = 0.5 + 2 * random.nextDouble();
                    Item item = Item.named("item " + (100 + i))
                            .supplier(supplier)
                            .shelfLife(1 + random.nextInt(4))
                            .leadTime(1)
                            .terms(new OrderTerms(random.nextInt(3) == 0 ? 4 : 1, 0, OrderTerms.NO_LIMIT))
                            .costs(new Costs(0, unit, 0.02, 0, unit * (2 + random.nextDouble())))
                            .build();
                    var forecast = new Forecast(
                            TODAY, Collections.nCopies(7, mean), Collections.nCopies(7, Math.sqrt(2 * mean)));
                    return new Proposal(item, Stock.EMPTY, forecast, null);
                })
                .toList();
    }
}
