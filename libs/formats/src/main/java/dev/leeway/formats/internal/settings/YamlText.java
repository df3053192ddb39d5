package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.formats.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a document as YAML that a person can go on editing. */
final class YamlText {
    /** What the readers call the text in their complaints. */
    static final String NAME = "settings";

    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null)$)\\p{L}[\\p{L}\\d _./-]*|-?(0|[1-9]\\d*)(\\.\\d+)?%?");
    private static final DumpSettings STYLE = DumpSettings.builder()
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setSplitLines(false)
            .build();

    private final List<Event> events = new ArrayList<>();

    private YamlText() {}

    static String of(JsonNode document) {
        var text = new YamlText();
        text.events.add(new StreamStartEvent());
        text.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        text.add(document, 0, false);
        text.events.add(new DocumentEndEvent(false));
        text.events.add(new StreamEndEvent());
        return new Present(STYLE).emitToString(text.events.iterator());
    }

    static Source source(String text) {
        return Source.upload(NAME, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The file, its sections and the entries of their lists take a line for each key; anything deeper takes one line. */
    private void add(JsonNode node, int depth, boolean inList) {
        if (node.isObject()) {
            boolean lines = depth < 2 || (depth == 2 && inList);
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style(lines)));
            for (var entry : node.properties()) {
                add(entry.getKey());
                if (depth == 0
                        && entry.getKey().equals("layout")
                        && entry.getValue().isArray()) {
                    addRows(entry.getValue());
                } else {
                    add(entry.getValue(), depth + 1, false);
                }
            }
            events.add(new MappingEndEvent());
        } else if (node.isArray()) {
            boolean lines = depth == 1 && node.path(0).isContainerNode();
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(lines)));
            node.forEach(each -> add(each, depth + 1, true));
            events.add(new SequenceEndEvent());
        } else {
            add(node.isNull() ? "" : node.asText());
        }
    }

    /** A line for each, as in a table. */
    private void addRows(JsonNode rows) {
        events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(!rows.isEmpty())));
        rows.forEach(row -> add(row, 2, false));
        events.add(new SequenceEndEvent());
    }

    private void add(String text) {
        events.add(new ScalarEvent(
                Optional.empty(),
                Optional.empty(),
                new ImplicitTuple(true, true),
                text,
                PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED));
    }

    private static FlowStyle style(boolean lines) {
        return lines ? FlowStyle.BLOCK : FlowStyle.FLOW;
    }
}
