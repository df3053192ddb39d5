package dev.leeway.core.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells when two headers or column names mean the same. */
public final class Spelling {
    private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spelling() {}

    /** The letters and digits of a name in lower case, without accents: "Sold-Out" becomes "soldout". */
    public static String key(String name) {
        String split = Normalizer.normalize(name, Normalizer.Form.NFKD);
        return NOT_A_LETTER_OR_DIGIT.matcher(split).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
