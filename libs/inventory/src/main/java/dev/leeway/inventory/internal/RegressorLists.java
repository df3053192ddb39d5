package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.internal.Spelling;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Finds an item's regressors by name, however it is spelt, and lays new values over theirs. */
public final class RegressorLists {
    /** An item's further ones, in the order of their names, are not looked at. The services refuse them. */
    public static final int MOST = 12;

    /** A regressor is one array, so values that lie centuries apart would fill the heap. */
    private static final int LONGEST_SPAN_DAYS = 30 * 366;

    private RegressorLists() {}

    /** The one of exactly this name, or else one that differs only in case, accents or punctuation. */
    public static Optional<Regressor> find(List<Regressor> regressors, String name) {
        return regressors.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .or(() -> {
                    String key = Spelling.key(name);
                    return regressors.stream()
                            .filter(each ->
                                    !key.isEmpty() && Spelling.key(each.name()).equals(key))
                            .findFirst();
                });
    }

    public static List<Regressor> without(List<Regressor> regressors, List<String> names) {
        List<Regressor> named =
                names.stream().flatMap(name -> find(regressors, name).stream()).toList();
        return regressors.stream().filter(each -> !named.contains(each)).toList();
    }

    /** In the order of their names. One that is in both keeps the spelling that it has in {@code under}. */
    public static List<Regressor> overlay(List<Regressor> under, List<Regressor> over) {
        return overlay(under, over, RegressorLists::values);
    }

    /** @param values does what {@link #values} does, for a caller that shares the results among items */
    public static List<Regressor> overlay(
            List<Regressor> under, List<Regressor> over, BinaryOperator<Regressor> values) {
        Map<String, Regressor> byName = new TreeMap<>();
        under.forEach(each -> byName.merge(each.name(), each, values));
        // "price €" and "price $" are two columns where one list has both.
        List<Regressor> respelt = under.stream()
                .filter(old -> over.stream().noneMatch(each -> each.name().equals(old.name())))
                .toList();
        for (Regressor each : over) {
            byName.merge(find(respelt, each.name()).orElse(each).name(), each, values);
        }
        return List.copyOf(byName.values());
    }

    /** The values of {@code over}, and those of {@code under} on the days for which it has none. */
    public static Regressor values(Regressor under, Regressor over) {
        LocalDate from = Collections.min(List.of(under.from(), over.from()));
        long days = ChronoUnit.DAYS.between(from, Collections.max(List.of(end(under), end(over))));
        if (days > LONGEST_SPAN_DAYS) {
            throw new BadInputException(
                    over.name(),
                    "it has values from " + Words.date(under.from()) + " and from " + Words.date(over.from()),
                    "Check the dates");
        }
        float[] values = new float[(int) days];
        for (int at = 0; at < values.length; at++) {
            LocalDate date = from.plusDays(at);
            values[at] = Float.isNaN(over.on(date)) ? under.on(date) : over.on(date);
        }
        return new Regressor(under.name(), from, values);
    }

    /** The day after its last. */
    public static LocalDate end(Regressor regressor) {
        return regressor.from().plusDays(regressor.values().length);
    }
}
