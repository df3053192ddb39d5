package dev.leeway.planning.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every method on one item.
 *
 * @param reference what gaps are measured against: {@code exact} if it could run, else the cheapest; null if none could
 */
public record Comparison(List<Entry> entries, @Nullable Method reference) {

    /**
     * One method's advice, or its refusal.
     *
     * @param gap how much dearer than the reference it is, as a share; null if it was refused
     * @param note the refusal, or that the service level was left out; else empty
     */
    public record Entry(
            Method method,
            @Nullable Advice advice,
            @Nullable Double gap,
            String note) {}

    /**
     * Methods that cannot promise the item's service level run without it if shortage has a price. The optimum then
     * shows what the promise costs.
     */
    public static Comparison of(Item item, BiFunction<Item, Method, Advice> adviser, Progress progress) {
        List<Method> methods = Stream.of(Method.values())
                .filter(method -> method != Method.AUTO)
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (Method method : methods) {
            boolean unpromised = item.service() != null && item.costs().shortage() > 0 && !Refusals.promises(method);
            try {
                Advice advice = adviser.apply(
                        unpromised ? item.toBuilder().service(null).build() : item, method);
                entries.add(new Entry(method, advice, null, unpromised ? "Without the service level." : ""));
            } catch (BadInputException refusal) {
                entries.add(new Entry(method, null, null, String.valueOf(refusal.getMessage())));
            }
            progress.report(entries.size(), methods.size());
        }
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.advice()))
                .min(Comparator.<Advice, Boolean>comparing(advice -> advice.method() != Method.EXACT)
                        .thenComparingDouble(Advice::expectedCost))
                .map(best -> new Comparison(
                        entries.stream()
                                .map(entry -> measured(entry, best.expectedCost()))
                                .toList(),
                        best.method()))
                .orElseGet(() -> new Comparison(entries, null));
    }

    private static Entry measured(Entry entry, double reference) {
        Advice advice = entry.advice();
        if (advice == null || (reference == 0 && advice.expectedCost() != 0)) {
            return entry;
        }
        return new Entry(
                entry.method(), advice, reference == 0 ? 0 : advice.expectedCost() / reference - 1, entry.note());
    }
}
