package dev.leeway.formats.internal.settings;

import static dev.leeway.formats.internal.settings.ItemSettings.ITEMS;
import static dev.leeway.formats.internal.settings.ItemSettings.NAME;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the mistakes in an item document with the item file's own reader. That stops at the first, so each row is read
 * apart, and again without each value that it refuses.
 */
final class ItemMistakes {
    private static final int MOST = 200;
    private static final Map<String, String> LABELS = ItemFields.ALL.stream()
            .collect(Collectors.toMap(ItemField::column, field -> field.label().replaceFirst(" \\(.*", "")));

    private final List<Mistake> found = new ArrayList<>();
    private final ObjectNode shared;
    private final List<ObjectNode> rows = new ArrayList<>();

    private ItemMistakes(ObjectNode document) {
        shared = document.deepCopy();
        if (shared.get(ITEMS) instanceof ArrayNode list) {
            shared.remove(ITEMS);
            list.forEach(row -> rows.add(row instanceof ObjectNode terms ? terms : Documents.NODES.objectNode()));
        }
    }

    /** {@code text} is the document as a file. */
    static List<Mistake> in(ObjectNode document, String text) {
        var search = new ItemMistakes(document);
        search.found.addAll(SupplierRows.check(search.shared));
        search.found.addAll(RecipeRows.check(search.shared));
        search.checkNames();
        search.checkUnits(search.shared, List.of());
        for (int at = 0; at < search.rows.size(); at++) {
            search.checkUnits(search.rows.get(at), rowPath(at));
        }
        complaint(text).ifPresent(first -> {
            search.readApart();
            if (search.found.isEmpty()) {
                search.found.add(new Mistake(List.of(), first.message()));
            }
        });
        return search.found.stream().limit(MOST).toList();
    }

    private void checkNames() {
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < rows.size(); at++) {
            String name = rows.get(at).path(NAME).asText();
            if (name.substring(name.indexOf('/') + 1).isBlank()) {
                found.add(new Mistake(List.of(NAME), "The item has no name. Give it one, or remove the row.")
                        .under(rowPath(at)));
            } else if (!seen.add(folded(name))) {
                found.add(new Mistake(List.of(NAME), Words.quote(name) + " has a row already. Keep one of them.")
                        .under(rowPath(at)));
            }
        }
    }

    /** The reader takes 4,10 for 4.1, but in a cell it may as well be two ages. */
    private void checkUnits(ObjectNode terms, List<String> path) {
        for (String key : List.of("stock", "onOrder")) {
            JsonNode value = terms.path(key);
            (value.isArray() ? value.valueStream().toList() : List.of(value))
                    .stream()
                            .map(JsonNode::asText)
                            .filter(units -> units.matches("\\d+,[\\d,]+"))
                            .findFirst()
                            .ifPresent(units -> {
                                terms.remove(key);
                                found.add(new Mistake(
                                                List.of(key),
                                                Words.quote(units) + " could be one number or several. Write decimals"
                                                        + " with a point, and put spaces between several numbers.")
                                        .under(path));
                            });
        }
    }

    private void readApart() {
        for (var mistake = complaint(YamlText.of(shared));
                mistake.isPresent();
                mistake = complaint(YamlText.of(shared))) {
            found.add(mistake.get());
            if (!Documents.remove(shared, mistake.get().path())) {
                return;
            }
        }
        // A row for one location builds on the item's row for all, so those come first.
        Map<String, ObjectNode> everywhere = new HashMap<>();
        for (boolean placed : List.of(false, true)) {
            for (int at = 0; at < rows.size() && found.size() < MOST; at++) {
                String name = rows.get(at).path(NAME).asText();
                if (name.indexOf('/') > 0 != placed) {
                    continue;
                }
                String item = Words.folded(name.substring(name.indexOf('/') + 1));
                ObjectNode file = shared.deepCopy();
                ArrayNode list = file.putArray(ITEMS);
                Optional.ofNullable(placed ? everywhere.get(item) : null).ifPresent(list::add);
                list.add(rows.get(at));
                if (readRow(file, at) && !placed) {
                    everywhere.put(item, rows.get(at));
                }
            }
        }
    }

    /** The row is the file's last. Returns whether what is left of it can be read. */
    private boolean readRow(ObjectNode file, int at) {
        List<String> own = rowPath(file.path(ITEMS).size() - 1);
        for (var next = complaint(YamlText.of(file)); next.isPresent(); next = complaint(YamlText.of(file))) {
            List<String> path = next.get().path();
            boolean inRow = path.size() >= 2 && path.subList(0, 2).equals(own);
            // A value that is sound elsewhere is wrong with this row's, so the row gets the mistake at that column.
            List<String> key = !path.isEmpty() && path.getFirst().equals(ITEMS)
                    ? path.stream().skip(2).toList()
                    : path;
            found.add(new Mistake(key, next.get().message()).under(rowPath(at)));
            if (!inRow || !Documents.remove(rows.get(at), key)) {
                return false;
            }
        }
        return true;
    }

    /** The first in a file. */
    static Optional<Mistake> in(ObjectNode file) {
        return complaint(YamlText.of(file));
    }

    static void read(String text) {
        ItemFile.read(YamlText.source(text), ReadOptions.DEFAULT);
    }

    private static Optional<Mistake> complaint(String text) {
        try {
            read(text);
            return Optional.empty();
        } catch (BadInputException e) {
            Mistake mistake = Mistake.of(e, LABELS);
            return Optional.of(
                    mistake.message().startsWith("It has no level")
                            ? new Mistake(
                                            List.of("per"),
                                            "This needs a fill rate beside it. Give one, or leave this unset.")
                                    .under(mistake.path())
                            : mistake);
        }
    }

    private static String folded(String name) {
        return Words.folded(name.startsWith("/") ? name.substring(1) : name);
    }

    private static List<String> rowPath(int at) {
        return List.of(ITEMS, String.valueOf(at));
    }
}
