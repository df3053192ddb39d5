package dev.leeway.offshore;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** When shifts start. They follow the farm's clock, so a shift over a clock change is an hour longer or shorter. */
public final class ShiftCalendar {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);

    private final Shifts shifts;
    private final ZoneId zone;

    ShiftCalendar(Shifts shifts, ZoneId zone) {
        this.shifts = shifts;
        this.zone = zone;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShiftCalendar that
                && shifts.firstStart().equals(that.shifts.firstStart())
                && shifts.hours() == that.shifts.hours()
                && zone.getRules().equals(that.zone.getRules());
    }

    @Override
    public int hashCode() {
        return Objects.hash(shifts.firstStart(), shifts.hours());
    }

    /** The start of a shift, where shifts are numbered from the first of 1 January 1970. */
    public Instant start(long number) {
        long seconds = Math.round(Math.floorMod(number, shifts.perDay()) * shifts.hours() * 3600);
        return day(number)
                .atTime(shifts.firstStart())
                .plusSeconds(seconds)
                .atZone(zone)
                .toInstant();
    }

    /** The day to which a shift belongs; a night belongs to the day before it. */
    public LocalDate day(long number) {
        return LocalDate.ofEpochDay(Math.floorDiv(number, shifts.perDay()));
    }

    public long numberAtOrAfter(Instant time) {
        long number = (LocalDate.ofInstant(time, zone).toEpochDay() - 1) * shifts.perDay();
        while (start(number).isBefore(time)) {
            number++;
        }
        return number;
    }

    public Instant firstAtOrAfter(Instant time) {
        return start(numberAtOrAfter(time));
    }

    /** A time as people read it on the farm's clock, such as Fri 1 Mar 07:00. */
    public String text(Instant time) {
        return CLOCK.format(time.atZone(zone));
    }

    /** The first shift start after this time. */
    public Instant next(Instant time) {
        return firstAtOrAfter(time.plusNanos(1));
    }

    /** The starts of so many shifts, and then the end of the last. */
    public List<Instant> starts(Instant from, int count) {
        long first = numberAtOrAfter(from);
        return LongStream.rangeClosed(first, first + count)
                .mapToObj(this::start)
                .toList();
    }
}
