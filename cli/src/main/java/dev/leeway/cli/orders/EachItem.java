package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works on items on all cores, behind a progress bar. */
final class EachItem {
    private EachItem() {}

    /** The results keep the items' order. Items differ widely in work, so each thread takes the next as it is free. */
    static <T, R> List<R> run(String label, List<T> items, Output output, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        var next = new AtomicInteger();
        var done = new AtomicInteger();
        try (ProgressBar bar = output.progress(label)) {
            IntStream.range(0, Runtime.getRuntime().availableProcessors())
                    .parallel()
                    .forEach(_ -> {
                        try {
                            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                                results.set(i, work.apply(items.get(i)));
                                if (items.size() > 1) {
                                    bar.report(done.incrementAndGet(), items.size());
                                }
                            }
                        } finally {
                            // After a failure the other threads need not go on.
                            next.set(items.size());
                        }
                    });
        }
        return results;
    }
}
