package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a file leaves open. Whatever is null or absent is worked out from the file.
 *
 * @param columns the header of a field, under "field" for every file or "file:field" for one
 * @param timeZones the zone of times without an offset, under "" for every file or under a file's name
 * @param assumedZone the zone of such times when neither the user nor the file states one
 * @param tasks the task for a status code, message or category of a turbine status export
 */
public record ReadOptions(
        Map<String, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String encoding,
        @Nullable String sheet,
        Map<String, ZoneId> timeZones,
        ZoneId assumedZone,
        @Nullable MissingDays missingDays,
        @Nullable Double windHeightM,
        double windExponent,
        Map<String, String> tasks) {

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
        timeZones = Collections.unmodifiableMap(new LinkedHashMap<>(timeZones));
        tasks = Collections.unmodifiableMap(new LinkedHashMap<>(tasks));
        if (windHeightM != null && !(windHeightM >= 1 && windHeightM <= 500)) {
            throw new BadInputException("--wind-height", windHeightM + " is out of range", "Give 1 to 500 metres");
        }
        if (!(windExponent >= 0 && windExponent <= 1)) {
            throw new BadInputException(
                    "--wind-exponent", windExponent + " is out of range", "Give 0 to 1; 0.11 is usual at sea");
        }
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
                sheet,
                timeZones,
                zone,
                missingDays,
                windHeightM,
                windExponent,
                tasks);
    }

    public Optional<String> column(Source source, String field) {
        return forFile(columns, source, ":" + field).or(() -> Optional.ofNullable(columns.get(field)));
    }

    /** The zone that the user gave for this file by its name. */
    public Optional<ZoneId> timeZoneOf(Source source) {
        return forFile(timeZones, source, "");
    }

    public Optional<ZoneId> timeZoneOfAll() {
        return Optional.ofNullable(timeZones.get(""));
    }

    private static <T> Optional<T> forFile(Map<String, T> choices, Source source, String suffix) {
        String wanted = "/" + source.name() + suffix;
        return choices.entrySet().stream()
                .filter(choice -> wanted.endsWith("/" + choice.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public static final class Builder {
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final Map<String, ZoneId> timeZones = new LinkedHashMap<>();
        private final Map<String, String> tasks = new LinkedHashMap<>();
        private @Nullable DateOrder dateOrder;
        private @Nullable DecimalMark decimalMark;
        private @Nullable String encoding;
        private @Nullable String sheet;
        private @Nullable MissingDays missingDays;
        private @Nullable Double windHeightM;
        private double windExponent = DEFAULT_WIND_EXPONENT;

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

        public Builder sheet(@Nullable String name) {
            sheet = name;
            return this;
        }

        public Builder missingDays(@Nullable MissingDays rule) {
            missingDays = rule;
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
                    sheet,
                    timeZones,
                    ZoneOffset.UTC,
                    missingDays,
                    windHeightM,
                    windExponent,
                    tasks);
        }
    }
}
