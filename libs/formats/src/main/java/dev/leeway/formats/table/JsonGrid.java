package dev.leeway.formats.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.Text;
import dev.leeway.formats.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** An Open-Meteo reply, laid out as that service's CSV is: the offset, a header with units, then a row per time. */
final class JsonGrid implements Grid {
    private static final int MOST_VALUES = 3_000_000;
    private static final int MOST_SERIES = 1000;
    private static final int HEADER_LINE = 3;
    private static final Pattern START = Pattern.compile("\\s*+(//.*+\\s*+)?(\\[\\s*+)?\\{");
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxStringLength(10_000)
                    .maxDocumentLength(32 << 20)
                    .build())
            .build();

    private final Source source;
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, List<String>> series = new LinkedHashMap<>();
    private String offset = "";
    private int values;

    private JsonGrid(Source source) {
        this.source = source;
    }

    static boolean startsLikeJson(String head) {
        return START.matcher(head).lookingAt();
    }

    static JsonGrid read(Text text) {
        var grid = new JsonGrid(text.source());
        try (Reader reader = text.open();
                JsonParser json = JSON.createParser(reader)) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                json.nextToken();
            }
            grid.readReply(json);
            if (json.nextToken() == JsonToken.START_OBJECT) {
                throw grid.fault("it holds several replies or places", "Give one Open-Meteo reply for one place");
            }
        } catch (StreamConstraintsException e) {
            throw grid.fault("it is over the limit of 32 MB, 32 levels or 10,000 characters a value", "Ask for less");
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    text.source()
                            .place(e.getLocation() == null ? 1 : e.getLocation().getLineNr()),
                    "this is not valid JSON: " + Words.quote(e.getOriginalMessage()),
                    "Download it again");
        } catch (IOException e) {
            throw text.source().unreadable(e);
        }
        grid.checkLengths();
        return grid;
    }

    private void readReply(JsonParser json) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = Words.key(json.currentName());
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            if (name.equals("utcoffsetseconds")) {
                offset = scalar(json);
            } else if (name.equals("reason")) {
                throw fault("it is an error reply: " + Words.quote(scalar(json)), "Correct the request");
            } else if (isObject && (name.equals("hourly") || name.equals("hourlyunits"))) {
                readBlock(json);
            } else {
                json.skipChildren();
            }
        }
    }

    private void readBlock(JsonParser json) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    cells.add(scalar(json));
                }
                series.put(name, cells);
            } else {
                units.put(name, scalar(json));
            }
            if (Math.max(series.size(), units.size()) > MOST_SERIES) {
                throw fault("it has more than 1,000 variables, which is the limit", "Ask for wind and waves only");
            }
        }
    }

    private String scalar(JsonParser json) throws IOException {
        if (++values > MOST_VALUES) {
            throw fault("it has more than 3 million values, which is the limit", "Ask for fewer variables or years");
        }
        if (!json.currentToken().isScalarValue()) {
            throw new BadInputException(
                    source.place(json.currentLocation().getLineNr()),
                    "a list or object stands where one value belongs",
                    "Give the reply as Open-Meteo sent it");
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : Words.clean(json.getText());
    }

    private void checkLengths() {
        if (series.isEmpty()) {
            throw fault(
                    "this JSON has no 'hourly' series",
                    "Give an Open-Meteo reply with hourly wind or waves, or a list of records");
        }
        series.forEach((name, cells) -> {
            if (cells.size() != rows()) {
                throw fault(
                        Words.quote(name) + " has " + cells.size() + " values where the first series has " + rows(),
                        "Download it again");
            }
        });
    }

    private int rows() {
        return series.values().iterator().next().size();
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        List<String> header = series.keySet().stream()
                .map(name -> units.containsKey(name) ? name + " (" + units.get(name) + ")" : name)
                .toList();
        boolean more = offset.isEmpty()
                || (visitor.test(new Line(1, List.of("utc_offset_seconds"), null))
                        && visitor.test(new Line(2, List.of(offset), null)));
        more = more && visitor.test(new Line(HEADER_LINE, header, null));
        var stored = new BitSet();
        stored.set(0, header.size());
        for (int i = 0; more && i < rows(); i++) {
            int row = i;
            List<String> cells =
                    series.values().stream().map(each -> each.get(row)).toList();
            var line = new Line(HEADER_LINE + 1L + row, cells, stored);
            more = line.filled() == 0 || visitor.test(line);
        }
    }

    @Override
    public String name() {
        return "hourly";
    }

    @Override
    public String description() {
        return "Open-Meteo JSON";
    }

    @Override
    public String place(Source file, long line) {
        return file.name() + ", hourly" + (line > HEADER_LINE ? " entry " + (line - HEADER_LINE) : "");
    }

    private BadInputException fault(String problem, String remedy) {
        return new BadInputException(source.name(), problem, remedy);
    }
}
