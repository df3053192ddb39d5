package dev.leeway.planning.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up shops with closures, zeros, spikes and dying items, judged by their bare sales. */
class NoAbsurdOrderTest {
    private static final LocalDate FIRST = LocalDate.of(2023, 1, 2);
    private static final int SCORED = 150;
    private static final BatchRunner RUNNER = new LocalRunner(Backend.SCALAR);

    /** @param truth the mean demand of each day */
    private record Made(Item item, List<SalesDay> sales, double[] truth) {}

    private static List<Made> shop(int seed) {
        var random = new SplittableRandom(seed);
        int days = SCORED + new int[] {5, 60, 420, 800}[seed % 4];
        int shutWeekday = random.nextInt(10);
        int habitEnds = random.nextInt(2 * days);
        int rebuildFrom = random.nextInt(days);
        int rebuildTo = rebuildFrom + random.nextInt(25);
        boolean tillWritesZeros = random.nextBoolean();
        List<Made> items = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            double level = 0.2 * Math.pow(2500, random.nextDouble());
            double[] week = random.doubles(7, 0.6, 1.6).toArray();
            double swing = random.nextDouble(0.5);
            int starts = random.nextInt(4) == 0 ? random.nextInt(days) : 0;
            int dies = random.nextInt(3) == 0 ? starts + random.nextInt(days) : days;
            double[] truth = new double[days];
            List<SalesDay> sales = new ArrayList<>();
            for (int day = 0; day < days; day++) {
                boolean shut = (day % 7 == shutWeekday && day < habitEnds)
                        || (day >= rebuildFrom && day < rebuildTo)
                        || FIRST.plusDays(day).getDayOfYear() == 1;
                truth[day] = shut || day < starts || day >= dies
                        ? 0
                        : level * week[day % 7] * (1 + swing * Math.sin(day / 58.1));
                double luck = random.nextDouble();
                double mean = truth[day] * (luck < 0.01 ? random.nextDouble(3, 30) : luck < 0.025 ? 0 : 1);
                int sold =
                        DemandLaw.counts(mean, mean + 0.04 * mean * mean, 1e-6).quantile(random.nextDouble());
                sales.add(new SalesDay(
                        FIRST.plusDays(day),
                        luck > 0.998 && !shut ? -2 : sold,
                        sold > 0 && random.nextInt(20) == 0,
                        shut && !tillWritesZeros,
                        false,
                        false));
            }
            Item item = Item.named("item" + i)
                    .shelfLife(1)
                    .leadTime(random.nextInt(3))
                    .country(seed % 3 == 0 ? "GB-ENG" : null)
                    .costs(new Costs(0, 1, 0, 0, random.nextDouble(2, 8)))
                    .build();
            items.add(new Made(item, sales, truth));
        }
        return items;
    }

    private static List<ItemResult> backtest(List<Made> shop) {
        LocalDate from = FIRST.plusDays(shop.getFirst().sales.size() - SCORED);
        return Backtest.run(
                shop.stream()
                        .map(made -> Season.of(made.item, made.sales, Ahead.NOTHING, from, LocalDate.MAX)
                                .orElseThrow())
                        .toList(),
                Method.AUTO,
                RUNNER);
    }

    private static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("shops", 48));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOrderIsOneThatAPlannerCouldDefend(int seed) {
        List<Made> shop = shop(seed);
        List<ItemResult> results = backtest(shop);
        for (int i = 0; i < shop.size(); i++) {
            Made made = shop.get(i);
            for (Decision order : results.get(i).decisions()) {
                int today = Period.DAY.index(FIRST, order.date());
                double[] past = made.sales.stream()
                        .limit(today)
                        .mapToDouble(SalesDay::quantity)
                        .toArray();
                String what = order.item() + " on " + order.date() + ": " + order.reason();
                assertThat((double) order.quantity())
                        .as(what)
                        .isLessThanOrEqualTo(3 + 3 * Arrays.stream(past).max().orElse(0));
                if (today >= 35 && !order.needsReview()) {
                    judge(made, today, past, order.quantity(), what);
                }
            }
        }
    }

    /** For an order that goes out unread. */
    private static void judge(Made made, int today, double[] past, int quantity, String what) {
        double busiest = Arrays.stream(made.truth).max().orElseThrow();
        assertThat((double) quantity).as(what).isLessThanOrEqualTo(5 + 4 * busiest);
        int arrival = today + made.item.leadTime();
        boolean steady = arrival < made.truth.length
                && FIRST.plusDays(arrival).getDayOfYear() > 1
                && IntStream.rangeClosed(1, 4).allMatch(weeks -> past[arrival - 7 * weeks] >= 10)
                && IntStream.rangeClosed(1, 3).allMatch(back -> past[today - back] > 0);
        if (steady) {
            assertThat((double) quantity).as(what).isGreaterThan(0.2 * made.truth[arrival]);
        }
        boolean dead = busiest >= 10
                && IntStream.rangeClosed(1, 14)
                        .allMatch(back -> past[today - back] <= 0
                                && !made.sales.get(today - back).closed());
        if (dead) {
            assertThat(quantity).as(what).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void laterSalesChangeNoEarlierOrder(int seed) {
        List<Made> shop = shop(seed);
        LocalDate cut = shop.getFirst().sales.getLast().date().minusDays(40);
        List<Made> other = shop.stream()
                .map(made -> new Made(
                        made.item,
                        made.sales.stream()
                                .map(day -> day.date().isBefore(cut)
                                        ? day
                                        : new SalesDay(day.date(), 7 * day.quantity() + 3, true, false, true, true))
                                .toList(),
                        made.truth))
                .toList();
        List<ItemResult> one = backtest(shop);
        List<ItemResult> two = backtest(other);
        assertThat(two).isNotEqualTo(one);
        for (int i = 0; i < one.size(); i++) {
            assertThat(two.get(i).decisions().subList(0, SCORED - 40))
                    .isEqualTo(one.get(i).decisions().subList(0, SCORED - 40));
        }
    }
}
