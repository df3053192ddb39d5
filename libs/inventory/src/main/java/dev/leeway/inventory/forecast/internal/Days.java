package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.AdjustmentTotals;
import dev.leeway.inventory.internal.RegressorLists;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known ahead of each period of one item, laid out for the learner. Periods count from its first. */
final class Days {
    static final int HOLIDAY = Sales.HOLIDAY;
    static final int PROMOTION = Sales.PROMOTION;

    /** Announced by the calendar, an adjustment or the item's terms. */
    static final int CLOSED = Sales.CLOSED;

    static final int OFF_SALE = 16;
    static final int EVE = 32;
    static final int AFTER = 64;
    static final int BRIDGE = 128;

    /** 24 December to 1 January, Holy Thursday to Easter Monday, and the like: odd in many shops, holiday or not. */
    static final int FEAST = 256;

    static final int SPECIAL = HOLIDAY | EVE | AFTER | BRIDGE | FEAST;

    /** Days look this far ahead for a holiday. */
    private static final int MARGIN = 8;

    private static final Set<Integer> EASTER_FEASTS = Set.of(-3, -2, -1, 0, 1, 38, 39, 48, 49, 50, 59, 60);

    private static final Set<Integer> EVES_OF_EASTER_FEASTS = Set.of(-3, -1, 38, 48, 59);

    final Period period;
    final LocalDate first;
    final int size;

    /** The periods in a week of days, or 1. */
    final int cycle;

    final int year;
    final short[] marks;

    /** Month times 100, plus day. */
    final short[] dayOfYear;

    final short[] fromEaster;
    final List<Regressor> givenRegressors;
    final List<String> regressorNames;
    final float[][] regressors;
    private final Map<Integer, String> holidayNames = new HashMap<>();
    private final Map<Integer, List<Adjustment>> adjustments = new HashMap<>();
    private final Map<Integer, ForecastDay> own = new HashMap<>();
    private final int firstWeekday;

    /** For so many periods, of which the first are those of the sales. */
    Days(Series series, int periods) {
        period = series.period();
        first = series.sales().first();
        size = periods + MARGIN;
        cycle = period == Period.DAY ? 7 : 1;
        year = switch (period) {
            case DAY -> 365;
            case WEEK -> 52;
            case MONTH -> 12;
        };
        firstWeekday = first.getDayOfWeek().ordinal();
        marks = new short[size];
        dayOfYear = new short[size];
        fromEaster = new short[size];
        for (int t = 0; t < series.sales().size(); t++) {
            mark(t, series.sales().marks()[t] & (HOLIDAY | PROMOTION));
        }
        markDates(series.terms());
        markCalendar(series.ahead());
        if (period == Period.DAY) {
            if (series.terms().country() == null) {
                markRecurring();
            }
            markNeighbours();
        }
        givenRegressors = series.ahead().regressors().stream()
                .sorted(Comparator.comparing(Regressor::name))
                .limit(RegressorLists.MOST)
                .toList();
        regressorNames = givenRegressors.stream().map(Regressor::name).toList();
        regressors = givenRegressors.stream().map(this::byPeriod).toArray(float[][]::new);
    }

    private void markDates(Item terms) {
        Schedule schedule = terms.schedule();
        boolean closes = schedule.hasDates() || !schedule.closedDays().isEmpty();
        int easter = 0;
        LocalDate date = first;
        for (int t = 0, year = 0; t < size; t++, date = period.plus(date, 1)) {
            if (date.getYear() != year) {
                year = date.getYear();
                easter = Holidays.easter(year).getDayOfYear();
            }
            dayOfYear[t] = (short) (100 * date.getMonthValue() + date.getDayOfMonth());
            fromEaster[t] = (short) (date.getDayOfYear() - easter);
            boolean feast = dayOfYear[t] >= 1223
                    || dayOfYear[t] == 101
                    || dayOfYear[t] == 501
                    || (fromEaster[t] >= -3 && fromEaster[t] <= 60 && EASTER_FEASTS.contains((int) fromEaster[t]));
            mark(t, feast && period == Period.DAY ? FEAST : 0);
            if (closes && schedule.closedIn(date, period)) {
                mark(t, schedule.isOnSale(date, period) ? CLOSED : CLOSED | OFF_SALE);
            }
        }
        if (terms.country() != null && period != Period.MONTH) {
            Holidays holidays = Holidays.of(terms.country());
            for (int each = first.getYear(); each <= date.getYear(); each++) {
                holidays.in(each).forEach((day, name) -> {
                    mark(index(day), HOLIDAY);
                    holidayNames.put(index(day), name);
                });
            }
        }
    }

    private void markCalendar(Ahead ahead) {
        Map<Integer, Integer> closedDays = new HashMap<>();
        for (CalendarDay day : ahead.calendar()) {
            int t = index(day.date());
            // A week or a month is closed only if all its days are.
            boolean closed = day.closed()
                    && (period == Period.DAY
                            || closedDays.merge(t, 1, Integer::sum) >= ChronoUnit.DAYS.between(date(t), date(t + 1)));
            mark(t, (closed ? CLOSED : 0) | (day.holiday() ? HOLIDAY : 0) | (day.promotion() ? PROMOTION : 0));
        }
        for (Adjustment each : ahead.adjustments()) {
            for (int t = Math.max(0, index(each.from())); t <= Math.min(size - 1, index(each.to())); t++) {
                adjustments.computeIfAbsent(t, _ -> new ArrayList<>()).add(each);
                mark(t, each.closed() ? CLOSED : 0);
            }
        }
        ahead.forecasts().forEach(day -> own.merge(index(day.date()), day, Days::sum));
    }

    private static ForecastDay sum(ForecastDay one, ForecastDay other) {
        return one.date().equals(other.date())
                ? other
                : new ForecastDay(
                        one.date(),
                        one.mean() + other.mean(),
                        Math.sqrt(one.sd() * one.sd() + other.sd() * other.sd()));
    }

    /** A file often marks only the holidays that are past. A feast recurs after one year, and any other date after two. */
    private void markRecurring() {
        for (int t = 330; t < size; t++) {
            boolean byEaster = is(t, FEAST)
                    && !isEveOfAFeast(t)
                    && is(byEaster(t), HOLIDAY)
                    && EASTER_FEASTS.contains((int) fromEaster[t]);
            int date = sameDate(t);
            boolean fixedFeast = dayOfYear[t] >= 1224 || dayOfYear[t] == 101 || dayOfYear[t] == 501;
            mark(t, byEaster || (is(date, HOLIDAY) && (fixedFeast || is(sameDate(date), HOLIDAY))) ? HOLIDAY : 0);
        }
    }

    /** The period of the same date a year before, which may lie before the first. */
    int sameDate(int t) {
        if (period != Period.DAY) {
            return t - year;
        }
        return t >= 366 && dayOfYear[t - 365] != dayOfYear[t] ? t - 366 : t - 365;
    }

    /** The day that lay as far from Easter a year before. */
    int byEaster(int t) {
        int near = Math.max(0, t - 364);
        return near + fromEaster[t] - fromEaster[near];
    }

    private void markNeighbours() {
        for (int t = 0; t < size; t++) {
            if (!is(t, HOLIDAY)) {
                // A Sunday is no shopping day, so the Saturday is the eve of a Monday's holiday too.
                boolean eve = is(t + 1, HOLIDAY) || (weekday(t) == 5 && is(t + 2, HOLIDAY));
                boolean bridge = (weekday(t) == 4 && is(t - 1, HOLIDAY)) || (weekday(t) == 0 && is(t + 1, HOLIDAY));
                mark(t, (eve ? EVE : 0) | (is(t - 1, HOLIDAY) ? AFTER : 0) | (bridge ? BRIDGE : 0));
            }
        }
    }

    /** The mean of each period's days. */
    private float[] byPeriod(Regressor regressor) {
        float[] values = new float[size];
        long day = first.toEpochDay() - regressor.from().toEpochDay();
        for (int t = 0; t < size; t++) {
            long end = period == Period.DAY
                    ? day + 1
                    : date(t + 1).toEpochDay() - regressor.from().toEpochDay();
            double sum = 0;
            int count = 0;
            for (; day < end; day++) {
                if (day >= 0
                        && day < regressor.values().length
                        && Float.isFinite(regressor.values()[(int) day])) {
                    sum += regressor.values()[(int) day];
                    count++;
                }
            }
            values[t] = count == 0 ? Float.NaN : (float) (sum / count);
        }
        return values;
    }

    private void mark(int t, int mark) {
        if (t >= 0 && t < size) {
            marks[t] = (short) (marks[t] | mark);
        }
    }

    /** Whether the period has any of these marks. */
    boolean is(int t, int mark) {
        return t >= 0 && t < size && (marks[t] & mark) != 0;
    }

    /** Whether it is a day on which many shops close. */
    boolean mayBeOff(int t) {
        return cycle > 1 && (is(t, HOLIDAY) || (is(t, FEAST) && !isEveOfAFeast(t)));
    }

    private boolean isEveOfAFeast(int t) {
        return EVES_OF_EASTER_FEASTS.contains((int) fromEaster[t]);
    }

    int index(LocalDate date) {
        return period.index(first, date);
    }

    LocalDate date(int t) {
        return period.plus(first, t);
    }

    /** From 0 for Monday; always 0 for weeks and months. */
    int weekday(int t) {
        return cycle == 1 ? 0 : (firstWeekday + t) % 7;
    }

    /** So many days as periods, and at least one. */
    int periodsIn(int days) {
        return Math.max(1, days * year / 365);
    }

    /** The periods from {@code t} to the nearest with this mark, in steps of 1 or -1, up to {@code most}. */
    int distance(int t, int mark, int step, int most) {
        int distance = 1;
        while (distance < most && !is(t + step * distance, mark)) {
            distance++;
        }
        return distance;
    }

    /** Null if the country does not name it. */
    @Nullable
    String holidayName(int t) {
        return holidayNames.get(t);
    }

    List<Adjustment> adjustments(int t) {
        return adjustments.isEmpty() ? List.of() : adjustments.getOrDefault(t, List.of());
    }

    double factor(int t) {
        return AdjustmentTotals.factor(adjustments(t));
    }

    double extra(int t) {
        return AdjustmentTotals.extra(adjustments(t));
    }

    /** The user's forecast. */
    @Nullable
    ForecastDay own(int t) {
        return own.isEmpty() ? null : own.get(t);
    }
}
