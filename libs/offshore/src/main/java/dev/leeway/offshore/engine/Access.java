package dev.leeway.offshore.engine;

import dev.leeway.offshore.weather.History;
import java.util.function.IntToDoubleFunction;

/** How the weather has treated one route doing one task, month by month. */
final class Access {
    // With no history, assume a rough site: to overrate access costs penalties, to underrate it costs little.
    private static final double ASSUMED_CHANCE = 0.45;
    private static final double ASSUMED_STAYS_CALM = 0.75;
    private static final double ASSUMED_TURNS_CALM = 0.2;

    final double[] chance;
    final double[] staysCalm;
    final double[] turnsCalm;
    final double[] calmIncome;
    final double[] roughIncome;
    /** By level, then month: the visits that one vessel can expect to make in a shift with at most that income. */
    final double[][] visits = new double[Climate.LEVELS][Climate.MONTHS];

    Access(Rules rules, Climate climate, int route, int task) {
        History history = climate.history;
        double[] fitting = new double[climate.month.length];
        double[] shifts = new double[Climate.MONTHS];
        double[][] sums = new double[Climate.LEVELS][Climate.MONTHS];
        for (int s = 0; s < fitting.length; s++) {
            double calm = history.calmHours()[s * rules.types + rules.type[route]];
            fitting[s] = calm == 0 ? 0 : rules.load(route, task, Math.min(calm, rules.shiftHours));
            sums[climate.level[s]][climate.month[s]] += fitting[s];
            shifts[climate.month[s]]++;
        }
        double assumed = ASSUMED_CHANCE * rules.usualLoad[route * rules.tasks + task] / (Climate.LEVELS - 1);
        for (int q = 1; q < Climate.LEVELS; q++) {
            double[] within = Climate.blend(sums[q], shifts, assumed);
            for (int m = 0; m < Climate.MONTHS; m++) {
                visits[q][m] = visits[q - 1][m] + within[m];
            }
        }
        IntToDoubleFunction calm = s -> fitting[s] > 0 ? 1 : 0;
        chance = climate.monthly(s -> true, calm, ASSUMED_CHANCE);
        staysCalm = climate.monthly(s -> climate.follows[s] && fitting[s - 1] > 0, calm, ASSUMED_STAYS_CALM);
        turnsCalm = climate.monthly(s -> climate.follows[s] && fitting[s - 1] == 0, calm, ASSUMED_TURNS_CALM);
        calmIncome = climate.monthly(s -> fitting[s] > 0, s -> history.incomePerHour()[s], climate.assumedIncome);
        roughIncome = climate.monthly(s -> fitting[s] == 0, s -> history.incomePerHour()[s], climate.assumedIncome);
    }
}
