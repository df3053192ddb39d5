package dev.leeway.planning.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.PricedChoice;
import dev.leeway.planning.orders.internal.SolvedChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The choice of quantities, against trying every one. */
class ChoiceTest {
    @Test
    void theSolverFindsTheCheapestAndPricesBoundItFromBothSides() {
        int improved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Choice choice = choice(new Random(seed));
            int[][] none = choice.orders().stream()
                    .map(order -> new int[order.lines().size()])
                    .toArray(int[][]::new);
            double least = least(choice, none, 0, 0);
            double quick = cost(choice, Chooser.QUICK.choose(choice));

            assertThat(cost(choice, SolvedChoice.THOROUGH.choose(choice)))
                    .as("seed %d", seed)
                    .isCloseTo(least, within(1e-4));
            assertThat(quick).as("seed %d", seed).isFinite();
            assertThat(new PricedChoice(choice).bound()).as("seed %d", seed).isLessThan(least + 1e-6);
            improved += quick > least + 1e-4 ? 1 : 0;
        }
        assertThat(improved).as("cases that needed the solver").isBetween(10, 150);
    }

    private static Choice choice(Random random) {
        List<Choice.Order> orders = new ArrayList<>();
        for (int order = 1 + random.nextInt(2); order > 0; order--) {
            List<Choice.Line> lines = new ArrayList<>();
            for (int line = 1 + random.nextInt(3); line > 0; line--) {
                int pack = 1 + random.nextInt(4);
                double wish = 4 * pack * random.nextDouble();
                long price = 1 + random.nextInt(5);
                long load = random.nextInt(4);
                int[] quantities =
                        IntStream.range(0, 5).map(packs -> packs * pack).toArray();
                lines.add(new Choice.Line(
                        quantities,
                        IntStream.of(quantities)
                                .mapToDouble(units -> Math.pow(units - wish, 2) / pack + random.nextDouble())
                                .toArray(),
                        IntStream.of(quantities)
                                .mapToLong(units -> units * price)
                                .toArray(),
                        IntStream.of(quantities)
                                .mapToLong(units -> units * load)
                                .toArray()));
            }
            double without = lines.stream().mapToDouble(line -> line.costs()[0]).sum();
            orders.add(new Choice.Order(5 * random.nextDouble(), without, lines));
        }
        return new Choice(orders, random.nextInt(2) * random.nextLong(50), 3 + random.nextInt(40));
    }

    private static double least(Choice choice, int[][] quantities, int order, int line) {
        if (order == quantities.length) {
            return cost(choice, quantities);
        }
        if (line == quantities[order].length) {
            return least(choice, quantities, order + 1, 0);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int quantity : choice.orders().get(order).lines().get(line).quantities()) {
            quantities[order][line] = quantity;
            least = Math.min(least, least(choice, quantities, order, line + 1));
        }
        return least;
    }

    /** Infinite if it breaks a term. */
    private static double cost(Choice choice, int[][] quantities) {
        double cost = 0;
        long load = 0;
        for (int order = 0; order < quantities.length; order++) {
            Choice.Order offer = choice.orders().get(order);
            if (Arrays.stream(quantities[order]).sum() == 0) {
                cost += offer.without();
                continue;
            }
            long value = 0;
            for (int i = 0; i < quantities[order].length; i++) {
                Choice.Line line = offer.lines().get(i);
                int point = Arrays.binarySearch(line.quantities(), quantities[order][i]);
                cost += line.costs()[point];
                value += line.values()[point];
                load += line.loads()[point];
            }
            cost += value < choice.minimum() ? Double.POSITIVE_INFINITY : offer.fixed();
        }
        return load > choice.capacity() ? Double.POSITIVE_INFINITY : cost;
    }
}
