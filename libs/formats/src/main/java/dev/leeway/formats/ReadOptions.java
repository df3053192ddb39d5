package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.internal.RowFilter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a file leaves open. Whatever is null or absent is worked out from the file.
 *
 * @param columns the header of a field, under "field" for every file or "file:field" for one
 * @param sheets the sheet to read from a workbook, under "" for every file or under a file's name
 * @param timeZones the zone of times without an offset, under "" for every file or under a file's name
 * @param assumedZone the zone of such times when neither the user nor the file states one
 * @param tasks the task for a status code, message or category of a turbine status export
 * @param knownAhead the headers of the columns of a sales file that are known before their day
 * @param filters the conditions that a row must meet, each as [FILE:]HEADER=A|B or with != for the opposite
 * @param units the unit of a field, keyed as {@code columns} are
 * @param firstDate the date of the first column, where days are only numbered
 * @param ofFiles the date order, decimal mark and encoding of one file, under its name
 * @param savedOptions a file of options by header; by default leeway-options.yaml in a table's own folder
 * @param onOpen is told of each table that is opened, those that an item or farm file names too
 */
public record ReadOptions(
        Map<String, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String encoding,
        Map<String, String> sheets,
        Map<String, ZoneId> timeZones,
        ZoneId assumedZone,
        @Nullable MissingDays missingDays,
        @Nullable Double windHeightM,
        double windExponent,
        Map<String, String> tasks,
        Consumer<Source> onOpen,
        @Nullable List<String> knownAhead,
        List<String> filters,
        Map<String, String> units,
        @Nullable LocalDate firstDate,
        Map<String, ReadOptions> ofFiles,
        @Nullable Source savedOptions) {
    /** In place of a header, it says that no column holds the field. */
    public static final String NONE = "none";

    public static final double DEFAULT_WIND_EXPONENT = 0.11;
    public static final ReadOptions DEFAULT = builder().build();

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** What a day without a row means in a sales file. */
    public enum MissingDays {
        CLOSED,
        ZERO
    }

    public ReadOptions {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        sheets = Collections.unmodifiableMap(new LinkedHashMap<>(sheets));
        timeZones = Collections.unmodifiableMap(new LinkedHashMap<>(timeZones));
        tasks = Collections.unmodifiableMap(new LinkedHashMap<>(tasks));
        knownAhead = knownAhead == null ? null : List.copyOf(knownAhead);
        ofFiles = Map.copyOf(ofFiles);
        filters = List.copyOf(filters);
        filters.forEach(RowFilter::parse);
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        if (windHeightM != null && !(windHeightM >= 1 && windHeightM <= 500)) {
            throw new BadInputException("--wind-height", windHeightM + " is out of range", "Give 1 to 500 metres");
        }
        if (!(windExponent >= 0 && windExponent <= 1)) {
            throw new BadInputException(
                    "--wind-exponent", windExponent + " is out of range", "Give 0 to 1; 0.11 is usual at sea");
        }
    }

    /** Says nothing of the later components. */
    public ReadOptions(
            Map<String, String> columns,
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimalMark,
            @Nullable String encoding,
            Map<String, String> sheets,
            Map<String, ZoneId> timeZones,
            ZoneId assumedZone,
            @Nullable MissingDays missingDays,
            @Nullable Double windHeightM,
            double windExponent,
            Map<String, String> tasks,
            Consumer<Source> onOpen) {
        this(
                columns,
                dateOrder,
                decimalMark,
                encoding,
                sheets,
                timeZones,
                assumedZone,
                missingDays,
                windHeightM,
                windExponent,
                tasks,
                onOpen,
                null,
                List.of(),
                Map.of(),
                null,
                Map.of(),
                null);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The same options, with the zone to fall back on: the farm's, as a rule. */
    public ReadOptions assuming(ZoneId zone) {
        Builder same = toBuilder();
        same.assumedZone = zone;
        return same.build();
    }

    public Optional<String> column(Source source, String field) {
        return Optional.ofNullable(columnsOf(source).get(field));
    }

    /** The header of each field in this file. A choice for the file wins over one for every file. */
    public Map<String, String> columnsOf(Source source) {
        return byField(columns, source);
    }

    public Optional<String> unit(Source source, String field) {
        return Optional.ofNullable(unitsOf(source).get(field));
    }

    public Map<String, String> unitsOf(Source source) {
        return byField(units, source);
    }

    private static Map<String, String> byField(Map<String, String> choices, Source source) {
        Map<String, String> chosen = new LinkedHashMap<>();
        choices.forEach((key, header) -> {
            String file = fileOf(key);
            if (file.isEmpty()) {
                chosen.putIfAbsent(key, header);
            } else if (source.isCalled(file)) {
                chosen.put(key.substring(file.length() + 1), header);
            }
        });
        return chosen;
    }

    /** The sheet that the user gave for this file by its name. */
    public Optional<String> sheetOf(Source source) {
        return forFile(sheets, source);
    }

    /** The sheet that the user gave for every file. */
    public @Nullable String sheet() {
        return sheets.get("");
    }

    /** Refuses a choice for a file that is none of these, which would otherwise have no effect. */
    public void requireFilesAmong(Collection<Source> sources) {
        requireAmong(
                "--column", columns.keySet().stream().map(ReadOptions::fileOf).toList(), sources);
        requireAmong("--unit", units.keySet().stream().map(ReadOptions::fileOf).toList(), sources);
        requireAmong(
                "--where",
                filters.stream().map(each -> RowFilter.parse(each).file()).toList(),
                sources);
        requireAmong("--sheet", sheets.keySet(), sources);
        requireAmong("--time-zone", timeZones.keySet(), sources);
    }

    private static void requireAmong(String option, Collection<String> files, Collection<Source> sources) {
        for (String file : files) {
            if (!file.isEmpty() && sources.stream().noneMatch(source -> source.isCalled(file))) {
                throw new BadInputException(
                        option,
                        Words.quote(file) + " is none of the files that are read",
                        Closest.remedy(
                                file,
                                sources.stream().map(Source::name).distinct().toList()));
            }
        }
    }

    private static String fileOf(String choice) {
        return choice.substring(0, Math.max(0, choice.lastIndexOf(':')));
    }

    /** The zone that the user gave for this file by its name. */
    public Optional<ZoneId> timeZoneOf(Source source) {
        return forFile(timeZones, source);
    }

    public Optional<ZoneId> timeZoneOfAll() {
        return Optional.ofNullable(timeZones.get(""));
    }

    private static <T> Optional<T> forFile(Map<String, T> choices, Source source) {
        return choices.entrySet().stream()
                .filter(choice -> !choice.getKey().isEmpty() && source.isCalled(choice.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public static final class Builder {
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final Map<String, ZoneId> timeZones = new LinkedHashMap<>();
        private final Map<String, String> tasks = new LinkedHashMap<>();
        private final Map<String, String> sheets = new LinkedHashMap<>();
        private Consumer<Source> onOpen = _ -> {};
        private @Nullable DateOrder dateOrder;
        private @Nullable DecimalMark decimalMark;
        private @Nullable String encoding;
        private @Nullable MissingDays missingDays;
        private @Nullable Double windHeightM;
        private double windExponent = DEFAULT_WIND_EXPONENT;
        private @Nullable List<String> knownAhead;

        private final List<String> filters = new ArrayList<>();
        private final Map<String, String> units = new LinkedHashMap<>();
        private final Map<String, ReadOptions> ofFiles = new LinkedHashMap<>();
        private @Nullable LocalDate firstDate;
        private @Nullable Source savedOptions;
        private ZoneId assumedZone = ZoneOffset.UTC;

        private Builder() {}

        private Builder(ReadOptions from) {
            columns.putAll(from.columns);
            timeZones.putAll(from.timeZones);
            tasks.putAll(from.tasks);
            sheets.putAll(from.sheets);
            filters.addAll(from.filters);
            units.putAll(from.units);
            ofFiles.putAll(from.ofFiles);
            onOpen = from.onOpen;
            dateOrder = from.dateOrder;
            decimalMark = from.decimalMark;
            encoding = from.encoding;
            missingDays = from.missingDays;
            windHeightM = from.windHeightM;
            windExponent = from.windExponent;
            knownAhead = from.knownAhead;
            firstDate = from.firstDate;
            savedOptions = from.savedOptions;
            assumedZone = from.assumedZone;
        }

        public Builder where(String condition) {
            filters.add(condition);
            return this;
        }

        public Builder dropFilters(Predicate<String> unwanted) {
            filters.removeIf(unwanted);
            return this;
        }

        public Builder unit(String field, String unit) {
            units.put(field, unit);
            return this;
        }

        public Builder firstDate(@Nullable LocalDate date) {
            firstDate = date;
            return this;
        }

        public Builder ofFile(String file, ReadOptions own) {
            ofFiles.put(file, own);
            return this;
        }

        public Builder savedOptions(@Nullable Source file) {
            savedOptions = file;
            return this;
        }

        public Builder column(String field, String header) {
            columns.put(field, header);
            return this;
        }

        public Builder timeZone(String file, ZoneId zone) {
            timeZones.put(file, zone);
            return this;
        }

        public Builder task(String status, String task) {
            tasks.put(status, task);
            return this;
        }

        public Builder dateOrder(@Nullable DateOrder order) {
            dateOrder = order;
            return this;
        }

        public Builder decimalMark(@Nullable DecimalMark mark) {
            decimalMark = mark;
            return this;
        }

        public Builder encoding(@Nullable String name) {
            encoding = name;
            return this;
        }

        /** Takes NAME, or FILE:NAME for one file. A sheet's name cannot have a colon. */
        public Builder sheet(@Nullable String name) {
            if (name != null) {
                sheets.put(fileOf(name), name.substring(name.lastIndexOf(':') + 1));
            }
            return this;
        }

        public Builder onOpen(Consumer<Source> listener) {
            onOpen = listener;
            return this;
        }

        public Builder missingDays(@Nullable MissingDays rule) {
            missingDays = rule;
            return this;
        }

        /** Takes headers with commas between them, or "none". Null leaves the choice to Leeway. */
        public Builder knownAhead(@Nullable String headers) {
            knownAhead = headers == null
                    ? null
                    : Stream.of(headers.split(","))
                            .map(String::strip)
                            .filter(header -> !header.isEmpty() && !header.equalsIgnoreCase("none"))
                            .toList();
            return this;
        }

        public Builder windHeightM(@Nullable Double metres) {
            windHeightM = metres;
            return this;
        }

        public Builder windExponent(double exponent) {
            windExponent = exponent;
            return this;
        }

        public ReadOptions build() {
            return new ReadOptions(
                    columns,
                    dateOrder,
                    decimalMark,
                    encoding,
                    sheets,
                    timeZones,
                    assumedZone,
                    missingDays,
                    windHeightM,
                    windExponent,
                    tasks,
                    onOpen,
                    knownAhead,
                    filters,
                    units,
                    firstDate,
                    ofFiles,
                    savedOptions);
        }
    }
}
