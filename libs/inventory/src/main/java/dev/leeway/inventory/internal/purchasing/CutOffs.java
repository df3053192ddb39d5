package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.purchasing.SupplierState.Commitment;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** When a live day's orders are planned and committed. */
record CutOffs(OpenDay day, Supplier supplier) {
    /** A day that opens after its cut-off, as after an outage, waits so long for its items and the optimiser. */
    private static final Duration CATCHING_UP = Duration.ofSeconds(30);
    /** Items that are registered together have all come once none has for so long. */
    private static final Duration JOINING = Duration.ofSeconds(5);
    /** Items that close their day together mostly do so within this time. */
    private static final Duration GATHERING = Duration.ofSeconds(2);
    /** A draft waits so long for the optimiser, and is then planned without. */
    private static final Duration PLANNING = Duration.ofSeconds(20);

    private static final Duration FOR_EACH_ITEM = Duration.ofMillis(50);

    /** Not before this is the optimiser asked. */
    Instant asksAt() {
        return day.has(Presence.LATE) ? day.openedAt.plus(GATHERING) : Instant.EPOCH;
    }

    private Instant givesUpAt() {
        return Collections.max(List.of(day.planning.changedAt(), day.planning.askedAt()))
                .plus(PLANNING)
                .plus(FOR_EACH_ITEM.multipliedBy(day.lines.size()));
    }

    private Instant commitsAt(Instant cutOff) {
        if (!day.openedAt.plus(CATCHING_UP).isAfter(cutOff)) {
            return cutOff;
        }
        boolean ready = day.planning.isCurrent()
                && day.lines.values().stream()
                        .noneMatch(line -> line.presence == Presence.LATE || line.offer.provisional());
        return Collections.max(
                ready
                        ? List.of(cutOff, day.joinedAt.plus(JOINING))
                        : List.of(day.openedAt.plus(CATCHING_UP), day.joinedAt.plus(CATCHING_UP)));
    }

    /** When the clock next matters to this day. */
    Stream<Instant> times(Instant now) {
        List<Instant> times = new ArrayList<>();
        day.lines.values().stream()
                .filter(line -> line.committed == null)
                .map(line -> line.offer.cutOff())
                .min(Comparator.naturalOrder())
                .ifPresent(first -> times.add(commitsAt(first)));
        if (day.hasDraft() && !day.planning.isCurrent()) {
            times.add(givesUpAt());
        }
        if (day.planning.needsRequest(now) && asksAt().isAfter(now)) {
            times.add(asksAt());
        }
        return times.stream();
    }

    /** Commits what is due by the clock. */
    void tick(Instant now) {
        boolean due = day.lines.values().stream()
                .anyMatch(line -> line.committed == null
                        && !commitsAt(line.offer.cutOff()).isAfter(now));
        boolean unaided = day.hasDraft()
                && !day.planning.isCurrent()
                && (due || !givesUpAt().isAfter(now));
        if (unaided) {
            day.planQuickly(supplier);
        }
        if (!due) {
            return;
        }
        var orders = new DayOrders(day, supplier);
        for (PurchaseOrder order : orders.drafts()) {
            Instant cutOff = orders.cutOff(order);
            if (!cutOff.isAfter(now)) {
                List<String> warnings = new ArrayList<>(new Sheets(orders).gaps(order));
                if (!order.isEmpty()
                        && day.planning.answered() < day.planning.edition()
                        && day.planning.failure() == null) {
                    warnings.add(
                            "The optimiser had not answered by the cut-off, so a quicker method chose the quantities.");
                }
                if (!order.isEmpty() && day.openedAt.isAfter(cutOff)) {
                    warnings.add(
                            "It was worked out after its cut-off. Check that " + supplier.name() + " still takes it.");
                }
                orders.commit(order, null, false, warnings);
            }
        }
    }

    /** An order whose items have all been reviewed one by one, or have closed their day, needs no cut-off. */
    void followLines(Instant now) {
        for (Commitment each : List.copyOf(day.commitments)) {
            List<Line> lines = day.linesOf(each.order());
            if (each.byLines()
                    && lines.stream()
                            .allMatch(line -> line.offer.cutOff().isAfter(now) && line.presence != Presence.MOVED)
                    && lines.stream().anyMatch(line -> line.edit == null && line.presence == Presence.OPEN)) {
                day.reopen(each);
            }
        }
        if (!day.planning.isCurrent()
                || day.lines.values().stream().noneMatch(line -> line.committed == null && isDone(line))) {
            return;
        }
        var orders = new DayOrders(day, supplier);
        for (PurchaseOrder order : orders.drafts()) {
            List<Line> lines = day.linesOf(order);
            boolean over = lines.stream().noneMatch(Line::isUnderWay);
            if (lines.stream().allMatch(CutOffs::isDone)
                    && (over || orders.breaches(order).isEmpty())) {
                orders.commit(order, null, !over, new Sheets(orders).gaps(order));
            }
        }
    }

    private static boolean isDone(Line line) {
        return !line.isUnderWay() || (line.edit != null && line.edit.onItem());
    }
}
