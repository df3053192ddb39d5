package dev.leeway.simulation.random;

import java.util.random.RandomGenerator;

/**
 * One of the 2^64 independent streams of a seed. It is cheap to make: take one for each scenario and purpose, and use
 * it on one thread.
 *
 * <p>The methods declared here are fixed for good. The inherited ones follow the JDK, which may change them.
 */
public final class PhiloxStream implements RandomGenerator {
    private final long seed;
    private final long stream;
    private final int[] words = new int[Philox.WORDS];
    private long nextBlock;
    private int used = Philox.WORDS;

    public PhiloxStream(long seed, long stream) {
        this.seed = seed;
        this.stream = stream;
    }

    @Override
    public int nextInt() {
        if (used == Philox.WORDS) {
            Philox.fill(seed, stream, nextBlock++, words);
            used = 0;
        }
        return words[used++];
    }

    /** Takes two words, the high half first. */
    @Override
    public long nextLong() {
        long high = nextInt();
        return high << 32 | Integer.toUnsignedLong(nextInt());
    }

    /** Uniform on [0, 1), from the top 53 bits of {@link #nextLong}. */
    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Exponential with mean 1, by inversion of one {@link #nextDouble}, with the same bits on every machine. */
    @Override
    public double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }
}
