package dev.leeway.simulation.stock;

/**
 * Turns one random word into one demand with a single look-up, by Walker's alias method.
 *
 * <p>The word's low bits choose one of a power of two of equally likely columns. A column's entry holds a threshold in
 * its high bits and an alias in its low bits: the demand is the column's own if the word's high bits are below the
 * threshold, and the alias otherwise. The table is built in integers, so each chance is exact to 2^-32.
 */
final class AliasTable {
    private static final long ALL_WORDS = 1L << 32;

    final int least;
    final int columnBits;
    final int[] entries;

    AliasTable(DemandTable demand) {
        least = demand.least();
        columnBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(demand.weights().length - 1));
        entries = new int[1 << columnBits];
        long height = ALL_WORDS >> columnBits;
        long[] words = shareWords(demand.weights(), entries.length);

        // Short columns stack up from the front and tall ones from the back; each short one is topped up from a tall.
        int[] waiting = new int[entries.length];
        int shortEnd = 0;
        int tallStart = entries.length;
        for (int column = 0; column < entries.length; column++) {
            entries[column] = column;
            waiting[words[column] < height ? shortEnd++ : --tallStart] = column;
        }
        while (shortEnd > 0) {
            int column = waiting[--shortEnd];
            int donor = waiting[tallStart];
            entries[column] = (int) (words[column] << columnBits) | donor;
            words[donor] -= height - words[column];
            if (words[donor] < height) {
                tallStart++;
                waiting[shortEnd++] = donor;
            }
        }
    }

    int demand(int word) {
        int mask = entries.length - 1;
        int column = word & mask;
        int entry = entries[column];
        // A mask, not a branch: the choice is random, so the CPU could not predict it.
        int own = ((word >>> columnBits) - (entry >>> columnBits)) >> 31;
        return least + ((column & own) | (entry & mask & ~own));
    }

    /** Rounds the cumulative chances, so that the shares add up to all words exactly. */
    private static long[] shareWords(double[] weights, int columns) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        long[] words = new long[columns];
        double cumulative = 0;
        long given = 0;
        for (int value = 0; value < weights.length; value++) {
            cumulative += weights[value];
            words[value] = Math.round(cumulative / total * ALL_WORDS) - given;
            given += words[value];
        }
        return words;
    }
}
