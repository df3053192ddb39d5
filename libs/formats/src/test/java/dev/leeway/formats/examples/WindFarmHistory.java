package dev.leeway.formats.examples;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Four years at a made-up site like the southern North Sea. The wind is a prevailing westerly plus weather systems that
 * last a day or two, stronger in winter. The sea follows it some hours later, over a swell of its own.
 */
final class WindFarmHistory {
    private static final String LABEL = "# Generated data: nobody measured this. See examples/README.md.";
    private static final LocalDateTime FIRST = LocalDateTime.of(2022, 1, 1, 0, 0);
    private static final LocalDateTime SEASON = LocalDateTime.of(2025, 1, 1, 7, 0);
    private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 6, 8, 0, 0);
    private static final int MINUTES_A_YEAR = 365 * 24 * 60;
    private static final int TURBINES = 60;
    private static final int SOONEST_REPAIR_MINUTES = 8 * 60;
    private static final int MEAN_WAIT_MINUTES = 40 * 60;
    private static final List<Map.Entry<String, Double>> FAILURES_PER_TURBINE_YEAR =
            List.of(Map.entry("reset", 5.0), Map.entry("repair", 2.5), Map.entry("major-repair", 0.25));

    private WindFarmHistory() {}

    static List<String> weather(Random random) {
        List<String> lines = new ArrayList<>(List.of(LABEL, "time,wind_ms,wave_m"));
        var east = new Drift(random, 20);
        var north = new Drift(random, 14);
        var swell = new Drift(random, 30);
        double sea = 1;
        for (LocalDateTime time = FIRST; time.isBefore(SEASON.plusYears(1).plusHours(17)); time = time.plusHours(1)) {
            double winter = StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 10) / 365.25);
            double steady = (1 + 0.2 * winter) * StrictMath.hypot(6 + 6.4 * east.next(), 6.4 * north.next());
            double wind = Math.max(0, steady * (1 + 0.05 * random.nextGaussian()));
            sea += (0.042 * StrictMath.pow(wind, 1.45) - sea) / 4;
            double wave = StrictMath.hypot(sea, (0.58 + 0.16 * winter) * StrictMath.exp(0.5 * swell.next()));
            lines.add(time + "Z," + Math.round(10 * wind) / 10.0 + "," + Math.round(100 * wave) / 100.0);
        }
        return lines;
    }

    /** A week in June: the sea falls on Monday morning, and a gale closes the farm on Wednesday and Thursday. */
    static List<String> forecast() {
        // Hours from Monday's start, wind and waves. Between them both change evenly.
        double[][] turns = {
            {0, 14, 2.3}, {7, 11, 1.8}, {10, 9, 1.45}, {19, 7, 1}, {38, 6, 0.8}, {46, 10, 1.3}, {55, 17, 2.5},
            {72, 21, 3.6}, {91, 15, 2.6}, {103, 11, 1.9}, {115, 9, 1.5}, {132, 5, 0.8}, {156, 7, 0.9}, {180, 10, 1.4},
            {200, 8, 1.2}
        };
        List<String> lines = new ArrayList<>(List.of(LABEL, "time,wind_ms,wave_m"));
        for (int turn = 1; turn < turns.length; turn++) {
            double[] from = turns[turn - 1];
            double[] to = turns[turn];
            for (int hour = (int) from[0]; hour < to[0]; hour++) {
                double share = (hour - from[0]) / (to[0] - from[0]);
                lines.add(MONDAY.plusHours(hour) + "Z," + Math.round(10 * (from[1] + share * (to[1] - from[1]))) / 10.0
                        + "," + Math.round(100 * (from[2] + share * (to[2] - from[2]))) / 100.0);
            }
        }
        return lines;
    }

    /** Poisson arrivals at the rates of farm.yaml. Each ends within days, and before the same failure comes again. */
    static List<String> failures(Random random, Random repairs) {
        List<Logged> log = new ArrayList<>();
        for (Map.Entry<String, Double> task : FAILURES_PER_TURBINE_YEAR) {
            double meanGap = MINUTES_A_YEAR / (task.getValue() * TURBINES);
            for (double minute = gap(random, meanGap); minute < MINUTES_A_YEAR; minute += gap(random, meanGap)) {
                log.add(new Logged((long) minute, 1 + random.nextInt(TURBINES), task.getKey()));
            }
        }
        List<String> rows = new ArrayList<>();
        for (Logged failure : log) {
            long next = log.stream()
                    .filter(other -> other.turbine() == failure.turbine()
                            && other.task().equals(failure.task())
                            && other.minute() > failure.minute())
                    .mapToLong(Logged::minute)
                    .min()
                    .orElse(Long.MAX_VALUE);
            long lasts = (long) (SOONEST_REPAIR_MINUTES + gap(repairs, MEAN_WAIT_MINUTES));
            rows.add(String.format(
                    Locale.ROOT,
                    "%sZ,T%03d,%s,%sZ",
                    SEASON.plusMinutes(failure.minute()),
                    failure.turbine(),
                    failure.task(),
                    SEASON.plusMinutes(failure.minute() + Math.min(lasts, (next - failure.minute()) / 2))));
        }
        return Stream.concat(
                        Stream.of(LABEL, "time,turbine,task,end"), rows.stream().sorted())
                .toList();
    }

    private record Logged(long minute, int turbine, String task) {}

    private static double gap(Random random, double mean) {
        return -mean * StrictMath.log(1 - random.nextDouble());
    }

    /** A smooth hourly series with mean 0 and variance 1: white noise through the same lag twice. */
    private static final class Drift {
        private final Random random;
        private final double keep;
        private double inner;
        private double outer;

        Drift(Random random, double hours) {
            this.random = random;
            this.keep = StrictMath.exp(-1 / hours);
        }

        double next() {
            inner = keep * inner + Math.sqrt(1 - keep * keep) * random.nextGaussian();
            outer = keep * outer + (1 - keep) * inner;
            return outer * (1 + keep) / Math.sqrt(1 + keep * keep);
        }
    }
}
