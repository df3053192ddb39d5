package dev.leeway.formats.internal.wombat;

import dev.leeway.core.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes YAML with comments, in the style of the example farms. */
final class FarmText {
    private static final int WIDTH = 120;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[\\p{L}\\d]([\\p{L}\\d _./-]*[\\p{L}\\d])?");

    private final StringBuilder text = new StringBuilder();

    /** A mapping of keys and values in turn, without the keys whose value is null. */
    static Map<String, Object> map(@Nullable Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            Object value = pairs[at + 1];
            if (value != null) {
                map.put(String.valueOf(pairs[at]), value);
            }
        }
        return map;
    }

    static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    void comment(String indent, String words) {
        wrap(indent + "# ", indent + (words.startsWith("- ") ? "#   " : "# "), words.split("\\s+", -1));
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    void key(String key, Object value) {
        value(key + ": ", "  ", value);
    }

    /** An entry of the list whose key came last. */
    void entry(Object value) {
        value("  - ", "     ", value);
    }

    private void value(String start, String indent, Object value) {
        // Lines break only where flow() has put a line feed, which no quoted text holds.
        wrap(start, indent, flow(value).split("\n", -1));
    }

    private void wrap(String start, String indent, String[] pieces) {
        var line = new StringBuilder(start).append(pieces[0]);
        for (int at = 1; at < pieces.length; at++) {
            if (line.length() + 1 + pieces[at].length() > WIDTH) {
                line(line.toString());
                line = new StringBuilder(indent).append(pieces[at]);
            } else {
                line.append(' ').append(pieces[at]);
            }
        }
        line(line.toString());
    }

    private static String flow(Object value) {
        return switch (value) {
            case Map<?, ?> map ->
                map.entrySet().stream()
                        .map(each -> flow(each.getKey()) + ": " + inner(each.getValue()))
                        .collect(Collectors.joining(",\n", "{", "}"));
            case List<?> list -> list.stream().map(FarmText::inner).collect(Collectors.joining(",\n", "[", "]"));
            case Number number -> Decimals.plain(rounded(number.doubleValue(), 10));
            default -> quoted(value.toString());
        };
    }

    /** A short mapping or list stays on one line. */
    private static String inner(Object value) {
        String flow = flow(value);
        return flow.length() < WIDTH - 30 ? flow.replace('\n', ' ') : flow;
    }

    private static String quoted(String value) {
        return PLAIN.matcher(value).matches()
                ? value
                : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
