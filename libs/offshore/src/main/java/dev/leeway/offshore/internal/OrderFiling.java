package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Carried;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps each change to a work order under the shift that it counts in, and takes changes back. */
record OrderFiling(Logbook log) {

    /**
     * Gives the latest shift the changes from before its vessels left. Failures and changes since then go back to
     * waiting, until {@link #takeVisited} has seen the dispatch.
     */
    void admit(OpenShift latest) {
        move(
                latest.failures,
                log.waiting,
                fact -> log.live && fact.failure().time().isAfter(latest.from));
        move(latest.orders, log.waitingOrders, change -> change.time().isAfter(latest.from));
        move(
                log.waitingOrders,
                latest.orders,
                change -> !change.time().isAfter(latest.from) && change.revision() <= latest.revision);
    }

    /** A job that came up during the shift belongs to it if it is visited in it. Says whether there was one. */
    boolean takeVisited(OpenShift latest) {
        int waiting = log.waiting.size() + log.waitingOrders.size();
        Set<String> visited = latest.visitedJobs();
        move(log.waiting, latest.failures, fact -> visited.contains(FailureReports.jobOf(fact)));
        move(
                log.waitingOrders,
                latest.orders,
                change -> change.revision() <= latest.revision
                        && (visited.contains(change.id()) || visited.contains(change.job())));
        return waiting > log.waiting.size() + log.waitingOrders.size();
    }

    private static <T> void move(List<T> from, List<T> to, Predicate<T> which) {
        from.stream().filter(which).forEach(to::add);
        from.removeIf(which);
    }

    /** Puts what {@code instead} gives in the place of each change of a fact, and says whether the fact had any. */
    boolean replace(UUID fact, Function<OrderChange, Optional<OrderChange>> instead) {
        boolean found = replace(log.waitingOrders, fact, instead);
        Instant time = null;
        for (var shifts = log.recent().iterator(); shifts.hasNext(); ) {
            OpenShift shift = shifts.next();
            // A fact's changes lie in the shift that was under way, and in the next.
            if (time != null && shift.end().plus(Duration.ofDays(1)).isBefore(time)) {
                break;
            }
            time = first(shift.orders, fact).map(OrderChange::time).orElse(time);
            if (replace(shift.orders, fact, instead)) {
                log.touch(shift);
                found = true;
            }
        }
        return found;
    }

    private static Optional<OrderChange> first(List<OrderChange> changes, UUID fact) {
        return changes.stream().filter(each -> each.stamp().id().equals(fact)).findFirst();
    }

    private static boolean replace(
            List<OrderChange> changes, UUID fact, Function<OrderChange, Optional<OrderChange>> instead) {
        if (first(changes, fact).isEmpty()) {
            return false;
        }
        List<OrderChange> kept = changes.stream()
                .flatMap(each -> each.stamp().id().equals(fact) ? instead.apply(each).stream() : Stream.of(each))
                .toList();
        changes.clear();
        changes.addAll(kept);
        return true;
    }

    /** The changes of the facts that were reported after this time. */
    List<OrderChange> since(Instant time) {
        return Stream.concat(
                        log.waitingOrders.stream(),
                        log.recent()
                                .takeWhile(shift ->
                                        shift.end().plus(Duration.ofDays(1)).isAfter(time))
                                .flatMap(shift -> shift.orders.stream()))
                .filter(change -> change.stamp().time().isAfter(time))
                .toList();
    }

    /** With the failures that its repairs stand for. */
    boolean withdraw(UUID fact) {
        return replace(fact, change -> {
            new FailureReports(log).removeOf(change);
            return Optional.empty();
        });
    }

    /** By id, each work order of the last two weeks as it was last given, but for those that a complete list closed. */
    Map<String, WorkOrder> lately() {
        Map<String, Optional<WorkOrder>> found = new HashMap<>();
        Consumer<List<OrderChange>> read =
                changes -> changes.stream().sorted(OrderChange.IN_ORDER).toList().reversed().stream()
                        .filter(change -> change.kind() != OrderChange.Kind.PROGRESS)
                        .forEach(change -> found.putIfAbsent(
                                change.id(), Optional.of(change.order()).filter(_ -> change.givesOrder())));
        read.accept(log.waitingOrders);
        log.recent()
                .takeWhile(shift -> shift.end().plus(Logbook.MEMORY).isAfter(log.now))
                .forEach(shift -> {
                    read.accept(shift.orders);
                    DeskState books = shift.opening.books();
                    Stream.concat(
                                    books.jobs().stream(),
                                    Objects.requireNonNullElse(books.carried(), Carried.NOTHING).services().stream())
                            .flatMap(job -> Stream.ofNullable(job.order()))
                            .forEach(order -> found.putIfAbsent(order.given().id(), Optional.of(order.given())));
                });
        Map<String, WorkOrder> given = new HashMap<>();
        found.forEach((id, order) -> order.ifPresent(each -> given.put(id, each)));
        return given;
    }
}
