package dev.leeway.system.promises;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a program can rely on: things, such as a method, an option or a JSON object, each with its traits.
 *
 * <p>Most traits are offers, which a later version must keep. One that starts with "!" is a demand on the program, such
 * as a required field or an abstract method, and a later version must add none to a thing that was released.
 */
final class Listing {
    private static final String GAP = " | ";

    private final SortedMap<String, Set<String>> things = new TreeMap<>();

    static Listing parse(String text) {
        var listing = new Listing();
        text.lines()
                .map(line -> line.split(" \\|( |$)", 2))
                .forEach(parts -> listing.add(parts[0], parts[1].split(" ")));
        return listing;
    }

    void add(String thing, String... traits) {
        Set<String> known = things.computeIfAbsent(thing, _ -> new TreeSet<>());
        for (String trait : traits) {
            if (!trait.isEmpty()) {
                known.add(trait.replace(' ', '_'));
            }
        }
    }

    Map<String, Set<String>> things() {
        return things;
    }

    /** How {@code today} would break a program that relies on this listing. */
    List<String> breaksIn(Listing today) {
        List<String> breaks = new ArrayList<>();
        things.forEach((thing, released) -> {
            Set<String> present = today.things.get(thing);
            if (present == null) {
                breaks.add(thing + " is gone");
                return;
            }
            released.stream()
                    .filter(trait -> !isDemand(trait) && !offers(present, trait))
                    .forEach(trait -> breaks.add(thing + " has lost " + trait));
            present.stream()
                    .filter(trait -> isDemand(trait) && !released.contains(trait))
                    .forEach(trait -> breaks.add(thing + " now demands " + trait.substring(1)));
        });
        return breaks;
    }

    private static boolean isDemand(String trait) {
        return trait.startsWith("!");
    }

    /** A field of any type makes good one whose type was not known. */
    private static boolean offers(Set<String> traits, String trait) {
        return traits.contains(trait) || traits.stream().anyMatch(each -> each.startsWith(trait + ":"));
    }

    String text() {
        return things.entrySet().stream()
                .map(thing -> (thing.getKey() + GAP + String.join(" ", thing.getValue())).strip() + "\n")
                .collect(Collectors.joining());
    }
}
