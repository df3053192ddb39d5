package dev.leeway.simulation.random;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Philox} on consecutive blocks, one to a 64-bit lane, where the widening multiply is one instruction. Use it on
 * one thread.
 *
 * <p>Round r makes two products, a[r] and b[r], and each follows from the other's last two. The rounds are written out
 * in two loops of five: the JIT does not unroll them itself, and a chain of ten is too long for the CPU to overlap with
 * the next. They call no helper, because the JIT would stop inlining it and then allocate its vectors.
 */
public final class VectorPhilox {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final LongVector LANE_NUMBERS = LongVector.zero(LONGS).addIndex(1);
    private static final LongVector MULTIPLIER_0 = LongVector.broadcast(LONGS, Philox.MULTIPLIER_0);
    private static final LongVector MULTIPLIER_1 = LongVector.broadcast(LONGS, Philox.MULTIPLIER_1);
    private static final long STEP_0 = Philox.KEY_STEP_0;
    private static final long STEP_1 = Philox.KEY_STEP_1;
    private static final long LOW = 0xFFFF_FFFFL;

    private final long key0;
    private final long key1;

    /** a[4], b[4], a[5] and b[5]. */
    private final long[][] halfway;

    public VectorPhilox(long seed, int mostBlocks) {
        key0 = seed;
        key1 = seed >>> 32;
        halfway = new long[4][mostBlocks + LONGS.length()];
    }

    /**
     * Writes words 0 and 1 of each block in turn to {@code front}, and words 2 and 3 to {@code back}. It fills whole
     * vectors, so both need room for {@code 2 * blocks} words rounded up to a vector.
     */
    public void fill(long stream, int firstBlock, int blocks, int[] front, int[] back) {
        begin(stream, firstBlock, blocks);
        finish(blocks, front, back);
    }

    private void begin(long stream, int firstBlock, int blocks) {
        // The JIT uses the widening multiply only if it sees both factors masked.
        LongVector m0 = MULTIPLIER_0.and(LOW);
        LongVector m1 = MULTIPLIER_1.and(LOW);
        long k0 = key0;
        long k1 = key1;
        long product = Philox.MULTIPLIER_1 * (stream & LOW);
        LongVector b0 = LongVector.broadcast(LONGS, product);
        LongVector a1 = LongVector.broadcast(LONGS, Philox.MULTIPLIER_0 * ((product >>> 32 ^ k0) & LOW));
        LongVector word3 = LongVector.broadcast(LONGS, stream >>> 32);
        LongVector counter = LANE_NUMBERS.add(firstBlock);
        long[] out0 = halfway[0];
        long[] out1 = halfway[1];
        long[] out2 = halfway[2];
        long[] out3 = halfway[3];
        for (int block = 0; block < blocks; block += LONGS.length()) {
            LongVector a0 = counter.and(LOW).mul(m0);
            counter = counter.add(LONGS.length());
            LongVector b1 = a0.lanewise(LSHR, 32)
                    .lanewise(XOR, word3.lanewise(XOR, k1))
                    .and(LOW)
                    .mul(m1);
            LongVector a2 = b1.lanewise(LSHR, 32)
                    .lanewise(XOR, b0.lanewise(XOR, k0 + STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b2 = a1.lanewise(LSHR, 32)
                    .lanewise(XOR, a0.lanewise(XOR, k1 + STEP_1))
                    .and(LOW)
                    .mul(m1);
            LongVector a3 = b2.lanewise(LSHR, 32)
                    .lanewise(XOR, b1.lanewise(XOR, k0 + 2 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b3 = a2.lanewise(LSHR, 32)
                    .lanewise(XOR, a1.lanewise(XOR, k1 + 2 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            LongVector a4 = b3.lanewise(LSHR, 32)
                    .lanewise(XOR, b2.lanewise(XOR, k0 + 3 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b4 = a3.lanewise(LSHR, 32)
                    .lanewise(XOR, a2.lanewise(XOR, k1 + 3 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            a4.intoArray(out0, block);
            b4.intoArray(out1, block);
            b4.lanewise(LSHR, 32)
                    .lanewise(XOR, b3.lanewise(XOR, k0 + 4 * STEP_0))
                    .and(LOW)
                    .mul(m0)
                    .intoArray(out2, block);
            a4.lanewise(LSHR, 32)
                    .lanewise(XOR, a3.lanewise(XOR, k1 + 4 * STEP_1))
                    .and(LOW)
                    .mul(m1)
                    .intoArray(out3, block);
        }
    }

    private void finish(int blocks, int[] front, int[] back) {
        LongVector m0 = MULTIPLIER_0.and(LOW);
        LongVector m1 = MULTIPLIER_1.and(LOW);
        long k0 = key0;
        long k1 = key1;
        long[] in0 = halfway[0];
        long[] in1 = halfway[1];
        long[] in2 = halfway[2];
        long[] in3 = halfway[3];
        for (int block = 0; block < blocks; block += LONGS.length()) {
            LongVector a4 = LongVector.fromArray(LONGS, in0, block);
            LongVector b4 = LongVector.fromArray(LONGS, in1, block);
            LongVector a5 = LongVector.fromArray(LONGS, in2, block);
            LongVector b5 = LongVector.fromArray(LONGS, in3, block);
            LongVector a6 = b5.lanewise(LSHR, 32)
                    .lanewise(XOR, b4.lanewise(XOR, k0 + 5 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b6 = a5.lanewise(LSHR, 32)
                    .lanewise(XOR, a4.lanewise(XOR, k1 + 5 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            LongVector a7 = b6.lanewise(LSHR, 32)
                    .lanewise(XOR, b5.lanewise(XOR, k0 + 6 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b7 = a6.lanewise(LSHR, 32)
                    .lanewise(XOR, a5.lanewise(XOR, k1 + 6 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            LongVector a8 = b7.lanewise(LSHR, 32)
                    .lanewise(XOR, b6.lanewise(XOR, k0 + 7 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b8 = a7.lanewise(LSHR, 32)
                    .lanewise(XOR, a6.lanewise(XOR, k1 + 7 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            LongVector a9 = b8.lanewise(LSHR, 32)
                    .lanewise(XOR, b7.lanewise(XOR, k0 + 8 * STEP_0))
                    .and(LOW)
                    .mul(m0);
            LongVector b9 = a8.lanewise(LSHR, 32)
                    .lanewise(XOR, a7.lanewise(XOR, k1 + 8 * STEP_1))
                    .and(LOW)
                    .mul(m1);
            b9.lanewise(LSHR, 32)
                    .lanewise(XOR, b8.lanewise(XOR, k0 + 9 * STEP_0))
                    .and(LOW)
                    .or(b9.lanewise(LSHL, 32))
                    .reinterpretAsInts()
                    .intoArray(front, 2 * block);
            a9.lanewise(LSHR, 32)
                    .lanewise(XOR, a8.lanewise(XOR, k1 + 9 * STEP_1))
                    .and(LOW)
                    .or(a9.lanewise(LSHL, 32))
                    .reinterpretAsInts()
                    .intoArray(back, 2 * block);
        }
    }
}
