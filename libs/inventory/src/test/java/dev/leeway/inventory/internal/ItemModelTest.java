package dev.leeway.inventory.internal;

import static dev.leeway.inventory.internal.Shop.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Random days of reports, corrections, withdrawals, late sales, reviews and changes of terms, held to a {@link Storeroom}. */
class ItemModelTest {
    private static final int SEQUENCES = 3000;
    private static final List<Method> METHODS =
            List.of(Method.PAR, Method.SILVER, Method.FIXED_QUANTITIES, Method.FIXED_TIMING);

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void theBooksFollowFromTheFactsAlone() {
        for (int seed = 0; seed < SEQUENCES; seed++) {
            try {
                new Sequence(new SplittableRandom(seed)).play(seed % 50 == 0 ? 20 : 5);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("With seed " + seed, e);
            }
        }
        assertThat(seen)
                .containsOnlyKeys("report", "correction", "withdrawal", "late sale", "review", "terms", "flag")
                .allSatisfy((_, times) -> assertThat(times).isGreaterThan(500));
    }

    private final class Sequence {
        private final SplittableRandom random;
        private final Item first;
        private final Shop shop;
        private final Map<UUID, ItemFact> facts = new LinkedHashMap<>();
        private final Map<LocalDate, ItemInput.Terms> terms = new HashMap<>();
        private final Map<LocalDate, Integer> sales = new TreeMap<>();
        private final Map<LocalDate, Integer> ordered = new HashMap<>();

        /** What the day's inputs came to: the last word on each fact, each day's sales and the terms. */
        private final Map<Object, ItemInput> lastWords = new LinkedHashMap<>();

        private final Set<UUID> reportedToday = new HashSet<>();
        private ItemInput.Terms inForce;
        private ItemInput.Terms upcoming;

        Sequence(SplittableRandom random) {
            this.random = random;
            Item bare = item();
            first = bare.toBuilder()
                    .stock(new Stock(List.of(units(30)), List.of(units(30)), 0))
                    .build();
            shop = new Shop(first, METHODS.get(random.nextInt(METHODS.size())));
            inForce = new ItemInput.Terms(first, shop.state.method(), shop.state.forecast(), true);
        }

        void play(int days) {
            for (int day = 0; day < days; day++) {
                LocalDate today = shop.state.today();
                var morning = new Shop(shop);
                lastWords.clear();
                reportedToday.clear();
                upcoming = new ItemInput.Terms(item(), inForce.method(), shop.state.forecast(), random.nextInt(4) > 0);
                for (int inputs = random.nextInt(7); inputs > 0; inputs--) {
                    happen(today);
                }
                checkAnyOrderGivesTheSame(morning);
                checkOrders();

                terms.put(today, inForce);
                ordered.put(today, shop.order().quantity());
                sales.put(today, random.nextInt(-2, 45));
                shop.close(sales.get(today));
                checkBooks();
            }
        }

        private void happen(LocalDate today) {
            List<ItemFact> recent = facts.values().stream()
                    .filter(fact -> fact.date().isAfter(today.minusDays(ClosedDay.DAYS_KEPT + 1)))
                    .toList();
            ItemFact earlier = recent.isEmpty() ? null : recent.get(random.nextInt(recent.size()));
            int kind = random.nextInt(12);
            Order before = shop.order();
            if (kind == 0 && earlier != null) {
                ItemFact other = fact(today, earlier.kind());
                report(
                        "correction",
                        new ItemFact(
                                earlier.id(),
                                "Bo",
                                earlier.time(),
                                other.date(),
                                other.kind(),
                                other.units(),
                                other.restFollows()));
            } else if (kind <= 2 && earlier != null) {
                facts.remove(earlier.id());
                take("withdrawal", earlier.id(), new ItemInput.Withdrawn(earlier.id()));
                if (reportedToday.contains(earlier.id())) {
                    lastWords.remove(earlier.id());
                }
            } else if (kind == 3 && !sales.isEmpty()) {
                LocalDate date = today.minusDays(1 + random.nextInt(Math.min(sales.size(), ClosedDay.DAYS_KEPT)));
                sales.put(date, random.nextInt(50));
                take("late sale", date, new ItemInput.SalesRestated(List.of(SalesDay.of(date, sales.get(date))), null));
            } else if (kind == 4) {
                inForce = upcoming;
                take("terms", "terms", upcoming);
            } else if (kind == 5) {
                seen.merge("review", 1, Integer::sum);
                UUID review = shop.review(random.nextBoolean() ? null : random.nextInt(50));
                if (random.nextInt(3) == 0) {
                    shop.take(new ItemInput.Withdrawn(review));
                    assertThat(shop.order()).isEqualTo(before);
                }
                return;
            } else {
                ItemFact fact = fact(today, ItemFact.Kind.values()[random.nextInt(3)]);
                reportedToday.add(fact.id());
                report("report", fact);
            }
            if (before.stage() == Order.Stage.COMMITTED) {
                assertThat(shop.order().quantity()).isEqualTo(before.quantity());
                seen.merge("flag", shop.order().outdatedBy() == null ? 0 : 1, Integer::sum);
            }
            checkBooks();
        }

        private void report(String kind, ItemFact fact) {
            facts.put(fact.id(), fact);
            take(kind, fact.id(), new ItemInput.Reported(fact));
        }

        private void take(String kind, Object subject, ItemInput input) {
            seen.merge(kind, 1, Integer::sum);
            lastWords.put(subject, input);
            shop.take(input);
        }

        /** The twin hears nothing of what was withdrawn or corrected on the day, and the rest in another order. */
        private void checkAnyOrderGivesTheSame(Shop twin) {
            List<ItemInput> inputs = new ArrayList<>(lastWords.values());
            Collections.shuffle(inputs, random);
            inputs.forEach(twin::take);

            assertThat(twin.state.day()).isEqualTo(shop.state.day());
            assertThat(twin.state.held()).isEqualTo(shop.state.held());
            assertThat(twin.days).isEqualTo(shop.days);
            assertThat(twin.state.totals()).isEqualTo(shop.state.totals());
            assertThat(twin.state.order().proposal())
                    .isEqualTo(shop.state.order().proposal());
        }

        private void checkOrders() {
            Decision proposal = shop.state.order().proposal();
            Item item = inForce.item();
            assertThat(shop.orders.getLast()).as("the last one announced").isEqualTo(shop.order());
            assertThat(shop.state.failure()).isNull();
            if (proposal.quantity() != 0) {
                assertThat(proposal.quantity())
                        .isBetween(item.terms().minOrder(), item.terms().maxOrder());
                assertThat(proposal.quantity() % item.terms().packSize()).isZero();
                assertThat(item.schedule().takesOrdersOn(proposal.date())).isTrue();
            }
        }

        /** Prices are in quarters and units are whole, so every sum is exact. */
        private void checkBooks() {
            var room = new Storeroom(first, MONDAY);
            Ledger sum = Ledger.EMPTY;
            for (var day : sales.entrySet()) {
                LocalDate date = day.getKey();
                ItemInput.Terms then = terms.get(date);
                List<ItemFact> reported = facts.values().stream()
                        .filter(fact -> fact.date().equals(date))
                        .toList();
                room.run(date, then.item(), then.unreportedArrives(), reported, ordered.get(date), day.getValue());
                sum = sum.plus(shop.days.get(date).ledger());
                if (then.item().unmet() == Unmet.LOST) {
                    checkUnitsAreConserved(shop.days.get(date), shop.books.get(date));
                }
            }
            Ledger totals = shop.state.totals();
            Stock stock = shop.state.day().opening();
            assertThat(totals).isEqualTo(sum);
            assertThat(new double[] {
                        totals.ordered(),
                        totals.served(),
                        totals.wasted(),
                        totals.totalCost(),
                        stock.totalOnHand(),
                        stock.totalOnOrder(),
                        stock.backlog()
                    })
                    .containsExactly(
                            room.bought,
                            room.served,
                            room.wasted,
                            room.cost,
                            room.shelf.size(),
                            room.coming.values().stream()
                                    .mapToInt(Integer::intValue)
                                    .sum(),
                            room.owed);
        }

        private void checkUnitsAreConserved(ClosedDay day, DayBooks books) {
            Ledger ledger = books.ledger();
            assertThat(day.day().onTheBooks().position() + books.morning().countDifference() + ledger.ordered())
                    .isEqualTo(
                            ledger.served() + ledger.wasted() + books.closing().position());
        }

        private ItemFact fact(LocalDate today, ItemFact.Kind kind) {
            int back = random.nextInt(3) > 0 ? 0 : random.nextInt(-1, Math.min(sales.size(), ClosedDay.DAYS_KEPT) + 1);
            LocalDate date = today.minusDays(back);
            int life = back > 0
                    ? terms.get(date).item().shelfLife()
                    : Math.min(
                            shop.state.day().terms().shelfLife(),
                            upcoming.item().shelfLife());
            // Under the day's first terms too, since the twin may hear it before the change.
            int ages = back > 0 || inForce != upcoming ? life : 1;
            Double[] units = new Double
                    [kind == ItemFact.Kind.COUNT && ages > 1 && random.nextBoolean() ? random.nextInt(1, ages + 1) : 1];
            Arrays.setAll(units, _ -> units(kind == ItemFact.Kind.WASTE ? 15 : 40));
            return shop.fact(date, kind, kind == ItemFact.Kind.DELIVERY && random.nextBoolean(), units);
        }

        private double units(int most) {
            return random.nextInt(most);
        }

        private Item item() {
            int pack = random.nextInt(1, 7);
            return Item.named("bun")
                    .shelfLife(random.nextInt(5))
                    .leadTime(random.nextInt(3))
                    .issuing(random.nextInt(4) == 0 ? Issuing.LIFO : Issuing.FIFO)
                    .unmet(random.nextInt(4) == 0 ? Unmet.BACKLOG : Unmet.LOST)
                    .costs(new Costs(units(8), 1 + units(8) / 4, 0.25 + units(2) / 4, units(5) / 4, 4 + units(20) / 4))
                    .terms(new OrderTerms(pack, random.nextInt(10), 30 + random.nextInt(40)))
                    .schedule(
                            random.nextInt(4) > 0
                                    ? Schedule.EVERY_DAY
                                    : new Schedule(List.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY), List.of(), List.of()))
                    .build();
        }
    }
}
