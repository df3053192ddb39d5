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
import java.util.stream.Collectors;

/** Gathers what the services say about the sites of one request, and keeps it short. */
final class Warnings {
    private static final int MOST_LINES = 12;
    private static final int MOST_NAMES = 3;

    private final Map<String, Set<String>> sitesByText = new LinkedHashMap<>();
    private final boolean oneSite;

    Warnings(List<Event> events) {
        oneSite = events.stream().map(Event::key).distinct().limit(2).count() < 2;
    }

    void add(String site, String text) {
        sitesByText.computeIfAbsent(text, _ -> new LinkedHashSet<>()).add(site);
    }

    /** One line for each sentence, those about the most sites first. */
    List<String> lines() {
        if (oneSite) {
            return List.copyOf(sitesByText.keySet());
        }
        List<Map.Entry<String, Set<String>>> all = sitesByText.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .toList();
        List<String> lines = new ArrayList<>();
        all.stream().limit(MOST_LINES).forEach(entry -> lines.add(names(entry.getValue()) + ": " + entry.getKey()));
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
                    names(new LinkedHashSet<>(rest))));
        }
        return lines;
    }

    private static String names(Set<String> sites) {
        String first = sites.stream().limit(MOST_NAMES).map(Names::label).collect(Collectors.joining(", "));
        return sites.size() > MOST_NAMES
                ? String.format(Locale.ROOT, "%s and %,d more", first, sites.size() - MOST_NAMES)
                : first;
    }
}
