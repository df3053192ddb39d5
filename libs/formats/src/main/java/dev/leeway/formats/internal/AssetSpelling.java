package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import java.util.regex.Pattern;

/** Tells when two names mean the same turbine, whatever their letter case, punctuation and leading zeros. */
public final class AssetSpelling {
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)");

    private AssetSpelling() {}

    /** A1-11 and A11-1 are different turbines. */
    public static String identity(String name) {
        return Words.key(LEADING_ZEROS
                .matcher(BETWEEN_NUMBERS.matcher(name).replaceAll("x"))
                .replaceAll(""));
    }
}
