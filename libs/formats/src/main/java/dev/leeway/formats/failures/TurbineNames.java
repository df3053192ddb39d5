package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each turbine one spelling, whatever its letter case and leading zeros. A farm that names no turbines takes any
 * names, as many as it has turbines; but where most are of the form T001, all must be, within the farm's number.
 */
final class TurbineNames {
    private static final Pattern NUMBERED = Pattern.compile("t(\\d{1,9})");
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)");
    private static final String OR_LIST = ", or list the turbines' names in the farm file";

    private final FailureFile.@Nullable Farm farm;
    private final Map<String, String> listed = new HashMap<>();
    private final Map<String, String> byWritten = new HashMap<>();
    private final Map<String, Mention> seen = new LinkedHashMap<>();

    private record Mention(String name, String place) {}

    TurbineNames(FailureFile.@Nullable Farm farm) {
        this.farm = farm;
        if (farm != null) {
            for (String name : farm.turbineNames()) {
                listed.putIfAbsent(identity(name), name);
                byWritten.put(name, name);
            }
        }
    }

    /** A1-11 and A11-1 are different turbines. */
    private static String identity(String name) {
        return Words.key(LEADING_ZEROS
                .matcher(BETWEEN_NUMBERS.matcher(name).replaceAll("x"))
                .replaceAll(""));
    }

    String of(Row row, String written) {
        return byWritten.computeIfAbsent(written, _ -> {
            if (farm == null || listed.isEmpty()) {
                return seen.computeIfAbsent(identity(written), _ -> new Mention(written, row.place()))
                        .name();
            }
            String name = listed.get(identity(written));
            if (name == null) {
                throw unknown(new Mention(written, row.place()), Closest.remedy(written, farm.turbineNames()));
            }
            return name;
        });
    }

    /** Called after the last row. */
    void review() {
        if (farm == null) {
            return;
        }
        int turbines = farm.turbines();
        if (2 * seen.keySet().stream().filter(NUMBERED.asMatchPredicate()).count() >= seen.size()) {
            seen.forEach((identity, mention) -> checkNumber(identity, mention, turbines));
        }
        if (seen.size() > turbines) {
            List<Mention> mentions = List.copyOf(seen.values());
            Mention extra = mentions.get(turbines);
            List<String> earlier =
                    mentions.stream().limit(turbines).map(Mention::name).toList();
            throw new BadInputException(
                    extra.place(),
                    Words.quote(extra.name()) + " is one name more than the farm's " + Words.count(turbines, "turbine"),
                    Closest.remedy(extra.name(), earlier) + ". Correct it" + OR_LIST);
        }
    }

    private static void checkNumber(String identity, Mention mention, int turbines) {
        Matcher numbered = NUMBERED.matcher(identity);
        if (!numbered.matches()) {
            List<String> names = IntStream.rangeClosed(1, turbines)
                    .mapToObj(TurbineNames::numbered)
                    .toList();
            throw unknown(mention, Closest.remedy(mention.name(), names) + ". Correct it" + OR_LIST);
        }
        int number = Integer.parseInt(numbered.group(1));
        if (number < 1 || number > turbines) {
            throw unknown(
                    mention, "The closest is '" + numbered(number < 1 ? 1 : turbines) + "'. Correct it" + OR_LIST);
        }
    }

    private static String numbered(int number) {
        return String.format(Locale.ROOT, "T%03d", number);
    }

    private static BadInputException unknown(Mention mention, String remedy) {
        return new BadInputException(
                mention.place(), Words.quote(mention.name()) + " is not a turbine of the farm", remedy);
    }
}
