package dev.leeway.simulation.selftest;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.Workload;
import dev.leeway.simulation.random.PhiloxStream;
import dev.leeway.simulation.season.Seasons;
import dev.leeway.simulation.stock.StockPaths;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs random items and farms on a backend and on the scalar reference. They must agree in every bit.
 * Where the backend would run the reference itself there is nothing to compare, and no batch is run. */
public final class SelfTest {
    private static final int ITEMS = 60;
    private static final int FARMS = 12;

    private final Backend backend;
    private final long seed;

    /**
     * How one workload fared.
     *
     * @param batches how many were compared; 0 if the backend runs the reference for this workload
     * @param different the batches whose results differ from the reference
     * @param fellBack the batches that should have run on CUDA and did not, or not without a device error
     */
    public record Check(String workload, int batches, int different, int fellBack) {
        public boolean passed() {
            return different == 0 && fellBack == 0;
        }
    }

    private record Batch<T, R>(Workload<T, R> workload, List<T> tasks) {}

    /** Give a backend that is {@linkplain Backend#resolve resolved}. */
    public SelfTest(Backend backend, long seed) {
        this.backend = backend;
        this.seed = seed;
    }

    /** Every tenth batch is large, so that it reaches all devices. */
    public Check stockPaths() {
        return check("inventory paths", backend == Backend.SCALAR ? 0 : ITEMS, Objects::equals, index -> {
            var random = new PhiloxStream(seed, index);
            StockPaths item = RandomItems.item(random);
            int paths = index % 10 == 9 ? 100_000 : 1500;
            return new Batch<>(
                    item,
                    Stream.generate(() -> RandomItems.task(random, item, paths))
                            .limit(4)
                            .toList());
        });
    }

    /** Only CUDA has a kernel of its own for seasons. */
    public Check seasons() {
        return check(
                "offshore seasons",
                backend == Backend.CUDA ? FARMS : 0,
                (ours, reference) -> Arrays.equals(ours.entries(), reference.entries()),
                index -> {
                    var random = new PhiloxStream(seed, ITEMS + index);
                    Seasons seasons = RandomFarms.seasons(random);
                    return new Batch<>(
                            seasons,
                            Stream.generate(() -> RandomFarms.task(random, seasons, 48))
                                    .limit(4)
                                    .toList());
                });
    }

    private <T, R> Check check(String name, int batches, BiPredicate<R, R> same, IntFunction<Batch<T, R>> cases) {
        int different = 0;
        int fellBack = 0;
        for (int index = 0; index < batches; index++) {
            Batch<T, R> batch = cases.apply(index);
            long fallbacks = Backend.fallbacks();
            List<R> results = new LocalRunner(backend).run(batch.workload(), batch.tasks());
            fellBack += Backend.fallbacks() > fallbacks || backend.resolve() != backend ? 1 : 0;
            List<R> reference = new LocalRunner(Backend.SCALAR, 1).run(batch.workload(), batch.tasks());
            different += IntStream.range(0, results.size())
                            .allMatch(task -> same.test(results.get(task), reference.get(task)))
                    ? 0
                    : 1;
        }
        return new Check(name, batches, different, fellBack);
    }
}
