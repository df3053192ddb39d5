package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.messaging.store.Site;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shop's items. Those that join are read back only in a later transaction. */
record Members(Site shop) {
    private static final int READ_AT_ONCE = 50;

    /** @param since the version of the first model that is trained with its present history */
    record Member(Models.Joined item, long since) {
        String site() {
            return Names.item(Objects.requireNonNullElse(item.location(), ""), item.item());
        }
    }

    void add(Models.Joined item, long since) {
        var member = new Member(item, since);
        shop.write(
                Book.MEMBERS,
                UUID.nameUUIDFromBytes(member.site().getBytes(StandardCharsets.UTF_8))
                        .getMostSignificantBits(),
                member);
    }

    List<Member> all() {
        return shop.readAll(Book.MEMBERS, Member.class);
    }

    /** Tells each item of a model, and has those redraft that joined since the model {@code before}. */
    void tell(long version, long before) {
        for (Member member : all()) {
            Models.Joined item = member.item();
            boolean redraft = shop.isLive() && member.since() > before && member.since() <= version;
            shop.publish(new Models.Ready(shop.timeline(), item.location(), item.item(), version, redraft), version);
        }
    }

    /** All that a model is trained on. They are read as the stream is, a few at a time. */
    Stream<Series> series(LocalDate before) {
        return chosen().stream().gather(Gatherers.windowFixed(READ_AT_ONCE)).flatMap(sites -> {
            Map<String, KeptSales> sales = shop.readOf(sites, Book.SALES, 0, KeptSales.class);
            Map<String, KnownAhead> known = shop.readOf(sites, Book.AHEAD, 0, KnownAhead.class);
            return sites.stream()
                    .filter(sales::containsKey)
                    .map(site -> Objects.requireNonNull(sales.get(site))
                            .series(known.containsKey(site) ? known.get(site).whole() : Ahead.NOTHING, before));
        });
    }

    /** The items that training learns from, and those that borrow or lend a history. */
    private List<String> chosen() {
        List<Member> ranked = all().stream()
                .sorted(Comparator.<Member>comparingLong(
                                member -> Training.rank(member.item().name()))
                        .thenComparing(member -> member.item().name()))
                .toList();
        Set<String> lenders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        ranked.forEach(member -> lenders.addAll(member.item().lenders()));
        return IntStream.range(0, ranked.size())
                .filter(at -> at < Training.MOST_ITEMS
                        || !ranked.get(at).item().lenders().isEmpty()
                        || lenders.contains(ranked.get(at).item().name()))
                .mapToObj(at -> ranked.get(at).site())
                .toList();
    }
}
