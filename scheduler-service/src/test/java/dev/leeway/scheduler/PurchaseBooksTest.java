package dev.leeway.scheduler;

import static dev.leeway.scheduler.Chain.MONDAY;
import static dev.leeway.scheduler.Chain.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Facts;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.Supplier;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever people do, and however late events come, the items' books hold what their suppliers were sent. */
class PurchaseBooksTest {
    private static final List<String> ITEMS = List.of("Kew/bun", "Kew/rye", "Soho/bun", "Soho/rye", "Soho/ham");
    private static final List<Supplier> SUPPLIERS = List.of(
            Chain.supplier("dairy", 7, 50, null),
            Chain.supplier("dairy", 9, 30, null),
            Chain.supplier("oven", 3, 0, 45.0),
            Chain.supplier("market", 0, 0, null));

    private final Chain chain = new Chain();
    private final Map<UUID, String> reviews = new LinkedHashMap<>();

    static IntStream seeds() {
        return IntStream.range(
                Integer.getInteger("seed", 0), Integer.getInteger("seed", 0) + Integer.getInteger("seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void throughADrawnWeek(int seed) {
        var random = new Random(seed);
        boolean peopleDecide = seed % 3 != 0;
        ITEMS.forEach(item -> chain.register(item, Chain.item(SUPPLIERS.get(seed % SUPPLIERS.size()))));
        LocalDate end = MONDAY.plusDays(4);
        for (LocalDate day : MONDAY.datesUntil(end).toList()) {
            for (int hour : List.of(7, 10, 12, 20)) {
                chain.runUntil(at(day, hour));
                chain.optimiserIsUp = random.nextInt(5) > 0;
                for (int action = random.nextInt(6); action > 0; action--) {
                    try {
                        act(random, day, peopleDecide);
                    } catch (BadInputException refused) {
                        assertThat(refused)
                                .hasMessageMatching(
                                        ".*(since it was shown|still being worked out|too late|cannot be reopened|day is over|can no longer be changed|withdrawn already|is retired|is not on this order).*");
                    }
                    chain.deliver(random.nextInt(12));
                    chain.pass(random.nextInt(4) / 2);
                }
            }
            chain.runUntil(at(day.plusDays(1), 0));
            closeUpTo(day, random, 5);
        }
        chain.optimiserIsUp = true;
        closeUpTo(end.minusDays(1), random, 0);
        chain.pass(200);

        chain.terms
                .keySet()
                .forEach(item -> assertThat(chain.view(item).today()).isEqualTo(end));
        assertThat(chain.placed).isNotEmpty();
        chain.assertBooksHoldWhatWasPlaced(ITEMS);
        if (!peopleDecide) {
            assertThat(chain.placed).extracting(Purchases.Placed::id).doesNotHaveDuplicates();
            MONDAY.datesUntil(end)
                    .flatMap(day -> chain.orders(day).stream())
                    .filter(order -> order.lineCount() > 0)
                    .forEach(order -> {
                        assertThat(order.status()).isEqualTo(Status.COMMITTED);
                        assertThat(order.value()).isGreaterThanOrEqualTo(order.minimumValue());
                        assertThat(order.totalLoad())
                                .isLessThanOrEqualTo(Objects.requireNonNullElse(order.capacity(), Double.MAX_VALUE));
                    });
        }
    }

    /** One in so many items stays behind, unless that is 0. */
    private void closeUpTo(LocalDate day, Random random, int behind) {
        for (String item : chain.terms.keySet()) {
            while (!chain.today(item).isAfter(day) && (behind == 0 || random.nextInt(behind) > 0)) {
                chain.close(item, random.nextInt(12));
            }
        }
    }

    private void act(Random random, LocalDate day, boolean peopleDecide) {
        String item = ITEMS.get(random.nextInt(ITEMS.size()));
        if (!chain.terms.containsKey(item)) {
            chain.register(item, Chain.item(SUPPLIERS.getFirst()));
            return;
        }
        List<PurchaseOrderView> orders = chain.orders(day);
        PurchaseOrderView order = orders.isEmpty() ? null : orders.get(random.nextInt(orders.size()));
        switch (random.nextInt(peopleDecide && order != null ? 13 : 6)) {
            case 0, 1 -> chain.count(item, random.nextInt(40));
            case 2 -> {
                if (!chain.today(item).isAfter(day)) {
                    chain.close(item, random.nextInt(12));
                }
            }
            case 3 -> chain.register(item, Chain.item(SUPPLIERS.get(random.nextInt(SUPPLIERS.size()))));
            case 4 ->
                chain.register(
                        item,
                        Objects.requireNonNull(chain.terms.get(item)).toBuilder()
                                .shelfLife(2 + random.nextInt(3))
                                .build());
            case 5 -> {
                if (random.nextBoolean()) {
                    chain.retire(item);
                }
            }
            case 6 ->
                reviews.put(
                        chain.review(item, random.nextBoolean() ? null : Double.valueOf(random.nextInt(3) * 9)), item);
            case 7 ->
                reviews.entrySet().stream()
                        .reduce((_, later) -> later)
                        .ifPresent(last -> chain.act(
                                new Facts.Withdrawn(Names.LIVE, Chain.site(last.getValue()), last.getKey(), "")));
            case 8, 9 ->
                chain.edit(
                        Objects.requireNonNull(order),
                        Chain.product(item),
                        random.nextInt(3) == 0 ? null : Double.valueOf(random.nextInt(3) * 8));
            case 10, 11 -> chain.accept(Objects.requireNonNull(order));
            default ->
                chain.act(new Purchases.Reopened(
                        Names.LIVE, Objects.requireNonNull(order).site(), order.id()));
        }
    }
}
