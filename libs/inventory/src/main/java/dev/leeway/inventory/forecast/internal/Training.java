package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Learns the shared model. The same sales give the same model on any machine, in whatever order the items come.
 *
 * <ol>
 *   <li>Each item is learnt on its own, and added to its pools.
 *   <li>Each is learnt again with its pools. On the way it forecasts some periods, as it would have at the time.
 *   <li>Trees learn from those examples where the learner errs.
 * </ol>
 */
public final class Training {
    /** Work is limited by learning from so many items and examples. Every item uses the model. */
    public static final int MOST_ITEMS = 1500;

    private static final int MOST_EXAMPLES = 100_000;
    private static final int MOST_POOLS = 400;
    private static final int AT_ONCE = 64;

    private Training() {}

    /** The items are learnt from in the order of this, as far as {@link #MOST_ITEMS}. */
    public static long rank(String name) {
        return new SplittableRandom(name.hashCode()).nextLong();
    }

    /** Sales from {@code asOf} on are not looked at. */
    public static SharedModel train(List<Series> all, LocalDate asOf) {
        List<Series> sample = all.stream()
                .sorted(Comparator.<Series>comparingLong(series -> rank(series.name()))
                        .thenComparing(Series::name))
                .limit(MOST_ITEMS)
                .map(series -> before(series, asOf))
                .filter(series -> series.sales().size() > 0)
                .toList();
        List<SharedModel.Part> parts = Stream.of(Period.values())
                .map(period -> sample.stream()
                        .filter(series -> series.period() == period)
                        .toList())
                .filter(items -> !items.isEmpty())
                .map(items -> part(items, asOf))
                .toList();
        return new SharedModel(asOf, sample.size(), parts, Borrowing.lent(all, asOf));
    }

    static Series before(Series series, LocalDate asOf) {
        return asOf.isBefore(series.next()) ? series.with(series.sales().until(asOf, series.period())) : series;
    }

    private static SharedModel.Part part(List<Series> items, LocalDate asOf) {
        Period period = items.getFirst().period();
        Map<String, Pool> pools = pools(items, asOf);
        var shared = new Shared(new SharedModel(asOf, 0, List.of(new SharedModel.Part(period, pools, null)), Map.of()));
        List<String> regressors = commonestRegressors(items);
        double share = (double) MOST_EXAMPLES
                / items.stream().mapToLong(series -> series.sales().size()).sum();
        List<Example> examples = items.parallelStream()
                .flatMap(series -> examples(series, shared, regressors, share).stream())
                .toList();
        return new SharedModel.Part(period, pools, Corrections.from(regressors, examples));
    }

    /** The trees have room for as many as one item may have. */
    static List<String> commonestRegressors(List<Series> items) {
        return items.stream()
                .flatMap(series -> series.ahead().regressors().stream().map(Regressor::name))
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(RegressorLists.MOST)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private static Map<String, Pool> pools(List<Series> items, LocalDate asOf) {
        LocalDate first = items.stream()
                .map(series -> series.sales().first())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        int periods = items.getFirst().period().index(first, asOf);
        Map<String, PoolSums> sums = new TreeMap<>();
        items.stream()
                .flatMap(series -> Shared.poolsOf(series).stream())
                .collect(Collectors.groupingBy(key -> key, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(members -> members.getValue() > 1)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_POOLS)
                .forEach(members -> sums.put(members.getKey(), new PoolSums(first, periods)));
        for (int from = 0; from < items.size() && !sums.isEmpty(); from += AT_ONCE) {
            List<Series> some = items.subList(from, Math.min(items.size(), from + AT_ONCE));
            List<Learner> learnt = some.parallelStream().map(Training::alone).toList();
            for (int i = 0; i < some.size(); i++) {
                for (String key : Shared.poolsOf(some.get(i))) {
                    PoolSums pool = sums.get(key);
                    if (pool != null) {
                        pool.add(learnt.get(i));
                    }
                }
            }
        }
        Map<String, Pool> pools = new TreeMap<>();
        Pool whole = sums.containsKey("/") ? sums.get("/").pool(null) : null;
        sums.forEach((key, pool) -> pools.put(key, pool.pool(key.equals("/") ? null : whole)));
        return pools;
    }

    private static Learner alone(Series series) {
        Sales sales = series.sales();
        var days = new Days(series, sales.size());
        var learner = new Learner(days, Peers.none(days));
        for (int t = 0; t < sales.size(); t++) {
            learner.learn(sales.sold()[t], sales.marks()[t]);
        }
        return learner;
    }

    private static List<Example> examples(Series series, Shared shared, List<String> regressors, double share) {
        Sales sales = series.sales();
        var days = new Days(series, sales.size());
        var learner = new Learner(days, shared.peers(series, days));
        var clues = new Clues(learner, regressors);
        var random = new SplittableRandom(series.name().hashCode() + 1L);
        int reach = series.reach();
        int nearest = series.terms().shelfLife() == 1 ? reach - 1 : 0;
        Map<Integer, List<Example>> foreseen = new HashMap<>();
        List<Example> examples = new ArrayList<>();
        for (int today = 0; today < sales.size(); today++) {
            int t = today + nearest + random.nextInt(reach - nearest);
            // Days that are out of the ordinary are few, and matter most.
            double chance = days.is(t, Days.SPECIAL) && days.cycle > 1 ? 3 * share : share;
            if (random.nextDouble() < chance
                    && t < sales.size()
                    && learner.learnt() >= days.cycle
                    && !days.is(t, Days.CLOSED)) {
                Expectation day = learner.expect(t, true);
                if (day.mean > 0) {
                    int week = (int) Math.floorDiv(days.date(t).toEpochDay() + 3, days.period == Period.MONTH ? 30 : 7);
                    foreseen.computeIfAbsent(t, _ -> new ArrayList<>())
                            .add(new Example(
                                    clues.of(t, day),
                                    Math.floorMod(week, Boosting.FOLDS),
                                    day.mean,
                                    day.wholeVariance(),
                                    day.shut(),
                                    0,
                                    0,
                                    learner.scatter.grain()));
                }
            }
            learner.learn(sales.sold()[today], sales.marks()[today]);
            float units = learner.past.units[today];
            for (Example each : Objects.requireNonNullElse(foreseen.remove(today), List.<Example>of())) {
                if (!Float.isNaN(units)) {
                    examples.add(new Example(
                            each.clues(),
                            each.fold(),
                            each.mean(),
                            each.variance(),
                            each.expectedShut(),
                            units,
                            learner.past.shut[today],
                            each.grain()));
                }
            }
        }
        return examples;
    }
}
