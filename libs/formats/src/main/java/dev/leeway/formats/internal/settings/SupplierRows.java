package dev.leeway.formats.internal.settings;

import static dev.leeway.formats.internal.settings.ItemSettings.NAME;
import static dev.leeway.formats.internal.settings.ItemSettings.SUPPLIERS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.formats.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the mistakes in the table of suppliers, whose rows each have a {@code name}. */
final class SupplierRows {
    /** A row is read under this name, since its own could pass for a path. */
    private static final String STAND_IN = "s";

    private SupplierRows() {}

    /** Leaves in the document what can be read of them, as a file has it. */
    static List<Mistake> check(ObjectNode document) {
        if (!(document.get(SUPPLIERS) instanceof ArrayNode rows)) {
            return List.of();
        }
        List<Mistake> found = new ArrayList<>();
        ObjectNode sound = document.putObject(SUPPLIERS);
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < rows.size(); at++) {
            List<String> path = List.of(SUPPLIERS, String.valueOf(at));
            ObjectNode terms = rows.get(at) instanceof ObjectNode row ? row : Documents.NODES.objectNode();
            String name = terms.path(NAME).asText();
            terms.remove(NAME);
            read(terms).forEach(mistake -> found.add(mistake.under(path)));
            if (name.isBlank() || name.equalsIgnoreCase("none")) {
                found.add(new Mistake(List.of(NAME), "The supplier has no name. Give it one, or remove the row.")
                        .under(path));
            } else if (!seen.add(Words.folded(name))) {
                found.add(new Mistake(List.of(NAME), Words.quote(name) + " has a row already. Keep one of them.")
                        .under(path));
            } else {
                sound.set(name, terms);
            }
        }
        if (rows.isEmpty()) {
            document.remove(SUPPLIERS);
        }
        return found;
    }

    private static List<Mistake> read(ObjectNode terms) {
        ObjectNode file = Documents.NODES.objectNode();
        file.putObject(SUPPLIERS).set(STAND_IN, terms);
        List<Mistake> found = new ArrayList<>();
        for (var next = ItemMistakes.in(file); next.isPresent(); next = ItemMistakes.in(file)) {
            List<String> key = next.get().path().stream().skip(2).limit(1).toList();
            found.add(
                    new Mistake(key.isEmpty() ? List.of(NAME) : key, next.get().message()));
            if (!Documents.remove(terms, key)) {
                terms.removeAll();
                break;
            }
        }
        return found;
    }
}
