package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Measured;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.planning.orders.Advice;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Plans of fixed quantities over 12 and 52 periods: their time, and their fill rates on a million fresh paths. */
public final class FixedQuantitiesBenchmark {
    private static final int[] MEANS = {800, 950, 200, 900, 800, 150, 650, 800, 900, 300, 150, 600};
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final int FRESH_PATHS = 1_000_000;

    private FixedQuantitiesBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (int periods : new int[] {12, 52}) {
            Path file = Orders.write("fixed.yaml", """
                    shelfLife: 3
                    costs: {order: 1500, unit: 2, holding: 0.5}
                    service: {fillRate: 0.95}
                    demand: {distribution: normal, cv: 0.25, means: %s}
                    horizon: %d
                    """.formatted(Arrays.toString(MEANS), periods));
            Item item = ItemFile.read(Source.of(file), ReadOptions.DEFAULT)
                    .value()
                    .items()
                    .getFirst();
            var runner = new LocalRunner(Backend.AUTO);
            long start = System.nanoTime();
            Advice advice = Adviser.advise(item, MONDAY, Method.FIXED_QUANTITIES, runner);
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%d periods: cost %.0f, lowest fill rate %.4f; %.2f s to plan and evaluate; as a whole process %s%n",
                    periods,
                    advice.expectedCost(),
                    lowestFillRate(item, advice.quantities()),
                    seconds,
                    Orders.run("plan", file, "--method", "fixed-quantities").effort());
        }
        System.out.printf(
                Locale.ROOT,
                "leeway --version alone takes %.1f s%n",
                Measured.leeway(1500, "--version").seconds());
    }

    /** Under lost sales and FIFO, with its own normal draws and its own bookkeeping. */
    private static double lowestFillRate(Item item, List<Integer> quantities) {
        var random = new SplittableRandom(99);
        double[] lost = new double[quantities.size()];
        for (int path = 0; path < FRESH_PATHS; path++) {
            long older = 0;
            long newer = 0;
            for (int t = 0; t < lost.length; t++) {
                Demand law = item.demand().get(t);
                long need = Math.max(0, Math.round(random.nextGaussian(law.mean(), law.sd())) - older);
                older = Math.max(0, newer - need);
                need = Math.max(0, need - newer);
                newer = Math.max(0, quantities.get(t) - need);
                lost[t] += (double) Math.max(0, need - quantities.get(t)) / law.mean() / FRESH_PATHS;
            }
        }
        return 1 - Arrays.stream(lost).max().orElseThrow();
    }
}
