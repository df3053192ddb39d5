package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The law of one period's demand.
 *
 * @param probabilities of 0, 1, 2 and more units; empty unless the law is empirical
 * @param mixture what a forecast's demand is made of, if it says more than the mean and the standard deviation
 */
public record Demand(
        Distribution distribution,
        double mean,
        double sd,
        List<Double> probabilities,
        @Nullable Mixture mixture) {
    public static final Demand NONE = poisson(0);

    /** Demand is tabulated unit by unit, so larger figures must be counted in larger units. */
    public static final int LARGEST_MEAN = 1_000_000;

    public static final int LARGEST_SD = 250_000;

    /** A family of laws. The continuous ones are binned at half units, with their negative mass at 0. */
    public enum Distribution {
        POISSON,
        /** Where the variance is below the mean, the binomial law that continues the family. */
        NEGATIVE_BINOMIAL,
        NORMAL,
        GAMMA,
        EMPIRICAL
    }

    public Demand {
        Require.within("the mean demand", mean, 0, LARGEST_MEAN);
        Require.within("the standard deviation of demand", sd, 0, LARGEST_SD);
        probabilities = List.copyOf(probabilities);
    }

    /**
     * Nothing sells with the chance {@code none}, as when the shop stays shut. Otherwise demand has this mean and
     * standard deviation, with heavier tails than a negative binomial's. The {@code firm} units sell in either case.
     */
    public record Mixture(double none, double mean, double sd, double firm) {
        public Mixture {
            Require.within("the chance of no demand", none, 0, 1);
            Require.within("the mean demand", mean, 0, LARGEST_MEAN);
            Require.within("the standard deviation of demand", sd, 0, LARGEST_SD);
            Require.within("the firm demand", firm, 0, LARGEST_MEAN);
        }

        public Demand demand() {
            double variance = (1 - none) * (sd * sd + none * mean * mean);
            return new Demand(
                    Distribution.NEGATIVE_BINOMIAL,
                    Math.min(LARGEST_MEAN, (1 - none) * mean + firm),
                    Math.min(LARGEST_SD, Math.sqrt(variance)),
                    List.of(),
                    this);
        }
    }

    public Demand(Distribution distribution, double mean, double sd, List<Double> probabilities) {
        this(distribution, mean, sd, probabilities, null);
    }

    public static Demand of(Distribution distribution, double mean, double sd) {
        return new Demand(distribution, mean, sd, List.of());
    }

    public static Demand poisson(double mean) {
        return of(Distribution.POISSON, mean, Math.sqrt(mean));
    }

    /** Whole units with this mean and spread, as forecasts give them. */
    public static Demand counts(double mean, double sd) {
        return of(Distribution.NEGATIVE_BINOMIAL, mean, sd);
    }

    /** Takes the weights of 0, 1, 2 and more units, which need not sum to 1. */
    public static Demand empirical(double... weights) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int units = 0; units < weights.length; units++) {
            Require.within("a probability", weights[units], 0, Integer.MAX_VALUE);
            total += weights[units];
            sum += weights[units] * units;
            squares += weights[units] * units * units;
        }
        if (total == 0) {
            throw new BadInputException("No demand has a probability above 0. Give at least one.");
        }
        double scale = total;
        double mean = sum / total;
        return new Demand(
                Distribution.EMPIRICAL,
                mean,
                Math.sqrt(Math.max(0, squares / total - mean * mean)),
                Arrays.stream(weights).mapToObj(weight -> weight / scale).toList());
    }
}
