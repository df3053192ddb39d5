package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names and links of a farm's assets. */
final class Layouts {
    private Layouts() {}

    static List<String> ids(List<Asset> layout, Asset.Type type) {
        return layout.stream()
                .filter(each -> each.type() == type)
                .map(Asset::id)
                .toList();
    }

    static List<String> assets(List<Asset> layout, List<String> turbines) {
        return layout.isEmpty()
                ? turbines
                : Stream.of(
                                turbines.stream(),
                                ids(layout, Asset.Type.SUBSTATION).stream(),
                                cabled(layout).stream().map(Asset::cable))
                        .flatMap(names -> names)
                        .toList();
    }

    static List<String> assetsOf(Task task, List<Asset> layout, List<String> turbines) {
        if (task.assets().isEmpty()) {
            return turbines;
        }
        List<String> all = assets(layout, turbines);
        Set<String> known = new HashSet<>(all);
        Set<String> found = new LinkedHashSet<>();
        for (String name : task.assets()) {
            switch (name) {
                case Task.TURBINE -> found.addAll(turbines);
                case Task.SUBSTATION -> found.addAll(ids(layout, Asset.Type.SUBSTATION));
                case Task.CABLE, Task.EXPORT_CABLE ->
                    cabled(layout).stream()
                            .filter(each -> isExport(each) == name.equals(Task.EXPORT_CABLE))
                            .forEach(each -> found.add(each.cable()));
                default -> {
                    if (!known.contains(name)) {
                        Checks.indexOf("tasks", "turbine, substation or cable of the farm", name, all);
                    }
                    found.add(name);
                }
            }
        }
        return List.copyOf(found);
    }

    /** Those that have a cable: all, or none if the layout gives only positions. */
    private static List<Asset> cabled(List<Asset> layout) {
        return layout.stream().anyMatch(each -> each.upstream() != null) ? layout : List.of();
    }

    private static boolean isExport(Asset asset) {
        return asset.type() == Asset.Type.SUBSTATION && asset.upstream() == null;
    }

    /** Refuses a layout that has cables, but in which some asset has no way to the shore. */
    static void check(List<Asset> layout, List<String> turbines, List<TurbineModel> models) {
        if (layout.isEmpty()) {
            return;
        }
        if (!ids(layout, Asset.Type.TURBINE).equals(turbines)) {
            throw new BadInputException("turbines", "they are not those of the layout", "Give one or the other");
        }
        Checks.distinct("layout", assets(layout, turbines), 3 * Farm.MOST_TURBINES);
        Map<String, Asset> byId = new HashMap<>();
        layout.forEach(each -> byId.put(each.id(), each));
        List<String> modelIds = models.stream().map(TurbineModel::id).toList();
        Set<String> connected = new HashSet<>();
        for (Asset asset : layout) {
            if (asset.model() != null) {
                Checks.indexOf("layout", "turbine model", asset.model(), modelIds);
            }
        }
        for (Asset asset : cabled(layout)) {
            Set<String> path = new LinkedHashSet<>();
            for (Asset at = asset;
                    at != null && !connected.contains(at.id());
                    at = upstream(at, byId).orElse(null)) {
                if (!path.add(at.id())) {
                    throw new BadInputException(
                            "layout",
                            "the cables of " + String.join(", ", path) + " run in a ring",
                            "Give each asset the next one towards the shore as its 'upstream'");
                }
            }
            connected.addAll(path);
        }
    }

    private static Optional<Asset> upstream(Asset asset, Map<String, Asset> byId) {
        String name = asset.upstream();
        if (name == null) {
            if (asset.type() == Asset.Type.TURBINE) {
                throw new BadInputException(
                        "layout",
                        "turbine " + asset.id() + " has no 'upstream'",
                        "Name the next turbine or the substation towards the shore");
            }
            return Optional.empty();
        }
        if (!byId.containsKey(name)) {
            Checks.indexOf(
                    "layout",
                    "turbine or substation, as the 'upstream' of " + asset.id() + " must be",
                    name,
                    byId.keySet().stream().sorted().toList());
        }
        return Optional.of(Objects.requireNonNull(byId.get(name)));
    }

    /** The middle of some places that lie close together, on either side of the date line too. */
    static Optional<Position> centre(List<Position> places) {
        if (places.isEmpty()) {
            return Optional.empty();
        }
        double first = places.getFirst().longitude();
        double east = places.stream()
                .mapToDouble(each -> Math.IEEEremainder(each.longitude() - first, 360))
                .average()
                .orElseThrow();
        return Optional.of(new Position(
                places.stream().mapToDouble(Position::latitude).average().orElseThrow(),
                Math.IEEEremainder(first + east, 360)));
    }
}
