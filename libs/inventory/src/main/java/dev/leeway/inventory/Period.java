package dev.leeway.inventory;

import dev.leeway.core.Labels;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** What an item's sales, shelf life, lead time and costs are counted in. A period is named by its first day. */
public enum Period {
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    MONTH(ChronoUnit.MONTHS);

    private final ChronoUnit unit;

    Period(ChronoUnit unit) {
        this.unit = unit;
    }

    public LocalDate plus(LocalDate start, long periods) {
        return this == DAY ? start.plusDays(periods) : start.plus(periods, unit);
    }

    /** The number of the period that holds a date, where period 0 begins on {@code first}. */
    public int index(LocalDate first, LocalDate date) {
        long days = date.toEpochDay() - first.toEpochDay();
        return (int)
                switch (this) {
                    case DAY -> days;
                    case WEEK -> Math.floorDiv(days, 7);
                    case MONTH ->
                        12L * (date.getYear() - first.getYear()) + date.getMonthValue() - first.getMonthValue();
                };
    }

    /** The first day of the period that holds a date. Weeks begin on the weekday of {@code anyStart}. */
    public LocalDate startOf(LocalDate date, LocalDate anyStart) {
        return this == MONTH ? date.withDayOfMonth(1) : plus(anyStart, index(anyStart, date));
    }

    /** As {@link #startOf(LocalDate, LocalDate)}, with weeks from Monday. */
    public LocalDate startOf(LocalDate date) {
        return startOf(date, date.with(DayOfWeek.MONDAY));
    }

    /** The name that users type, such as week. */
    public String label() {
        return Labels.of(this);
    }
}
