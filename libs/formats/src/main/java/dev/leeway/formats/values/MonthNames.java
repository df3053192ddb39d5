package dev.leeway.formats.values;

import dev.leeway.formats.Words;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Months by their full or short name in the languages around the North Sea and the Atlantic. */
final class MonthNames {
    private static final Map<String, Integer> NUMBERS = new HashMap<>();

    static {
        for (String language : List.of("en", "de", "fr", "nl", "es", "it", "pt", "da", "sv", "nb")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    NUMBERS.putIfAbsent(Words.key(month.getDisplayName(style, Locale.of(language))), month.getValue());
                }
            }
        }
        NUMBERS.put("mrz", 3);
    }

    private MonthNames() {}

    /** 1 to 12, or 0 if the word is no month. */
    static int number(String word) {
        return NUMBERS.getOrDefault(Words.key(word), 0);
    }
}
