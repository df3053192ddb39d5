package dev.leeway.messaging.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Text on its way into a column. */
public final class Texts {
    private static final Pattern MARKS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");

    /** Letters that Unicode does not take apart, and how people type them without the key. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "æ", "ae", "œ", "oe", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ς", "σ");

    private Texts() {}

    /** As searches compare it: without case or accents. It is done here, since the database's locale may know neither. */
    public static String folded(String text) {
        String folded = MARKS.matcher(Normalizer.normalize(storable(text), Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        for (var letter : PLAIN.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return folded;
    }

    /** Events with NUL or half a character are refused, but 0.1.0 stored some inside JSON. */
    public static String storable(String text) {
        return UNSTORABLE.matcher(text).replaceAll("\uFFFD");
    }
}
