package dev.leeway.offshore.internal.life;

/** Random numbers that depend only on a seed and on what they are for, with the same bits on every machine. */
public final class Draws {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private Draws() {}

    /** A stream of a stream. */
    public static long stream(long seed, long number) {
        // The finaliser of SplitMix64 (Steele, Lea and Flood, 2014).
        long bits = seed + (number + 1) * ODD;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Stands for a pair of an asset and a task by their names, so that neither is moved by adding another. */
    public static long of(String asset, String task) {
        long key = asset.length();
        for (char letter : (asset + task).toCharArray()) {
            key = stream(key, letter);
        }
        return key;
    }

    /** A stream's number with this index: uniform, above 0 and below 1. */
    public static double uniform(long stream, long index) {
        return ((stream(stream, index) >>> 12) + 0.5) * 0x1p-52;
    }

    /** With mean 1. */
    public static double exponential(long stream, long index) {
        return -StrictMath.log(uniform(stream, index));
    }

    /** With mean 0 and variance 1. */
    public static double normal(long stream, long index) {
        return Math.sqrt(2 * exponential(stream, 2 * index))
                * StrictMath.cos(2 * Math.PI * uniform(stream, 2 * index + 1));
    }
}
