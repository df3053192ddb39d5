package dev.leeway.dashboard;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gathers what the services say about the sites of one request, and keeps it short. */
final class Warnings {
    private static final int MOST_LINES = 12;
    private static final int MOST_NAMES = 3;
    private static final String ITS_NAME = "\0";

    /** By sentence, with {@link #ITS_NAME} for the site's name: the names of the sites that it was said of. */
    private final Map<String, Set<String>> said = new LinkedHashMap<>();

    private final boolean oneSite;

    Warnings(List<Event> events) {
        oneSite = events.stream().map(Event::key).distinct().limit(2).count() < 2;
    }

    void add(String site, String text) {
        String name = Names.label(site);
        String sentence = oneSite || !text.contains(name)
                ? text
                : text.replaceFirst("(?<![\\p{L}\\d])" + Pattern.quote(name) + "(?![\\p{L}\\d])", ITS_NAME);
        said.computeIfAbsent(sentence, _ -> new LinkedHashSet<>()).add(name);
    }

    /** One line for each sentence, those about the most sites first. */
    List<String> lines() {
        if (oneSite) {
            return List.copyOf(said.keySet());
        }
        List<Map.Entry<String, Set<String>>> all = said.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .toList();
        List<String> lines = new ArrayList<>();
        all.stream().limit(MOST_LINES).forEach(entry -> lines.add(line(entry.getKey(), List.copyOf(entry.getValue()))));
        if (all.size() > MOST_LINES) {
            List<String> rest = all.stream()
                    .skip(MOST_LINES)
                    .flatMap(entry -> entry.getValue().stream())
                    .toList();
            lines.add(String.format(
                    Locale.ROOT,
                    "%,d more %s about %s.",
                    rest.size(),
                    rest.size() == 1 ? "warning is" : "warnings are",
                    some(rest.stream().distinct().toList())));
        }
        return lines;
    }

    private static String line(String sentence, List<String> names) {
        if (!sentence.contains(ITS_NAME)) {
            return some(names) + ": " + sentence;
        }
        return sentence.replace(ITS_NAME, names.getFirst())
                + (names.size() == 1 ? "" : " The same goes for " + some(names.subList(1, names.size())) + ".");
    }

    private static String some(List<String> names) {
        String first = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES
                ? String.format(Locale.ROOT, "%s and %,d more", first, names.size() - MOST_NAMES)
                : first;
    }
}
