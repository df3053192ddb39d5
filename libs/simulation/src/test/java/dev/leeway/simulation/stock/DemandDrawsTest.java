package dev.leeway.simulation.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.random.Philox;
import dev.leeway.simulation.random.PhiloxStream;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DemandDrawsTest {

    @Test
    void everyDemandGetsItsShareOfAllWords() {
        var random = new PhiloxStream(3, 0);
        for (int length = 1; length < 200; length += 7) {
            double[] weights = random.doubles(length).map(u -> Math.pow(u, 8)).toArray();
            weights[length / 2] = length == 1 ? 1 : 0;
            var table = new AliasTable(new DemandTable(0, weights));
            long[] words = new long[table.entries.length];
            for (int column = 0; column < words.length; column++) {
                int own = table.entries[column] >>> table.columnBits;
                words[column] += own;
                words[table.entries[column] & (words.length - 1)] += (1L << (32 - table.columnBits)) - own;
            }
            double total = Arrays.stream(weights).sum();
            for (int units = 0; units < words.length; units++) {
                double chance = units < length ? weights[units] / total : 0;
                assertThat(words[units] * 0x1p-32).isCloseTo(chance, within(chance == 0 ? 0 : 0x1p-32));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMD", "SCALAR"})
    void aPathsDemandComesFromItsOwnWordWhateverRangeIsAskedFor(Backend backend) {
        var demand = new DemandTable(5, new PhiloxStream(4, 0).doubles(1000).toArray());
        var table = new AliasTable(demand);
        var draws = new DemandDraws(Collections.nCopies(4, demand), -77, backend);
        int[] words = new int[Philox.WORDS];
        for (int period = 0; period < 4; period++) {
            for (int first : new int[] {0, 7, Integer.MAX_VALUE - 101}) {
                int[] drawn = draws.of(period, first, 101);
                for (int i = 0; i < drawn.length; i++) {
                    Philox.fill(-77, period / 2, (first + i) / 2, words);
                    assertThat(drawn[i]).isEqualTo(table.demand(words[2 * (period % 2) + (first + i) % 2]));
                }
            }
        }
    }
}
