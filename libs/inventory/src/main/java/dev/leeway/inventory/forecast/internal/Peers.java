package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one item takes from its pools: that of all items, of its product and of its location. Any may be empty. */
final class Peers {
    static final int ALL = 0;
    static final int PRODUCT = 1;
    static final int LOCATION = 2;

    /** How much to expect again of what a product and a location added to the course of all items. */
    private static final double[] DAILY_SHARES = {0, 0.35, 0.3};

    private static final double[] WEEKLY_SHARES = {0, 0.15, 0.1};
    private final PoolYears[] pools;
    private final int[] offsets = new int[3];
    private final double[] shares;
    private final boolean daily;

    /** Those that {@code given} lacks are empty. */
    Peers(Days days, List<PoolYears> given) {
        pools = new PoolYears[offsets.length];
        Arrays.setAll(pools, i -> i < given.size() ? given.get(i) : PoolYears.EMPTY);
        Arrays.setAll(offsets, i -> pools[i].offset(days));
        daily = days.cycle > 1;
        shares = (daily ? DAILY_SHARES : WEEKLY_SHARES).clone();
        shares[ALL] = pools[ALL].strength();
    }

    static Peers none(Days days) {
        return new Peers(days, List.of());
    }

    double[] weekdays() {
        return (!daily ? PoolYears.EMPTY : pools[LOCATION] == PoolYears.EMPTY ? pools[ALL] : pools[LOCATION])
                .pool.weekdays();
    }

    /** Promotions and prices work alike for a product, and the calendar for a location. */
    @Nullable
    Estimate effect(String name, boolean ofCalendar) {
        for (int which : ofCalendar ? new int[] {LOCATION, PRODUCT, ALL} : new int[] {PRODUCT, ALL}) {
            if (pools[which].pool.effects().containsKey(name)) {
                return pools[which].pool.effects().get(name);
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
        int u = t + offsets[which];
        double wider = which == ALL ? 0 : pools[ALL].season(t + offsets[ALL]);
        return pools[which].reliability(u) * (pools[which].season(u) - wider);
    }

    /** See {@link PoolYears#occasion}. */
    double occasion(int which, int t) {
        return pools[which].occasion(t + offsets[which]);
    }

    double noise(int which) {
        return pools[which].pool.noise();
    }

    double shut(int which, int t) {
        return pools[which].shut(t + offsets[which]);
    }
}
