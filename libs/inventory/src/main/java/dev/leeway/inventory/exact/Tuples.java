package dev.leeway.inventory.exact;

import java.util.Arrays;

/** Numbers, in dictionary order, the tuples of whole numbers with a cap on each place and on their sum. */
final class Tuples {
    private final int[] caps;
    private final int total;
    /** Entry [i][s]: the ways to fill the places after i, summed over every running total below s. */
    private final int[][] below;

    private final int size;

    Tuples(int[] caps, int total) {
        this.caps = caps;
        this.total = (int) Math.min(total, Arrays.stream(caps).asLongStream().sum());
        below = new int[caps.length][this.total + 2];
        int[] ways = new int[this.total + 1];
        Arrays.fill(ways, 1);
        for (int place = caps.length - 1; place >= 0; place--) {
            // These sums may wrap round; their differences, which are all that is used, do not.
            for (int sum = 0; sum <= this.total; sum++) {
                below[place][sum + 1] = below[place][sum] + ways[sum];
            }
            for (int sum = 0; sum <= this.total; sum++) {
                ways[sum] = below[place][Math.min(this.total, sum + caps[place]) + 1] - below[place][sum];
            }
        }
        size = ways[0];
    }

    /** How many there are, without numbering them: too many for a long is still an answer. */
    static double count(int[] caps, int total) {
        int most = (int) Math.min(total, Arrays.stream(caps).asLongStream().sum());
        double[] ways = new double[most + 1];
        double[] sums = new double[most + 2];
        ways[0] = 1;
        for (int cap : caps) {
            for (int sum = 0; sum <= most; sum++) {
                sums[sum + 1] = sums[sum] + ways[sum];
            }
            if (sums[most + 1] > 1e200) {
                return sums[most + 1];
            }
            for (int sum = 0; sum <= most; sum++) {
                ways[sum] = sums[sum + 1] - sums[Math.max(0, sum - cap)];
            }
        }
        return Arrays.stream(ways).sum();
    }

    int size() {
        return size;
    }

    /** The number of the tuple that starts at {@code values[from]}, whose place {@code changed} holds {@code value}. */
    int rank(int[] values, int from, int changed, int value) {
        int rank = 0;
        int sum = 0;
        for (int place = 0; place < caps.length; place++) {
            int next = sum + (place == changed ? value : values[from + place]);
            rank += below[place][next] - below[place][sum];
            sum = next;
        }
        return rank;
    }

    boolean holds(int[] values, int from, int changed, int value) {
        long sum = 0;
        for (int place = 0; place < caps.length; place++) {
            int units = place == changed ? value : values[from + place];
            if (units < 0 || units > caps[place]) {
                return false;
            }
            sum += units;
        }
        return sum <= total;
    }

    /** Steps the places from {@code first} on to their next values, the earlier ones being 0. False after the last. */
    boolean advance(int[] values, int first) {
        int sum = 0;
        for (int place = first; place < caps.length; place++) {
            sum += values[place];
        }
        for (int place = caps.length - 1; place >= first; place--) {
            if (values[place] < caps[place] && sum < total) {
                values[place]++;
                return true;
            }
            sum -= values[place];
            values[place] = 0;
        }
        return false;
    }
}
