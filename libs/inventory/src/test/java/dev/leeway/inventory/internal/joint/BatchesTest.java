package dev.leeway.inventory.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.TradingDay;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the joint planner's form of the stock rule to the reference. */
class BatchesTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 3, 2);
    private static final int PERIODS = 9;

    @Test
    void aSeasonOfKnownDemandCostsWhatTheReferenceSays() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            Item item = item(random)
                    .leadTime(random.nextInt(3))
                    .unmet(random.nextInt(4) == 0 ? Unmet.BACKLOG : Unmet.LOST)
                    .discount(random.nextBoolean() ? 1 : 0.9)
                    .demand(IntStream.range(0, PERIODS)
                            .mapToObj(_ -> Demand.of(Demand.Distribution.NORMAL, random.nextInt(9), 0))
                            .toList())
                    .build();
            if (item.unmet() == Unmet.BACKLOG) {
                // With both, the planner's waste is an approximation.
                item = item.toBuilder().lifoShare(0).build();
            }
            JointProblem problem = JointProblem.of(List.of(item), FIRST);
            var paths = new ItemPaths(problem, problem.members().getFirst());
            Stock stock = Stock.EMPTY;
            double cost = 0;
            for (int t = 0; t < PERIODS; t++) {
                int order = t + item.leadTime() < PERIODS ? random.nextInt(2) * random.nextInt(16) : 0;
                paths.rules[t] = Rule.exactly(order);
                TradingDay day = TradingDay.of(
                        item,
                        stock,
                        order,
                        SalesDay.of(FIRST, item.demand().get(t).mean()));
                cost += Math.pow(item.discount(), t) * day.ledger().totalCost();
                stock = day.stock();
            }

            ItemPaths.Outcome outcome = paths.follow(
                    paths.start(),
                    0,
                    paths.rules[0],
                    1,
                    IntStream.rangeClosed(1, PERIODS).toArray(),
                    null);

            assertThat(outcome.cost()).as("seed %d: %s", seed, item).isCloseTo(cost, within(1e-3));
        }
    }

    @Test
    void aPeriodOfUnknownDemandCostsItsExpectation() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            Item bare = item(random).build();
            List<Double> onHand =
                    random.doubles(Math.max(1, bare.shelfLife()), 0, 6).boxed().toList();
            Item item = bare.toBuilder()
                    .stock(new Stock(onHand, List.of(), 0))
                    .costs(new Costs(0, 0, 0.3, 2, 5))
                    .demand(Collections.nCopies(1, Demand.poisson(1 + 8 * random.nextDouble())))
                    .build();
            DemandLaw law = DemandLaw.of(item.demand().getFirst(), 1e-11);
            double expected = IntStream.rangeClosed(0, law.most())
                    .mapToDouble(demand -> law.chance(demand)
                            * TradingDay.of(item, item.stock(), 0, SalesDay.of(FIRST, demand))
                                    .ledger()
                                    .totalCost())
                    .sum();
            JointProblem problem = JointProblem.of(List.of(item), FIRST);
            var paths = new ItemPaths(problem, problem.members().getFirst());

            ItemPaths.Outcome outcome = paths.follow(paths.start(), 0, Rule.NOTHING, 1, new int[] {1}, null);

            assertThat(outcome.cost()).as("seed %d: %s", seed, item).isCloseTo(expected, within(1e-4));
        }
    }

    private static Item.Builder item(Random random) {
        int picking = random.nextInt(3);
        return Item.named("bun")
                .shelfLife(random.nextInt(5))
                .issuing(picking == 1 ? Issuing.LIFO : Issuing.FIFO)
                .lifoShare(picking == 2 ? random.nextDouble() : 0)
                .costs(new Costs(random.nextInt(3), 1, 0.2, 0.5, 4));
    }
}
