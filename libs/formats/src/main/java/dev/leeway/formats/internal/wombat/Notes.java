package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;

/** What an import left out, approximated or assumed. */
final class Notes {
    private final Warnings warnings = new Warnings();
    private final List<Section> sections = new ArrayList<>();

    void add(String sentence) {
        warnings.add(sentence.endsWith(".") ? sentence : sentence + ".");
    }

    /** The same remark on several places is given once, and counted. */
    void add(String place, String remark) {
        warnings.count(remark, () -> place + ": " + remark + ".");
    }

    /** Any key of it that has not been asked for by the end is listed. */
    Section section(YamlValue value) {
        var section = new Section(value);
        sections.add(section);
        return section;
    }

    List<String> list() {
        for (Section section : sections) {
            section.doubts().forEach(this::add);
            section.unread()
                    .forEach((key, value) -> add(
                            value.place(), Words.quote(key) + " was left out. WOMBAT 0.13 does not read it either"));
        }
        sections.clear();
        return warnings.list();
    }
}
