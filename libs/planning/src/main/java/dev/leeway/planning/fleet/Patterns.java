package dev.leeway.planning.fleet;

import dev.leeway.offshore.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The maximal patterns of each route, listed once for each length of window. Any thread may use it. */
final class Patterns {
    private static final int MOST_LISTED = 20_000;
    private static final int MOST_MAXIMAL = 200;

    private record Key(String route, double windowHours) {}

    private final Map<Key, Optional<List<int[]>>> known = new ConcurrentHashMap<>();
    private final int mostMaximal;

    Patterns() {
        this(MOST_MAXIMAL);
    }

    Patterns(int mostMaximal) {
        this.mostMaximal = mostMaximal;
    }

    /** Empty if there are too many to give each a variable. */
    Optional<List<int[]>> maximal(Route route, double windowHours) {
        return known.computeIfAbsent(
                new Key(route.name(), windowHours),
                _ -> route.patterns(windowHours, MOST_LISTED)
                        .map(all -> all.stream()
                                .filter(pattern -> route.isMaximal(pattern, windowHours))
                                .toList())
                        .filter(maximal -> maximal.size() <= mostMaximal));
    }
}
