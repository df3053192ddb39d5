package dev.leeway.planning.orders.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.Chooser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Makes orders that were decided item by item fit their supplier, as a planner would. An order below the minimum is raised in
 * proportion, or dropped if it is below half of it. Orders above the capacity are cut in proportion.
 */
public final class Repair {
    private static final int PERCENT_STEP = 2;
    private static final int NEAR_PACKS = 3;

    private Repair() {}

    /** For the items of one group, in steps. */
    public static int[] of(List<Item> items, int[] wanted) {
        Map<String, List<Integer>> locations = new LinkedHashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            locations
                    .computeIfAbsent(items.get(i).deliverTo(), _ -> new ArrayList<>())
                    .add(i);
        }
        Choice terms = Choice.of(Objects.requireNonNull(items.getFirst().supplier()), List.of());
        if (fits(items, wanted, locations, terms)) {
            return wanted;
        }
        List<Choice.Order> orders = locations.values().stream()
                .map(lines -> new Choice.Order(
                        0,
                        lines.stream()
                                .mapToDouble(i -> change(items.get(i), wanted[i], 0))
                                .sum(),
                        lines.stream().map(i -> line(items.get(i), wanted[i])).toList()))
                .toList();
        int[][] chosen = Chooser.QUICK.choose(new Choice(orders, terms.minimum(), terms.capacity()));
        int[] fitted = new int[wanted.length];
        int order = 0;
        for (List<Integer> lines : locations.values()) {
            for (int line = 0; line < lines.size(); line++) {
                fitted[lines.get(line)] = chosen[order][line];
            }
            order++;
        }
        return fitted;
    }

    private static boolean fits(List<Item> items, int[] wanted, Map<String, List<Integer>> locations, Choice terms) {
        long load = 0;
        for (List<Integer> lines : locations.values()) {
            long value = 0;
            boolean any = false;
            for (int i : lines) {
                Choice.Line line = Choice.Line.of(items.get(i), new int[] {wanted[i]}, new double[1]);
                value += line.values()[0];
                load += line.loads()[0];
                any |= wanted[i] > 0;
            }
            if (any && value < terms.minimum()) {
                return false;
            }
        }
        return load <= terms.capacity();
    }

    private static Choice.Line line(Item item, int wanted) {
        OrderTerms terms = item.terms();
        int[] quantities = IntStream.concat(
                        IntStream.rangeClosed(0, 200 / PERCENT_STEP)
                                .map(step -> terms.nearest(wanted * (step * PERCENT_STEP / 100.0))),
                        IntStream.rangeClosed(-NEAR_PACKS, wanted > 0 ? NEAR_PACKS : 0)
                                .map(packs -> terms.nearest(wanted + (double) packs * terms.packSize())))
                .distinct()
                .sorted()
                .toArray();
        return Choice.Line.of(
                item,
                quantities,
                IntStream.of(quantities)
                        .mapToDouble(quantity -> change(item, wanted, quantity))
                        .toArray());
    }

    /** The sum of these squares is least where all lines change by the same share. */
    private static double change(Item item, int wanted, int quantity) {
        double value = item.amount(wanted) * Math.max(1e-6, item.costs().unit());
        return wanted == 0 ? 0 : value * Math.pow((double) quantity / wanted - 1, 2);
    }
}
