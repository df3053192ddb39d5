package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.internal.settings.FarmFields.FarmField;
import dev.leeway.formats.internal.settings.FarmFields.FarmSection;
import dev.leeway.formats.values.Numbers;
import dev.leeway.offshore.Farm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A farm file for the page's form. */
public final class FarmSettings {
    private static final List<String> KEYS = FarmFields.SECTIONS.stream()
            .flatMap(section -> section.list() == null ? keys(section).stream() : Stream.of(section.list()))
            .toList();
    private static final Map<String, String> LABELS = FarmFields.SECTIONS.stream()
            .flatMap(section -> section.fields().stream())
            // distanceKm alone is the base's, and not the port's.
            .sorted(Comparator.comparing(field -> field.key().contains(".")))
            .collect(Collectors.toMap(
                    field -> Documents.path(field.key()).getLast(), FarmField::label, (first, _) -> first));

    private static final List<String> LAYOUT_KEYS =
            List.of("id", "type", "latitude", "longitude", "upstream", "commissioned", "model");

    private static final Pattern QUOTED_KEY = Pattern.compile("'([a-z]+[A-Z]\\w*)(?:: [^']*)?'");

    private FarmSettings() {}

    /**
     * @param text the farm file, which is written whether or not it has mistakes
     * @param farm null if there are mistakes
     */
    public record CheckedFarm(
            String text,
            List<Mistake> mistakes,
            List<String> warnings,
            @Nullable Farm farm) {}

    /** A file with mistakes opens too, so that they can be put right in the form. */
    public static ObjectNode open(Source source) {
        ObjectNode document = Documents.open(source, "a farm", KEYS);
        for (FarmSection section : FarmFields.SECTIONS) {
            if (section.list() == null || !document.has(section.list())) {
                continue;
            }
            if (!(document.get(section.list()) instanceof ArrayNode list)
                    || !list.valueStream().allMatch(JsonNode::isObject)) {
                throw new BadInputException(
                        source.name(),
                        Words.quote(section.list()) + " is not a list of entries",
                        "Start each " + section.entry() + " with '- id: ' in the file");
            }
            for (int at = 0; at < list.size(); at++) {
                list.set(at, Documents.respelt((ObjectNode) list.get(at), keys(section)));
            }
        }
        if (document.get("layout") instanceof ArrayNode rows) {
            for (int at = 0; at < rows.size(); at++) {
                if (rows.get(at) instanceof ObjectNode row) {
                    rows.set(at, Documents.respelt(row, LAYOUT_KEYS));
                }
            }
        }
        document.path("tasks").forEach(task -> listRenewed((ObjectNode) task, document.path("tasks")));
        document.path("vessels").forEach(type -> listed((ObjectNode) type, "daughterCraft"));
        return document;
    }

    /** The form ticks the tasks that one renews, where a file may only say true. */
    private static void listRenewed(ObjectNode task, JsonNode tasks) {
        String text = task.path("renews").asText();
        if (tasks.valueStream().noneMatch(other -> other.path("id").asText().equals(text))) {
            Words.yesOrNo(text).ifPresent(own -> {
                if (own) {
                    task.put("renews", task.path("id").asText());
                } else {
                    task.remove("renews");
                }
            });
        }
        listed(task, "renews");
    }

    private static void listed(ObjectNode entry, String key) {
        JsonNode value = entry.path(key);
        if (value.isTextual()) {
            entry.putArray(key).add(value);
        }
    }

    public static CheckedFarm check(ObjectNode document) {
        String text = YamlText.of(document);
        List<Mistake> mistakes = new ArrayList<>();
        for (FarmSection section : FarmFields.SECTIONS) {
            String list = section.list();
            if (list == null) {
                mistakes.addAll(inFields(section, document));
            } else {
                mistakes.addAll(inList(section, list, document.path(list)));
            }
        }
        if (document.has("prices")) {
            mistakes.add(new Mistake(
                    List.of("prices"),
                    "The page cannot read the file of prices that this names. Remove it to go on with one price."));
        }
        if (mistakes.isEmpty()) {
            try {
                Loaded<Farm> read = FarmFile.read(YamlText.source(text), ReadOptions.DEFAULT);
                List<String> warnings = Stream.concat(
                                read.warnings().stream().map(each -> inWords(each, document)), unused(read.value()))
                        .toList();
                return new CheckedFarm(text, List.of(), warnings, read.value());
            } catch (BadInputException e) {
                mistakes.add(located(Mistake.of(e, LABELS)));
            }
        }
        return new CheckedFarm(text, mistakes, List.of(), null);
    }

    /** A warning has no field to stand at, so it names its entry and field. */
    private static String inWords(String warning, JsonNode document) {
        Mistake placed = Mistake.of(new BadInputException(warning), LABELS);
        List<String> path = placed.path();
        if (path.size() < 3) {
            return inFormsWords(placed.message());
        }
        String label = FarmFields.SECTIONS.stream()
                .filter(section -> path.getFirst().equals(section.list()))
                .flatMap(section -> section.fields().stream())
                .filter(field -> Documents.path(field.key()).getFirst().equals(path.get(2)))
                .map(field ->
                        field.key().equals(path.get(2)) ? field.label() : Objects.toString(field.fold(), field.label()))
                .findFirst()
                .orElse(path.get(2));
        return Documents.at(document, path.subList(0, 2)).path("id").asText() + ", " + label + ": "
                + inFormsWords(placed.message());
    }

    /** A task or a vessel type that was just added has no effect until another entry names it. */
    private static Stream<String> unused(Farm farm) {
        return Stream.concat(
                farm.tasks().stream()
                        .filter(task -> !task.remote() && task.tow() == null)
                        .filter(task -> farm.vessels().stream().noneMatch(type -> type.canDo(task)))
                        .map(task -> "No vessel type can do " + task.id() + ". Tick it under one of them."),
                farm.vessels().stream()
                        .filter(type -> farm.bases().stream()
                                .allMatch(base -> base.berths().getOrDefault(type.id(), 0) == 0))
                        .map(type -> "No base has a berth for " + type.id() + ", so no fleet can have one."));
    }

    /** The reader's words for these are about brackets and keys, which the form does not show. */
    private static Mistake located(Mistake mistake) {
        return new Mistake(
                mistake.path(),
                inFormsWords(mistake.message())
                        .replaceFirst("^The list is empty\\. List its tasks.*", "It can do no task. Tick at least one.")
                        .replace("List the points as [m/s, kW], by", "List the points by")
                        .replaceFirst("Write \\[\\[m/s.*", "Add more."));
    }

    private static String inFormsWords(String message) {
        String text = message.replace("'port' with its 'distanceKm'", "the repair port")
                .replace("'models' in the farm file", "“Turbine models”")
                .replaceFirst("^Expected a number but found ''.*", Mistake.EMPTY);
        return QUOTED_KEY
                .matcher(text)
                .replaceAll(key -> Matcher.quoteReplacement(
                        LABELS.containsKey(key.group(1)) ? "“" + LABELS.get(key.group(1)) + "”" : key.group()));
    }

    private static List<Mistake> inList(FarmSection section, String key, JsonNode list) {
        if (list.isEmpty() && !section.optional()) {
            return List.of(new Mistake(List.of(key), "There is no " + section.entry() + ". Add one."));
        }
        List<Mistake> mistakes = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (int at = 0; at < list.size(); at++) {
            List<String> path = List.of(key, String.valueOf(at));
            String id = list.get(at).path("id").asText();
            if (!id.isEmpty() && !ids.add(id)) {
                mistakes.add(new Mistake(List.of("id"), Words.quote(id) + " is there twice. Give each its own name.")
                        .under(path));
            }
            inFields(section, list.get(at)).forEach(mistake -> mistakes.add(mistake.under(path)));
        }
        return mistakes;
    }

    /** The reader stops at its first complaint, so the commonest mistakes are found here, all at once. */
    private static List<Mistake> inFields(FarmSection section, JsonNode entry) {
        List<Mistake> mistakes = new ArrayList<>();
        for (FarmField field : section.fields()) {
            List<String> path = Documents.path(field.key());
            JsonNode value = Documents.at(entry, path);
            String kind = entry.path("kind").asText();
            boolean applies = field.onlyFor() == null || field.onlyFor().equalsIgnoreCase(kind);
            if (value.isMissingNode()) {
                boolean hasMapping =
                        path.size() == 1 || entry.path(path.getFirst()).isObject();
                if (applies
                        && hasMapping
                        && field.unset() == null
                        && field.unless().stream().noneMatch(entry::has)) {
                    mistakes.add(new Mistake(path, Mistake.EMPTY));
                }
            } else if (!applies && !kind.isEmpty()) {
                mistakes.add(new Mistake(path, "This kind of " + section.entry() + " does not take it. Empty it."));
            } else {
                problem(field, value).ifPresent(problem -> mistakes.add(new Mistake(path, problem)));
            }
        }
        return mistakes;
    }

    private static Optional<String> problem(FarmField field, JsonNode value) {
        String text = value.asText();
        return switch (field.kind()) {
            case WHOLE, NUMBER, MONEY ->
                Numbers.isNumber(text)
                        ? Optional.of(Words.quote(text) + " is negative. Give 0 or more.")
                                .filter(_ -> Numbers.parse(text) < 0)
                        : Optional.of(Words.quote(text) + " is not a number. Write digits only, such as 12 or 0.5.");
            case CURVE, LAYOUT ->
                Optional.of("It is in the file " + Words.quote(text) + ". Open that file here.")
                        .filter(_ -> value.isTextual());
            default -> Optional.empty();
        };
    }

    private static List<String> keys(FarmSection section) {
        return section.fields().stream().map(FarmField::key).toList();
    }
}
