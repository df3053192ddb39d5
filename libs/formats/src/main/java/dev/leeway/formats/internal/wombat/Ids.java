package dev.leeway.formats.internal.wombat;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes distinct ids, such as minor-repair and minor-repair-2, from names in free text. */
final class Ids {
    private final Set<String> taken = new HashSet<>();

    String next(String name) {
        String words =
                name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-").replaceAll("^-|-$", "");
        String stem = words.isEmpty() ? "unnamed" : words;
        String id = stem;
        for (int number = 2; !taken.add(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
