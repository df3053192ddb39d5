package dev.leeway.demand;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Topic;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.orders.Models;
import dev.leeway.events.views.ModelView;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.SharedModel;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.messaging.store.MemorySites;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** demand-service on one timeline, with the test in place of Kafka and the optimiser. */
final class MemoryShop {
    final MemorySites sites;
    final List<Models.Wanted> requests = new ArrayList<>();

    /** What the optimiser answers. */
    Function<Models.Wanted, Models.Trained> optimiser = MemoryShop::train;

    private final Map<String, Deque<Event>> underWay = new TreeMap<>();
    private final Map<UUID, Payload> results = new LinkedHashMap<>();
    private final Random random = new Random(13);
    private int events;

    MemoryShop(String timeline, Instant now) {
        sites = new MemorySites(new DemandRules(), timeline, now);
    }

    static Models.Trained train(Models.Wanted wanted) {
        SharedModel model = Training.train(Packed.read(wanted.series(), Series.class), wanted.asOf());
        return new Models.Trained(
                wanted.timeline(), wanted.version(), wanted.asOf(), model.items(), Packed.of(Stream.of(model)), null);
    }

    static Models.Trained fail(Models.Wanted wanted) {
        return wanted.failed("It is too large.");
    }

    void send(Payload payload) {
        send(Event.of(payload, events++));
    }

    /** As in Kafka, only the events that one producer sends to one site keep their order. */
    void send(Event event) {
        String producer = event.payload() instanceof Models.Ready ? "shop" : "";
        underWay.computeIfAbsent(producer + event.key(), _ -> new ArrayDeque<>())
                .add(event);
    }

    /** Delivers all that is under way, in a random order and some of it twice, until nothing more happens. */
    void settle() {
        do {
            if (!underWay.isEmpty()) {
                String key = List.copyOf(underWay.keySet()).get(random.nextInt(underWay.size()));
                Deque<Event> queue = Objects.requireNonNull(underWay.get(key));
                deliver(random.nextInt(10) == 0 ? queue.getFirst() : queue.removeFirst());
                underWay.values().removeIf(Deque::isEmpty);
            }
            sites.runUntil(sites.now());
            sites.sent().forEach(this::route);
        } while (!underWay.isEmpty());
    }

    void runUntil(Instant time) {
        settle();
        sites.runUntil(time);
        settle();
    }

    private void deliver(Event event) {
        if (!(event.payload() instanceof Models.Wanted wanted)) {
            sites.take(event);
        } else if (results.putIfAbsent(event.id(), wanted) == null) {
            requests.add(wanted);
            send(Event.of(optimiser.apply(wanted), event.id()));
        }
    }

    private void route(Event event) {
        if (EventType.of(event.payload()).topics().contains(Topic.SALES)
                || event.payload() instanceof Models.ShopEvent) {
            send(event);
        } else {
            results.putIfAbsent(event.id(), event.payload());
        }
    }

    <P extends Payload> List<P> published(Class<P> type) {
        return results.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    ModelView model() {
        return sites.site(Names.SHOP).state(Shop.Shown.class).model();
    }
}
