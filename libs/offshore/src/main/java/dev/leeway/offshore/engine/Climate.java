package dev.leeway.offshore.engine;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.weather.History;
import dev.leeway.offshore.weather.TypicalWind;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * What a history says about each month. A month borrows from its neighbours, a little from the whole year, and a
 * little from an assumed value, which is all there is when there is no history.
 */
public final class Climate {
    /** The number of incomes at which the access still expected is tabled. */
    public static final int LEVELS = 12;

    static final int MONTHS = 12;

    private static final double NEIGHBOUR_WEIGHT = 0.5;
    private static final double DISTANT_WEIGHT = 0.02;
    private static final double ASSUMED_SHIFTS = 4;

    /** Rising incomes an hour, between which the shifts are spread evenly. */
    public final double[] levels = new double[LEVELS];

    // By month.
    public final double[] income;
    public final double[] powerKw;
    public final double[] windMs;

    final History history;
    final double assumedIncome;
    // By shift of the history.
    final int[] month;
    final int[] level;
    /** Whether the shift directly follows the one before it. */
    final boolean[] follows;

    private record Served(int base, int type, int task) {}

    private final Map<Served, Access> access = new ConcurrentHashMap<>();

    public Climate(Farm farm, History history) {
        this.history = history;
        int perDay = farm.shifts().perDay();
        int shifts = history.incomePerHour().length;
        double perKwh = farm.production().pricePerMwh() / 1000;
        double assumedPower = TypicalWind.meanPowerKw(farm.production());
        assumedIncome = assumedPower * perKwh;
        double[] sorted = history.canBeResampled()
                ? history.incomePerHour().clone()
                : Arrays.stream(TypicalWind.powersKw(farm.production()))
                        .map(kw -> kw * perKwh)
                        .toArray();
        Arrays.sort(sorted);
        Arrays.setAll(levels, q -> sorted[(int) ((sorted.length - 1) * (q + 0.1) / (LEVELS - 0.8))]);
        month = new int[shifts];
        level = new int[shifts];
        follows = new boolean[shifts];
        for (int s = 0; s < shifts; s++) {
            int day = history.days()[s / perDay];
            month[s] = LocalDate.ofEpochDay(day).getMonthValue() - 1;
            follows[s] = s > 0 && day - history.days()[(s - 1) / perDay] <= 1;
            level[s] = 1;
            while (level[s] < LEVELS - 1 && levels[level[s]] < history.incomePerHour()[s]) {
                level[s]++;
            }
        }
        income = monthly(s -> true, s -> history.incomePerHour()[s], assumedIncome);
        powerKw = monthly(s -> true, s -> history.powerKw()[s], assumedPower);
        windMs = monthly(s -> true, s -> history.windMs()[s], TypicalWind.MEAN_MS);
    }

    /** It is the same in every fleet, so it is worked out once. */
    Access access(Rules rules, int route, int task) {
        return access.computeIfAbsent(
                new Served(rules.base[route], rules.type[route], task), _ -> new Access(rules, this, route, task));
    }

    /** The mean of a value in each month, over the shifts that count. */
    double[] monthly(IntPredicate counts, IntToDoubleFunction value, double assumed) {
        double[] sums = new double[MONTHS];
        double[] shifts = new double[MONTHS];
        for (int s = 0; s < month.length; s++) {
            if (counts.test(s)) {
                sums[month[s]] += value.applyAsDouble(s);
                shifts[month[s]]++;
            }
        }
        return blend(sums, shifts, assumed);
    }

    static double[] blend(double[] sums, double[] shifts, double assumed) {
        double[] means = new double[MONTHS];
        for (int m = 0; m < MONTHS; m++) {
            double sum = ASSUMED_SHIFTS * assumed;
            double weights = ASSUMED_SHIFTS;
            for (int other = 0; other < MONTHS; other++) {
                int apart = Math.min(Math.abs(m - other), MONTHS - Math.abs(m - other));
                double weight = apart == 0 ? 1 : apart == 1 ? NEIGHBOUR_WEIGHT : DISTANT_WEIGHT;
                sum += weight * sums[other];
                weights += weight * shifts[other];
            }
            means[m] = sum / weights;
        }
        return means;
    }
}
