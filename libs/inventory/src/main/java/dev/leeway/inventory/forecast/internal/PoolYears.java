package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;

/** Reads a pool for its times of year and its occasions. It looks only at what lies nearly a year or more back. */
final class PoolYears {
    private static final double[] YEAR_WEIGHTS = {1, 0.8, 0.6};
    private static final double SIDE = 0.2;
    private static final int HALF = 7;
    private static final double DAILY_SIGNAL = 0.004;
    private static final double WEEKLY_SIGNAL = 0.03;

    static final PoolYears EMPTY = new PoolYears(
            new Pool(LocalDate.EPOCH, new float[0], 1, new float[0], new double[] {1, 1, 1, 1, 1, 1, 1}, Map.of()),
            Period.MONTH);

    final Pool pool;
    private final Period period;

    /** The logarithm of the factor of each period's time of year, up to a year after the last ratio. */
    private final float[] season;

    /** The share of that which is no noise. */
    private final float[] reliability;

    private final double strength;

    PoolYears(Pool pool, Period period) {
        this.pool = pool;
        this.period = period;
        double year = switch (period) {
            case DAY -> 365.25;
            case WEEK -> 365.25 / 7;
            case MONTH -> 12;
        };
        season = new float[pool.ratios().length + (int) year];
        reliability = new float[season.length];
        for (int t = 0; t < season.length; t++) {
            double sum = 0;
            double weights = 0;
            double squares = 0;
            for (int back = 1; back <= YEAR_WEIGHTS.length; back++) {
                double centre = t - back * year;
                double half = period == Period.DAY ? HALF + 1 : period == Period.WEEK ? 1 + 2 * SIDE : 1;
                double usual = period == Period.DAY ? median((int) Math.round(centre), HALF) : 0;
                for (int u = (int) Math.ceil(centre - half); u <= centre + half; u++) {
                    double ratio = ratio(u);
                    double weight = ratio > 0 ? YEAR_WEIGHTS[back - 1] * (1 - Math.abs(u - centre) / half) : 0;
                    // A single day that stands out is an occasion, and no season.
                    sum += weight * (usual > 0 ? Math.clamp(ratio, usual * 0.85, usual * 1.15) : ratio);
                    weights += weight;
                    squares += weight * weight;
                }
            }
            if (weights > 0.3) {
                double signal = period == Period.DAY ? DAILY_SIGNAL : WEEKLY_SIGNAL;
                season[t] = (float) StrictMath.log(sum / weights);
                reliability[t] = (float) (signal / (signal + pool.noise() * squares / (weights * weights)));
            }
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        double squares = 0;
        for (float value : season) {
            if (value != 0) {
                values.accept(value);
                squares += value * value;
            }
        }
        double variance = squares / Math.max(1, values.getCount()) - values.getAverage() * values.getAverage();
        strength = Math.clamp(variance / (variance + 0.003), 0.3, 0.85);
    }

    /** How much of last year's course to expect again. A slight one is mostly that year's weather and luck. */
    double strength() {
        return strength;
    }

    /** The number in the pool of an item's first period. */
    int offset(Days days) {
        return period.index(pool.first(), days.first);
    }

    double season(int t) {
        return t >= 0 && t < season.length ? season[t] : 0;
    }

    double reliability(int t) {
        return t >= 0 && t < season.length ? reliability[t] : 0;
    }

    double ratio(int t) {
        return t >= 0 && t < pool.ratios().length ? pool.ratios()[t] : 0;
    }

    double shut(int t) {
        return t >= 0 && t < pool.shut().length ? pool.shut()[t] : 0;
    }

    /** The logarithm of how a past period stood out from those round it; NaN if that is not known. */
    double occasion(int t) {
        double round = ratio(t) > 0 ? median(t, period == Period.DAY ? 7 : 3) : 0;
        return round > 0 ? StrictMath.log(ratio(t) / round) : Double.NaN;
    }

    private double median(int t, int half) {
        double[] values = new double[2 * half + 1];
        int count = 0;
        for (int u = t - half; u <= t + half; u++) {
            if (ratio(u) > 0) {
                values[count++] = ratio(u);
            }
        }
        Arrays.sort(values, 0, count);
        return count < half ? 0 : values[count / 2];
    }
}
