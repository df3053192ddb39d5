package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.formats.values.Moments;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Weekdays as people write them in a list of days. */
final class Weekdays {
    private static final Pattern WORD_FIRST = Pattern.compile("(\\p{L}+)\\.?,? +(.+)");

    private Weekdays() {}

    /** A word before a date, which is either that date's weekday or an entry of its own. */
    record BeforeDate(String word) {
        static Optional<BeforeDate> in(String text) {
            Matcher parts = WORD_FIRST.matcher(text);
            return parts.matches() && Moments.looksLikeDate(parts.group(2))
                    ? Optional.of(new BeforeDate(parts.group(1)))
                    : Optional.empty();
        }

        boolean isAnotherDayThan(LocalDate day) {
            return named(word).filter(named -> named != day.getDayOfWeek()).isPresent();
        }
    }

    /** By the start of its English name, or by its number from 1 for Monday. */
    static Optional<DayOfWeek> named(String text) {
        String key = Words.key(text);
        return Stream.of(DayOfWeek.values())
                .filter(day -> text.equals(Integer.toString(day.getValue()))
                        || (key.length() > 1 && Words.key(day.name()).startsWith(key)))
                .findFirst();
    }
}
