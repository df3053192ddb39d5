package dev.leeway.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.messaging.store.MemorySites;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Live items and their suppliers' sites, with the test as the broker, the clock and the optimiser. */
final class Chain {
    static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

    final MemorySites sites = new MemorySites(new SchedulerRules(new SimpleMeterRegistry()), Names.LIVE, at(MONDAY, 6));
    final List<Purchases.Placed> placed = new ArrayList<>();
    final Map<String, Item> terms = new TreeMap<>();
    boolean optimiserIsUp = true;
    int plans;

    private final Set<String> suppliers = new TreeSet<>();
    private final Deque<Event> unread = new ArrayDeque<>();
    private final List<Event> requests = new ArrayList<>();
    private final Map<String, LocalDate> open = new HashMap<>();
    private int events;

    static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).toInstant(ZoneOffset.UTC);
    }

    static Supplier supplier(String name, double fee, double minimum, @Nullable Double sharedCapacity) {
        return new Supplier(
                name, List.of(), LocalTime.of(11, 0), List.of(), fee, minimum, sharedCapacity, sharedCapacity != null);
    }

    /** It costs 2, keeps three days, and comes the day after its order. About 10 sell a day. */
    static Item item(Supplier supplier) {
        return Item.named("any")
                .shelfLife(3)
                .leadTime(1)
                .costs(new Costs(0, 2, 0.1, 0, 7))
                .supplier(supplier)
                .build();
    }

    /** Items go by names such as Soho/bun. */
    static String site(String item) {
        return Names.item(location(item), product(item));
    }

    static String location(String item) {
        return item.substring(0, item.indexOf('/'));
    }

    static String product(String item) {
        return item.substring(item.indexOf('/') + 1);
    }

    private static Forecast forecast(LocalDate from) {
        return new Forecast(from, Collections.nCopies(7, 10.0), Collections.nCopies(7, 3.0));
    }

    LocalDate today(String item) {
        return Objects.requireNonNull(open.get(item));
    }

    void register(String item, Item given) {
        if (terms.put(item, given) == null) {
            open.merge(
                    item, LocalDate.ofInstant(sites.now(), ZoneOffset.UTC), (was, now) -> was.isAfter(now) ? was : now);
        }
        send(
                new ItemPeriods.Opened(
                        Names.LIVE,
                        location(item),
                        product(item),
                        given,
                        Method.AUTO,
                        forecast(today(item)),
                        ItemInputs.Routine.USUAL,
                        null),
                null);
    }

    void retire(String item) {
        terms.remove(item);
        send(new ItemPeriods.Closed(Names.LIVE, location(item), product(item)), "Ann");
    }

    void close(String item, double sold) {
        LocalDate day = today(item);
        open.put(item, day.plusDays(1));
        send(
                new ItemPeriods.PeriodClosed(
                        Names.LIVE,
                        location(item),
                        product(item),
                        new ClosedPeriod(SalesDay.of(day, sold), forecast(day.plusDays(1)), false),
                        false,
                        List.of()),
                null);
    }

    void count(String item, double units) {
        act(new ItemReports.StockCount(
                Names.LIVE, location(item), product(item), view(item).today(), List.of(units)));
    }

    UUID review(String item, @Nullable Double amount) {
        return act(new ItemReports.Reviewed(
                Names.LIVE,
                location(item),
                product(item),
                view(item).today(),
                new Review("Ann", sites.now(), amount != null, "a fair"),
                null,
                null,
                amount));
    }

    void edit(PurchaseOrderView order, String item, @Nullable Double amount) {
        act(new Purchases.LineChanged(Names.LIVE, order.site(), order.id(), item, amount, ""));
    }

    void accept(PurchaseOrderView order) {
        act(new Purchases.Accepted(Names.LIVE, order.site(), order.id(), order.version()));
    }

    UUID act(Payload payload) {
        return send(payload, "Ann");
    }

    private UUID send(Payload payload, @Nullable String author) {
        Event event = Event.of(payload, events++).by(author);
        sites.take(event);
        unread.addAll(sites.sent());
        return event.id();
    }

    /** Delivers so many of the events that are under way, in order. */
    void deliver(int most) {
        for (int i = 0; i < most; i++) {
            if (optimiserIsUp) {
                requests.forEach(this::answer);
                requests.clear();
            }
            unread.addAll(sites.sent());
            Event event = unread.poll();
            if (event == null) {
                return;
            }
            switch (event.payload()) {
                case SupplierEvents.PurchaseWanted _ -> requests.add(event);
                case Purchases.Placed order -> placed.add(order);
                case SupplierEvents.Noticed notice -> {
                    suppliers.add(notice.site());
                    sites.take(event);
                }
                case SupplierEvents.Allotted _, SupplierEvents.PurchasePlanned _ -> sites.take(event);
                default -> i--;
            }
        }
    }

    private void answer(Event request) {
        var wanted = (SupplierEvents.PurchaseWanted) request.payload();
        plans++;
        unread.add(Event.of(wanted.answered(JointPlanner.plan(wanted.unpacked(), Chooser.QUICK)), request.id()));
    }

    void pass(int seconds) {
        for (int i = 0; i < seconds; i++) {
            deliver(Integer.MAX_VALUE);
            sites.runUntil(sites.now().plusSeconds(1));
        }
        deliver(Integer.MAX_VALUE);
    }

    void settle() {
        pass(8);
    }

    void runUntil(Instant time) {
        while (sites.now().isBefore(time)) {
            settle();
            sites.runUntil(Collections.min(List.of(
                    Collections.max(List.of(time, sites.now())), sites.now().plusSeconds(600))));
        }
        settle();
    }

    ItemView view(String item) {
        return sites.site(site(item)).shown(ItemView.class);
    }

    List<OrderRow> days(String item) {
        return sites.site(site(item)).rows(OrderRow.class);
    }

    /** With their lines. */
    List<PurchaseOrderView> orders(LocalDate date) {
        return suppliers.stream()
                .map(sites::site)
                .flatMap(site -> site.rows(PurchaseRow.class).stream())
                .filter(row -> row.date.equals(date) && row.status != Status.CANCELLED)
                .map(row -> row.view()
                        .with(
                                row.parts().stream()
                                        .map(line -> Json.read(
                                                ((PurchaseLineRow) line).line, PurchaseOrderView.OrderedItem.class))
                                        .toList(),
                                false,
                                false))
                .toList();
    }

    PurchaseOrderView order(LocalDate date) {
        assertThat(orders(date)).hasSize(1);
        return orders(date).getFirst();
    }

    /** Holds the books of all closed days to what the suppliers were sent, and nothing else. */
    void assertBooksHoldWhatWasPlaced(Collection<String> items) {
        Map<UUID, Purchases.Placed> latest = new HashMap<>();
        placed.forEach(order -> {
            Purchases.Placed before = latest.put(order.id(), order);
            assertThat(order.revision()).isEqualTo(before == null ? 1 : before.revision() + 1);
            assertThat(order.lines()).isNotEqualTo(before == null ? List.of() : before.lines());
        });
        Map<List<Object>, Double> amounts = new HashMap<>();
        latest.values()
                .forEach(order -> order.lines()
                        .forEach(line -> amounts.merge(
                                List.of(order.location() + "/" + line.item(), order.date()),
                                line.amount(),
                                Double::sum)));
        Set<List<Object>> booked = new HashSet<>();
        double fees = 0;
        for (String item : items) {
            for (OrderRow day : days(item)) {
                if (day.closed) {
                    List<Object> key = List.of(item, day.date);
                    booked.add(key);
                    fees += day.ledger().orderCost();
                    DayEntry.Outcome outcome = outcome(item, day.date);
                    assertThat(List.of(day.quantity * day.step, day.ledger().ordered() - outcome.unrecorded()))
                            .as("%s", key)
                            .allSatisfy(amount ->
                                    assertThat(amount).isCloseTo(amounts.getOrDefault(key, 0.0), within(1e-6)));
                }
            }
        }
        // No books hold the fee of an order whose items have all been retired.
        assertThat(fees)
                .isCloseTo(
                        latest.values().stream()
                                .filter(order -> orders(order.date()).stream()
                                        .filter(view -> view.id().equals(order.id()))
                                        .flatMap(view -> view.lines().stream())
                                        .anyMatch(line -> booked.contains(
                                                List.of(order.location() + "/" + line.item(), order.date()))))
                                .mapToDouble(Purchases.Placed::fee)
                                .sum(),
                        within(1e-6));
    }

    private DayEntry.Outcome outcome(String item, LocalDate date) {
        List<DayEntry> found = new ArrayList<>();
        sites.site(site(item))
                .transact(site -> found.add(site.read(Book.ORDERS, date.toEpochDay(), DayEntry.class)
                        .orElseThrow()));
        return Objects.requireNonNull(found.getFirst().outcome());
    }
}
