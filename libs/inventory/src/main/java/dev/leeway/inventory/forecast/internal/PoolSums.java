package dev.leeway.inventory.forecast.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Adds up what the items of one pool have learnt. */
final class PoolSums {
    /** Items differ this much in an effect, against the doubt before any sale. */
    private static final double LEAST_DIFFERENCE = 0.04;

    private final LocalDate first;
    private final double[] sold;
    private final double[] expected;
    private final double[] variance;
    private final double[] shut;
    private final double[] couldTrade;
    private final double[] weekdays = new double[7];
    private final double[] weekdayWeights = new double[7];
    private final Map<String, List<Finding>> effects = new TreeMap<>();

    /** What an item's own sales say of an effect, without what was assumed before them. */
    private record Finding(double mean, double variance, Estimate usual) {}

    PoolSums(LocalDate first, int periods) {
        this.first = first;
        sold = new double[periods];
        expected = new double[periods];
        variance = new double[periods];
        shut = new double[periods];
        couldTrade = new double[periods];
    }

    void add(Learner item) {
        Past past = item.past;
        int offset = item.days.period.index(first, item.days.first);
        for (int t = Math.max(0, -offset); t < Math.min(item.next(), sold.length - offset); t++) {
            if (past.sluggish[t] > 0) {
                double weight = past.poolWeight[t];
                sold[offset + t] += weight * past.units[t];
                expected[offset + t] += weight * past.sluggish[t];
                variance[offset + t] += weight * weight * past.variance[t];
            }
            shut[offset + t] += past.couldTrade[t] * past.shut[t];
            couldTrade[offset + t] += past.couldTrade[t];
        }
        double weight = Math.sqrt(item.level.plain(0));
        for (int day = 0; day < 7; day++) {
            weekdays[day] += item.week.knows(day) ? weight * item.week.factor(day) : 0;
            weekdayWeights[day] += item.week.knows(day) ? weight : 0;
        }
        for (int j = 0; j < item.effects.size(); j++) {
            Estimate usual = item.effects.usual(j);
            Estimate now = item.effects.estimate(j);
            double precision = 1 / now.variance() - 1 / usual.variance();
            if (precision * usual.variance() > 0.05) {
                double mean = (now.mean() / now.variance() - usual.mean() / usual.variance()) / precision;
                effects.computeIfAbsent(item.effects.name(j), _ -> new ArrayList<>())
                        .add(new Finding(mean, 1 / precision, usual));
            }
        }
    }

    /** {@code wider} is the pool that holds this one. */
    Pool pool(@Nullable Pool wider) {
        float[] ratios = new float[sold.length];
        float[] shares = new float[sold.length];
        double noise = 0;
        int counted = 0;
        double lately = 0;
        for (int t = 0; t < ratios.length; t++) {
            lately += (expected[t] - lately) / 10;
            // The few that traded on a day when most did not cannot speak for the pool.
            if (expected[t] > lately / 5) {
                ratios[t] = Digits.of(Math.clamp(sold[t] / expected[t], 0.05, 8));
                noise += Math.min(1, variance[t] / (expected[t] * expected[t]));
                counted++;
            }
            shares[t] = Digits.of(shut[t] / (couldTrade[t] + 0.2));
        }
        double[] week = new double[7];
        Arrays.setAll(
                week,
                day -> Digits.of(
                        (weekdays[day] + (wider == null ? 1 : wider.weekdays()[day])) / (weekdayWeights[day] + 1)));
        Map<String, Estimate> estimates = new TreeMap<>();
        effects.forEach((name, all) -> estimates.put(
                name, combined(all, wider == null ? null : wider.effects().get(name))));
        return new Pool(first, ratios, Digits.of(counted == 0 ? 1 : noise / counted), shares, week, estimates);
    }

    /** What to expect of another item: the mean of these, give or take how much they differ beyond their noise. */
    private static Estimate combined(List<Finding> all, @Nullable Estimate wider) {
        Estimate usual = all.getFirst().usual;
        Estimate prior = wider == null ? usual : wider;
        double least = LEAST_DIFFERENCE * usual.variance();
        double difference = least;
        double mean = 0;
        double precision = 1;
        for (int round = 0; round < 3; round++) {
            precision = 1 / usual.variance();
            mean = prior.mean() * precision;
            for (Finding each : all) {
                precision += 1 / (each.variance + difference);
                mean += each.mean / (each.variance + difference);
            }
            mean /= precision;
            double excess = 0;
            double weights = 1 / (least * least * 25);
            for (Finding each : all) {
                double weight = 1 / ((each.variance + difference) * (each.variance + difference));
                excess += weight * ((each.mean - mean) * (each.mean - mean) - each.variance);
                weights += weight;
            }
            difference = Math.clamp(excess / weights, least, usual.variance());
        }
        return new Estimate(Digits.of(mean), Digits.of(Math.min(usual.variance(), difference + 1 / precision)));
    }
}
