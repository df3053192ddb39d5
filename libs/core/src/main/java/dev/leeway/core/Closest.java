package dev.leeway.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Closest {
    private static final int MOST_LISTED = 12;

    private Closest() {}

    /** A remedy without its full stop, such as "The closest is 'reset'; choose from repair, reset". */
    public static String remedy(String given, Collection<String> valid) {
        String listed = valid.size() <= MOST_LISTED ? "; choose from " + String.join(", ", valid) : "";
        return valid.stream()
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .map(name -> "The closest is '" + name + "'" + listed)
                .orElse("None is defined; define one first");
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
