package dev.leeway.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param kind sales, weather, failures, power-curve or prices
 * @param records the rows of data; in a wide sales file, the filled cells
 * @param first the earliest date or time, if the file has any
 * @param figures totals and means that its owner can compare with what they know
 * @param readAs the format, the columns, the units and the zone that were taken
 */
public record Report(
        String file,
        String kind,
        long records,
        @Nullable String first,
        @Nullable String last,
        Map<String, Object> figures,
        Map<String, String> readAs,
        List<String> warnings) {

    public Report {
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        readAs = Collections.unmodifiableMap(new LinkedHashMap<>(readAs));
        warnings = List.copyOf(warnings);
    }

    /** The JSON form, with the figures among the other fields. */
    public Map<String, @Nullable Object> flat() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("file", file);
        fields.put("kind", kind);
        fields.put("records", records);
        fields.put("first", first);
        fields.put("last", last);
        fields.putAll(figures);
        fields.put("readAs", readAs);
        fields.put("warnings", warnings);
        return fields;
    }
}
