package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one item takes from its pools: that of all items, of its product and of its location. Any may be missing. */
final class Peers {
    static final int ALL = 0;
    static final int PRODUCT = 1;
    static final int LOCATION = 2;

    /** How much to expect again of what a product and a location added to the course of all items. */
    private static final double[] DAILY_SHARES = {0, 0.35, 0.3};

    private static final double[] WEEKLY_SHARES = {0, 0.15, 0.1};
    private static final double[] FLAT_WEEK = {1, 1, 1, 1, 1, 1, 1};

    private final @Nullable PoolYears[] pools;
    private final int[] offsets = new int[3];
    private final double[] shares;
    private final boolean daily;

    Peers(Days days, @Nullable PoolYears[] pools) {
        this.pools = pools;
        daily = days.cycle > 1;
        shares = (days.cycle == 1 ? WEEKLY_SHARES : DAILY_SHARES).clone();
        shares[ALL] = pools[ALL] instanceof PoolYears all ? all.strength() : 0;
        Arrays.setAll(offsets, i -> pools[i] instanceof PoolYears pool ? pool.offset(days) : 0);
    }

    static Peers none(Days days) {
        return new Peers(days, new @Nullable PoolYears[3]);
    }

    double[] weekdays() {
        for (int which : new int[] {LOCATION, ALL}) {
            if (daily && pools[which] instanceof PoolYears years) {
                return years.pool.weekdays();
            }
        }
        return FLAT_WEEK;
    }

    /** Promotions and prices work alike for a product, and the calendar for a location. */
    @Nullable
    Estimate effect(String name, boolean ofCalendar) {
        for (int which : ofCalendar ? new int[] {LOCATION, PRODUCT, ALL} : new int[] {PRODUCT, ALL}) {
            if (pools[which] instanceof PoolYears years && years.pool.effects().containsKey(name)) {
                return years.pool.effects().get(name);
            }
        }
        return null;
    }

    /** The logarithm of the factor of the time of year. */
    double season(int t) {
        return shares[ALL] * season(ALL, t)
                + shares[PRODUCT] * season(PRODUCT, t)
                + shares[LOCATION] * season(LOCATION, t);
    }

    /** What one pool adds to that of all items, without its noise. */
    double season(int which, int t) {
        if (!(pools[which] instanceof PoolYears years)) {
            return 0;
        }
        int u = t + offsets[which];
        double wider = which != ALL && pools[ALL] instanceof PoolYears all ? all.season(t + offsets[ALL]) : 0;
        return years.reliability(u) * (years.season(u) - wider);
    }

    /** See {@link PoolYears#occasion}. */
    double occasion(int which, int t) {
        return pools[which] instanceof PoolYears years ? years.occasion(t + offsets[which]) : Double.NaN;
    }

    double noise(int which) {
        return pools[which] instanceof PoolYears years ? years.pool.noise() : 1;
    }

    double shut(int which, int t) {
        return pools[which] instanceof PoolYears years ? years.shut(t + offsets[which]) : 0;
    }
}
