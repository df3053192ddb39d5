package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Numbers;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of how long each failure lasted: 26:30:00, 26.5 h, or a number in the header's unit. */
final class AlarmDurations {
    private static final String NAME = "(?:stop|alarm|event|fault|outage)?(?:duration|downtime|dauer)";
    private static final String UNIT =
            "s|secs?|seconds?|sekunden|mins?|minutes?|minuten|h|hrs?|hours?|std|stunden|d|days?|tage";
    static final Field DURATION = Field.matching("duration", NAME + "(in)?(" + UNIT + ")?");

    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,4})(?: days?,? |d ?|\\.))?(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d) ?(" + UNIT + ")?");
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Column column;
    private final Optional<String> unit;

    AlarmDurations(Table table, Column column) {
        this.column = column;
        Optional<String> chosen = table.unit(DURATION).map(Words::key);
        if (chosen.isPresent() && !chosen.get().matches(UNIT)) {
            throw new BadInputException(
                    "--unit", Words.quote(chosen.get()) + " is not a unit of a duration", "Give s, min, h or d");
        }
        unit = chosen.or(() -> Optional.of(Words.key(column.note())).filter(note -> note.matches(UNIT)))
                .or(() -> Optional.of(column.key().replaceFirst(NAME + "(in)?", ""))
                        .filter(rest -> rest.matches(UNIT)));
        table.explain(
                "duration", column.label() + unit.map(name -> ", in " + name).orElse(""));
    }

    /** Empty if the cell is, or with a warning if it cannot be read. */
    Optional<Duration> of(Row row) {
        if (row.isEmpty(column)) {
            return Optional.empty();
        }
        String text = row.text(column).toLowerCase(Locale.ROOT);
        Optional<Duration> read = onClock(text)
                .or(() -> counted(row, text))
                .filter(length -> !length.isNegative() && length.compareTo(LONGEST) < 0);
        if (read.isEmpty()) {
            row.warn(
                    "duration",
                    () -> Words.quote(row.text(column)) + " in " + column.label()
                            + " was not read, so this failure has no end. "
                            + (Numbers.isNumber(text) && unit.isEmpty()
                                    ? "Give its unit, as --unit duration=h"
                                    : "Write a duration as 26:30:00 or 26.5 h"));
        }
        return read;
    }

    private static Optional<Duration> onClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        return !clock.matches()
                ? Optional.empty()
                : Optional.of(Duration.ofDays(whole(clock, 1))
                        .plusHours(whole(clock, 2))
                        .plusMinutes(whole(clock, 3))
                        .plusSeconds(whole(clock, 4)));
    }

    private static long whole(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    private Optional<Duration> counted(Row row, String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches() || !Numbers.isNumber(parts.group(1))) {
            return Optional.empty();
        }
        return Optional.ofNullable(parts.group(2))
                .or(() -> unit)
                .map(name -> Duration.ofSeconds(Math.round(row.number(column, parts.group(1)) * seconds(name))));
    }

    private static int seconds(String unit) {
        return switch (unit.charAt(0)) {
            case 'd', 't' -> 86_400;
            case 'h' -> 3600;
            case 'm' -> 60;
            default -> unit.startsWith("st") ? 3600 : 1;
        };
    }
}
