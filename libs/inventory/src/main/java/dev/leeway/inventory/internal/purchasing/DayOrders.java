package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.purchasing.SupplierState.Commitment;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.CostCurve;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's orders as they stand: those that are committed, and the plan's with people's edits. The plan itself knows of no
 * edit, so one outlasts every new plan, and is undone without another.
 */
final class DayOrders {
    private static final PurchaseOrder.Sequel UNKNOWN = new PurchaseOrder.Sequel(0, 0, null);

    final OpenDay day;
    final Purchase purchase;
    private final Map<String, PurchaseLine> planned = new HashMap<>();
    private final Map<String, Allotment> proposed;
    private final Map<String, Allotment> allotted;

    DayOrders(OpenDay day, Supplier supplier) {
        this.day = day;
        Purchase plan = Objects.requireNonNullElse(day.planning.plan(), new Purchase(supplier, day.date, List.of()));
        plan.orders().forEach(order -> order.lines().forEach(line -> planned.put(line.item(), line)));
        proposed = plan.allotments();
        List<PurchaseOrder> committed = day.commitments.stream()
                .map(each -> asAmended(each.order(), plan))
                .toList();
        var whole = new Purchase(
                supplier,
                day.date,
                Stream.concat(committed.stream(), drafts(plan).stream()).toList());
        Purchase chosen = day.hasDraft() ? choose(whole) : whole;
        purchase = new Purchase(
                supplier,
                day.date,
                Stream.concat(committed.stream(), chosen.orders().stream().skip(committed.size()))
                        .toList());
        allotted = purchase.allotments();
    }

    /** A day that was closed early keeps its order, unless the supplier's terms cannot be kept otherwise. */
    private Purchase choose(Purchase whole) {
        Purchase kept = whole.with(settled(whole, true));
        if (breaches(kept) == 0 || day.lines.values().stream().allMatch(line -> line.closedAt == null)) {
            return kept;
        }
        Purchase free = whole.with(settled(whole, false));
        return breaches(free) < breaches(kept) ? free : kept;
    }

    private static int breaches(Purchase purchase) {
        return purchase.orders().stream()
                .mapToInt(order -> purchase.breaches(order).size())
                .sum();
    }

    private Map<String, Integer> settled(Purchase whole, boolean withClosed) {
        Map<String, Integer> settled = new HashMap<>();
        for (PurchaseOrder order : whole.orders()) {
            for (PurchaseLine each : order.lines()) {
                Line line = day.line(each);
                Integer own = line.settled(each.terms());
                Integer quantity = own == null && withClosed ? line.closedAt : own;
                if (quantity != null) {
                    settled.put(each.item(), quantity);
                }
            }
        }
        return settled;
    }

    /** The latest plan's curves tell what an amendment costs. */
    private PurchaseOrder asAmended(PurchaseOrder order, Purchase plan) {
        List<PurchaseLine> lines = order.lines().stream()
                .map(line -> {
                    PurchaseLine now = planned.get(line.item());
                    return new PurchaseLine(
                            line.terms(),
                            Objects.requireNonNull(day.line(line).settled(line.terms())),
                            true,
                            now != null && now.terms().step() == line.terms().step() ? now.curve() : line.curve());
                })
                .toList();
        PurchaseOrder latest = plan.orders().stream()
                .filter(each -> place(each).equals(place(order)))
                .findFirst()
                .orElse(order);
        return new PurchaseOrder(
                order.location(), order.deliveryDate(), order.orderDay(), lines, latest.ifOrdered(), latest.ifNot());
    }

    private List<PurchaseOrder> drafts(Purchase plan) {
        Map<List<Object>, PurchaseOrder> heads = new LinkedHashMap<>();
        Map<List<Object>, List<PurchaseLine>> lines = new LinkedHashMap<>();
        for (PurchaseOrder order : plan.orders()) {
            for (PurchaseLine each : order.lines()) {
                Line line = day.lines.get(each.item());
                if (line != null && line.committed == null) {
                    heads.putIfAbsent(place(order), order);
                    lines.computeIfAbsent(place(order), _ -> new ArrayList<>()).add(each);
                }
            }
        }
        for (Line line : day.lines.values()) {
            if (line.committed == null && !planned.containsKey(line.item())) {
                Item terms = line.offer.terms();
                var order = new PurchaseOrder(
                        terms.deliverTo(),
                        OrderDays.deliveryDate(terms, day.date),
                        OrderDays.takesOrder(terms, day.date),
                        List.of(),
                        UNKNOWN,
                        UNKNOWN);
                heads.merge(place(order), order, (first, next) -> first.orderDay() || !next.orderDay() ? first : next);
                lines.computeIfAbsent(place(order), _ -> new ArrayList<>()).add(unplanned(terms));
            }
        }
        return heads.values().stream()
                .map(head -> head.with(Objects.requireNonNull(lines.get(place(head)))))
                .toList();
    }

    private static List<Object> place(PurchaseOrder order) {
        return List.of(order.location(), order.deliveryDate());
    }

    /** Nothing is ordered, and all that is known of more is its price. */
    static PurchaseLine unplanned(Item terms) {
        return new PurchaseLine(
                terms,
                0,
                true,
                new CostCurve(
                        List.of(0),
                        List.of(0.0),
                        List.of(),
                        terms.step() * terms.costs().unit()));
    }

    List<PurchaseOrder> drafts() {
        return purchase.orders().stream()
                .filter(order -> commitment(order).isEmpty())
                .toList();
    }

    Optional<Commitment> commitment(PurchaseOrder order) {
        String item = order.lines().getFirst().item();
        return day.commitments.stream()
                .filter(each -> each.order().lines().getFirst().item().equals(item))
                .findFirst();
    }

    /** A committed order keeps the terms that it was committed under. */
    Supplier supplier(PurchaseOrder order) {
        return commitment(order).map(Commitment::supplier).orElse(purchase.supplier());
    }

    /** An order is known by its supplier's own idea of it, so its id outlasts every change of its lines. */
    UUID id(PurchaseOrder order) {
        Supplier supplier = supplier(order);
        return UUID.nameUUIDFromBytes(String.join(
                        "\n",
                        supplier.name(),
                        order.location(),
                        day.date.toString(),
                        order.deliveryDate().toString(),
                        String.valueOf(supplier.shared()))
                .getBytes(StandardCharsets.UTF_8));
    }

    Instant cutOff(PurchaseOrder order) {
        return day.linesOf(order).stream()
                .map(line -> line.offer.cutOff())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    List<String> breaches(PurchaseOrder order) {
        return new Purchase(supplier(order), day.date, purchase.orders()).breaches(order);
    }

    /** Whether the plan has the line under its present terms. */
    boolean isPlanned(PurchaseLine line) {
        return planned.containsKey(line.item())
                && (day.planning.isCurrent()
                        || line.terms().equals(day.line(line).offer.terms()));
    }

    /** What Leeway would put on a line, were it free to. */
    Allotment proposal(PurchaseLine each) {
        Line line = day.line(each);
        Allotment now = isOutdated(each) || (line.committed == null && line.isOverridden())
                ? proposed.get(each.item())
                : line.committed;
        return now != null ? now : Objects.requireNonNull(allotted.get(each.item()));
    }

    /** Whether a settled line would be another by now. */
    boolean isOutdated(PurchaseLine each) {
        Integer basis = day.line(each).basis;
        PurchaseLine now = planned.get(each.item());
        return basis != null
                && now != null
                && now.terms().step() == each.terms().step()
                && now.quantity() != basis
                && now.quantity() != each.quantity();
    }

    void commit(PurchaseOrder order, @Nullable OrderReview review, boolean byLines, List<String> warnings) {
        for (PurchaseLine each : order.lines()) {
            Line line = day.line(each);
            PurchaseLine plan = planned.get(each.item());
            line.committed = line.isOverridden() ? proposal(each) : allotted.get(each.item());
            line.basis = plan == null ? 0 : plan.quantity();
        }
        day.commitments.add(new Commitment(
                purchase.supplier(),
                order.with(order.lines().stream()
                        .map(each -> unplanned(each.terms()))
                        .toList()),
                review,
                byLines,
                warnings));
        day.planning = day.planning.settled();
    }
}
