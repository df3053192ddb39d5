package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.core.Default;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.internal.Commissioning;
import dev.leeway.offshore.weather.History;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks what a farm will spend and produce with a fleet, over so many years from the first shift of a day.
 *
 * @param history the weather to resample
 * @param inflation the share by which all prices rise on each 1 January after {@code from}
 */
public record BudgetRequest(
        Farm farm,
        History history,
        Fleet fleet,
        Policy policy,
        LocalDate from,
        int years,
        int scenarios,
        double inflation,
        long seed,
        @Default("[]") List<Variant> variants) {
    public static final int DEFAULT_SCENARIOS = 1000;

    /** Every month of every scenario is held in memory: 1.2 kB a year. */
    private static final int MOST_SIMULATED_YEARS = 100_000;

    private static final int MOST_VARIANTS = 40;

    /**
     * The same question with one assumption changed.
     *
     * @param history null where the change has no bearing on it
     */
    public record Variant(
            String key, String value, Farm farm, @Nullable History history, Fleet fleet, double inflation) {
        String label() {
            return key + "=" + value;
        }
    }

    public BudgetRequest {
        variants = List.copyOf(variants);
        check(farm, fleet, from, years, inflation);
        if (scenarios < 1 || scenarios > MOST_SIMULATED_YEARS / years) {
            throw new BadInputException(
                    "--scenarios",
                    scenarios + " is out of range",
                    "Give 1 to " + MOST_SIMULATED_YEARS / years + " for this many years");
        }
        if (variants.size() > MOST_VARIANTS) {
            throw new BadInputException(
                    "--vary", "it has " + variants.size() + " values in all", "Give at most " + MOST_VARIANTS);
        }
        for (Variant each : variants) {
            try {
                check(each.farm(), each.fleet(), from, years, each.inflation());
            } catch (BadInputException e) {
                throw e.at("--vary " + each.label());
            }
        }
    }

    private static void check(Farm farm, Fleet fleet, LocalDate from, int years, double inflation) {
        fleet.check(farm);
        Years.check(farm, from, years);
        if (!(inflation >= -0.2 && inflation <= 0.5)) {
            throw new BadInputException(
                    "--inflation",
                    Decimals.plain(inflation) + " is out of range",
                    "Give -0.2 to 0.5, such as 0.02 or 2%");
        }
    }

    /** Under the default policy and the farm's inflation, from the 1 January after the last reading. */
    public static BudgetRequest of(Farm farm, List<Reading> readings, Fleet fleet, int years, int scenarios) {
        History history = History.of(farm, readings);
        return new BudgetRequest(
                farm.withoutPrices(),
                history,
                fleet,
                Policy.DEFAULT,
                newYearAfter(farm, history),
                years,
                scenarios,
                farm.inflation(),
                StudyRequest.DEFAULT_SEED,
                List.of());
    }

    /** The first 1 January after a history on which a turbine runs. */
    public static LocalDate newYearAfter(Farm farm, History history) {
        LocalDate last =
                LocalDate.ofEpochDay(Arrays.stream(history.days()).max().orElse(0));
        return Commissioning.firstNewYear(farm, LocalDate.of(last.getYear() + 1, 1, 1));
    }

    /** This request with one more variant, whose history is made from the readings. */
    public BudgetRequest varied(
            String key, String value, Farm other, List<Reading> readings, Fleet otherFleet, double otherInflation) {
        History own = History.of(other, readings);
        var variant = new Variant(
                key, value, other.withoutPrices(), areEqual(own, history) ? null : own, otherFleet, otherInflation);
        return new BudgetRequest(
                farm,
                history,
                fleet,
                policy,
                from,
                years,
                scenarios,
                inflation,
                seed,
                Stream.concat(variants.stream(), Stream.of(variant)).toList());
    }

    /** A record's own equals does not look into arrays. */
    private static boolean areEqual(History one, History other) {
        try {
            for (RecordComponent part : History.class.getRecordComponents()) {
                if (!Objects.deepEquals(
                        part.getAccessor().invoke(one), part.getAccessor().invoke(other))) {
                    return false;
                }
            }
            return true;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A history cannot be read.", e);
        }
    }

    /** The question as it stands, in a variant's form. */
    Variant unchanged() {
        return new Variant("", "", farm, null, fleet, inflation);
    }
}
