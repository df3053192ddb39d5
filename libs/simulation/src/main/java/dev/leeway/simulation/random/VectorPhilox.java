package dev.leeway.simulation.random;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Philox} on consecutive blocks, one to a 64-bit lane, where the widening multiply is one instruction. */
public final class VectorPhilox {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final LongVector LANE_NUMBERS = LongVector.zero(LONGS).addIndex(1);
    private static final long LOW = 0xFFFF_FFFFL;

    private VectorPhilox() {}

    /**
     * Writes words 0 and 1 of each block in turn to {@code front}, and words 2 and 3 to {@code back}. It fills whole
     * vectors, so both need room for {@code 2 * blocks} words rounded up to a vector.
     */
    public static void fill(long seed, long stream, long firstBlock, int blocks, int[] front, int[] back) {
        for (int block = 0; block < blocks; block += LONGS.length()) {
            // Only the low half of each lane counts; the high half holds whatever the products left there.
            LongVector word0 = LANE_NUMBERS.add(firstBlock + block);
            LongVector word1 = word0.lanewise(LSHR, 32);
            LongVector word2 = LongVector.broadcast(LONGS, stream);
            LongVector word3 = word2.lanewise(LSHR, 32);
            long key0 = seed;
            long key1 = seed >>> 32;
            for (int round = 0; round < Philox.ROUNDS; round++) {
                LongVector product0 = word0.and(LOW).mul(Philox.MULTIPLIER_0);
                LongVector product1 = word2.and(LOW).mul(Philox.MULTIPLIER_1);
                word0 = product1.lanewise(LSHR, 32).lanewise(XOR, word1.lanewise(XOR, key0));
                word1 = product1;
                word2 = product0.lanewise(LSHR, 32).lanewise(XOR, word3.lanewise(XOR, key1));
                word3 = product0;
                key0 += Philox.KEY_STEP_0;
                key1 += Philox.KEY_STEP_1;
            }
            word0.and(LOW).or(word1.lanewise(LSHL, 32)).reinterpretAsInts().intoArray(front, 2 * block);
            word2.and(LOW).or(word3.lanewise(LSHL, 32)).reinterpretAsInts().intoArray(back, 2 * block);
        }
    }
}
