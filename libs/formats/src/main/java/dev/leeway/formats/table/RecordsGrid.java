package dev.leeway.formats.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.Text;
import dev.leeway.formats.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** A JSON list of records as a table: a header of their keys, and a row for each. */
final class RecordsGrid implements Grid {
    private static final int MOST_CELLS = 3_000_000;
    private static final int MOST_KEYS = 1000;
    private static final int LONGEST_CELL = 100_000;

    /** Where the replies of OData, Maximo and many other services have their list. */
    private static final Set<String> WRAPPERS =
            Set.of("value", "member", "data", "results", "items", "workorders", "crew");

    private final Source source;
    private final Map<String, Integer> keys = new LinkedHashMap<>();
    private final List<Line> rows = new ArrayList<>();
    private long cells;

    private RecordsGrid(Source source) {
        this.source = source;
    }

    /** Empty unless the text is such a list, or an object that wraps one. {@link JsonGrid} tells of broken JSON. */
    static Optional<Grid> read(Text text) {
        var grid = new RecordsGrid(text.source());
        try (Reader reader = text.open();
                JsonParser json = JsonGrid.JSON.createParser(reader)) {
            if (!findList(json)) {
                return Optional.empty();
            }
            while (json.nextToken() == JsonToken.START_OBJECT) {
                grid.readRecord(json);
                if (grid.keys.containsKey("hourly")) {
                    return Optional.empty();
                }
            }
            return json.currentToken() == JsonToken.END_ARRAY && grid.keys.size() > 1
                    ? Optional.of(grid)
                    : Optional.empty();
        } catch (JsonProcessingException e) {
            if (grid.rows.isEmpty()) {
                return Optional.empty();
            }
            throw new BadInputException(
                    grid.place(text.source(), grid.rows.size() + 2L),
                    "this is not valid JSON: " + Words.quote(e.getOriginalMessage()),
                    "Export it again");
        } catch (IOException e) {
            throw text.source().unreadable(e);
        }
    }

    private static boolean findList(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            return true;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = Words.key(json.currentName());
            if (name.equals("hourly")) {
                return false;
            }
            if (json.nextToken() == JsonToken.START_ARRAY && WRAPPERS.contains(name)) {
                return true;
            }
            json.skipChildren();
        }
        return false;
    }

    private void readRecord(JsonParser json) throws IOException {
        List<String> row = new ArrayList<>();
        var numbers = new BitSet();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            int column = keys.computeIfAbsent(json.currentName(), _ -> keys.size());
            if (json.currentName().equals("hourly")) {
                return;
            }
            row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
            numbers.set(column, json.nextToken().isNumeric());
            row.set(column, cell(json));
            if (keys.size() > MOST_KEYS || cells + row.size() > MOST_CELLS) {
                throw new BadInputException(
                        source.name(), "it has over 1,000 keys or 3 million values, which is the limit", "Export less");
            }
        }
        cells += Math.max(1, row.size());
        rows.add(new Line(rows.size() + 2L, row, numbers));
    }

    /** A list's values have semicolons between. An object's lose their meaning without its keys, so it only leaves a mark. */
    private String cell(JsonParser json) throws IOException {
        var cell = new StringJoiner("; ");
        int depth = 0;
        do {
            JsonToken token = depth == 0 ? json.currentToken() : json.nextToken();
            depth += token == JsonToken.START_ARRAY ? 1 : token == JsonToken.END_ARRAY ? -1 : 0;
            if (token == JsonToken.START_OBJECT) {
                json.skipChildren();
                cell.add("{...}");
            } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                cell.add(Words.clean(json.getText()));
            }
            if (cell.length() > LONGEST_CELL) {
                throw new BadInputException(
                        place(source, rows.size() + 2L), "a value has over 100,000 characters", "Export less");
            }
        } while (depth > 0);
        return cell.toString();
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        boolean more = visitor.test(new Line(1, List.copyOf(keys.keySet()), null));
        for (int i = 0; more && i < rows.size(); i++) {
            more = rows.get(i).filled() == 0 || visitor.test(rows.get(i));
        }
    }

    @Override
    public String name() {
        return "records";
    }

    @Override
    public String description() {
        return "a JSON list of records";
    }

    @Override
    public String place(Source file, long line) {
        return file.name() + (line > 1 ? ", entry " + (line - 1) : "");
    }
}
