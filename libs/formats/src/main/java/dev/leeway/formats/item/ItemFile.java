package dev.leeway.formats.item;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.MixedIssuing;
import dev.leeway.formats.internal.OneDelivery;
import dev.leeway.formats.internal.OverrideTable;
import dev.leeway.formats.internal.Recipes;
import dev.leeway.formats.internal.Suppliers;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item file: one item, or the terms that many share, with what each does differently. */
public final class ItemFile {
    /** The fields of a spreadsheet of overrides, as --column names them. */
    public static final List<String> TABLE_FIELDS =
            OverrideTable.FIELDS.stream().map(Field::name).toList();

    private static final List<String> START = List.of("stock", "onOrder", "backlog", "horizon");
    private static final List<String> SECTIONS = ItemFields.ALL.stream()
            .map(ItemField::section)
            .filter(section -> !section.isEmpty())
            .distinct()
            .toList();
    private static final List<String> DEMAND =
            List.of("distribution", "means", "mean", "cv", "sds", "sd", "values", "probabilities", "samples");

    private final Item shared;
    private final Map<String, Entry> own = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Item> listed = new ArrayList<>();
    private final Settings settings;
    private final Suppliers suppliers;
    private final Recipes recipes;
    private final Warnings warnings = new Warnings();

    /** An item at its location, which may be empty. */
    public record Placed(String location, String item, Item terms) {}

    /**
     * What one item does differently.
     *
     * @param location empty for every location
     * @param guessed whether the location was cut from a name at its slash
     */
    private record Entry(String location, String item, boolean guessed, Settings settings) {
        String name() {
            return ItemFile.name(location, item);
        }
    }

    private ItemFile(String name, YamlMap top) {
        settings = settings(top);
        suppliers = new Suppliers(top.find("suppliers").orElse(null));
        recipes = new Recipes(top.find("recipes").orElse(null));
        shared = settings.item(name, suppliers, warnings);
    }

    public static Loaded<ItemFile> read(Source source, ReadOptions options) {
        return read(source, null, options);
    }

    /** With a spreadsheet of overrides, which come after any that the file has. */
    public static Loaded<ItemFile> read(Source source, @Nullable Source overrides, ReadOptions options) {
        YamlMap top = YamlFile.read(source).mapping(keys("name", "items", "suppliers", "recipes"));
        String stem = source.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        var file = new ItemFile(top.text("name", stem), top);
        top.find("items").ifPresent(items -> {
            if (items.isMapping()) {
                items.entries().forEach((name, value) -> file.add(name, value.mapping(keys())));
            } else if (items.isList()) {
                items.list().stream()
                        .map(value -> value.mapping(keys("name")))
                        .forEach(each -> file.add(each.text("name"), each));
            } else {
                file.add(OverrideTable.open(items.file(), options));
            }
        });
        if (overrides != null) {
            file.add(OverrideTable.open(overrides, options));
        }
        file.list();
        file.tables.forEach(table -> table.warnings().list().forEach(file.warnings::add));
        return new Loaded<>(file, file.warnings.list());
    }

    private void list() {
        var doubts = new ItemFileDoubts(warnings);
        own.values().removeIf(each -> doubts.isDish(each.item(), recipes) || doubts.isDish(each.name(), recipes));
        for (Entry each : own.values()) {
            Item terms = terms(each.location(), each.item(), warnings);
            listed.add(terms);
            each.settings().find("leadTime").ifPresent(cell -> doubts.ofLeadTime(cell, terms));
        }
        doubts.ofItems(Stream.concat(listed.stream(), Stream.of(shared)).toList(), items(), suppliers.listed());
        doubts.ofIngredients(recipes, own.values().stream().map(Entry::item).toList());
    }

    /** What stands before the first slash is a location, so "/ham/cheese" has none. */
    private void add(String name, YamlMap fields) {
        String location = name.substring(0, Math.max(0, name.indexOf('/')));
        add(new Entry(location, afterLocation(name), !location.isEmpty(), settings(fields)));
    }

    private void add(Table table) {
        tables.add(table);
        OverrideTable.read(table)
                .forEach(row -> add(new Entry(row.location(), row.item(), false, new Settings(row.cells()))));
    }

    private void add(Entry entry) {
        own.merge(Words.folded(entry.name()), entry, (earlier, later) -> {
            Entry surer = earlier.guessed() ? later : earlier;
            return new Entry(
                    surer.location(),
                    surer.item(),
                    surer.guessed(),
                    earlier.settings().overriddenBy(later.settings()));
        });
    }

    /** What is said of an item holds at each of its locations, unless that location says otherwise. */
    private Item terms(String location, String item, Warnings heard) {
        String name = name(location, item);
        Item terms = Stream.of(item, name)
                .flatMap(each -> Stream.ofNullable(own.get(Words.folded(each))))
                .map(Entry::settings)
                .reduce(settings, Settings::overriddenBy)
                .item(name, suppliers, heard);
        return placed(terms, location, item);
    }

    private Item placed(Item terms, String location, String item) {
        return ItemEdit.deliveredTo(
                location,
                terms.toBuilder()
                        .name(name(location, item))
                        .dishes(recipes.using(item))
                        .build());
    }

    /** What each dish takes of the items that are ordered, with nested recipes resolved. */
    public Map<String, Map<String, Double>> recipes() {
        Map<String, Map<String, Double>> all = new LinkedHashMap<>();
        recipes.dishes().forEach(dish -> all.put(dish, recipes.ingredientsOf(dish)));
        return all;
    }

    /** The dishes that are no part of another. */
    public List<String> dishes() {
        return recipes.outermost();
    }

    /** Those under {@code suppliers}. */
    public List<Supplier> suppliers() {
        return suppliers.listed();
    }

    /**
     * Refuses terms of a supplier that its items cannot keep, as far as the file alone tells. An entry without a location
     * stands for each location, and the terms at the top for the items that are not listed.
     */
    public void checkSuppliers() {
        Map<String, String> locations = new LinkedHashMap<>();
        own.values().forEach(each -> locations.putIfAbsent(Words.folded(each.location()), each.location()));
        if (locations.size() != 1) {
            locations.remove("");
        }
        for (String location : locations.isEmpty() ? List.of("") : locations.values()) {
            List<Item> there = new ArrayList<>();
            placed(location).stream()
                    .filter(each -> Words.folded(each.location()).equals(Words.folded(location)))
                    .forEach(each -> there.add(ItemEdit.deliveredTo(location, each.terms())));
            try {
                SupplierChecks.check(there);
            } catch (BadInputException refusal) {
                there.add(ItemEdit.deliveredTo(location, shared));
                if (!passes(there)) {
                    throw refusal;
                }
            }
        }
    }

    private static boolean passes(List<Item> items) {
        try {
            SupplierChecks.check(items);
            return true;
        } catch (BadInputException _) {
            return false;
        }
    }

    /** The items that the file lists, or else the one that it describes. */
    public List<Item> items() {
        return listed.isEmpty()
                ? List.of(shared)
                : listed.stream().map(new OneDelivery(listed)::of).toList();
    }

    /** The same items and the recipes' ingredients, each at its own location or else at this one, which may be empty. */
    public List<Placed> placed(String location) {
        if (own.isEmpty() && recipes.dishes().isEmpty()) {
            return List.of(new Placed(location, shared.name(), ItemEdit.deliveredTo(location, shared)));
        }
        Map<String, Placed> placed = new LinkedHashMap<>();
        for (Entry each : own.values()) {
            String place = each.location().isEmpty() ? location : each.location();
            placed.putIfAbsent(
                    Words.folded(name(place, each.item())), new Placed(place, each.item(), item(place, each.item())));
        }
        Set<String> named =
                own.values().stream().map(each -> Words.folded(each.item())).collect(Collectors.toSet());
        recipes.ingredients().stream()
                .filter(each -> !named.contains(Words.folded(each)))
                .forEach(each -> placed.put(
                        Words.folded(name(location, each)), new Placed(location, each, item(location, each))));
        var together =
                new OneDelivery(placed.values().stream().map(Placed::terms).toList());
        return placed.values().stream()
                .map(each -> new Placed(each.location(), each.item(), together.of(each.terms())))
                .toList();
    }

    /** The items that the file lists with a {@code like}. The location is empty where it gives none. */
    public List<Placed> borrowers() {
        return own.values().stream()
                .filter(each -> each.settings().find("like").isPresent())
                .map(each -> new Placed(each.location(), each.item(), item(each.location(), each.item())))
                .toList();
    }

    /** What {@link #items} and {@link #placed} assume, having no sales to tell a location from part of a name. */
    public List<String> warningsWithoutSales() {
        var assumed = new Warnings();
        own.values().stream()
                .filter(Entry::guessed)
                .forEach(each -> assumed.count(
                        "slash",
                        () -> Words.quote(each.name()) + " was read as the item " + Words.quote(each.item())
                                + " at the location " + Words.quote(each.location()) + ". If it is one name, write "
                                + Words.quote("/" + each.name()) + " in the item file."));
        OneDelivery.warnings(listed).forEach(assumed::add);
        return assumed.list();
    }

    /** The terms for an item of a sales file, under its {@link #name}. The location may be empty. */
    public Item item(String location, String item) {
        String name = name(location, item);
        return own.containsKey(Words.folded(name)) || own.containsKey(Words.folded(item))
                ? terms(location, item, new Warnings())
                : placed(shared, location, item);
    }

    /** The listed items that are not among these names, even as the part after a location. */
    public List<String> listedOutside(Collection<String> names) {
        Set<String> known = new HashSet<>();
        for (String name : names) {
            known.add(Words.folded(name));
            known.add(Words.folded(afterLocation(name)));
        }
        return listed.stream()
                .map(Item::name)
                .filter(name -> !known.contains(Words.folded(name)))
                .toList();
    }

    /** "bun", or "Soho/bun" where there are locations. */
    public static String name(String location, String item) {
        return location.isEmpty() ? item : location + "/" + item;
    }

    private static String afterLocation(String name) {
        return name.substring(name.indexOf('/') + 1);
    }

    private static List<String> keys(String... more) {
        return Stream.of(List.of(more), termsIn(""), START, SECTIONS, List.of("demand"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> termsIn(String section) {
        return ItemFields.ALL.stream()
                .filter(field -> field.section().equals(section))
                .map(ItemField::keyInSection)
                .toList();
    }

    private static Settings settings(YamlMap map) {
        Map<String, Cell> cells = new HashMap<>();
        gather(map, START, cells);
        Map<String, YamlMap> sections = new HashMap<>(Map.of("", map));
        SECTIONS.forEach(section ->
                map.find(section).ifPresent(inner -> sections.put(section, inner.mapping(termsIn(section)))));
        for (ItemField field : ItemFields.ALL) {
            Optional.ofNullable(sections.get(field.section()))
                    .flatMap(section -> section.find(field.keyInSection()))
                    .ifPresent(value -> cells.put(field.column(), new Cell.InYaml(value)));
        }
        MixedIssuing.resolve(cells);
        map.find("demand").ifPresent(demand -> gather(demand.mapping(DEMAND), DEMAND, cells));
        map.find("service").ifPresent(service -> {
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
