package dev.leeway.formats;

import dev.leeway.core.internal.Spelling;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares and quotes what people type. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int FIRST_COMBINING_MARK = 0x300;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Set<String> YES = Set.of(
            "1", "1.0", "true", "t", "yes", "y", "x", "on", "ja", "wahr", "waar", "oui", "vrai", "si", "sí", "✓");
    private static final Set<String> NO = Set.of(
            "0", "0.0", "false", "f", "no", "n", "off", "none", "nein", "falsch", "nee", "onwaar", "non", "faux");
    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "mm", "\\n");

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt|gesamtsumme|totaal|totale|average|mean):?");

    private Words() {}

    /** The choice that was typed, whatever its letter case and punctuation. */
    public static <T> Optional<T> choice(String typed, Collection<T> choices) {
        String wanted = key(typed);
        return choices.stream()
                .filter(each -> key(each instanceof Enum<?> constant ? constant.name() : each.toString())
                        .equals(wanted))
                .findFirst();
    }

    /** Whether the text is what a report puts before the sum or mean of its rows. */
    public static boolean meansTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** The letters and digits of a name in lower case, without accents: "Sold-Out" becomes "soldout". */
    public static String key(String name) {
        return Spelling.key(name);
    }

    /** What the spellings of one item or location share: they differ only in letter case, width or inner spaces. */
    public static String folded(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    /** Without the visible and invisible space around it, and with accents in one spelling. */
    public static String clean(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) >= FIRST_COMBINING_MARK || trimmed.charAt(i) == '\u00a0') {
                return Normalizer.normalize(trimmed, Normalizer.Form.NFC).replace('\u00a0', ' ');
            }
        }
        return trimmed;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    /** A value for a message: in quotes, on one line and not too long. */
    public static String quote(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return "'" + CONTROL.matcher(shown).replaceAll(" ") + "'";
    }

    /** Writes "1 row" or "1,200 rows". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static Optional<Boolean> yesOrNo(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (YES.contains(word)) {
            return Optional.of(true);
        }
        return NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    /** Whether the text is empty or one of the usual marks for a missing value. */
    public static boolean meansNothing(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && !Character.isDigit(text.charAt(0))
                        && NOTHING.contains(text.toLowerCase(Locale.ROOT)));
    }
}
