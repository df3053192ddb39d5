package dev.leeway.formats.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.ReadOptions.DecimalMark;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.values.Numbers;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Route;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads --vary. A variant's farm is the farm file read again with a number changed, so every rule of the file holds. */
public record FarmVariants(
        Source file, @Nullable Source layout, ReadOptions options, Farm farm, Fleet fleet, double inflation) {
    static final String FAILURE_RATES = "failureRates";
    static final String INFLATION = "inflation";

    private static final String FLEET = "fleet.";
    private static final String EXAMPLE = "Write KEY=A,B, such as pricePerMwh=60,100 or tasks.gearbox.cost=-20%,+20%";

    /** @param warnings those that the farm file does not already have */
    public record Variant(String key, String value, Farm farm, Fleet fleet, double inflation, List<String> warnings) {
        /** The weather must then be read again, since its wind is taken to the hub. */
        public boolean movesHubOf(Farm other) {
            return farm.production().hubHeightM() != other.production().hubHeightM();
        }
    }

    /** A variant for each value of a text such as pricePerMwh=60,100. */
    public List<Variant> of(String asked) {
        int sign = asked.lastIndexOf('=');
        if (sign < 1 || asked.substring(sign + 1).isBlank()) {
            throw new BadInputException("--vary", Words.quote(asked) + " has no key or no values", EXAMPLE);
        }
        String key = asked.substring(0, sign).strip();
        List<Variant> variants = new ArrayList<>();
        for (String typed : asked.substring(sign + 1).split(",", -1)) {
            String value = typed.strip();
            if (value.matches("0\\d\\d")) {
                throw new BadInputException(
                        "--vary " + asked,
                        "commas part the values",
                        "Write thousands without a mark, and decimals with a point");
            }
            try {
                variants.add(variant(key, value));
            } catch (BadInputException e) {
                throw new BadInputException(withoutPlace(String.valueOf(e.getMessage())))
                        .at("--vary " + key + "=" + value);
            }
        }
        return variants;
    }

    /** Lines and places in a list are those of the rewritten file, and the key says where. */
    private String withoutPlace(String message) {
        return message.replaceFirst("^(" + Pattern.quote(file.name()) + "(, line \\d+[^:]*)?|--fleet): ", "");
    }

    /** Reads a yearly rate such as 0.02 or 2%. */
    public static double rate(String text) {
        String typed = text.strip();
        boolean percent = typed.endsWith("%");
        double number = Numbers.parse(
                (percent ? typed.substring(0, typed.length() - 1) : typed)
                        .strip()
                        .replace(',', '.'),
                DecimalMark.POINT);
        if (Double.isNaN(number)) {
            throw new BadInputException(Words.quote(text) + " is not a rate. Write it as 0.02 or 2%.");
        }
        return percent ? number / 100 : number;
    }

    private Variant variant(String key, String value) {
        if (key.equalsIgnoreCase(INFLATION)) {
            return new Variant(key, value, farm, fleet, rate(value), List.of());
        }
        Change change = Change.of(value);
        if (key.regionMatches(true, 0, FLEET, 0, FLEET.length())) {
            return new Variant(
                    key, value, farm, fleetWith(key.substring(FLEET.length()), change), inflation, List.of());
        }
        Loaded<Farm> loaded = key.equalsIgnoreCase(FAILURE_RATES)
                ? read(keys -> keys.scaleFailures(change.applyTo(1)))
                : read(keys -> keys.set(key, change));
        List<String> known = read(_ -> {}).warnings();
        Farm other = loaded.value();
        // The command may have set this over the file's.
        return new Variant(
                key,
                value,
                key.equalsIgnoreCase("forecastError") ? other : other.withForecastError(farm.forecastError()),
                fleet,
                inflation,
                loaded.warnings().stream()
                        .filter(warning -> !known.contains(warning))
                        .map(warning -> "--vary " + key + "=" + value + ": " + withoutPlace(warning))
                        .toList());
    }

    private Loaded<Farm> read(Consumer<FarmKeys> edit) {
        var keys = new FarmKeys(file);
        edit.accept(keys);
        ObjectNode document = keys.document();
        return FarmFile.read(file.withContent(document.toString().getBytes(StandardCharsets.UTF_8)), layout, options);
    }

    /** A route is BASE.TYPE or BASE:TYPE; the type will do alone where the fleet or the berths leave one base. */
    private Fleet fleetWith(String name, Change change) {
        Map<String, Route> routes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Route.all(farm)
                .forEach(route ->
                        routes.put(route.base().id() + "." + route.type().id(), route));
        Route route = Optional.ofNullable(routes.get(name.replace(':', '.')))
                .or(() -> only(fleet.routes(farm), name))
                .or(() -> only(List.copyOf(routes.values()), name))
                .orElseThrow(() -> new BadInputException(Words.quote(name) + " is not one base and vessel type. "
                        + Closest.remedy(name, routes.keySet()) + "."));
        double count = change.applyTo(fleet.count(route));
        if (count != (int) count) {
            throw new BadInputException(Decimals.plain(count) + " is not a number of vessels. Give a whole number.");
        }
        Fleet other = fleet.with(route, (int) count);
        other.check(farm);
        return other;
    }

    private static Optional<Route> only(List<Route> routes, String type) {
        List<Route> found = routes.stream()
                .filter(route -> route.type().id().equalsIgnoreCase(type))
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    /** A new value such as 900000 or 15%, or a change of the old one such as +20%, -20% or x1.5. */
    record Change(double number, boolean relative) {
        static Change of(String text) {
            boolean percent = text.endsWith("%");
            boolean factor = !percent && text.startsWith("x");
            double number = Numbers.parse(
                    text.substring(factor || text.startsWith("+") ? 1 : 0, text.length() - (percent ? 1 : 0)),
                    DecimalMark.POINT);
            if (Double.isNaN(number)) {
                throw new BadInputException(Words.quote(text)
                        + " is not a number. Write a value such as 0.5, or a change such as +20%, -20% or x1.5.");
            }
            if (percent && (text.startsWith("+") || text.startsWith("-"))) {
                return new Change(1 + number / 100, true);
            }
            return new Change(percent ? number / 100 : number, factor);
        }

        double applyTo(double old) {
            // Twelve digits, so that 10 and +10% make a whole 11.
            return relative && Double.isFinite(old * number)
                    ? BigDecimal.valueOf(old * number)
                            .round(new MathContext(12))
                            .doubleValue()
                    : number;
        }
    }
}
