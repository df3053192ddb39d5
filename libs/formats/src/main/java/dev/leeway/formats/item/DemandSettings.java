package dev.leeway.formats.item;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.values.Numbers;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of {@code demand}, and {@code horizon}, into one law a period. */
final class DemandSettings {
    private final Settings settings;
    private final double step;
    private final Warnings warnings;

    DemandSettings(Settings settings, double step, Warnings warnings) {
        this.step = step;
        this.settings = settings;
        this.warnings = warnings;
    }

    boolean endless() {
        return settings.find("horizon")
                .filter(cell -> !Numbers.isNumber(cell.text()))
                .map(cell -> cell.oneOf("endless"))
                .isPresent();
    }

    List<Demand> periods() {
        List<Demand> given = given();
        Optional<Cell> horizon = settings.find("horizon").filter(_ -> !endless());
        if (horizon.isEmpty() || given.isEmpty()) {
            return given;
        }
        int periods = horizon.get().whole(1);
        if (periods > Item.MOST_PERIODS) {
            throw tooMany(horizon.get(), periods);
        }
        return IntStream.range(0, periods)
                .mapToObj(t -> given.get(t % given.size()))
                .toList();
    }

    private List<Demand> given() {
        List<String> ways = Stream.of("means", "probabilities", "samples")
                .filter(field -> settings.find(field).isPresent())
                .toList();
        if (ways.size() > 1) {
            throw settings.find(ways.getLast())
                    .orElseThrow()
                    .fault("both " + ways.getFirst() + " and " + ways.getLast() + " are given", "Keep one of them");
        }
        Optional<Cell> named = settings.find("distribution");
        Optional<Cell> table = settings.find("probabilities").or(() -> settings.find("samples"));
        String name = named.map(cell -> cell.oneOf("poisson", "negative-binomial", "normal", "gamma", "empirical"))
                .orElse(table.isPresent() ? "empirical" : "poisson");
        if (name.equals("empirical")) {
            return empirical(
                    table.orElseThrow(
                            () -> named.orElseThrow()
                                    .fault(
                                            "an empirical law needs its figures",
                                            "Add 'probabilities: [...]' for 0, 1, 2 and more units or for 'values', or past demands as 'samples: [...]'")));
        }
        if (table.isPresent()) {
            throw table.get().fault("it belongs to an empirical law", "Remove it, or set 'distribution: empirical'");
        }
        // A file for many items may give the law once, and the means item by item.
        return settings.find("means")
                .map(means -> parametric(
                        Demand.Distribution.valueOf(
                                name.toUpperCase(Locale.ROOT).replace('-', '_')),
                        means))
                .orElse(List.of());
    }

    private List<Demand> parametric(Demand.Distribution distribution, Cell cell) {
        List<Double> means = cell.amounts();
        if (means.isEmpty() || means.size() > Item.MOST_PERIODS) {
            throw tooMany(cell, means.size());
        }
        Optional<Cell> cv = settings.find("cv");
        Optional<Cell> spread = settings.find("sds").or(() -> cv);
        if (distribution == Demand.Distribution.POISSON) {
            if (spread.isPresent()) {
                throw spread.get()
                        .fault("poisson has no spread to set", "Remove it, or use negative-binomial, normal or gamma");
            }
            return cell.checked(() -> means.stream().map(Demand::poisson).toList());
        }
        Cell given = spread.orElseThrow(() -> cell.fault("the spread is missing", "Add 'cv: 0.25', or 'sds: [...]'"));
        if (cv.isPresent() && settings.find("sds").isPresent()) {
            throw given.fault("both cv and sds are given", "Keep one of them");
        }
        List<Double> spreads = given.amounts();
        if (spreads.size() != 1 && spreads.size() != means.size()) {
            throw given.fault(
                    "it has " + spreads.size() + " values for " + means.size() + " means", "Give one, or one for each");
        }
        List<Demand> demands = new ArrayList<>();
        for (int t = 0; t < means.size(); t++) {
            double mean = means.get(t);
            double sd = spreads.get(t % spreads.size()) * (cv.isPresent() ? mean : 1);
            boolean tooNarrow =
                    distribution == Demand.Distribution.NEGATIVE_BINOMIAL && sd * sd < mean * step * (1 - 1e-9);
            if (tooNarrow) {
                warnings.add(given.place() + ": a negative binomial's variance cannot be below its mean,"
                        + " so those periods are taken as Poisson.");
            }
            demands.add(cell.checked(() -> tooNarrow ? Demand.poisson(mean) : Demand.of(distribution, mean, sd)));
        }
        return demands;
    }

    /** One list is one law; a list of lists has a law for each period. */
    private List<Demand> empirical(Cell table) {
        List<Cell> rows = perPeriod(table);
        if (rows.size() > Item.MOST_PERIODS) {
            throw tooMany(table, rows.size());
        }
        List<Cell> values =
                settings.find("values").map(DemandSettings::perPeriod).orElse(List.of());
        if (values.size() > 1 && values.size() != rows.size()) {
            throw table.fault(
                    "it has " + rows.size() + " periods, and values has " + values.size(), "Give as many of each");
        }
        List<Demand> demands = new ArrayList<>();
        long tabulated = 0;
        for (int t = 0; t < rows.size(); t++) {
            Cell row = rows.get(t);
            if (step != 1 && values.isEmpty() && settings.find("samples").isEmpty()) {
                throw row.fault(
                        "with a step, they could be for 0, 1, 2 and more units or steps",
                        "Add their 'values: [...]' in units");
            }
            demands.add(
                    settings.find("samples").isPresent()
                            ? law(
                                    row,
                                    steps(row),
                                    Collections.nCopies(row.list().size(), 1.0))
                            : law(row, values.isEmpty() ? null : steps(values.get(t % values.size())), chances(row)));
            tabulated += demands.getLast().probabilities().size();
            if (tabulated > 2L * Demand.LARGEST_MEAN) {
                throw row.fault("these demands are too large to tabulate", "Count them in larger units");
            }
        }
        return demands;
    }

    private static Demand law(Cell row, @Nullable List<Integer> units, List<Double> weights) {
        if (units != null && units.size() != weights.size()) {
            throw row.fault(
                    "it has " + weights.size() + " probabilities for " + units.size() + " values", "Give one for each");
        }
        int most = units == null ? weights.size() - 1 : units.stream().reduce(0, Math::max);
        if (most > Demand.LARGEST_MEAN) {
            throw row.fault("a demand of " + most + " is too large to tabulate", "Count it in larger units");
        }
        double[] table = new double[most + 1];
        for (int i = 0; i < weights.size(); i++) {
            table[units == null ? i : units.get(i)] += weights.get(i);
        }
        return row.checked(() -> Demand.empirical(table));
    }

    private static List<Double> chances(Cell row) {
        List<Double> chances = row.amounts();
        double total = chances.stream().reduce(0.0, Double::sum);
        if (Math.abs(total - 1) > 0.011) {
            throw row.fault(String.format(Locale.ROOT, "the probabilities sum to %.4g", total), "Make them sum to 1");
        }
        return chances;
    }

    /** The places of a law count steps. */
    private List<Integer> steps(Cell row) {
        return row.list().stream()
                .map(cell -> step == 1 ? cell.whole(0) : stepsIn(cell))
                .toList();
    }

    /** Past demands are as they were weighed, so they go to the nearest step. */
    private int stepsIn(Cell cell) {
        double steps = cell.amount() / step;
        if (settings.find("samples").isEmpty() && Math.abs(steps - Math.rint(steps)) > 1e-6) {
            throw cell.fault(
                    Words.quote(cell.text()) + " is not a multiple of the step, " + Decimals.plain(step),
                    "Change one of the two");
        }
        return (int) Math.min(Integer.MAX_VALUE, Math.round(steps));
    }

    private static List<Cell> perPeriod(Cell cell) {
        boolean nested =
                cell.list().stream().anyMatch(first -> first instanceof Cell.InYaml(var value) && value.isList());
        return nested ? cell.list() : List.of(cell);
    }

    private static BadInputException tooMany(Cell cell, int periods) {
        return cell.fault("it has " + periods + " periods", "Give 1 to " + Item.MOST_PERIODS);
    }
}
