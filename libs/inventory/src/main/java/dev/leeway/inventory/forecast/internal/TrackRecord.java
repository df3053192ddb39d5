package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Forecaster;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Counts the {@link Evidence} of an item from its bare sales. It owes nothing to the learner. */
final class TrackRecord {
    /** An item has stopped if its habit gave so long a run without a sale less of a chance than this. */
    private static final double UNLIKELY = 0.002;

    private static final int WEEKS_COMPARED = 8;
    private static final int LONGEST_JUDGED = 60;
    private static final int LIKE_PERIODS = 4;
    private static final int WORKING_WEEK = 5;

    /** Sales have slumped below this share of the least of their like periods, and within so many periods. */
    private static final double SLUMP = 0.6;

    private static final int LONGEST_SLUMP = 5;

    /** After so many days without a sale, an item is out of season. */
    private static final int LONG_PAUSE = 56;

    /** A long closure within so many days is this year's. */
    private static final int SAME_CLOSURE = 35;

    private final Days days;
    private final float[] sold;
    private final byte[] marks;
    private int next;
    private int periods;
    private int lastSale = -1;
    private double most;
    private double veryGood;
    private int countedUpTo = -1;

    TrackRecord(Days days) {
        this.days = days;
        sold = new float[days.size];
        marks = new byte[days.size];
    }

    /** A period that is not the item's own counts only for how much may sell. */
    void add(float quantity, byte mark, boolean own) {
        sold[next] = quantity;
        marks[next] = mark;
        periods = quantity > 0 && lastSale < 0 ? 0 : periods;
        lastSale = quantity > 0 ? next : lastSale;
        periods += own && isOpen(next) ? 1 : 0;
        most = Math.max(most, quantity - days.extra(next));
        next++;
    }

    Evidence evidence(int leadTime, int reach, boolean borrows) {
        boolean ownForecast = true;
        double foreseen = 0;
        for (int t = next + Math.min(leadTime, reach - 1); t < next + reach; t++) {
            ForecastDay own = days.own(t);
            ownForecast &= own != null;
            // A planner's figure may be mistyped too, so it stands in only for a record that is too short to judge by.
            if (own != null && periods < 2 * days.cycle) {
                foreseen = Math.max(foreseen, own.mean() + 2 * own.sd());
            }
        }
        return new Evidence(
                periods,
                Digits.fourDecimals(most),
                Digits.fourDecimals(veryGood() == 0 ? most : Math.max(veryGood(), lately())),
                Digits.fourDecimals(least(next + leadTime)),
                ownForecast ? 0 : unreported(),
                ownForecast ? 0 : unsold(),
                ownForecast || borrows,
                Digits.fourDecimals(foreseen),
                ownForecast ? 0 : Digits.fourDecimals(slumped(next + leadTime)),
                !ownForecast && closedBefore(next + leadTime),
                ownForecast ? 0 : Digits.fourDecimals(dueBack(next + leadTime)),
                ownForecast ? 0 : daysOff(next + leadTime));
    }

    private int daysOff(int arrival) {
        if (days.cycle == 1) {
            return 0;
        }
        int latest = latestLike(arrival, next);
        return (int) IntStream.range(0, LIKE_PERIODS)
                .map(back -> latest - back * days.cycle)
                .filter(t -> t >= days.cycle && sold[t] <= 0 && (marks[t] & Sales.SOLD_OUT) == 0)
                .filter(t -> IntStream.range(t - days.cycle + 1, t)
                                .filter(u -> sold[u] > 0)
                                .count()
                        >= WORKING_WEEK)
                .count();
    }

    private double dueBack(int arrival) {
        int pause = days.periodsIn(LONG_PAUSE);
        if (next - lastSale <= pause || arrival >= next + Forecaster.DAYS_AHEAD || days.is(arrival, Days.CLOSED)) {
            return 0;
        }
        // A season keeps to its date, or to its weekday, as a school's year does.
        return Math.max(
                soldOnReturn(days.sameDate(arrival), pause),
                soldOnReturn(arrival - days.year + days.year % days.cycle, pause));
    }

    private double soldOnReturn(int then, int pause) {
        int earlier = then - days.cycle;
        if (earlier - pause < 0 || then >= next || sold[then] <= 0) {
            return 0;
        }
        return IntStream.rangeClosed(earlier - pause, earlier).allMatch(t -> sold[t] <= 0) ? sold[then] : 0;
    }

    private double slumped(int arrival) {
        int last = lastOrdinary(next);
        int start = lastOrdinary(last);
        if (start < 0 || next - start > LONGEST_SLUMP) {
            return 0;
        }
        double share = 0;
        for (int t : new int[] {start, last}) {
            DoubleSummaryStatistics before = like(t, start);
            double least = before.getMin();
            if (before.getCount() < LIKE_PERIODS - 1
                    || sold[t] <= 0
                    || sold[t] >= Math.min(SLUMP * least, least - 3 * Math.sqrt(least))) {
                return 0;
            }
            share = Math.max(share, sold[t] / before.getAverage());
        }
        return share * like(arrival, start).getAverage();
    }

    /** The last period before {@code end} whose sales nothing explains, or -1. */
    private int lastOrdinary(int end) {
        int t = end - 1;
        while (t >= 0 && end - t <= LONGEST_SLUMP && !isOrdinary(t)) {
            t--;
        }
        return Math.max(t, -1);
    }

    private boolean isOrdinary(int t) {
        return isOpen(t)
                && (marks[t] & Sales.SOLD_OUT) == 0
                && !days.is(t, Days.HOLIDAY | Days.FEAST)
                && days.adjustments(t).isEmpty();
    }

    /** The sales of the last periods like {@code t} before {@code end}. */
    private DoubleSummaryStatistics like(int t, int end) {
        var sales = new DoubleSummaryStatistics();
        int latest = latestLike(t, end);
        for (int u = latest; u >= 0 && u > latest - LIKE_PERIODS * days.cycle; u -= days.cycle) {
            if (isOrdinary(u)) {
                sales.accept(sold[u]);
            }
        }
        return sales;
    }

    /** The forecast never counts on a shop's yearly holiday, since its dates move. So a person is asked. */
    private boolean closedBefore(int arrival) {
        if (days.cycle == 1 || arrival >= next + Forecaster.DAYS_AHEAD) {
            return false;
        }
        int last = days.sameDate(arrival);
        if (last < 365 || !isInLongClosure(last) || !isInLongClosure(days.sameDate(last))) {
            return false;
        }
        return IntStream.range(arrival - SAME_CLOSURE, next + Forecaster.DAYS_AHEAD)
                .noneMatch(this::isInLongClosure);
    }

    private boolean isInLongClosure(int t) {
        int from = t;
        int to = t;
        while (to - from < days.cycle && isClosed(to)) {
            to++;
        }
        while (to > t && to - from < days.cycle && isClosed(from - 1)) {
            from--;
        }
        return to - from == days.cycle;
    }

    private boolean isClosed(int t) {
        return t >= 0
                && !days.is(t, Days.OFF_SALE)
                && (t < next ? !isOpen(t) : t < next + Forecaster.DAYS_AHEAD && days.is(t, Days.CLOSED));
    }

    /** What one period in twenty beat, of those in the last year that had sales. It is counted anew every two weeks. */
    private double veryGood() {
        int end = periods < 4 * days.cycle ? next : next - next % (2 * days.cycle);
        if (end != countedUpTo) {
            countedUpTo = end;
            double[] sales = IntStream.range(Math.max(0, end - days.year - 4 * days.cycle), end)
                    .mapToDouble(t -> sold[t] - days.extra(t))
                    .filter(units -> units > 0)
                    .sorted()
                    .toArray();
            veryGood = sales.length == 0 ? 0 : sales[(int) (0.95 * (sales.length - 1))];
        }
        return veryGood;
    }

    /** The least of the last three periods, since so many running are no accident. */
    private double lately() {
        return next < 3 ? 0 : Math.min(sold[next - 1], Math.min(sold[next - 2], sold[next - 3]));
    }

    /** Of the last four like periods, and 0 for one that is closed. */
    private double least(int arrival) {
        if (arrival >= next + Forecaster.DAYS_AHEAD || days.is(arrival, Days.CLOSED) || wasShutTwice(arrival)) {
            return 0;
        }
        int latest = latestLike(arrival, next);
        double least = Double.POSITIVE_INFINITY;
        for (int back = 0; back < LIKE_PERIODS; back++) {
            int t = latest - back * days.cycle;
            least = Math.min(least, t < 0 ? 0 : Math.max(0, sold[t] - days.extra(t)) / Math.max(1, days.factor(t)));
        }
        return least;
    }

    /** Whether it is a holiday that sold nothing in both of the last two years. */
    private boolean wasShutTwice(int t) {
        if (!days.mayBeOff(t)) {
            return false;
        }
        var counterparts = new Counterparts(days);
        int last = counterparts.of(t);
        int before = last < 0 ? -1 : counterparts.of(last);
        return before >= 7 && last + 7 < next && wasShutAlone(last) && wasShutAlone(before);
    }

    /** A weekday's habit or a long closure says nothing about the holiday in it. */
    private boolean wasShutAlone(int t) {
        return sold[t] <= 0 && Math.max(sold[t - 7], sold[t + 7]) > 0;
    }

    private int unreported() {
        int start = next;
        while (start > 0 && (marks[start - 1] & Sales.CLOSED) != 0) {
            start--;
        }
        double missed = 0;
        for (int t = start; t < next && missed < 2; t++) {
            missed += days.is(t, Days.CLOSED) || days.mayBeOff(t) || habit(t, start, false) < 0.5 ? 0 : 1;
        }
        return missed >= 2 ? next - start : 0;
    }

    private int unsold() {
        int run = next - lastSale - 1;
        if (lastSale < 0) {
            return 0;
        }
        double chance = 1;
        int open = 0;
        for (int t = lastSale + 1; t < next && (open < 2 || chance >= UNLIKELY) && open < LONGEST_JUDGED; t++) {
            if (isOpen(t) && !days.mayBeOff(t) && (marks[t] & Sales.SOLD_OUT) == 0) {
                double habit = habit(t, lastSale + 1, true);
                chance *= 1 - habit;
                open += habit > 0.2 ? 1 : 0;
            }
        }
        return open >= 2 && chance < UNLIKELY ? run : 0;
    }

    /** The share of the like periods before {@code end} that had a sale, or else that were reported. */
    private double habit(int t, int end, boolean ofSales) {
        int latest = latestLike(t, end);
        double seen = 0;
        double yes = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int u = latest; u >= 0 && u > latest - WEEKS_COMPARED * days.cycle; u -= days.cycle) {
            seen++;
            yes += (ofSales ? sold[u] > 0 : (marks[u] & Sales.CLOSED) == 0) ? 1 : 0;
            least = Math.min(least, sold[u]);
        }
        // An item that has never sold fewer than five is surer to sell than so few periods could show.
        return yes / (seen + (least >= 5 ? 0.1 : 1));
    }

    /** The last period before {@code end} that is like {@code t}: of its weekday, if periods are days. */
    private int latestLike(int t, int end) {
        return t - days.cycle * Math.ceilDiv(t - end + 1, days.cycle);
    }

    private boolean isOpen(int t) {
        return (marks[t] & Sales.CLOSED) == 0 && (sold[t] > 0 || !days.is(t, Days.CLOSED));
    }
}
