package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;

/**
 * The chance that an item does not trade in a period for which nobody has said so. There are three ways, and each
 * period without sales is shared out among them and plain bad luck by Bayes' rule:
 *
 * <ul>
 *   <li>a break that goes on: the item has died, is out of season, or the shop is being rebuilt;
 *   <li>a weekday's habit;
 *   <li>the day itself, such as a holiday.
 * </ul>
 *
 * One sale ends a break or a habit. A long break may {@linkplain YearlyBreaks come again} a year later.
 */
final class Closures {
    private static final double NEW_BREAK = 0.002;
    private static final double NEW_HABIT = 0.002;
    private static final double UNTRIED_WEEKDAY = 0.1;
    private static final double[] BREAK_GOES_ON = {0.72, 0.72, 0.8, 0.87, 0.9, 0.92, 0.93};
    private static final double[] HABIT_GOES_ON = {0.7, 0.7, 0.85, 0.92, 0.95, 0.97, 0.98, 0.99};
    private static final double DAY_OFF = 0.2;
    private static final double ODD_RATE = 0.02;
    private static final double USUALLY_ODD = 0.002;

    /** A break that comes a year after a long one goes on as surely as one that has lasted so many periods. */
    private static final int AS_IF_LASTED = 14;

    private final Days days;
    private final int longBreak;
    private final YearlyBreaks lastYear;
    private final double[] habits = new double[7];
    private final int[] habitLengths = new int[7];
    private final double[] odd = new double[7];
    private double broken;
    private int breakLength;
    private int breakStart;
    private boolean breakNoted;
    private boolean breakAwaited;
    private int closedRun;
    private double[] habitsBeforeRun = {};
    private int[] lengthsBeforeRun = {};
    private double holidaysShut;
    private double holidays;

    Closures(Days days) {
        this.days = days;
        longBreak = Math.max(2, days.periodsIn(days.cycle == 1 ? 28 : 7));
        lastYear = new YearlyBreaks(days);
        Arrays.fill(habits, days.cycle == 1 ? 0 : UNTRIED_WEEKDAY);
        Arrays.fill(odd, USUALLY_ODD);
    }

    /** The chance that a break lasts into period {@code t}, when {@code next} is the first that has not been seen. */
    double inBreak(int next, int t) {
        double chance = broken;
        double fresh = 0;
        double yearly = 0;
        int lasted = breakLength + (breakAwaited ? AS_IF_LASTED : 0);
        for (int u = next; u <= t; u++) {
            boolean comesOnSale = days.is(u - 1, Days.OFF_SALE) && !days.is(u, Days.OFF_SALE);
            double lasts = comesOnSale ? 0 : 1 - lastYear.ends(u);
            double begun = (1 - chance - fresh - yearly) * (NEW_BREAK + lastYear.begins(u));
            boolean due = lastYear.begins(u) > 0;
            chance *= goesOn(lasted + u - next) * lasts;
            yearly *= comesOnSale ? 0 : goesOn(AS_IF_LASTED + u - next) * (1 - lastYear.endsOnTime(u));
            yearly += due ? begun : 0;
            fresh = fresh * BREAK_GOES_ON[2] * lasts + (due ? 0 : begun);
        }
        return chance + fresh + yearly;
    }

    private static double goesOn(int length) {
        return length < BREAK_GOES_ON.length ? BREAK_GOES_ON[length] : 1 - 3.0 / (length * length / 2.0 + 20);
    }

    double inHabit(int t) {
        if (days.cycle == 1) {
            return 0;
        }
        int day = days.weekday(t);
        return habits[day] * HABIT_GOES_ON[Math.min(habitLengths[day], HABIT_GOES_ON.length - 1)]
                + (1 - habits[day]) * NEW_HABIT;
    }

    /** For the day itself. {@code before} is how shut its counterparts were, with the weight {@code years}. */
    double onItsOwn(int t, double before, double years) {
        double usual = odd[days.weekday(t)];
        if (days.cycle > 1 && days.is(t, Days.HOLIDAY)) {
            usual = holidayShare();
        } else if (days.is(t, Days.FEAST)) {
            usual = Math.max(usual, days.dayOfYear[t] == 1225 || days.dayOfYear[t] == 101 ? 0.15 : 0.02);
        }
        // An ordinary date has to be shut two years running before that says much, and a feast's eve is in between.
        double prior = before > 0.9 && years > 1.2 ? 0.5 : days.is(t, Days.FEAST) ? 1.2 : 15;
        prior = days.mayBeOff(t) ? 0.06 : prior;
        return (prior * usual + before * years) / (prior + years);
    }

    /** The share of holidays that were shut. At first they are taken to be like Sundays. */
    double holidayShare() {
        return (holidaysShut + 0.05 + 0.6 * habits[6]) / (holidays + 1);
    }

    double oddShare(int t) {
        return odd[days.weekday(t)];
    }

    boolean isOnLongBreak() {
        return breakNoted;
    }

    int breakLength() {
        return breakLength;
    }

    int habitLength(int t) {
        return habitLengths[days.weekday(t)];
    }

    /** Learns from a period with sales. Returns whether it ends a long break. */
    boolean traded(int t, boolean first) {
        boolean returns = breakNoted;
        if (returns || first) {
            lastYear.cameOnSale(t, first);
        }
        broken = 0;
        breakLength = 0;
        closedRun = 0;
        breakNoted = false;
        breakAwaited = false;
        if (!days.is(t, Days.HOLIDAY) || habitLengths[days.weekday(t)] < 3) {
            habits[days.weekday(t)] = 0;
            habitLengths[days.weekday(t)] = 0;
        }
        learnOwn(t, 0, 1);
        return returns;
    }

    /**
     * Learns from a period without sales, and returns the chance that the item did not trade.
     *
     * @param luck the chance that it sells nothing although it trades
     * @param closed whether it is known to have been closed, which says nothing of the days after it
     */
    double idle(int t, double expected, double luck, boolean closed) {
        // A feast that sells nothing is far more often a day off than the start of a break.
        double ownChance = days.mayBeOff(t) ? Math.max(expected, DAY_OFF) : expected;
        double inBreak = closed ? 0 : inBreak(t, t);
        double inHabit = inHabit(t);
        double open = (1 - inBreak) * (1 - inHabit) * (1 - ownChance);
        double all = 1 - open + (closed ? 0 : open * luck);
        int day = days.weekday(t);
        boolean amidOthers = closed && amidOthers();
        if (days.cycle > 1 && !amidOthers) {
            // One closure that is known as such is more often an exception than a zero is.
            habits[day] = inHabit / all * (closed && inHabit < 0.01 ? 0.3 : 1);
            habitLengths[day] += inBreak < 0.5 ? 1 : 0;
        }
        if (!closed) {
            closedRun = 0;
            broken = inBreak / all;
            breakStart = breakLength == 0 ? t : breakStart;
            breakAwaited = breakLength == 0 ? lastYear.isBreakDue(t) : breakAwaited;
            breakLength += inHabit < 0.5 || breakLength > 0 ? 1 : 0;
            if (!breakNoted && breakLength >= longBreak && broken > 0.95) {
                breakNoted = true;
                lastYear.wentOffSale(breakStart);
            }
        }
        if (!amidOthers) {
            learnOwn(
                    t,
                    ownChance / all,
                    (1 - inBreak) * (1 - inHabit) * (closed && !days.is(t, Days.HOLIDAY) ? 0.3 : 1));
        }
        return (1 - open) / all;
    }

    /** A whole week of closed days is no weekday's habit, so what its first days taught is taken back. */
    private boolean amidOthers() {
        if (closedRun == 0) {
            habitsBeforeRun = habits.clone();
            lengthsBeforeRun = habitLengths.clone();
        }
        if (++closedRun == days.cycle) {
            System.arraycopy(habitsBeforeRun, 0, habits, 0, habits.length);
            System.arraycopy(lengthsBeforeRun, 0, habitLengths, 0, habits.length);
        }
        return closedRun >= days.cycle;
    }

    /** The closed periods running, up to the last that was learnt. */
    int closedRun() {
        return closedRun;
    }

    private void learnOwn(int t, double shut, double weight) {
        if (days.is(t, Days.HOLIDAY)) {
            holidaysShut += weight * (shut - 0.05 * holidaysShut);
            holidays += weight * (1 - 0.05 * holidays);
        } else if (!days.is(t, Days.FEAST)) {
            int day = days.weekday(t);
            odd[day] = Math.max(USUALLY_ODD, odd[day] + ODD_RATE * weight * (shut - odd[day]));
        }
    }
}
