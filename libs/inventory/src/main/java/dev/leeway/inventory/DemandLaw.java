package dev.leeway.inventory;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** A demand tabulated on whole units, with its loss functions. Both far tails are cut off, and the rest sums to 1. */
public final class DemandLaw {
    private static final int LONGEST = 1 << 23;

    /** On this share of days, a forecast's variance beyond Poisson's is {@link #WILD} times that of the others. */
    private static final double WILD_SHARE = 0.15;

    private static final double WILD = 5;

    private final int least;
    private final double[] chances;
    private final double[] atMost;
    private final double[] leftOver;
    private final double mean;
    private final double variance;
    private final double thirdMoment;
    private final double cutOff;

    private DemandLaw(int first, double[] weights, double tail) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        int from = 0;
        int to = weights.length - 1;
        double low = 0;
        double high = 0;
        while (low + weights[from] <= tail * total) {
            low += weights[from++];
        }
        while (high + weights[to] <= tail * total) {
            high += weights[to--];
        }
        least = first + from;
        cutOff = (low + high) / total;
        chances = Arrays.copyOfRange(weights, from, to + 1);
        chances[0] += low;
        chances[to - from] += high;
        atMost = new double[chances.length];
        leftOver = new double[chances.length];
        for (int i = 0; i < chances.length; i++) {
            chances[i] /= total;
        }
        double above = 0;
        double reached = 0;
        double left = 0;
        for (int i = 0; i < chances.length; i++) {
            left += reached;
            reached += chances[i];
            atMost[i] = reached;
            leftOver[i] = left;
            above += i * chances[i];
        }
        atMost[chances.length - 1] = 1;
        double second = 0;
        double third = 0;
        for (int i = 0; i < chances.length; i++) {
            double square = chances[i] * (i - above) * (i - above);
            second += square;
            third += square * (i - above);
        }
        mean = least + above;
        variance = second;
        thirdMoment = third;
    }

    /** Moves at most {@code tail} of the probability, at each end, to the nearest value kept. */
    public static DemandLaw of(Demand demand, double tail) {
        double mean = demand.mean();
        double variance = demand.sd() * demand.sd();
        if (mean == 0 && (variance == 0 || demand.distribution() != Demand.Distribution.NORMAL)) {
            return certain(0);
        }
        if (demand.mixture() != null) {
            return mixed(demand.mixture(), tail);
        }
        return switch (demand.distribution()) {
            case POISSON -> counts(mean, mean, tail);
            case NEGATIVE_BINOMIAL -> counts(mean, variance, tail);
            case NORMAL, GAMMA -> {
                if (variance == 0) {
                    yield certain((int) Math.round(mean));
                }
                yield binned(
                        demand.distribution() == Demand.Distribution.NORMAL
                                ? NormalDistribution.of(mean, demand.sd())
                                : GammaDistribution.of(mean * mean / variance, variance / mean),
                        tail);
            }
            case EMPIRICAL ->
                new DemandLaw(
                        0, demand.probabilities().stream().mapToDouble(p -> p).toArray(), 0);
        };
    }

    private static DemandLaw mixed(Demand.Mixture mixture, double tail) {
        double mean = mixture.mean();
        double excess = mixture.sd() * mixture.sd() - mean;
        double calm = excess / (1 + WILD_SHARE * (WILD - 1));
        Weights usual = part(mean, mean + (excess > 0 ? calm : excess), tail);
        Weights wild = excess > 0 ? part(mean, mean + WILD * calm, tail) : usual;
        int first = mixture.none() > 0 ? 0 : Math.min(usual.least, wild.least);
        double[] weights = new double[Math.max(usual.end(), wild.end()) - first];
        weights[0] = mixture.none();
        usual.addTo(weights, first, (1 - mixture.none()) * (1 - WILD_SHARE));
        wild.addTo(weights, first, (1 - mixture.none()) * WILD_SHARE);
        return new DemandLaw(first + (int) Math.round(mixture.firm()), weights, tail);
    }

    private static Weights part(double mean, double variance, double tail) {
        if (mean > 0 && variance - mean > 1e-6 * mean) {
            return negativeBinomial(mean, variance, tail);
        }
        DemandLaw law = counts(mean, variance, tail);
        return new Weights(law.least, law.chances);
    }

    /** Poisson, negative binomial or binomial, whichever has this mean and nearly this variance. */
    public static DemandLaw counts(double mean, double variance, double tail) {
        if (mean <= 0) {
            return certain(0);
        }
        int centre = (int) mean;
        if (Math.abs(variance - mean) <= 1e-6 * mean) {
            return outwards(centre, variance, PoissonDistribution.of(mean)::probability, tail);
        }
        if (variance < mean) {
            int trials = (int) Math.max(Math.ceil(mean), Math.min(1e9, Math.rint(mean * mean / (mean - variance))));
            return outwards(centre, variance, BinomialDistribution.of(trials, mean / trials)::probability, tail);
        }
        Weights weights = negativeBinomial(mean, variance, tail * 1e-3);
        return new DemandLaw(weights.least, weights.values, tail);
    }

    private static DemandLaw outwards(int centre, double variance, IntToDoubleFunction chance, double tail) {
        int step = 1 + (int) (Math.sqrt(variance) / 2);
        int from = centre;
        int to = centre + 1;
        while (from > 0 && chance.applyAsDouble(from) > tail * 1e-3 / step) {
            from = Math.max(0, from - step);
        }
        while (chance.applyAsDouble(to) > tail * 1e-3 / step) {
            to += step;
        }
        return new DemandLaw(
                from, IntStream.rangeClosed(from, to).mapToDouble(chance).toArray(), tail);
    }

    /** By the ratio of neighbouring terms, because the library's version takes only a whole number of successes. */
    private static Weights negativeBinomial(double mean, double variance, double negligible) {
        double failure = 1 - mean / variance;
        double size = mean * mean / (variance - mean);
        int mode = (int) Math.max(0, (size - 1) * failure / (1 - failure));
        double smallest = negligible * (1 - failure);
        int from = mode;
        double first = 1;
        while (from > 0 && first > smallest) {
            from--;
            first *= (from + 1) / (failure * (from + size));
        }
        double[] weights = new double[(int) Math.min(LONGEST, mode - from + 10 * Math.sqrt(variance) + 16)];
        int count = 0;
        double weight = first;
        for (double units = from; (units <= mode || weight > smallest) && count < LONGEST; units++) {
            if (count == weights.length) {
                weights = Arrays.copyOf(weights, 2 * count);
            }
            weights[count++] = weight;
            weight *= failure * (units + size) / (units + 1);
        }
        return new Weights(from, Arrays.copyOf(weights, count));
    }

    /** In proportion to the chances from {@code least} up. Mixing these saves tabulating each part's loss functions. */
    private record Weights(int least, double[] values) {
        int end() {
            return least + values.length;
        }

        void addTo(double[] weights, int first, double share) {
            double total = 0;
            for (double value : values) {
                total += value;
            }
            double scale = share / total;
            for (int i = 0; i < values.length; i++) {
                weights[least - first + i] += scale * values[i];
            }
        }
    }

    private static DemandLaw binned(ContinuousDistribution law, double tail) {
        int from = (int) Math.max(0, law.inverseCumulativeProbability(tail / 10));
        int to = (int) Math.clamp(Math.ceil(law.inverseSurvivalProbability(tail / 10)), from, from + LONGEST);
        double[] weights = new double[to - from + 1];
        double before = 1;
        for (int i = 0; i < weights.length; i++) {
            double after = from + i == to ? 0 : law.survivalProbability(from + i + 0.5);
            weights[i] = Math.max(0, before - after);
            before = after;
        }
        return new DemandLaw(from, weights, tail);
    }

    public static DemandLaw certain(int units) {
        return new DemandLaw(units, new double[] {1}, 0);
    }

    /** The law of the sum of two independent demands. */
    public DemandLaw plus(DemandLaw other, double tail) {
        double[] sum = new double[chances.length + other.chances.length - 1];
        for (int i = 0; i < chances.length; i++) {
            double chance = chances[i];
            for (int j = 0; j < other.chances.length; j++) {
                sum[i + j] += chance * other.chances[j];
            }
        }
        return new DemandLaw(least + other.least, sum, tail);
    }

    /** The law of this demand held between two bounds. */
    public DemandLaw clamped(int low, int high) {
        if (low <= least && high >= most()) {
            return this;
        }
        int from = Math.clamp(least, low, high);
        double[] weights = new double[Math.clamp(most(), low, high) - from + 1];
        for (int i = 0; i < chances.length; i++) {
            weights[Math.clamp(least + i, low, high) - from] += chances[i];
        }
        return new DemandLaw(from, weights, 0);
    }

    public int least() {
        return least;
    }

    public int most() {
        return least + chances.length - 1;
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    /** The third central moment. */
    public double thirdMoment() {
        return thirdMoment;
    }

    /** The probability that was moved in from the tails. */
    public double cutOff() {
        return cutOff;
    }

    /** The chances from {@link #least} up, as a copy. */
    public double[] chances() {
        return chances.clone();
    }

    public double chance(int units) {
        return units < least || units > most() ? 0 : chances[units - least];
    }

    public double atMost(int units) {
        return units < least ? 0 : units > most() ? 1 : atMost[units - least];
    }

    /** The units expected to be left of so many: E(units − demand)⁺. */
    public double leftOver(int units) {
        return units <= least ? 0 : units > most() ? units - mean : leftOver[units - least];
    }

    /** The demand expected beyond so many units: E(demand − units)⁺. */
    public double lacking(int units) {
        return units >= most() ? 0 : Math.max(0, leftOver(units) - units + mean);
    }

    /** The fewest units that suffice with this probability. */
    public int quantile(double probability) {
        int low = 0;
        int high = atMost.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (atMost[middle] < probability) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return least + low;
    }
}
