package dev.leeway.formats.table;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A cell that ends in a plain time of day, cut in two. Millions of timestamps share a few thousand dates, so this spares
 * nearly all of them the general parser.
 */
record Stamp(String date, LocalTime time, boolean utc) {
    private static final int SHORTEST_DATE = 6;

    /** Null unless the text ends in a space or T, then hh:mm or hh:mm:ss, and perhaps Z. */
    static @Nullable Stamp of(String text) {
        boolean utc = text.endsWith("Z");
        int end = text.length() - (utc ? 1 : 0);
        int start = end - (end >= 6 && text.charAt(end - 6) == ':' ? 8 : 5);
        if (start <= SHORTEST_DATE || text.charAt(start + 2) != ':' || " T".indexOf(text.charAt(start - 1)) < 0) {
            return null;
        }
        int hour = twoDigits(text, start, 24);
        int minute = twoDigits(text, start + 3, 60);
        int second = end - start > 5 ? twoDigits(text, start + 6, 60) : 0;
        return hour < 0 || minute < 0 || second < 0
                ? null
                : new Stamp(text.substring(0, start - 1), LocalTime.of(hour, minute, second), utc);
    }

    private static int twoDigits(String text, int at, int bound) {
        int tens = Character.digit(text.charAt(at), 10);
        int ones = Character.digit(text.charAt(at + 1), 10);
        return tens < 0 || ones < 0 || 10 * tens + ones >= bound ? -1 : 10 * tens + ones;
    }
}
