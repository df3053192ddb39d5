package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.values.Shares;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of value that several parts of a farm file have. */
final class FarmValues {
    private static final double DAYS_PER_YEAR = 365;
    private static final Pattern LENGTH = Pattern.compile("(.*?) ?(day|week|month|year)s?");

    private FarmValues() {}

    /** A list's entries, or the value itself. */
    static List<YamlValue> oneOrMore(YamlValue value) {
        if (value.isList() && value.list().isEmpty()) {
            throw value.fault("the list is empty", "Fill it in, or leave the key out");
        }
        return value.isList() ? value.list() : List.of(value);
    }

    static String known(YamlValue place, String id, List<String> ids) {
        if (!ids.contains(id)) {
            throw place.fault("'" + id + "' is not defined in this file", Closest.remedy(id, ids));
        }
        return id;
    }

    static double share(YamlMap map, String key, double otherwise) {
        return map.find(key)
                .map(value -> value.checked(() -> Shares.fraction(value.text())))
                .orElse(otherwise);
    }

    /** A number of days, or text such as "6 months". */
    static double days(YamlValue value) {
        if (Numbers.isNumber(value.text())) {
            return value.number();
        }
        Matcher length = LENGTH.matcher(value.text().toLowerCase(Locale.ROOT));
        if (length.matches()) {
            String number = length.group(1).isEmpty() ? "1" : length.group(1);
            if (Numbers.isNumber(number) && !Numbers.isAmbiguous(number)) {
                double count = Numbers.parse(number);
                return switch (length.group(2)) {
                    case "day" -> count;
                    case "week" -> count * 7;
                    case "month" -> count * DAYS_PER_YEAR / 12;
                    default -> count * DAYS_PER_YEAR;
                };
            }
        }
        throw value.fault(
                Words.quote(value.text()) + " is not a length of time", "Write it as 90 days, 6 months or 2 years");
    }

    static MonthDay monthDay(YamlValue value) {
        return parsed(value, "05-31, month first", text -> MonthDay.parse("--" + text));
    }

    static <T> T parsed(YamlValue value, String example, Function<String, T> parser) {
        try {
            return parser.apply(value.text());
        } catch (DateTimeParseException e) {
            throw value.fault("'" + value.text() + "' cannot be read", "Write it as " + example);
        }
    }

    /** The model's complaints start with a field's name; this puts that field's own line in its place. */
    static <T> T build(YamlMap map, Supplier<T> constructor) {
        return map.checked(() -> {
            try {
                return constructor.get();
            } catch (BadInputException e) {
                String[] parts = String.valueOf(e.getMessage()).split(": ", 2);
                throw map.find(parts[0])
                        .or(() -> map.find(parts[0].replace("perTurbineYear", "perAssetYear")))
                        .map(value -> new BadInputException(value.place() + ": " + parts[1]))
                        .orElse(e);
            }
        });
    }
}
