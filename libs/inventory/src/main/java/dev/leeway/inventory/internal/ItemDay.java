package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.internal.supply.Allotment;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One business day of an item, or its week or month: all that its books follow from, but for its order and its sales.
 *
 * @param terms {@linkplain Item#emptied emptied}
 * @param unreportedArrives whether a delivery that nobody reports has come
 * @param opening the stock as the day before left it
 * @param openingLife the shelf life under which that stock was kept
 * @param allotment its part of its supplier's order, once that is known
 */
public record ItemDay(
        LocalDate date,
        Item terms,
        boolean unreportedArrives,
        Stock opening,
        int openingLife,
        List<ItemFact> facts,
        @Nullable Allotment allotment) {
    public ItemDay {
        facts = facts.stream().sorted(ItemFact.BUSINESS_ORDER).toList();
    }

    public ItemDay(
            LocalDate date,
            Item terms,
            boolean unreportedArrives,
            Stock opening,
            int openingLife,
            List<ItemFact> facts) {
        this(date, terms, unreportedArrives, opening, openingLife, facts, null);
    }

    /** A first day, with the item's own stock. */
    static ItemDay first(LocalDate date, Item item, boolean unreportedArrives) {
        return new ItemDay(date, item.emptied(), unreportedArrives, item.stock(), item.shelfLife(), List.of());
    }

    ItemDay next(Stock closing, List<ItemFact> reported) {
        return new ItemDay(after(1), terms, unreportedArrives, closing, terms.shelfLife(), reported);
    }

    /** The first day of the period so many after this one. */
    public LocalDate after(int periods) {
        return terms.period().plus(date, periods);
    }

    /** How many periods after this one a day lies: 0 if it is in it, and negative if it is before it. */
    public int offsetOf(LocalDate other) {
        return terms.period().index(date, other);
    }

    ItemDay under(Item changed, boolean arrives) {
        // It was worked out for the old terms, in their packs and from their supplier.
        Allotment kept = changed.emptied().equals(terms) ? allotment : null;
        return new ItemDay(date, changed.emptied(), arrives, opening, openingLife, facts, kept);
    }

    ItemDay with(@Nullable Allotment given) {
        return new ItemDay(date, terms, unreportedArrives, opening, openingLife, facts, given);
    }

    /** The terms with this day's lead time. */
    public Item dated() {
        return OrderDays.on(terms, date);
    }

    ItemDay withOpening(Stock stock) {
        return new ItemDay(date, terms, unreportedArrives, stock, openingLife, facts, allotment);
    }

    /** Without the fact of this id, and with {@code fact} if that is about this day. */
    ItemDay replacing(UUID id, @Nullable ItemFact fact) {
        List<ItemFact> kept = Stream.concat(
                        facts.stream().filter(each -> !each.id().equals(id)),
                        Stream.ofNullable(fact).filter(each -> offsetOf(each.date()) == 0))
                .toList();
        return new ItemDay(date, terms, unreportedArrives, opening, openingLife, kept, allotment);
    }

    public Optional<ItemFact> latest(ItemFact.Kind kind) {
        return facts.stream().filter(fact -> fact.kind() == kind).reduce((_, later) -> later);
    }

    public double total(ItemFact.Kind kind) {
        return facts.stream()
                .filter(fact -> fact.kind() == kind)
                .map(ItemFact::total)
                .reduce(0.0, Double::sum);
    }

    /** Of what is due on this day. Null until that is reported. */
    public @Nullable Double received() {
        return deliveries(false).map(ItemFact::total).reduce(Double::sum).orElse(null);
    }

    /** Those of what is due on this day, or else those that were due on another. */
    Stream<ItemFact> deliveries(boolean offSchedule) {
        return facts.stream()
                .filter(fact -> fact.kind() == ItemFact.Kind.DELIVERY && fact.offSchedule() == offSchedule);
    }

    /** The stock at the day's start as the books have it, whatever was counted. */
    public Stock onTheBooks() {
        return StockBook.under(terms, opening, openingLife);
    }
}
