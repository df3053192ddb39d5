package dev.leeway.planning.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.joint.JointProblem;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.planning.orders.internal.JointAdviser;
import dev.leeway.planning.orders.internal.SolvedChoice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the joint planner to the optimum, which {@link JointProgramme} finds in its own way. */
class JointOptimumTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final int PATHS = 40;

    @ParameterizedTest
    @CsvSource({
        "EXACT, 100, 80.683846, 36, 16, 4",
        "LOOKAHEAD, 100, 80.683846, 36, 16, 4",
        "EXACT, 1000, 60.051957, 42, 22, 10",
        "LOOKAHEAD, 1000, 60.051957, 42, 22, 10"
    })
    void oneDayInAnOven(Method method, double capacity, double cost, int rolls, int loaves, int cakes) {
        var oven = new Supplier("oven", List.of(), null, List.of(), 0, 0, capacity, false);
        List<Item> items = List.of(
                item("a", oven, 1, new Costs(0, 0.4, 0, 0, 1.6), 40)
                        .terms(new OrderTerms(6, 0, OrderTerms.NO_LIMIT))
                        .build(),
                item("b", oven, 1, new Costs(0, 0.9, 0, 0, 4.5), 18).load(3).build(),
                item("c", oven, 1, new Costs(0, 1.5, 0, 0, 5), 9).load(4).build());

        List<Advice> advice = JointAdviser.advise(items, MONDAY, method);

        assertThat(advice).extracting(Advice::orderNow).containsExactly(rolls, loaves, cakes);
        assertThat(total(advice)).isCloseTo(cost, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"8, 0, 137.549462", "8, 25, 144.116249", "0, 0, 95.017166"})
    void aWeekOfTwoItems(double fee, double minimum, double cost) {
        var supplier = new Supplier("van", List.of(), null, List.of(), fee, minimum, null, false);
        List<Item> items = List.of(
                item("a", supplier, 2, new Costs(0, 1, 0.1, 0, 4), 4, 3, 5, 4, 7, 9, 2)
                        .build(),
                item("b", supplier, 2, new Costs(0, 2, 0.1, 0, 7), 2, 2, 3, 2, 4, 6, 1)
                        .build());
        var oracle = new JointProgramme(items, MONDAY);

        assertThat(oracle.optimum()).isCloseTo(cost, within(1e-6));
        assertThat(total(JointAdviser.advise(items, MONDAY, Method.AUTO))).isCloseTo(cost, within(1e-6));
        assertThat(gap(items, oracle)).isLessThan(0.01);
    }

    @Test
    void lookaheadIsNearTheOptimumInAHundredShops() {
        DoubleSummaryStatistics gaps = IntStream.range(0, 100)
                .parallel()
                .mapToDouble(seed -> {
                    List<Item> items = SmallShops.of(seed);
                    return gap(items, new JointProgramme(items, MONDAY));
                })
                .summaryStatistics();

        System.out.printf(
                "Gap to the joint optimum: mean %.3f%%, worst %.2f%%%n", 100 * gaps.getAverage(), 100 * gaps.getMax());
        assertThat(gaps.getMin()).isGreaterThan(-1e-9);
        assertThat(gaps.getAverage()).isLessThan(0.01);
        assertThat(gaps.getMax()).isLessThan(0.04);
    }

    @Test
    void exactFindsTheOptimum() {
        IntStream.range(100, 112).parallel().forEach(seed -> {
            List<Item> items = SmallShops.of(seed);

            assertThat(total(JointAdviser.advise(items, MONDAY, Method.EXACT)))
                    .as("shop %d", seed)
                    .isCloseTo(new JointProgramme(items, MONDAY).optimum(), within(1e-6));
        });
    }

    /**
     * What it costs above the optimum to plan by lookahead each day, as a share of it. That is the sum of each day's
     * regret, which the oracle knows exactly, so only the stocks that are met are sampled.
     */
    private static double gap(List<Item> items, JointProgramme oracle) {
        var random = new Random(1);
        Map<Object, int[]> known = new HashMap<>();
        double regret = 0;
        for (int path = 0; path < PATHS; path++) {
            List<List<Integer>> stocks = Collections.nCopies(items.size(), JointProgramme.empty());
            for (int day = 0; day < items.getFirst().demand().size(); day++) {
                int today = day;
                List<List<Integer>> now = stocks;
                int[] quantities = known.computeIfAbsent(List.of(day, now), _ -> lookahead(items, today, now));
                regret += oracle.regret(day, now, quantities);
                stocks = new ArrayList<>();
                for (int i = 0; i < items.size(); i++) {
                    int demand = draw(items.get(i).demand().get(day).mean(), random);
                    stocks.add(oracle.trade(items.get(i), day, now.get(i), quantities[i], demand, new double[1]));
                }
            }
        }
        return regret / PATHS / oracle.optimum();
    }

    private static int[] lookahead(List<Item> items, int day, List<List<Integer>> stocks) {
        List<Item> rest = new ArrayList<>();
        for (Item item : items) {
            List<Double> units =
                    stocks.get(rest.size()).stream().map(Integer::doubleValue).toList();
            int ages = Math.min(units.size(), item.shelfLife() - 1);
            rest.add(item.toBuilder()
                    .stock(new Stock(units.subList(0, ages), units.subList(ages, units.size()), 0))
                    .demand(item.demand().subList(day, item.demand().size()))
                    .build());
        }
        return new JointPlanner(JointProblem.of(rest, MONDAY.plusDays(day)), SolvedChoice.THOROUGH)
                .purchase().orders().getFirst().lines().stream()
                        .mapToInt(PurchaseLine::quantity)
                        .toArray();
    }

    private static int draw(double mean, Random random) {
        int count = 0;
        for (double product = random.nextDouble(); product > Math.exp(-mean); product *= random.nextDouble()) {
            count++;
        }
        return count;
    }

    private static double total(List<Advice> advice) {
        return advice.stream().mapToDouble(Advice::expectedCost).sum();
    }

    private static Item.Builder item(String name, Supplier supplier, int life, Costs costs, double... means) {
        return Item.named(name)
                .supplier(supplier)
                .shelfLife(life)
                .costs(costs)
                .demand(DoubleStream.of(means).mapToObj(Demand::poisson).toList());
    }
}
