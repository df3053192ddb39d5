package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The turbines, substations, cables or vessels of a project: each is a file, or is written in the configuration. */
final class Definitions {
    private final Library library;
    private final Notes notes;
    private final String kind;
    private final Map<String, YamlValue> inPlace = new LinkedHashMap<>();
    private final Map<String, Section> opened = new HashMap<>();

    /** @param kind the name of both the library's folder and the configuration's key */
    Definitions(Library library, Section config, String kind, Notes notes) {
        this.library = library;
        this.notes = notes;
        this.kind = kind;
        config.find(kind).ifPresent(value -> inPlace.putAll(value.entries()));
    }

    /** @param place where it is named */
    Section get(String name, String place) {
        return opened.computeIfAbsent(name, _ -> notes.section(value(name, place)));
    }

    private YamlValue value(String name, String place) {
        if (name.matches(".*\\.ya?ml")) {
            return YamlFile.read(library.file(kind + "/", name, place));
        }
        return Optional.ofNullable(inPlace.get(name))
                .orElseThrow(() -> new BadInputException(
                        place,
                        Words.quote(name) + " is no YAML file, and is not under '" + kind + "' in the configuration",
                        inPlace.isEmpty()
                                ? "Name a file in the folder " + kind
                                : Closest.remedy(name, inPlace.keySet())));
    }

    void noteUnused() {
        inPlace.forEach((name, value) -> {
            if (!opened.containsKey(name)) {
                notes.add(value.place(), Words.quote(name) + " was left out, as nothing in the project names it");
            }
        });
    }
}
