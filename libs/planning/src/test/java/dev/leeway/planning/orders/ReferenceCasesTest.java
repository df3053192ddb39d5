package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.core.RealData;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected values come from separate programs, written from the rules alone. */
class ReferenceCasesTest {
    private static final List<Demand> FIFTEEN = poisson(8, 6, 4, 3, 3, 5, 9, 12, 11, 7, 4, 2, 3, 6, 8);

    @Test
    void theNewsvendor() {
        assertOptimum(item(1, new Costs(0, 1, 0, 2, 5)).demand(poisson(20)), 32.350593, 21);
    }

    @Test
    void threePeriodsOfLifeWithLostSalesAndWithBacklog() {
        assertOptimum(item(3, new Costs(30, 1, 1, 5, 10)).demand(FIFTEEN), 426.217121, 16);
        assertOptimum(item(3, new Costs(30, 0, 1, 5, 10)).unmet(Unmet.BACKLOG).demand(FIFTEEN), 332.910246, 17);
    }

    @Test
    void withoutExpiryTheOptimumIsTheKnownReorderPointAndLevel() {
        Item.Builder item = item(Item.NO_EXPIRY, new Costs(100, 0, 1, 0, 10))
                .unmet(Unmet.BACKLOG)
                .demand(poisson(20, 40, 60, 40));
        assertOptimum(item, 332.176743, 67);
        int[][] known = {{15, 67}, {28, 49}, {55, 109}, {28, 49}};
        for (int period = 0; period < known.length; period++) {
            List<Demand> rest = poisson(20, 40, 60, 40).subList(period, 4);
            int reorderPoint = known[period][0];

            assertThat(exact(item.demand(rest).stock(holding(reorderPoint))).orderNow())
                    .isEqualTo(known[period][1] - reorderPoint);
            assertThat(exact(item.stock(holding(reorderPoint + 1))).orderNow()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, FIFO, 1510.4701", "1, LIFO, 1603.5974", "2, FIFO, 1528.4892", "2, LIFO, 1615.0696"})
    void deMoorsEndlessCases(int lead, Issuing issuing, double optimum) {
        Item.Builder item = item(2, new Costs(0, 3, 1, 7, 5))
                .leadTime(lead)
                .issuing(issuing)
                .terms(new OrderTerms(1, 0, 10))
                .discount(0.99)
                .endless(true)
                .demand(List.of(Demand.of(Demand.Distribution.GAMMA, 4, 2)));

        assertThat(exact(item).expectedCost()).isCloseTo(optimum, within(1e-4));
        assertThat(Adviser.advise(item.build(), MONDAY, Method.LOOKAHEAD, RUNNER)
                        .expectedCost())
                .isBetween(optimum * 0.9999, optimum * 1.01);
    }

    @Test
    void anEndlessHorizonIsTheLimitOfLongOnes() {
        List<Demand> week = poisson(2, 3, 1, 4, 2, 5, 1);
        Item.Builder item = item(3, new Costs(6, 1, 0.3, 1, 6)).unmet(Unmet.BACKLOG);
        IntFunction<List<Demand>> weeks = count ->
                Collections.nCopies(count, week).stream().flatMap(List::stream).toList();
        double weekly = exact(item.demand(weeks.apply(12))).expectedCost()
                - exact(item.demand(weeks.apply(11))).expectedCost();
        double discounted = exact(item.discount(0.8)).expectedCost();

        assertThat(exact(item.demand(week).endless(true)).expectedCost()).isCloseTo(discounted, within(1e-4));
        assertThat(exact(item.discount(1)).expectedCost()).isCloseTo(weekly / 7, within(1e-4));
    }

    @Test
    void all216LotSizingInstancesAreSolvedAndLookaheadComesClose() throws IOException {
        List<String> rows = Files.readAllLines(RealData.referenceCase("lot-sizing-216.csv"));
        double[] gaps = rows.stream().skip(1).toList().parallelStream()
                .map(row -> row.split(",", -1))
                .flatMapToDouble(cells -> {
                    double[] figures = Stream.of(cells)
                            .skip(2)
                            .limit(4)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    Item.Builder item = item((int) figures[0], new Costs(figures[1], figures[2], 1, 0, figures[3]))
                            .unmet(Unmet.BACKLOG)
                            .demand(poisson(Stream.of(cells[6].split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
                    double optimum = Double.parseDouble(cells[7]);
                    Advice advice = Adviser.advise(item.build(), MONDAY, Method.AUTO, RUNNER);

                    assertThat(advice.method()).isEqualTo(Method.EXACT);
                    assertThat(advice.expectedCost()).as("instance " + cells[0]).isCloseTo(optimum, within(0.001));
                    return Integer.parseInt(cells[0]) % 7 > 0
                            ? DoubleStream.empty()
                            : DoubleStream.of(Adviser.advise(item.build(), MONDAY, Method.LOOKAHEAD, RUNNER)
                                                    .expectedCost()
                                            / optimum
                                    - 1);
                })
                .toArray();

        assertThat(rows).hasSize(217);
        assertThat(Arrays.stream(gaps).average().orElseThrow()).isBetween(0.0, 0.005);
    }

    @ParameterizedTest
    @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "PAR")
    void nothingIsOrderedBeforeItIsNeededAndCostPartsAddUp(Method method) {
        Item.Builder item = item(3, new Costs(20, 2, 1, 1, 30));
        Advice late = Adviser.advise(item.demand(poisson(0, 0, 0, 9, 9)).build(), MONDAY, method, RUNNER);
        Advice now = Adviser.advise(item.demand(poisson(9, 9)).build(), MONDAY, method, RUNNER);
        Advice.Parts parts = now.costs();

        assertThat(late.orderNow()).isZero();
        assertThat(late.expectedCost()).isCloseTo(now.expectedCost(), withinPercentage(1));
        assertThat(parts.unit())
                .isGreaterThanOrEqualTo(2.0 * now.orderNow() - 1e-6)
                .isPositive();
        assertThat(parts.order() + parts.unit() + parts.holding() + parts.waste() + parts.shortage())
                .isCloseTo(now.expectedCost(), within(1e-6));
    }

    @Test
    void longLifeWithHighDemandIsRefusedByExactAndTakenByLookahead() {
        Item item = item(14, new Costs(50, 1, 0.1, 1, 6))
                .demand(Collections.nCopies(15, Demand.poisson(400)))
                .build();

        assertThatThrownBy(() -> Adviser.advise(item, MONDAY, Method.EXACT, RUNNER))
                .hasMessageMatching(".*exact cannot .* at least .*e\\+\\d+ states. Use --method lookahead or auto.");
        assertThat(Adviser.advise(item, MONDAY, Method.AUTO, RUNNER).method()).isEqualTo(Method.LOOKAHEAD);
    }

    private static void assertOptimum(Item.Builder item, double cost, int order) {
        Advice advice = exact(item);

        assertThat(advice.expectedCost()).isCloseTo(cost, within(1e-6));
        assertThat(advice.orderNow()).isEqualTo(order);
        assertThat(advice.cutOffMass()).isLessThan(1e-8);
    }

    private static Advice exact(Item.Builder item) {
        return Adviser.advise(item.build(), MONDAY, Method.EXACT, RUNNER);
    }

    private static Item.Builder item(int life, Costs costs) {
        return Item.named("case").shelfLife(life).costs(costs);
    }

    private static Stock holding(double units) {
        return new Stock(List.of(units), List.of(), 0);
    }

    private static List<Demand> poisson(double... means) {
        return Arrays.stream(means).mapToObj(Demand::poisson).toList();
    }
}
