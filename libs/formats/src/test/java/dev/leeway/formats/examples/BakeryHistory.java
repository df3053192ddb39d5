package dev.leeway.formats.examples;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two years of made-up bakeries. Demand is Poisson around a rate with a weekly and a yearly season, a trend, a slowly
 * wandering level, and a footfall that all items share. The baker stocks by recent sales of the same weekday, so some
 * days sell out.
 */
final class BakeryHistory {
    private static final LocalDate FIRST = LocalDate.of(2024, 9, 30);
    private static final int DAYS_SOLD = 104 * 7;
    private static final int DAYS_AHEAD = 14;
    private static final double[] WEEKEND_TREAT = {0.72, 0.74, 0.8, 0.86, 1.04, 1.52, 1.32};
    private static final double[] STAPLE = {0.92, 0.86, 0.88, 0.95, 1.2, 1.48, 0.71};
    private static final double[] LUNCH = {1.16, 1.24, 1.26, 1.22, 1.08, 0.62, 0.42};
    private static final Set<MonthDay> CLOSED = Set.of(MonthDay.of(12, 25), MonthDay.of(12, 26), MonthDay.of(1, 1));
    private static final Set<LocalDate> HOLIDAYS = Stream.of(
                    "2024-12-24",
                    "2024-12-31",
                    "2025-04-18",
                    "2025-04-21",
                    "2025-05-05",
                    "2025-05-26",
                    "2025-08-25",
                    "2025-12-24",
                    "2025-12-31",
                    "2026-04-03",
                    "2026-04-06",
                    "2026-05-04",
                    "2026-05-25",
                    "2026-08-31")
            .map(LocalDate::parse)
            .collect(Collectors.toSet());
    private static final List<Product> PRODUCTS = List.of(
            new Product("croissant", 64, WEEKEND_TREAT, 0.04, 0.05, 1.4),
            new Product("baguette", 48, STAPLE, 0.1, 0, 1.2),
            new Product("sourdough", 34, STAPLE, -0.05, 0.14, 1.25),
            new Product("cinnamon bun", 26, WEEKEND_TREAT, -0.2, 0.08, 1.35),
            new Product("cheese roll", 22, LUNCH, 0, -0.06, 0.55),
            new Product("rye loaf", 11, STAPLE, -0.08, -0.04, 1.1),
            new Product("fruit tart", 7, WEEKEND_TREAT, 0.35, 0, 1.6),
            new Product("celebration cake", 0.9, WEEKEND_TREAT, 0.1, 0, 2));

    private static final List<Product> CHAIN = List.of(
            new Product("croissant", 64, WEEKEND_TREAT, 0.04, 0.05, 1.4),
            new Product("baguette", 42, STAPLE, 0.1, 0, 1.2),
            new Product("sourdough", 24, STAPLE, -0.05, 0.1, 1.25),
            new Product("ham roll", 30, LUNCH, 0, 0.04, 0.55),
            new Product("roll", 20, STAPLE, 0, 0, 1.1),
            new Product("flat white", 55, LUNCH, -0.1, 0.06, 0.9),
            new Product("milk", 9, STAPLE, 0, 0, 1.1),
            new Product("yoghurt", 13, LUNCH, 0.2, 0, 0.7));
    private static final String LABEL = "# Generated data: no real bakery sold this. See examples/README.md.";
    private static final String COLUMNS = "item,quantity,sold_out,closed,holiday,promotion";

    private record Product(String name, double mean, double[] week, double summer, double growth, double holiday) {
        Product times(double size) {
            return new Product(name, mean * size, week, summer, growth, holiday);
        }
    }

    private BakeryHistory() {}

    static List<String> oneShop(Random random) {
        return Stream.concat(Stream.of(LABEL, "date," + COLUMNS), rows(random, "", PRODUCTS).stream())
                .toList();
    }

    static List<String> chain(Random random) {
        List<String> rows = new ArrayList<>(rows(random, "Camden,", CHAIN));
        rows.addAll(rows(
                random,
                "Soho,",
                CHAIN.stream().map(product -> product.times(0.7)).toList()));
        rows.sort(Comparator.comparing(row -> row.substring(0, row.indexOf(','))));
        return Stream.concat(Stream.of(LABEL, "date,location," + COLUMNS), rows.stream())
                .toList();
    }

    /** {@code place} stands before each item's name. */
    private static List<String> rows(Random random, String place, List<Product> products) {
        List<String> lines = new ArrayList<>();
        double[] level = new double[products.size()];
        double[][] usual = products.stream()
                .map(product -> Arrays.stream(product.week)
                        .map(share -> share * product.mean)
                        .toArray())
                .toArray(double[][]::new);
        for (int day = 0; day < DAYS_SOLD + DAYS_AHEAD; day++) {
            LocalDate date = FIRST.plusDays(day);
            boolean closed = CLOSED.contains(MonthDay.from(date));
            boolean holiday = HOLIDAYS.contains(date);
            double footfall = 0.09 * random.nextGaussian();
            for (int i = 0; i < products.size(); i++) {
                Product product = products.get(i);
                // Every third week, one of the four best sellers is on offer.
                boolean promotion = !closed && day / 7 % 12 == 3 * i;
                level[i] = 0.98 * level[i] + 0.015 * random.nextGaussian();
                double lift = (holiday ? product.holiday : 1) * (promotion ? 1.35 : 1);
                double noise = StrictMath.exp(footfall + level[i] + 0.07 * random.nextGaussian());
                int demand = closed ? 0 : poisson(random, rate(product, day) * lift * noise);
                double expected = usual[i][day % 7] * lift;
                int stock = (int) Math.ceil(1.15 * expected + 1.3 * Math.sqrt(expected) + 1);
                int sold = Math.min(demand, stock);
                usual[i][day % 7] += closed ? 0 : 0.2 * (sold / lift - usual[i][day % 7]);
                String outcome = day < DAYS_SOLD ? sold + "," + bit(demand >= stock) : ",";
                lines.add(String.join(
                        ",",
                        date.toString(),
                        place + product.name,
                        outcome,
                        bit(closed),
                        bit(holiday),
                        bit(promotion)));
            }
        }
        return lines;
    }

    private static double rate(Product product, int day) {
        double summer = StrictMath.cos(2 * Math.PI * (FIRST.plusDays(day).getDayOfYear() - 196) / 365.25);
        return product.mean * product.week[day % 7] * (1 + product.summer * summer) * (1 + product.growth * day / 365);
    }

    private static int poisson(Random random, double mean) {
        int count = -1;
        for (double time = 0; time < mean; time -= StrictMath.log(1 - random.nextDouble())) {
            count++;
        }
        return count;
    }

    private static String bit(boolean set) {
        return set ? "1" : "0";
    }
}
