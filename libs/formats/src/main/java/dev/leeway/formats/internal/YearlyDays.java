package dev.leeway.formats.internal;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Moments;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Days of each year, as people write them. */
final class YearlyDays {
    private static final Pattern MONTH_FIRST = Pattern.compile("(?:--)?(\\d{1,2})-(\\d{1,2})");
    private static final Pattern NAMED_MONTH = Pattern.compile("\\d{1,2}\\.?[ -]\\p{L}+\\.?|\\p{L}+\\.? \\d{1,2}");

    private YearlyDays() {}

    /** Turns 01-02, 1-2, 2 Jan and Jan 2 into 01-02. The item checks that there is such a day. */
    static Optional<String> parse(String text) {
        Matcher numbers = MONTH_FIRST.matcher(text);
        if (numbers.matches()) {
            return Optional.of(padded(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))));
        }
        // A leap year, so that 29 February is a day.
        Moment named = NAMED_MONTH.matcher(text).matches()
                ? Moments.parse(text.replace('-', ' ') + " 2000", ReadOptions.DateOrder.DMY)
                : null;
        return Optional.ofNullable(named)
                .map(day -> padded(day.local().getMonthValue(), day.local().getDayOfMonth()));
    }

    private static String padded(int month, int day) {
        return String.format(Locale.ROOT, "%02d-%02d", month, day);
    }
}
