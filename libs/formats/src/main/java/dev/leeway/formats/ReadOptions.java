package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
        @Nullable List<String> knownAhead) {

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
        if (windHeightM != null && !(windHeightM >= 1 && windHeightM <= 500)) {
            throw new BadInputException("--wind-height", windHeightM + " is out of range", "Give 1 to 500 metres");
        }
        if (!(windExponent >= 0 && windExponent <= 1)) {
            throw new BadInputException(
                    "--wind-exponent", windExponent + " is out of range", "Give 0 to 1; 0.11 is usual at sea");
        }
    }

    /** Leaves it to the file which columns are known ahead. */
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
                null);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The same options, with the zone to fall back on: the farm's, as a rule. */
    public ReadOptions assuming(ZoneId zone) {
        return new ReadOptions(
                columns,
                dateOrder,
                decimalMark,
                encoding,
                sheets,
                timeZones,
                zone,
                missingDays,
                windHeightM,
                windExponent,
                tasks,
                onOpen,
                knownAhead);
    }

    public Optional<String> column(Source source, String field) {
        return Optional.ofNullable(columnsOf(source).get(field));
    }

    /** The header of each field in this file. A choice for the file wins over one for every file. */
    public Map<String, String> columnsOf(Source source) {
        Map<String, String> chosen = new LinkedHashMap<>();
        columns.forEach((key, header) -> {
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

        private Builder() {}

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
                    ZoneOffset.UTC,
                    missingDays,
                    windHeightM,
                    windExponent,
                    tasks,
                    onOpen,
                    knownAhead);
        }
    }
}
