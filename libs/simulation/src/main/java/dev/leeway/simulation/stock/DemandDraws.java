package dev.leeway.simulation.stock;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.random.Philox;
import dev.leeway.simulation.random.VectorPhilox;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demand that each path meets in each period. One Philox block serves two paths for two periods: path p in period
 * t takes word 2 (t mod 2) + (p mod 2) of block p / 2 in stream t / 2. Several threads may share it.
 */
public final class DemandDraws {
    /** Room for an odd first path, and for the widest vector to run past the last. */
    private static final int SLACK = 128;

    private final AliasTable[] tables;
    private final long seed;
    private final boolean vectors;

    public DemandDraws(List<DemandTable> demand, long seed, Backend backend) {
        var built = new IdentityHashMap<DemandTable, AliasTable>();
        this.tables = demand.stream()
                .map(table -> built.computeIfAbsent(table, AliasTable::new))
                .toArray(AliasTable[]::new);
        this.seed = seed;
        this.vectors = backend.usesVectors();
    }

    /** Draws for searches that walk the paths themselves: element i is the demand of path {@code firstPath + i}. */
    public int[] of(int period, int firstPath, int paths) {
        var window = new Window(paths);
        window.moveTo(firstPath, paths);
        int[] demand = new int[paths];
        System.arraycopy(window.demand(period), 0, demand, 0, paths);
        return demand;
    }

    List<AliasTable> tables() {
        return List.of(tables);
    }

    Window window(int capacity) {
        return new Window(capacity);
    }

    /** One thread's buffers for a range of paths, which keep the other half of each block for the next period. */
    final class Window {
        private final int[][] words;
        private final int[] block = new int[Philox.WORDS];
        private final int[] demand;
        private final @Nullable VectorPhilox philox;
        private int firstPath;
        private int paths;
        private int stream;

        private Window(int capacity) {
            words = new int[2][capacity + SLACK];
            demand = new int[capacity + SLACK];
            philox = vectors ? new VectorPhilox(seed, capacity / 2 + 1) : null;
        }

        void moveTo(int newFirstPath, int newPaths) {
            firstPath = newFirstPath;
            paths = newPaths;
            stream = -1;
        }

        /** The result is overwritten by the next call, and means nothing past the last path. */
        int[] demand(int period) {
            int skipped = firstPath % 2;
            if (stream != period / 2) {
                stream = period / 2;
                drawWords((skipped + paths + 1) / 2);
                if (skipped > 0) {
                    System.arraycopy(words[0], skipped, words[0], 0, paths);
                    System.arraycopy(words[1], skipped, words[1], 0, paths);
                }
            }
            AliasTable table = tables[period];
            int[] source = words[period % 2];
            if (vectors) {
                VectorAlias.demands(table, source, paths, demand);
            } else {
                for (int path = 0; path < paths; path++) {
                    demand[path] = table.demand(source[path]);
                }
            }
            return demand;
        }

        private void drawWords(int blocks) {
            if (philox != null) {
                philox.fill(stream, firstPath / 2, blocks, words[0], words[1]);
                return;
            }
            for (int i = 0; i < blocks; i++) {
                Philox.fill(seed, stream, firstPath / 2 + (long) i, block);
                words[0][2 * i] = block[0];
                words[0][2 * i + 1] = block[1];
                words[1][2 * i] = block[2];
                words[1][2 * i + 1] = block[3];
            }
        }
    }
}
