package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;

/**
 * Learns one item a period at a time, and so never sees ahead. A period's mean is the level times the factors of its
 * weekday, the time of year, its effects and its occasion. Before a period is learnt:
 *
 * <ol>
 *   <li>adjustments are taken out, and net returns count as no demand;
 *   <li>without sales it counts only as far as the item is likely to have traded;
 *   <li>sold out, it counts as the demand to be expected, given that it was at least what sold;
 *   <li>a lone spike is trimmed; those that follow it are believed more and more.
 * </ol>
 */
final class Learner {
    private static final double SPIKE_SDS = 2.5;
    private static final double YOUNG_SPIKE = 4;
    private static final double SPECIAL_TRUST = 0.3;
    private static final int LONGEST_IGNORED_FACTOR = 14;

    private static final int OUT_OF_SEASON = 120;

    /** A closure of so many days says nothing about the dates in it. */
    private static final int LONG_CLOSURE = 21;

    final Days days;
    final Peers peers;
    final Past past;
    final Level level;
    final Weekdays week;
    final Regressors regressors;
    final Effects effects;
    final Occasions occasions;
    final Closures closures;
    final Scatter scatter = new Scatter();
    private final Slump slump = new Slump();
    private final Expectation expectation;
    private int next;

    /** The periods learnt, each by its weight. */
    private double learnt;

    private int idleAtFirst;
    private int adjusted;
    private int spikes;
    private double lastUnits;

    /** Where the item last came on sale. */
    private int opening;

    private PageTest drift = PageTest.NONE;
    private boolean drifted;

    Learner(Days days, Peers peers) {
        this.days = days;
        this.peers = peers;
        past = new Past(days);
        level = new Level(days.period);
        week = new Weekdays(peers.weekdays());
        regressors = new Regressors(days);
        effects = new Effects(days, regressors, peers);
        occasions = new Occasions(days, past, peers, effects, week);
        closures = new Closures(days);
        expectation = new Expectation(effects.size());
    }

    /** The first period that has not been learnt. */
    int next() {
        return next;
    }

    double learnt() {
        return learnt;
    }

    /** Whether the last period showed that demand has left its forecast. */
    boolean drifted() {
        return drifted;
    }

    /** The answer holds until the next call. {@code fully} has it look at counterparts that it would not use itself. */
    Expectation expect(int t, boolean fully) {
        Expectation day = expectation;
        day.ownSeason = past.ownSeason(t, next, scatter.grain());
        day.level = level.ahead(t - next, day.ownSeason);
        day.weekday = week.factor(days.weekday(t));
        day.season = peers.season(t);
        effects.describe(t, week, day.x);
        day.calendar = effects.sum(day.x, 0, Effects.PROMOTION);
        day.promotion = effects.sum(day.x, Effects.PROMOTION, Effects.PROMOTION + 1);
        day.regressors = effects.sum(day.x, Effects.PROMOTION + 1, effects.size());
        day.occasion = 0;
        day.years = 0;
        day.shutBefore = 0;
        boolean matters = occasions.matters(t);
        if (matters || fully) {
            occasions.describe(t, next, day);
        }
        day.occasion = matters ? day.occasion : 0;
        double factors = day.season + day.calendar + day.occasion + day.promotion + day.regressors;
        day.mean = day.level * day.weekday * (factors == 0 ? 1 : StrictMath.exp(Math.clamp(factors, -3, 2.5)));
        day.doubt = effects.doubt(day.x);
        day.variance = scatter.variance(day.mean);
        day.inBreak = closures.inBreak(next, t);
        day.inHabit = closures.inHabit(t);
        day.shutOnItsOwn = closures.onItsOwn(t, day.shutBefore, matters ? day.years : 0);
        return day;
    }

    double ownSeasonLately() {
        return past.ownSeason(Math.max(0, next - (days.cycle > 1 ? 7 : 3)), next, scatter.grain());
    }

    void learn(double quantity, int marks) {
        int t = next;
        Expectation day = expect(t, false);
        past.soldUpTo[t + 1] = past.soldUpTo[t];
        past.exposureUpTo[t + 1] = past.exposureUpTo[t];
        past.level[t] = (float) day.level;
        past.weekday[t] = (float) day.weekday;
        drifted = false;
        double sold = Math.max(0, quantity) - days.extra(t);
        double factor = days.factor(t);
        adjusted = factor == 1 ? 0 : adjusted + 1;
        boolean soldOut = (marks & Sales.SOLD_OUT) != 0;
        boolean closed = sold <= 0 && ((marks & Sales.CLOSED) != 0 || days.is(t, Days.CLOSED));
        // A factor is a guess, so its days are left out, unless there are so many that the level would go stale.
        boolean unknown = days.is(t, Days.OFF_SALE)
                || factor == 0
                || sold < 0
                || (adjusted > 0 && adjusted <= days.periodsIn(LONGEST_IGNORED_FACTOR))
                || (soldOut && sold == 0 && !closed);
        if (unknown || (closed && !days.adjustments(t).isEmpty())) {
            next++;
            return;
        }
        if (sold == 0 && learnt == 0) {
            idleAtFirst += closed ? 0 : 1;
        } else {
            past.couldTrade[t] = (float) ((1 - day.inBreak) * (1 - day.inHabit));
            if (sold > 0) {
                traded(t, sold);
            }
            double shut = sold > 0
                    ? 0
                    : closures.idle(t, day.shutOnItsOwn, scatter.chanceOfNone(day.mean, day.variance), closed);
            past.shut[t] = (float) shut;
            if (!closed) {
                learnDemand(t, day, sold / factor, soldOut, 1 - shut);
            } else if (closures.closedRun() >= LONG_CLOSURE) {
                Arrays.fill(past.couldTrade, t - LONG_CLOSURE + 1, t + 1, 0);
            }
        }
        if (closures.breakLength() == days.periodsIn(OUT_OF_SEASON)
                && closures.isOnLongBreak()
                && t - opening < days.year) {
            expectLastOpening();
        }
        regressors.learn(t);
        next++;
    }

    private void traded(int t, double sold) {
        scatter.notice(sold);
        boolean returns = closures.traded(t, learnt == 0);
        opening = returns || learnt == 0 ? t : opening;
        if (returns) {
            level.loosen(days.cycle > 1 ? 7 : 3);
        }
        if (learnt == 0 && idleAtFirst > 0) {
            // One unit after many days without any is no daily habit. Fifty are a launch.
            double count = sold / scatter.grain();
            level.learn(0, 1, 1, Math.min(idleAtFirst, 4 / (count * count)), 1);
        }
    }

    /** A seasonal item comes back as it began, and not as it petered out. */
    private void expectLastOpening() {
        double sold = 0;
        double exposure = 0;
        for (int u = opening; u < opening + Math.max(2, days.cycle); u++) {
            sold += past.traded(u) ? past.units[u] : 0;
            exposure += past.traded(u) ? week.factor(days.weekday(u)) * past.rest[u] : 0;
        }
        if (exposure > 0) {
            level.moveTo(sold / exposure);
        }
    }

    /** What is borrowed counts for no more than a week of the item's own sales. */
    void beginOwnHistory() {
        level.loosen(days.cycle > 1 ? 4 : 2);
    }

    /** {@code weight} is the chance that the item traded. */
    private void learnDemand(int t, Expectation day, double sold, boolean soldOut, double weight) {
        double mean = day.mean;
        double sd = Math.sqrt(day.variance + day.doubt * mean * mean);
        double units =
                soldOut && mean > 0 ? atLeast(sold, mean, Math.max(sd, Math.sqrt(scatter.grain() * mean))) : sold;
        double others = StrictMath.exp(day.season + day.promotion + day.regressors);
        past.units[t] = (float) units;
        past.mean[t] = (float) mean;
        past.variance[t] = (float) day.variance;
        past.rest[t] = (float) others;
        if (weight < 0.01) {
            return;
        }
        boolean special = isSpecial(t);
        double ceiling = ceiling(mean, sd);
        double trimmed = trimmed(units, ceiling, special);
        double factor = mean > 0 ? mean / day.level : day.weekday * others;
        double noise = mean > 0 ? day.variance / (mean * mean) : 1;
        // A day says little about the level while its own effects are unsure.
        double trust = weight * Math.min(special ? SPECIAL_TRUST : 1, Math.max(0.05, noise / (noise + day.doubt)));
        double dispersion = scatter.dispersion(mean);
        if (isSettled()) {
            drift = drift.after(special || day.promotion != 0 ? 0 : (units - mean) / Math.max(sd, scatter.grain()));
            drifted = drift.alarmed();
            past.sluggish[t] =
                    (float) (weight < 0.5 ? 0 : level.plain(0) * factor * StrictMath.exp(-day.season - day.occasion));
            past.poolWeight[t] = (float) (weight / scatter.dispersion(level.plain(0)));
        }
        if (mean > 0 && day.doubt > 0 && learnt >= days.cycle) {
            // What the occasion explains is measured against these effects, so it is no part of their miss.
            effects.learn(day.x, miss(units, mean * StrictMath.exp(-day.occasion), Math.sqrt(noise)), noise / weight);
        }
        if (mean > 0) {
            double error = Math.min(trimmed, ceiling) - mean;
            // Of a normal law that is known to lie above what sold.
            double squared = soldOut ? Math.max(0, sd * sd + (Math.min(sold, ceiling) - mean) * error) : error * error;
            // The misses of the first weeks come from not knowing the weekdays.
            scatter.learn(
                    mean, squared, trust * (learnt < days.cycle && days.cycle > 1 ? 0.05 : isSettled() ? 1 : 0.5));
        }
        level.learn(trimmed, factor, day.ownSeason, learnt == 0 ? weight : trust, dispersion);
        if (isSettled() && !special && day.promotion == 0 && weight > 0.5 && days.cycle > 1) {
            slump.learn(units, mean, sd, factor, level);
        }
        if (learnt < days.cycle) {
            level.forgetErrors();
        }
        if (days.cycle > 1 && !special) {
            boolean again = isSettled() && units > ceiling && stoodOutLastWeek(t);
            week.learn(
                    days.weekday(t),
                    again ? Math.min(units, 2 * ceiling) : trimmed,
                    day.level * factor / day.weekday,
                    trust,
                    dispersion);
            if (learnt <= 2 * days.cycle) {
                week.against(level.plain(0), dispersion);
            }
        }
        past.soldUpTo[t + 1] += special ? 0 : trust * (days.cycle > 1 ? trimmed : units);
        past.exposureUpTo[t + 1] += special ? 0 : trust * factor;
        learnt += weight;
    }

    private boolean isSettled() {
        return learnt >= 2 * Math.max(3, days.cycle);
    }

    private boolean isSpecial(int t) {
        return days.cycle > 1 && days.is(t, Days.HOLIDAY | Days.EVE | Days.FEAST);
    }

    /** Above this, sales are a spike. */
    private double ceiling(double mean, double sd) {
        // The sales of a slow seller are skewed, so its spikes must be further out.
        double sds = SPIKE_SDS + 5 * Math.min(1, sd / Math.max(mean, 1e-9));
        // At first a weekday that has not been seen may well sell a multiple of the others.
        return Math.max(mean + sds * Math.max(sd, scatter.grain()), isSettled() ? 0 : YOUNG_SPIKE * mean);
    }

    private double trimmed(double units, double ceiling, boolean special) {
        spikes = learnt >= 2 && units > ceiling ? spikes + 1 : 0;
        double believed = spikes == 1 || special ? ceiling : Math.min(lastUnits, spikes * ceiling);
        lastUnits = units;
        return spikes == 0 ? units : Math.min(units, believed);
    }

    private boolean stoodOutLastWeek(int t) {
        return past.traded(t - 7) && past.units[t - 7] > past.mean[t - 7] + 2 * Math.sqrt(past.variance[t - 7]);
    }

    /** The logarithm of sales over their mean, but linear within the noise, where a logarithm would be biased. */
    private static double miss(double units, double mean, double cv) {
        double ratio = units / mean;
        double near = Math.clamp(ratio, 1 - 2 * cv, 1 + 2 * cv);
        return near - 1 + (near == ratio ? 0 : StrictMath.log((ratio + 0.05) / (near + 0.05)));
    }

    /** The mean of a logistic law above what sold. */
    private static double atLeast(double sold, double mean, double sd) {
        double scale = 0.55 * sd;
        double z = Math.clamp((sold - mean) / scale, -30, 30);
        return z <= -30 ? mean : sold + scale * (1 + StrictMath.exp(z)) * StrictMath.log1p(StrictMath.exp(-z));
    }
}
