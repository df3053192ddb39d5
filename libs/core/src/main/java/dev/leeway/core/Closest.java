package dev.leeway.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    /** The name that the given one is at most a slip or two away from. */
    public static Optional<String> slipFor(String given, Collection<String> valid) {
        return valid.stream()
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .filter(name -> distance(given, name) <= (given.length() > 4 ? 2 : 1)
                        || letters(given).equals(letters(name)));
    }

    private static List<Integer> letters(String name) {
        return name.toLowerCase(Locale.ROOT).chars().sorted().boxed().toList();
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
