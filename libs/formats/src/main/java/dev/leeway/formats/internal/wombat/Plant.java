package dev.leeway.formats.internal.wombat;

import dev.leeway.core.Labels;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.farm.LayoutFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's layout, and the definition that each of its turbines, substations and cables has. */
final class Plant {
    private static final Field ID = Field.named("id");
    private static final Field SUBASSEMBLY = Field.named("subassembly");
    private static final Field CABLE = Field.named("upstream_cable");
    private static final Set<String> USED = Set.of(
            "id",
            "substationid",
            "name",
            "type",
            "latitude",
            "longitude",
            "string",
            "order",
            "subassembly",
            "upstreamcable",
            "upstreamcablename");

    /**
     * The assets that share a definition.
     *
     * @param capital of one asset, of which materials may be a share
     */
    record Group(Section definition, boolean cables, List<String> assets, double capital) {}

    private record Names(String place, String system, String cable) {}

    private final List<Asset> assets;
    private final Map<String, Names> names = new HashMap<>();
    private final Map<String, Section> systems = new LinkedHashMap<>();
    private final Map<Section, List<Asset>> cables = new LinkedHashMap<>();
    private final Map<String, List<PowerPoint>> curves = new LinkedHashMap<>();

    Plant(Library library, Section config, Notes notes) {
        Source file = library.table("project/plant/", config.get("layout"), notes);
        readNames(file, notes);
        assets = LayoutFile.read(file, coordinates(config, notes)).reporting(notes::add);
        var turbineFiles = new Definitions(library, config, "turbines", notes);
        var substationFiles = new Definitions(library, config, "substations", notes);
        var cableFiles = new Definitions(library, config, "cables", notes);
        for (Asset asset : assets) {
            Names named = namesOf(asset);
            boolean turbine = asset.type() == Asset.Type.TURBINE;
            Section system = (turbine ? turbineFiles : substationFiles).get(named.system, named.place);
            systems.put(asset.id(), system);
            cables.computeIfAbsent(cableFiles.get(named.cable, named.place), _ -> new ArrayList<>())
                    .add(asset);
            if (turbine) {
                curves.computeIfAbsent(model(asset), _ -> curve(library, system, notes));
            }
        }
        Stream.of(turbineFiles, substationFiles, cableFiles).forEach(Definitions::noteUnused);
        config.find("electrolyzers")
                .ifPresent(value -> notes.add(value.place(), "electrolysers are not modelled, and were left out"));
    }

    private static ReadOptions coordinates(Section config, Notes notes) {
        Optional<YamlValue> grid =
                config.find("layout_coords").filter(value -> !value.text().equalsIgnoreCase("wgs-84"));
        grid.ifPresent(value -> notes.add(value.place(), "positions on a grid were left out. No result needs them"));
        return grid.isEmpty()
                ? ReadOptions.DEFAULT
                : ReadOptions.builder()
                        .column("latitude", ReadOptions.NONE)
                        .column("longitude", ReadOptions.NONE)
                        .build();
    }

    private void readNames(Source file, Notes notes) {
        Table table = Table.open(file, ReadOptions.DEFAULT, List.of(ID, SUBASSEMBLY, CABLE));
        Column id = required(table, ID);
        Column system = required(table, SUBASSEMBLY);
        Column cable = required(table, CABLE);
        table.forEach(row -> names.put(row.name(id), new Names(row.place(), row.name(system), row.name(cable))));
        String unused = table.columns().stream()
                .filter(column -> !column.header().isEmpty() && !USED.contains(column.key()))
                .map(Column::header)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            notes.add(file.name(), "these columns were left out, and change none of WOMBAT's results: " + unused);
        }
    }

    private static Column required(Table table, Field field) {
        return table.find(field)
                .orElseThrow(() ->
                        table.fault("there is no column '" + field.name() + "'", "Add it, as WOMBAT needs it too"));
    }

    private static List<PowerPoint> curve(Library library, Section turbine, Notes notes) {
        if (turbine.find("power_curve").isEmpty()) {
            notes.add(turbine.place(), "it has no power curve, so full power from 3 to 25 m/s was assumed");
            double kw = turbine.number("capacity_kw", 1, 100_000);
            return List.of(new PowerPoint(3, kw), new PowerPoint(25, kw));
        }
        Section curve = notes.section(turbine.get("power_curve"));
        curve.passOver("bin_width");
        YamlValue name = curve.get("file");
        return PowerCurveFile.read(library.file("turbines/", name.text(), name.place()), ReadOptions.DEFAULT)
                .reporting(notes::add)
                .stream()
                // So does WOMBAT: a turbine stops at its last speed with power, and does not fade out.
                .filter(point -> point.kw() > 0)
                .toList();
    }

    private Names namesOf(Asset asset) {
        return Objects.requireNonNull(names.get(asset.id()));
    }

    private Section system(String id) {
        return Objects.requireNonNull(systems.get(id));
    }

    List<Asset> assets() {
        return assets;
    }

    List<Asset> turbines() {
        return assets.stream().filter(each -> each.type() == Asset.Type.TURBINE).toList();
    }

    String model(Asset turbine) {
        return Library.stem(namesOf(turbine).system);
    }

    /** By model, in the layout's order. */
    Map<String, List<PowerPoint>> curves() {
        return curves;
    }

    double capacityKw() {
        return turbines().stream()
                .mapToDouble(each -> system(each.id()).amount("capacity_kw"))
                .sum();
    }

    /** One turbine's capacity if these assets are turbines, and otherwise the whole farm's. */
    double mostStoppedKw(Set<String> ids) {
        return turbines().stream()
                .filter(each -> ids.contains(each.id()))
                .mapToDouble(each -> system(each.id()).amount("capacity_kw"))
                .max()
                .orElseGet(this::capacityKw);
    }

    /** The turbines, then the substations, then the cables. */
    List<Group> groups() {
        Map<Section, List<String>> members = new LinkedHashMap<>();
        assets.stream()
                .sorted(Comparator.comparing(Asset::type))
                .forEach(each -> members.computeIfAbsent(system(each.id()), _ -> new ArrayList<>())
                        .add(each.id()));
        List<Group> groups = new ArrayList<>();
        members.forEach((system, ids) -> groups.add(new Group(system, false, ids, capital(ids.getFirst()))));
        // WOMBAT values a cable as the asset at its end towards the shore.
        cables.forEach((cable, ends) -> groups.add(new Group(
                cable,
                true,
                ends.stream().map(Asset::cable).toList(),
                ends.stream()
                        .mapToDouble(end -> capital(Objects.requireNonNullElse(end.upstream(), end.id())))
                        .average()
                        .orElseThrow())));
        return groups;
    }

    private double capital(String id) {
        return system(id).amount("capacity_kw") * system(id).amount("capex_kw");
    }

    /** Names all the assets of a kind by that kind. */
    List<String> inShort(Collection<String> ids) {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        for (Asset asset : assets) {
            kinds.computeIfAbsent(Labels.of(asset.type()), _ -> new ArrayList<>())
                    .add(asset.id());
            kinds.computeIfAbsent(asset.upstream() == null ? Task.EXPORT_CABLE : Task.CABLE, _ -> new ArrayList<>())
                    .add(asset.cable());
        }
        Set<String> left = new LinkedHashSet<>(ids);
        List<String> named = new ArrayList<>();
        kinds.forEach((kind, all) -> {
            if (left.containsAll(all)) {
                named.add(kind);
                all.forEach(left::remove);
            }
        });
        named.addAll(left);
        return named;
    }
}
