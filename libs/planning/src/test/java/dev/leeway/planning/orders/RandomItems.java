package dev.leeway.planning.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded items with odd combinations of every field. */
final class RandomItems {
    static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    static final BatchRunner RUNNER = new LocalRunner(Backend.SCALAR);

    private RandomItems() {}

    /** Small enough for {@link PlainRecursion}: at most 3 units a period for at most 5 periods. */
    static Item tiny(long seed) {
        var random = new SplittableRandom(seed);
        List<Demand> demand = Stream.generate(() -> random.nextInt(6) == 0
                        ? Demand.NONE
                        : Demand.empirical(random.doubles(2 + random.nextInt(3)).toArray()))
                .limit(1 + random.nextInt(5))
                .toList();
        return terms(random, 4, 1).demand(demand).build();
    }

    /** Everything but the demand, with quantities in proportion to {@code scale}. */
    static Item.Builder terms(SplittableRandom random, int longestLife, int scale) {
        int life = random.nextInt(longestLife + 1);
        int lead = random.nextBoolean() ? 0 : 1 + random.nextInt(3);
        boolean backlog = random.nextBoolean();
        int pack = random.nextInt(3) == 0 ? 2 + random.nextInt(2 * scale) : 1;
        int least = random.nextInt(4) == 0 ? random.nextInt(5 * scale) : 0;
        int most = random.nextInt(4) == 0 ? least + pack + random.nextInt(3 * scale) : OrderTerms.NO_LIMIT;
        boolean stocked = random.nextBoolean();
        double unit = random.nextInt(4);
        return Item.named("item")
                .shelfLife(life)
                .leadTime(lead)
                .issuing(random.nextInt(3) == 0 ? Issuing.LIFO : Issuing.FIFO)
                .unmet(backlog ? Unmet.BACKLOG : Unmet.LOST)
                .costs(new Costs(
                        random.nextBoolean() ? 0 : random.nextInt(8 * scale),
                        unit,
                        random.nextInt(3) / 2.0,
                        random.nextInt(5) == 0 ? -unit / 2 : random.nextInt(4),
                        1 + random.nextInt(15)))
                .terms(new OrderTerms(pack, least, most))
                .schedule(new Schedule(
                        random.nextInt(4) == 0 ? List.of(day(random), day(random)) : List.of(),
                        random.nextInt(4) == 0 ? List.of(day(random)) : List.of(),
                        List.of()))
                .discount(random.nextInt(4) == 0 ? 0.9 : 1)
                .stock(new Stock(
                        units(random, stocked ? Math.max(1, life - random.nextInt(2)) : 0, 3 * scale),
                        units(random, stocked ? lead : 0, 3 * scale),
                        backlog && random.nextInt(3) == 0 ? 2 : 0));
    }

    private static DayOfWeek day(SplittableRandom random) {
        return DayOfWeek.of(1 + random.nextInt(5));
    }

    private static List<Double> units(SplittableRandom random, int count, int bound) {
        return random.ints(count, 0, bound).asDoubleStream().boxed().toList();
    }
}
