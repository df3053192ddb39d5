package dev.leeway.messaging.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IsolationTest {
    private final List<Integer> stored = new ArrayList<>();
    private final Map<Integer, Throwable> refused = new LinkedHashMap<>();

    @Test
    void onlyTheCulpritsAreRefusedAndTheRestKeepTheirOrder() {
        var random = new SplittableRandom(12);
        for (int round = 0; round < 200; round++) {
            stored.clear();
            refused.clear();
            List<Integer> all = IntStream.range(0, random.nextInt(40)).boxed().toList();
            List<Integer> culprits =
                    all.stream().filter(_ -> random.nextInt(8) == 0).toList();

            run(all, part -> {
                for (int each : part) {
                    if (culprits.contains(each) && each % 2 == 0) {
                        throw new StackOverflowError();
                    } else if (culprits.contains(each)) {
                        throw new Database.Rejected(new IllegalStateException("duplicate key"));
                    }
                }
            });

            assertThat(refused.keySet()).containsExactlyElementsOf(culprits);
            assertThat(stored)
                    .isEqualTo(all.stream()
                            .filter(each -> !culprits.contains(each))
                            .toList());
        }
    }

    @Test
    void anOutageRefusesNothing() {
        var failures = new AtomicInteger(4);

        run(List.of(1), _ -> {
            if (failures.getAndDecrement() > 0) {
                throw new Database.Unavailable(new IllegalStateException("connection refused"));
            }
        });

        assertThat(stored).containsExactly(1);
        assertThat(refused).isEmpty();
    }

    @Test
    void aDuplicateKeyFromALostRaceRefusesNothing() {
        var failures = new AtomicInteger(1);

        run(List.of(1), _ -> {
            if (failures.getAndDecrement() > 0) {
                throw new Database.Rejected(new IllegalStateException("duplicate key"));
            }
        });

        assertThat(stored).containsExactly(1);
        assertThat(refused).isEmpty();
    }

    private void run(List<Integer> all, Consumer<List<Integer>> mayFail) {
        Isolation.run("store", all, mayFail.andThen(stored::addAll), refused::put);
    }
}
