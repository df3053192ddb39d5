package dev.leeway.planning.orders.internal;

import dev.leeway.core.Progress;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.supply.Purchase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Works on a shop on all cores: on the items that a supplier binds together, and on each other item alone. */
public final class Together {
    private Together() {}

    /** {@code work} gives a result for each of a group. The results keep the order of {@code all}. */
    public static <T, R> List<R> run(
            List<T> all, Function<T, Item> terms, Progress progress, Function<List<T>, List<R>> work) {
        return run(all, terms, _ -> "", progress, work);
    }

    /** For several shops, which {@code shop} tells apart. */
    public static <T, R> List<R> run(
            List<T> all,
            Function<T, Item> terms,
            Function<T, Object> shop,
            Progress progress,
            Function<List<T>, List<R>> work) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Item item = terms.apply(all.get(i));
            groups.computeIfAbsent(
                            PlainTerms.isBound(item) ? List.of(shop.apply(all.get(i)), Purchase.Group.of(item)) : i,
                            _ -> new ArrayList<>())
                    .add(i);
        }
        // A large group that came last would leave the other cores idle.
        List<List<Integer>> largestFirst = groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        List<R> results = new ArrayList<>(Collections.nCopies(all.size(), null));
        var done = new AtomicInteger();
        EachItem.run(largestFirst, Progress.NONE, group -> {
            List<R> own = work.apply(group.stream().map(all::get).toList());
            for (int i = 0; i < group.size(); i++) {
                results.set(group.get(i), own.get(i));
            }
            progress.report(done.addAndGet(group.size()), all.size());
            return group;
        });
        return results;
    }
}
