package dev.leeway.inventory.internal.purchasing;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.purchasing.SupplierState.Shown;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one function that runs the purchase orders of a {@link Purchase.Group}: a state, an input and the time give a state
 * and outputs. It has the last word on what each item orders and on its part of the fee, and says so again whenever
 * either changes, also after the item has closed that day.
 *
 * <p>A replay's day is planned once all its items have proposed, and committed when the plan comes. It never looks at the time.
 *
 * <p>An input that is refused throws, and leaves the state as it was.
 */
public final class SupplierStep {
    /** A day that no item has reached opens so long before its cut-off. */
    private static final Duration AHEAD = Duration.ofMinutes(30);
    /** An item that left may come back, or be reviewed, until its day ends. */
    private static final Duration AFTER_LEAVING = Duration.ofDays(2);

    private static final int DAYS_KEPT = 31;
    private static final int DATES_REMEMBERED = 400;

    /** @param tickAt when the next {@link SupplierInput.Tick} is due */
    public record Result(
            SupplierState state,
            List<SupplierOutput> outputs,
            @Nullable Instant tickAt) {}

    private final List<SupplierOutput> outputs = new ArrayList<>();
    private final NavigableMap<LocalDate, OpenDay> days = new TreeMap<>();
    private final NavigableSet<LocalDate> finished;
    private final boolean live;
    private final Instant now;
    private @Nullable Supplier supplier;
    private @Nullable String failure;

    /** The items whose review on their own page is being taken. */
    private final Set<String> reviewed = new HashSet<>();

    private SupplierStep(SupplierState state, Instant now) {
        this.now = now;
        live = state.live();
        supplier = state.supplier();
        failure = state.failure();
        finished = new TreeSet<>(state.finished());
        state.days().forEach(day -> days.put(day.date(), new OpenDay(day)));
    }

    public static Result take(SupplierState state, SupplierInput input, Instant now) {
        var step = new SupplierStep(state, now);
        switch (input) {
            case SupplierInput.Noticed(List<Notice> notices) -> notices.forEach(step::notice);
            case SupplierInput.Planned planned -> step.adopt(planned);
            case SupplierInput.Tick _ -> step.tick();
            case SupplierInput.Edited edited -> step.reviewing(edited.order()).edit(edited);
            case SupplierInput.Accepted accepted ->
                step.reviewing(accepted.order()).accept(accepted);
            case SupplierInput.Reopened(UUID order) -> step.reviewing(order).reopen();
        }
        return step.live ? step.followLive() : step.followReplay();
    }

    private Supplier supplier() {
        return Objects.requireNonNull(supplier);
    }

    private void notice(Notice notice) {
        Offer offer = notice.offer();
        if (!live && (offer == null || failure != null)) {
            failure = Objects.requireNonNullElse(
                    failure, notice.item() + " cannot go on, and is ordered with this item.");
            outputs.add(new SupplierOutput.Failed(notice.site(), failure));
            return;
        }
        Line last = days.descendingMap().values().stream()
                .map(day -> day.lines.get(notice.item()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        days.headMap(notice.date(), false).values().forEach(day -> day.close(notice.item()));
        if (offer == null) {
            OpenDay today = days.get(notice.date());
            if (today != null) {
                review(today, notice);
            }
            days.tailMap(notice.date(), true).values().forEach(day -> day.leave(notice.item(), !notice.retired(), now));
            return;
        }
        if ((last == null || !last.offer.supplier().equals(offer.supplier()))
                && !offer.supplier().equals(supplier)) {
            supplier = offer.supplier();
            days.values().forEach(day -> day.planning = day.planning.changed(now));
        }
        offer.elsewhere().stream()
                .map(days::get)
                .filter(Objects::nonNull)
                .forEach(day -> day.leave(notice.item(), false, now));
        if (finished.contains(notice.date())) {
            tooLate(notice, offer);
            return;
        }
        OpenDay day = days.computeIfAbsent(notice.date(), date -> new OpenDay(date, now));
        day.offer(notice.site(), offer, Presence.OPEN, now);
        day.joinedAt = last == null ? now : day.joinedAt;
        review(day, notice);
    }

    private void review(OpenDay day, Notice notice) {
        Line line = day.lines.get(notice.item());
        if (line != null && notice.reviews() > line.reviews) {
            line.reviews = notice.reviews();
            day.edit(line, notice.edit());
            reviewed.add(notice.item());
        }
    }

    /** An item that goes live with days to catch up gets nothing of orders that are over. */
    private void tooLate(Notice notice, Offer offer) {
        outputs.add(new SupplierOutput.Allotted(notice.site(), Share.nothing(offer, true, notice.reviews())));
    }

    private void adopt(SupplierInput.Planned planned) {
        OpenDay day = days.get(planned.date());
        if (day != null) {
            day.planning = day.planning.answered(planned.number(), planned.purchase(), planned.failure());
        }
    }

    private Reviewing reviewing(UUID id) {
        for (OpenDay day : days.values()) {
            if (day.shown.containsKey(id)) {
                var orders = new DayOrders(day, supplier());
                for (PurchaseOrder order : orders.purchase.orders()) {
                    if (orders.id(order).equals(id)) {
                        return new Reviewing(orders, order, now, outputs);
                    }
                }
            }
        }
        throw new BadInputException(
                "That order's day is over, so it can no longer be changed. Receive its delivery as it comes.");
    }

    private void tick() {
        if (!live || supplier == null) {
            return;
        }
        estimate();
        days.values().forEach(day -> new CutOffs(day, supplier()).tick(now));
        opening()
                .filter(next -> !next.getValue().isAfter(now))
                .ifPresent(next -> days.put(next.getKey(), new OpenDay(next.getKey(), now)));
    }

    /** The first date that is due to open although no item has reached it, and when. Earlier days are committed first. */
    private Optional<Map.Entry<LocalDate, Instant>> opening() {
        return days.values().stream()
                .filter(day -> !day.hasDraft())
                .flatMap(day -> day.lines.values().stream())
                .filter(Line::isUnderWay)
                .map(line -> line.offer)
                .filter(offer -> !days.containsKey(offer.nextDate())
                        && !finished.contains(offer.nextDate())
                        && !offer.elsewhere().contains(offer.nextDate()))
                .map(offer -> Map.entry(
                        offer.nextDate(), offer.cutOffOn(offer.nextDate()).minus(AHEAD)))
                .min(Map.Entry.comparingByValue());
    }

    /** Gives each day a line for the items that have not reached it. */
    private void estimate() {
        Map<String, Map.Entry<Line, Integer>> behind = new HashMap<>();
        for (OpenDay day : days.values()) {
            behind.forEach((item, earlier) -> {
                Line line = day.lines.get(item);
                if (line == null || (line.presence == Presence.LATE && line.committed == null)) {
                    earlier.getKey()
                            .offer
                            .carriedTo(day.date, earlier.getValue())
                            .ifPresent(offer -> day.offer(earlier.getKey().site, offer, Presence.LATE, now));
                }
            });
            if (days.higherKey(day.date) != null) {
                behind.keySet().removeAll(day.lines.keySet());
                for (PurchaseOrder order : new DayOrders(day, supplier()).purchase.orders()) {
                    order.lines().stream()
                            .filter(each -> day.line(each).isUnderWay())
                            .forEach(each -> behind.put(each.item(), Map.entry(day.line(each), each.quantity())));
                }
            }
        }
    }

    private Result followLive() {
        if (supplier == null) {
            return result(null);
        }
        estimate();
        for (OpenDay day : List.copyOf(days.values())) {
            var cutOffs = new CutOffs(day, supplier());
            cutOffs.followLines(now);
            announce(day);
            if (day.lines.isEmpty()) {
                days.remove(day.date);
            } else if (isOver(day)) {
                days.remove(day.date);
                finished.add(day.date);
            } else if (day.planning.needsRequest(now) && !cutOffs.asksAt().isAfter(now)) {
                ask(day);
            }
        }
        while (finished.size() > DATES_REMEMBERED) {
            finished.removeFirst();
        }
        return result(Stream.concat(
                        days.values().stream().flatMap(day -> new CutOffs(day, supplier()).times(now)),
                        opening().map(Map.Entry::getValue).stream())
                .min(Comparator.naturalOrder())
                .orElse(null));
    }

    private boolean isOver(OpenDay day) {
        return !day.hasDraft()
                && day.lines.values().stream().allMatch(line -> switch (line.presence) {
                    case CLOSED -> true;
                    case MOVED, RETIRED ->
                        now.isAfter(line.offer.cutOffOn(line.offer.nextDate()).plus(AFTER_LEAVING));
                    case OPEN, LATE ->
                        days.lastKey().isAfter(line.offer.terms().period().plus(day.date, DAYS_KEPT));
                });
    }

    private Result followReplay() {
        for (OpenDay day : List.copyOf(days.values())) {
            String refusal = failure != null ? failure : day.planning.failure();
            if (refusal != null) {
                failure = refusal;
                day.lines.values().forEach(line -> outputs.add(new SupplierOutput.Failed(line.site, refusal)));
                days.remove(day.date);
            } else if (day.lines.values().stream().allMatch(line -> day.lines.size() >= line.offer.expected())) {
                if (day.planning.isCurrent() || !supplier().bindsItems()) {
                    var orders = new DayOrders(day, supplier());
                    orders.drafts().forEach(order -> orders.commit(order, null, false, List.of()));
                    announce(day);
                    days.remove(day.date);
                } else if (day.planning.asked() == 0) {
                    ask(day);
                }
            }
        }
        return result(null);
    }

    private void ask(OpenDay day) {
        day.planning = day.planning.asking(now);
        outputs.add(new SupplierOutput.PlanWanted(day.date, day.planning.edition(), day.proposals(supplier())));
    }

    /** Tells the driver, the supplier and the items what they do not have yet. */
    private void announce(OpenDay day) {
        var orders = new DayOrders(day, supplier());
        var sheets = new Sheets(orders);
        Set<UUID> gone = new TreeSet<>(day.shown.keySet());
        for (PurchaseOrder order : orders.purchase.orders()) {
            Sheet sheet = sheets.of(order);
            gone.remove(sheet.id());
            show(day, sheet);
            List<Share> shares = sheets.shares(order);
            for (int i = 0; i < shares.size(); i++) {
                PurchaseLine each = order.lines().get(i);
                Line line = day.line(each);
                Share share = shares.get(i);
                boolean known = share.isSettled()
                        || (orders.isPlanned(each) && (line.told != null || day.planning.isCurrent()));
                // In a replay, an item that decides alone has gone on already.
                if (known
                        && line.presence != Presence.LATE
                        && !share.equals(line.told)
                        && (live || supplier().bindsItems())) {
                    line.told = share;
                    outputs.add(new SupplierOutput.Allotted(line.site, share));
                }
                if (reviewed.contains(each.item())) {
                    orders.breaches(order)
                            .forEach(breach -> outputs.add(new SupplierOutput.Doubt(
                                    "This breaks the terms of " + sheet.inWords() + ". " + breach)));
                }
            }
        }
        for (UUID id : gone) {
            Shown was = Objects.requireNonNull(day.shown.get(id));
            if (was.fingerprint() != 0) {
                day.shown.put(id, new Shown(id, 0, was.revision(), null));
                outputs.add(new SupplierOutput.Dropped(id));
            }
        }
    }

    private void show(OpenDay day, Sheet sheet) {
        Shown was = day.shown.getOrDefault(sheet.id(), new Shown(sheet.id(), 0, 0, null));
        long fingerprint = Sheets.checksum(sheet);
        if (fingerprint != was.fingerprint()) {
            outputs.add(new SupplierOutput.Changed(sheet));
        }
        Long placed = sheet.committed() && !sheet.ordered().isEmpty() ? sheet.version() : null;
        int revision = was.revision();
        if (!Objects.equals(placed, was.placed())) {
            outputs.add(new SupplierOutput.Placed(sheet, ++revision));
        }
        day.shown.put(sheet.id(), new Shown(sheet.id(), fingerprint, revision, placed));
    }

    private Result result(@Nullable Instant tickAt) {
        return new Result(
                new SupplierState(
                        live,
                        supplier,
                        days.values().stream().map(OpenDay::stored).toList(),
                        List.copyOf(finished),
                        failure),
                List.copyOf(outputs),
                tickAt);
    }
}
