package dev.leeway.formats.item;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.inventory.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item file: one item, or the terms that many share, with what each does differently. */
public final class ItemFile {
    private static final List<String> PLAIN = List.of(
            "shelfLife",
            "leadTime",
            "issuing",
            "unmet",
            "stock",
            "onOrder",
            "backlog",
            "packSize",
            "minOrder",
            "maxOrder",
            "orderDays",
            "closedDays",
            "discount",
            "horizon",
            "parLevel");
    private static final List<String> COSTS = List.of("order", "unit", "holding", "waste", "shortage");
    private static final List<String> SERVICE = List.of("fillRate", "per", "inStock");
    private static final List<String> DEMAND =
            List.of("distribution", "means", "mean", "cv", "sds", "sd", "values", "probabilities", "samples");

    private final Item shared;
    private final Map<String, Item> listed = new LinkedHashMap<>();
    private final Settings settings;
    private final Warnings warnings = new Warnings();

    private ItemFile(String name, Settings settings) {
        this.settings = settings;
        shared = settings.item(name, warnings);
    }

    public static Loaded<ItemFile> read(Source source, ReadOptions options) {
        return read(source, null, options);
    }

    /** With a spreadsheet of overrides, which come after any that the file has. */
    public static Loaded<ItemFile> read(Source source, @Nullable Source overrides, ReadOptions options) {
        YamlMap top = YamlFile.read(source).mapping(keys("name", "items"));
        String stem = source.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        var file = new ItemFile(top.text("name", stem), settings(top));
        Map<String, Settings> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> names = new ArrayList<>();
        BiConsumer<String, Settings> override = (name, more) -> {
            if (!own.containsKey(name)) {
                names.add(name);
            }
            own.put(name, own.getOrDefault(name, Settings.NONE).overriddenBy(more));
        };
        top.find("items").ifPresent(items -> {
            if (items.isMapping()) {
                items.entries().forEach((name, value) -> override.accept(name, settings(value.mapping(keys()))));
            } else if (items.isList()) {
                items.list().stream()
                        .map(value -> value.mapping(keys("name")))
                        .forEach(each -> override.accept(each.text("name"), settings(each)));
            } else {
                OverrideTable.read(items.file(), options, file.warnings).forEach(override);
            }
        });
        if (overrides != null) {
            OverrideTable.read(overrides, options, file.warnings).forEach(override);
        }
        for (String name : names) {
            // What is said of an item holds at each of its locations, unless that location says otherwise.
            Settings anywhere = own.getOrDefault(name.substring(name.indexOf('/') + 1), Settings.NONE);
            Settings all = file.settings.overriddenBy(anywhere).overriddenBy(own.getOrDefault(name, Settings.NONE));
            file.listed.put(key(name), all.item(name, file.warnings));
        }
        return new Loaded<>(file, file.warnings.list());
    }

    /** The items that the file lists, or else the one that it describes. */
    public List<Item> items() {
        return listed.isEmpty() ? List.of(shared) : List.copyOf(listed.values());
    }

    /** The terms for an item of a sales file, under its {@link #name}. The location may be empty. */
    public Item item(String location, String item) {
        String name = name(location, item);
        return listed.getOrDefault(key(name), listed.getOrDefault(key(item), shared)).toBuilder()
                .name(name)
                .build();
    }

    /** The listed items that are not among these names, even as the part after a location. */
    public List<String> listedOutside(Collection<String> names) {
        Set<String> known = new HashSet<>();
        for (String name : names) {
            known.add(key(name));
            known.add(key(name.substring(name.indexOf('/') + 1)));
        }
        return listed.values().stream()
                .map(Item::name)
                .filter(name -> !known.contains(key(name)))
                .toList();
    }

    /** "bun", or "Soho/bun" where there are locations. */
    public static String name(String location, String item) {
        return location.isEmpty() ? item : location + "/" + item;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static List<String> keys(String... more) {
        return Stream.of(List.of(more), PLAIN, List.of("costs", "service", "demand"))
                .flatMap(List::stream)
                .toList();
    }

    private static Settings settings(YamlMap map) {
        Map<String, Cell> cells = new HashMap<>();
        gather(map, PLAIN, cells);
        map.find("costs").ifPresent(costs -> gather(costs.mapping(COSTS), COSTS, cells));
        map.find("demand").ifPresent(demand -> gather(demand.mapping(DEMAND), DEMAND, cells));
        map.find("service").ifPresent(service -> {
            gather(service.mapping(SERVICE), SERVICE, cells);
            if (!cells.containsKey("fillRate") && !cells.containsKey("inStock")) {
                throw service.fault("it has no level", "Add 'fillRate: 0.95' or 'inStock: 0.95'");
            }
            Cell per = cells.get("per");
            if (cells.containsKey("inStock") && per != null) {
                per.oneOf("period");
            }
        });
        return new Settings(cells);
    }

    private static void gather(YamlMap map, List<String> keys, Map<String, Cell> cells) {
        for (String key : keys) {
            String field = key.equals("mean") || key.equals("sd") ? key + "s" : key;
            map.find(key).ifPresent(value -> {
                if (cells.put(field, new Cell.InYaml(value)) != null) {
                    throw value.fault("both " + key + " and " + field + " are given", "Keep one of them");
                }
            });
        }
    }
}
