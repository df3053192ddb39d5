package dev.leeway.planning.orders.internal;

import dev.leeway.core.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works on items on all cores. */
public final class EachItem {
    private EachItem() {}

    /** The results keep the items' order. Items differ widely in work, so each thread takes the next as it is free. */
    public static <T, R> List<R> run(List<T> items, Progress progress, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        var next = new AtomicInteger();
        var done = new AtomicInteger();
        IntStream.range(0, Math.min(items.size(), Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(_ -> {
                    try {
                        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                            results.set(i, work.apply(items.get(i)));
                            progress.report(done.incrementAndGet(), items.size());
                        }
                    } finally {
                        // After a failure the other threads need not go on.
                        next.set(items.size());
                    }
                });
        return results;
    }
}
