package dev.leeway.benchmarks.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gaps of the heuristics to the optimum on random items that mix every field. Arguments: count, then methods. */
public final class OddItemsBenchmark {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final double MOST_STEPS = 3e8;

    private OddItemsBenchmark() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        List<Method> methods = args.length > 1
                ? Stream.of(args).skip(1).map(Method::named).toList()
                : List.of(Method.LOOKAHEAD, Method.SILVER_SIMULATED, Method.FIXED_TIMING, Method.PAR);
        Map<Item, Double> optima = new ConcurrentHashMap<>();
        IntStream.range(0, count)
                .parallel()
                .mapToObj(OddItemsBenchmark::item)
                .forEach(item -> Exact.within(new Horizon(Problem.of(item, MONDAY)), MOST_STEPS)
                        .ifPresent(exact -> optima.put(item, exact.cost())));
        System.out.printf("%d of %d items are small enough to solve exactly%n", optima.size(), count);
        var runner = new LocalRunner(Backend.AUTO);
        for (Method method : methods) {
            List<Gap> gaps = optima.entrySet().stream().toList().parallelStream()
                    .map(each -> new Gap(
                            each.getKey(),
                            100
                                    * (Adviser.advise(each.getKey(), MONDAY, method, runner)
                                                            .expectedCost()
                                                    / each.getValue()
                                            - 1)))
                    .sorted(Comparator.comparingDouble(Gap::percent))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "%s: mean gap %.2f%%, median %.2f%%, 90th percentile %.2f%%, worst %.2f%%%n",
                    method.label(),
                    gaps.stream().mapToDouble(Gap::percent).average().orElseThrow(),
                    gaps.get(gaps.size() / 2).percent(),
                    gaps.get(gaps.size() * 9 / 10).percent(),
                    gaps.getLast().percent());
            gaps.reversed().stream().limit(Integer.getInteger("worst", 0)).forEach(System.out::println);
        }
    }

    private record Gap(Item item, double percent) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "  %.1f%% %s: life %d, lead %d, %s, %s, mean %.1f, %s, %s, order days %s",
                    percent,
                    item.name(),
                    item.shelfLife(),
                    item.leadTime(),
                    item.issuing(),
                    item.unmet(),
                    item.demand().stream().mapToDouble(Demand::mean).average().orElseThrow(),
                    item.costs(),
                    item.terms(),
                    item.schedule().orderDays());
        }
    }

    private static Item item(int seed) {
        var random = new SplittableRandom(seed);
        double level = 0.3 * Math.pow(40, random.nextDouble());
        double dispersion = 1 + 2 * random.nextDouble();
        int pack = random.nextInt(4) == 0 ? 2 + random.nextInt(5) : 1;
        int least = random.nextInt(6) == 0 ? (int) (2 * level) : 0;
        int most = random.nextInt(6) == 0 ? least + pack + (int) (1.5 * level) : OrderTerms.NO_LIMIT;
        List<DayOfWeek> orderDays =
                random.nextInt(5) == 0 ? List.of(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY, DayOfWeek.FRIDAY) : List.of();
        return Item.named("item " + seed)
                .shelfLife(random.nextInt(8))
                .leadTime(random.nextInt(3))
                .issuing(random.nextInt(4) == 0 ? Issuing.LIFO : Issuing.FIFO)
                .unmet(random.nextInt(4) == 0 ? Unmet.BACKLOG : Unmet.LOST)
                .costs(new Costs(
                        random.nextBoolean() ? 0 : Math.rint(level * random.nextDouble(4)),
                        2,
                        random.nextInt(1, 6) / 10.0,
                        random.nextInt(3),
                        random.nextInt(4, 16)))
                .terms(new OrderTerms(pack, least, most))
                .schedule(new Schedule(orderDays, List.of(), List.of()))
                .demand(random.doubles(14, 0.5 * level, 1.5 * level)
                        .mapToObj(mean -> Demand.counts(mean, Math.sqrt(dispersion * mean)))
                        .toList())
                .build();
    }
}
