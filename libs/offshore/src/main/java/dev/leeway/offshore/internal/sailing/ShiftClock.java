package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.Hours;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The shift that is planned. Times within a plan are hours from its start. */
final class ShiftClock {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    /** Its index in the season, which it may lie beyond. */
    final int index;
    /** As {@link ShiftCalendar#start} counts. */
    final long number;
    /** Which of the day's shifts it is, from 0. */
    final int ofDay;

    final LocalDate day;
    final Instant start;
    final Instant end;
    /** Without any hour that a clock change adds. */
    final double hours;

    final Farm farm;

    ShiftClock(SeasonTerms terms, int index) {
        this(terms.farm(), terms.farm().calendar().numberAtOrAfter(terms.start()), index);
    }

    /** So many shifts after the one whose number is {@code first}. */
    ShiftClock(Farm farm, long first, int index) {
        this.index = index;
        this.farm = farm;
        ShiftCalendar calendar = farm.calendar();
        number = first + index;
        ofDay = Math.floorMod(number, farm.shifts().perDay());
        day = calendar.day(number);
        start = calendar.start(number);
        end = calendar.start(number + 1);
        hours = Math.min(hour(end), farm.shifts().hours());
    }

    double hour(Instant time) {
        return Hours.between(start, time);
    }

    Instant time(double hour) {
        return Hours.after(start, hour);
    }

    /** The date of its last moment. */
    LocalDate lastDay() {
        return LocalDate.ofInstant(end.minusNanos(1), farm.timeZone());
    }

    /** Such as 07:30. */
    String text(double hour) {
        return CLOCK.format(time(hour).atZone(farm.timeZone()));
    }

    String text(Span span) {
        return "from " + text(span.from()) + " to " + text(span.to());
    }

    /** With its day, unless it lies in the shift. A midnight is the day that it begins. */
    String text(Instant time) {
        ZonedDateTime local = time.atZone(farm.timeZone());
        if (local.toLocalTime().equals(LocalTime.MIDNIGHT) && (time.isBefore(start) || time.isAfter(end))) {
            return DAY.format(local);
        }
        return time.isBefore(start) || time.isAfter(end) ? farm.calendar().text(time) : text(hour(time));
    }

    static String text(LocalDate date) {
        return DATE.format(date);
    }
}
