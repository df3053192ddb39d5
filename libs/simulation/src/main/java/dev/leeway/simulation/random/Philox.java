package dev.leeway.simulation.random;

/**
 * Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", 2011). It maps a 64-bit
 * key and a 128-bit counter to four random words and has no state, so a draw does not depend on who makes it or when.
 */
public final class Philox {
    public static final int WORDS = 4;

    static final int ROUNDS = 10;
    static final long MULTIPLIER_0 = 0xD2511F53L;
    static final long MULTIPLIER_1 = 0xCD9E8D57L;
    static final int KEY_STEP_0 = 0x9E3779B9;
    static final int KEY_STEP_1 = 0xBB67AE85;

    private Philox() {}

    /** Fills {@code words} with block number {@code block} of a stream. The counter is block, then stream, low half first. */
    public static void fill(long seed, long stream, long block, int[] words) {
        int key0 = (int) seed;
        int key1 = (int) (seed >>> 32);
        int word0 = (int) block;
        int word1 = (int) (block >>> 32);
        int word2 = (int) stream;
        int word3 = (int) (stream >>> 32);
        for (int round = 0; round < ROUNDS; round++) {
            long product0 = MULTIPLIER_0 * Integer.toUnsignedLong(word0);
            long product1 = MULTIPLIER_1 * Integer.toUnsignedLong(word2);
            word0 = (int) (product1 >>> 32) ^ word1 ^ key0;
            word1 = (int) product1;
            word2 = (int) (product0 >>> 32) ^ word3 ^ key1;
            word3 = (int) product0;
            key0 += KEY_STEP_0;
            key1 += KEY_STEP_1;
        }
        words[0] = word0;
        words[1] = word1;
        words[2] = word2;
        words[3] = word3;
    }
}
