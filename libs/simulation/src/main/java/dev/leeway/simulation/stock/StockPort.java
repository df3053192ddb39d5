package dev.leeway.simulation.stock;

import dev.leeway.simulation.cuda.Job;
import dev.leeway.simulation.cuda.Port;
import dev.leeway.simulation.cuda.Struct;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes the structs of stock_paths.cu and reads its output. A thread walks one {@link Tally#GROUP} of paths. */
final class StockPort implements Port<PathTask, PathSums> {
    private final StockPaths item;
    private final DemandDraws draws;

    StockPort(StockPaths item, DemandDraws draws) {
        this.item = item;
        this.draws = draws;
    }

    @Override
    public String name() {
        return "stock_paths";
    }

    @Override
    public Struct shared() {
        List<AliasTable> periods = draws.tables();
        var starts = new LinkedHashMap<AliasTable, Integer>();
        int entries = 0;
        for (AliasTable table : periods) {
            if (starts.putIfAbsent(table, entries) == null) {
                entries = Math.addExact(entries, table.entries.length);
            }
        }
        ShelfRules rules = item.rules();
        return new Struct()
                .longs(item.seed())
                .ints(rules.shelfLife())
                .flag(rules.lifo())
                .flag(rules.backlog())
                .tables(
                        periods.stream().mapToInt(table -> table.least).toArray(),
                        periods.stream().mapToInt(table -> table.columnBits).toArray(),
                        periods.stream().mapToInt(starts::get).toArray(),
                        starts.keySet().stream()
                                .flatMapToInt(table -> Arrays.stream(table.entries))
                                .toArray());
    }

    @Override
    public int threads(PathTask task) {
        return Math.ceilDiv(task.paths(), Tally.GROUP);
    }

    @Override
    public Job<PathSums> job(PathTask task) {
        item.check(task);
        var tally = new Tally(task, item.costs());
        StartingStock start = task.start();
        long[] expiring = new long[Math.clamp(item.rules().shelfLife() - 1L, 0, task.periods())];
        Arrays.setAll(expiring, start::expiringBy);
        long[] arriving = new long[Math.min(item.rules().leadTime(), task.periods())];
        Arrays.setAll(arriving, start::arriving);
        int[] rules = task.orders().stream()
                .flatMapToInt(rule -> IntStream.of(
                        rule.isFixed() ? 1 : 0,
                        rule.reorderPoint(),
                        rule.level(),
                        rule.packSize(),
                        rule.least(),
                        rule.most()))
                .toArray();
        double[] rates = IntStream.range(0, task.periods())
                .mapToObj(tally::rates)
                .flatMapToDouble(rate ->
                        DoubleStream.of(rate.order(), rate.unit(), rate.shortage(), rate.waste(), rate.holding()))
                .toArray();
        Struct input = new Struct()
                .ints(task.firstPeriod(), task.periods(), task.firstPath(), task.paths())
                .longs(start.totalOnHand(), start.totalOnOrder(), start.backlog())
                .tables(expiring, arriving)
                .tables(rules)
                .tables(rates);
        return new PathJob(input, (7L + expiring.length + arriving.length) * Tally.GROUP, task.periods(), tally);
    }

    private record PathJob(Struct input, long scratchWords, int periods, Tally tally) implements Job<PathSums> {
        @Override
        public int outputWords() {
            return periods * Tally.COUNTS + 2 * BLOCK;
        }

        @Override
        public boolean collect(int threads, ByteBuffer output) {
            for (int period = 0; period < periods; period++) {
                for (int count = 0; count < Tally.COUNTS; count++) {
                    tally.counts(period)[count] += output.getLong();
                }
            }
            for (int thread = 0; thread < threads; thread++) {
                tally.addGroup(output.getDouble(), output.getDouble());
            }
            return true;
        }

        @Override
        public PathSums result() {
            return tally.sums();
        }
    }
}
