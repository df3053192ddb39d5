package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import java.time.DateTimeException;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Some days of every year. The 29th of February goes with the 28th. */
record Days(BitSet set) {
    private static final int YEAR = 365;
    private static final Year COMMON = Year.of(2001);
    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}[-/](\\d\\d?)[-/](\\d\\d?)([ T].*)?");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(\\d\\d?|[A-Za-z]{3,})[-/ ](\\d\\d?)([-/, ]+\\d+)?( .*)?");

    static Days all() {
        return between(MonthDay.of(1, 1), MonthDay.of(12, 31));
    }

    /** Both ends count, and the last may lie in the next year. */
    static Days between(MonthDay first, MonthDay last) {
        var set = new BitSet();
        for (int step = 0; step <= Math.floorMod(index(last) - index(first), YEAR); step++) {
            set.set((index(first) + step) % YEAR);
        }
        return new Days(set);
    }

    /** The days that a project, port or vessel does not give as non-operational. */
    static Days operational(Section section, Notes notes) {
        section.passOver("reduced_speed", "reduced_speed_end");
        section.find("reduced_speed_start")
                .ifPresent(value ->
                        notes.add(value.place(), "the period of reduced speed was left out: vessels keep their speed"));
        var set = all().set;
        if (section.find("non_operational_start").isPresent()
                || section.find("non_operational_end").isPresent()) {
            set.andNot(between(day(section.get("non_operational_start")), day(section.get("non_operational_end"))).set);
        }
        return new Days(set);
    }

    /** WOMBAT reads a date with its month first. */
    static MonthDay day(YamlValue value) {
        for (Pattern form : List.of(YEAR_FIRST, MONTH_FIRST)) {
            Matcher parts = form.matcher(value.text());
            if (parts.matches()) {
                return day(month(parts.group(1)), Integer.parseInt(parts.group(2)), value);
            }
        }
        throw value.fault(Words.quote(value.text()) + " is not a date", "Write it month first, as 10/31");
    }

    static MonthDay day(int month, int day, YamlValue place) {
        try {
            return MonthDay.of(month, day);
        } catch (DateTimeException e) {
            throw place.fault("there is no day " + day + " in month " + month, "Give the month first, then the day");
        }
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    private static int index(MonthDay day) {
        return COMMON.atMonthDay(day).getDayOfYear() - 1;
    }

    static String text(MonthDay day) {
        return day.toString().substring(2);
    }

    Days and(Days other) {
        var both = (BitSet) set.clone();
        both.and(other.set);
        return new Days(both);
    }

    int count() {
        return set.cardinality();
    }

    boolean isAll() {
        return count() == YEAR;
    }

    /** The longest unbroken run, which may cross the new year. */
    Days longestRun() {
        return isAll() || set.isEmpty() ? this : between(first(), last());
    }

    MonthDay first() {
        return MonthDay.from(COMMON.atDay(start() + 1));
    }

    MonthDay last() {
        return MonthDay.from(COMMON.atDay((start() + runFrom(start()) - 1) % YEAR + 1));
    }

    private int start() {
        return set.stream().boxed().max(Comparator.comparingInt(this::runFrom)).orElseThrow();
    }

    private int runFrom(int start) {
        int length = 0;
        while (length < YEAR && set.get((start + length) % YEAR)) {
            length++;
        }
        return length;
    }
}
