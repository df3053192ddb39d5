package dev.leeway.simulation.stock;

import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.Objects;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link AliasTable#demand} on whole vectors. */
final class VectorAlias {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    private VectorAlias() {}

    static void demands(AliasTable table, int[] words, int count, int[] demand) {
        int[] entries = table.entries;
        int mask = entries.length - 1;
        Objects.checkIndex(0, entries.length);
        // Plain loads beat the gather instruction. The mask frees them of bounds checks, once the table is seen not to
        // be empty.
        for (int i = 0; i < count; i++) {
            demand[i] = entries[words[i] & (entries.length - 1)];
        }
        for (int i = 0; i < count; i += INTS.length()) {
            IntVector word = IntVector.fromArray(INTS, words, i);
            IntVector entry = IntVector.fromArray(INTS, demand, i);
            var own = word.lanewise(LSHR, table.columnBits).lt(entry.lanewise(LSHR, table.columnBits));
            entry.blend(word, own).and(mask).add(table.least).intoArray(demand, i);
        }
    }
}
