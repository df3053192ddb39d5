package dev.leeway.inventory.forecast.internal;

/**
 * How a day will stand out because its counterparts of earlier years did, for the item or for its peers.
 *
 * <p>A day may sell a multiple of its weekday, or the same whatever the weekday, as Christmas Eve does. Both readings are
 * weighed by how well the years agree under each. A holiday or a feast is believed after one year, and any other date
 * once it has stood out the same way twice.
 */
final class Occasions {
    private static final double[] YEAR_WEIGHTS = {1, 0.7, 0.5};
    private static final double YEARLY_SCATTER = 0.08;
    private static final double USUAL_SIZE = 0.09;
    private static final double LARGEST = 2.1;
    private static final double LARGEST_ONCE = 1.05;

    private final Days days;
    private final Past past;
    private final Peers peers;
    private final Effects effects;
    private final Weekdays week;
    final Counterparts counterparts;
    private final double[] x;
    private final double[] relative = new double[YEAR_WEIGHTS.length];
    private final double[] absolute = new double[YEAR_WEIGHTS.length];

    Occasions(Days days, Past past, Peers peers, Effects effects, Weekdays week) {
        this.days = days;
        this.past = past;
        this.peers = peers;
        this.effects = effects;
        this.week = week;
        counterparts = new Counterparts(days);
        x = new double[effects.size()];
    }

    /** Whether any counterpart can matter to the learner. Most days have none, and are spared the work. */
    boolean matters(int t) {
        return days.cycle > 1
                && t >= 300
                && (days.is(t, Days.SPECIAL) || isOdd(counterparts.of(t)) || isOdd(days.sameDate(t)));
    }

    private boolean isOdd(int u) {
        if (u < 0 || days.is(u, Days.SPECIAL)) {
            return false;
        }
        double miss = past.units[u] - past.mean[u];
        return miss * miss > 6 * past.variance[u] || past.shut[u] * past.couldTrade[u] > 0.5;
    }

    /** Fills in the occasion and the counterparts. The level, the weekday and the calendar are there already. */
    void describe(int t, int next, Expectation into) {
        boolean special = days.is(t, Days.SPECIAL);
        boolean byDate =
                !special && days.cycle > 1 && isOdd(days.sameDate(t)) && isOdd(days.sameDate(days.sameDate(t)));
        double shape = StrictMath.log(into.weekday) + into.calendar;
        int found = 0;
        double weights = 0;
        double noise = 0;
        double shut = 0;
        double couldTrade = 0;
        into.stoodOut = 0;
        into.stoodOutAbsolutely = 0;
        int u = t;
        for (double weight : YEAR_WEIGHTS) {
            u = byDate ? days.sameDate(u) : counterparts.of(u);
            if (u < 0 || u >= next) {
                break;
            }
            if (days.is(u, Days.HOLIDAY) != days.is(t, Days.HOLIDAY) || (!special && days.is(u, Days.SPECIAL))) {
                continue;
            }
            shut += weight * past.couldTrade[u] * past.shut[u];
            couldTrade += weight * past.couldTrade[u];
            if (past.traded(u)) {
                noise += weight * weight * compare(u, next, shape, found);
                into.stoodOut += weight * relative[found];
                into.stoodOutAbsolutely += weight * absolute[found];
                weights += weight;
                found++;
            }
        }
        into.years = couldTrade;
        into.shutBefore = couldTrade > 0 ? shut / couldTrade : 0;
        into.stoodOut /= Math.max(weights, 1e-9);
        into.stoodOutAbsolutely /= Math.max(weights, 1e-9);
        double occasion = days.cycle == 1 ? 0 : judge(t, into, found, noise / Math.max(weights * weights, 1e-9));
        into.occasion =
                Math.clamp(occasion, found < 2 ? -LARGEST_ONCE : -LARGEST, Math.min(LARGEST, ceiling(t, found)));
    }

    /** One year's sales may have been a customer's party, so a day must have stood out twice to be expected far out. */
    private double ceiling(int t, int found) {
        double once = days.is(t, Days.HOLIDAY | Days.EVE | Days.FEAST) ? LARGEST_ONCE : LARGEST_ONCE / 3;
        return found < 2
                ? once
                : Math.max(
                        once / 2,
                        Math.min(Math.max(relative[0], absolute[0]), Math.max(relative[1], absolute[1])) + 0.3);
    }

    /** Notes how a past day stood out from what is now known of its kind, and returns the variance of that. */
    private double compare(int u, int next, double shape, int into) {
        // Three weeks later the level and the weekday were known from both sides.
        int later = u + 21 < next && past.level[u + 21] > 0 ? u + 21 : u;
        double level = u < 14 ? past.level[later] : (past.level[u] + past.level[later]) / 2;
        effects.describeCalendar(u, week, x);
        double shapeThen = StrictMath.log(past.weekday[later]) + effects.sum(x, 0, Effects.PROMOTION);
        double expected = level * past.rest[u] * StrictMath.exp(shapeThen);
        double unit = past.variance[u] / past.mean[u];
        relative[into] = StrictMath.log((past.units[u] + unit / 2) / (expected + unit / 2));
        absolute[into] = relative[into] + shapeThen - shape;
        return unit / ((expected + past.units[u]) / 2 + unit) + YEARLY_SCATTER * YEARLY_SCATTER;
    }

    private double judge(int t, Expectation day, int found, double noise) {
        boolean special = days.is(t, Days.SPECIAL);
        double ofPeers = special ? ofPeers(t) : 0;
        if (found == 0) {
            return ofPeers;
        }
        double size = Math.min(day.stoodOut * day.stoodOut, day.stoodOutAbsolutely * day.stoodOutAbsolutely);
        boolean fixed = days.dayOfYear[t] == 1224
                || days.dayOfYear[t] == 1231
                || days.dayOfYear[t] == 1225
                || days.dayOfYear[t] == 101;
        double odds = day.stoodOut * day.stoodOut < 4 * noise ? 0.15 : fixed ? 6 : days.is(t, Days.HOLIDAY) ? 1 : 0.4;
        if (found > 1) {
            double gap = relative[0] - relative[1];
            double otherGap = absolute[0] - absolute[1];
            odds *= StrictMath.exp(Math.clamp((gap * gap - otherGap * otherGap) / (8 * noise), -4, 4));
        }
        double own = (day.stoodOut + odds * day.stoodOutAbsolutely) / (1 + odds) - ofPeers;
        double signal;
        if (special) {
            double usual = days.is(t, Days.HOLIDAY) ? 0.2 : USUAL_SIZE;
            signal = Math.max(usual * usual, (fixed && odds > 1 ? own * own : Math.min(own * own, size)) - noise);
        } else {
            double both = found > 1 && relative[0] * relative[1] > 0
                    ? Math.min(Math.abs(relative[0]), Math.abs(relative[1]))
                    : 0;
            signal = Math.max(0, both * both - 6 * noise);
        }
        return ofPeers + own * signal / (signal + noise);
    }

    /** What the nearest pool showed, where its counterpart fell on the same weekday or the day is a holiday. */
    private double ofPeers(int t) {
        int u = counterparts.of(t);
        for (int which : new int[] {Peers.PRODUCT, Peers.ALL}) {
            double occasion = u < -400 || u == -1 ? Double.NaN : peers.occasion(which, u);
            if (!Double.isNaN(occasion)) {
                double signal = Math.max(USUAL_SIZE * USUAL_SIZE, occasion * occasion / 2);
                double share = (t - u) % 7 == 0 ? 0.7 : 0.3;
                return share * occasion * signal / (signal + peers.noise(which));
            }
        }
        return 0;
    }
}
