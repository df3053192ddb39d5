package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.sailing.SailedShift;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The open jobs as planners see them now, under the newest terms. The latest shift's visits are booked in advance, but
 * count here only once they have been reported on, or the shift is over.
 */
final class OpenOrders {
    /** By id. */
    final Map<String, DeskState.Job> jobs = new LinkedHashMap<>();

    final Map<String, WorkOrder> orders = new HashMap<>();
    final SeasonTerms terms;
    final DeskState books;

    /** The latest shift, if its visits are not among the books. */
    final @Nullable OpenShift shift;

    OpenOrders(Logbook log) {
        terms = log.terms().season();
        shift = log.latest()
                .filter(latest -> log.sails(latest) && latest.revision == log.revision && !log.next.endsSeason())
                .filter(latest -> latest.end().isAfter(log.now) || !log.terms().unreportedIsDone())
                .orElse(null);
        books = (shift == null ? OrderBook.afterLatest(log) : new Proposals(log, shift).withWaiting()).state();
        read(books, _ -> true);
        Set<String> reported = shift == null ? Set.of() : shift.reported().keySet();
        if (!reported.isEmpty()) {
            jobs.keySet().removeAll(reported);
            read(log.next.books(), reported::contains);
        }
    }

    private void read(DeskState state, Predicate<String> wanted) {
        new OpenJobs(terms, state).all().filter(job -> wanted.test(job.id())).forEach(job -> jobs.put(job.id(), job));
        of(terms, state).stream()
                .filter(order -> wanted.test(order.id()))
                .forEach(order -> orders.put(order.id(), order));
    }

    WorkOrder order(DeskState.Job job) {
        return Objects.requireNonNull(orders.get(job.id()));
    }

    double hoursLeft(DeskState.Job job) {
        return Objects.requireNonNull(order(job).hours());
    }

    /** Every open job of these books, with what its work order says and the hours that it has left. */
    static List<WorkOrder> of(SeasonTerms terms, DeskState books) {
        Map<String, DeskState.Order> given = given(terms, books);
        return SailedShift.orders(terms, books).stream()
                .map(job -> given.containsKey(job.id()) ? merged(job, given.get(job.id())) : job)
                .toList();
    }

    /** By job, why nobody can work on it at this time. */
    static Map<String, String> blocked(SeasonTerms terms, DeskState books, Instant time) {
        Map<String, String> blocked = new TreeMap<>(SailedShift.blocked(terms, books, time));
        given(terms, books)
                .forEach((id, order) -> blocked.compute(id, (_, why) -> order.onHold() == null ? why : order.onHold()));
        return blocked;
    }

    private static Map<String, DeskState.Order> given(SeasonTerms terms, DeskState books) {
        Map<String, DeskState.Order> given = new HashMap<>();
        new OpenJobs(terms, books).all().forEach(job -> given.compute(job.id(), (_, _) -> job.order()));
        return given;
    }

    private static WorkOrder merged(WorkOrder job, DeskState.Order known) {
        WorkOrder given = known.given();
        double share = Math.min(1, Objects.requireNonNull(job.hours()) / known.valuedHours());
        return new WorkOrder(
                job.id(),
                job.asset(),
                job.task(),
                job.hours(),
                given.technicians(),
                given.skills(),
                given.opened() == null ? job.opened() : given.opened(),
                given.earliest() == null ? job.earliest() : given.earliest(),
                given.due() == null ? job.due() : given.due(),
                given.priority(),
                given.value() == null ? null : given.value() * share,
                known.team());
    }
}
