package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.DemandLaw;

/** What one period's demand is expected to leave of any stock, whole or not. */
final class LossTable {
    final DemandLaw law;
    final double mean;

    private final int least;
    private final int last;

    /** From {@code least} to one above the most, beyond which each unit is left. */
    private final double[] leftOver;

    LossTable(DemandLaw law) {
        this.law = law;
        mean = law.mean();

        least = law.least();
        last = law.most() - least;
        leftOver = new double[last + 2];
        for (int i = 0; i < leftOver.length; i++) {
            leftOver[i] = law.leftOver(least + i);
        }
    }

    double leftOver(float units) {
        float above = units - least;
        if (above <= 0) {
            return 0;
        }
        int below = Math.min((int) above, last);
        return leftOver[below] + (above - below) * (leftOver[below + 1] - leftOver[below]);
    }

    double meanLeftOver(float[] units) {
        double sum = 0;
        for (float each : units) {
            sum += leftOver(each);
        }
        return sum / units.length;
    }

    /** The mean chance that demand is more than these units. */
    double meanChanceOfMore(float[] units) {
        double sum = 0;
        for (float each : units) {
            int below = Math.min((int) Math.floor(each) - least, last);
            sum += below < 0 ? 1 : 1 - (leftOver[below + 1] - leftOver[below]);
        }
        return sum / units.length;
    }

    /**
     * The mean of what is left of the oldest batch, where a share of the demand takes the freshest. Those customers reach
     * the oldest only once they have taken all the rest.
     */
    double meanLeftOfOldest(float[] oldest, float[] all, float share) {
        double sum = 0;
        for (int path = 0; path < all.length; path++) {
            float reached = (all[path] - oldest[path]) / share;
            sum += reached >= all[path]
                    ? (share == 1 ? 0 : (1 - share) * leftOver(oldest[path] / (1 - share)))
                    : leftOver(all[path]) - share * leftOver(reached);
        }
        return sum / all.length;
    }
}
