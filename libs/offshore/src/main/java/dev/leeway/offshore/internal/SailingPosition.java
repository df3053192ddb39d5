package dev.leeway.offshore.internal;

import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A farm with sailing plans, as its planners see it.
 *
 * @param orders all open jobs
 * @param crew as it was listed
 * @param away the absences that were reported by name, and are not yet over
 * @param moves those of the latest shift, earliest first
 * @param undo the move that can be withdrawn
 * @param atSea by vessel of the latest plan that has left, how many stops it has made or begun
 * @param optimising whether the optimiser's answer is awaited
 */
public record SailingPosition(
        List<Open> orders,
        List<Technician> crew,
        List<Fact.Away> away,
        List<Fact.Moved> moves,
        @Nullable UUID undo,
        Map<String, Integer> atSea,
        boolean optimising) {

    /**
     * An open job.
     *
     * @param order with the hours that it needs before a visit that is planned and has not been reported on
     * @param own whether a work order was sent for it; if not, it comes from a failure or the calendar
     * @param vessel that is to make that visit
     * @param blocked why nobody can work on it now
     * @param onHold the reason with which it was put on hold
     */
    public record Open(
            WorkOrder order,
            boolean own,
            double hoursWorked,
            @Nullable String vessel,
            double hoursPlanned,
            @Nullable String blocked,
            @Nullable String onHold) {}

    /** Without sailing plans it lists no jobs. */
    public static SailingPosition of(FarmState state, Archive archive, Instant now) {
        var log = new Logbook(state, now, archive);
        OpenShift latest = log.latest().orElse(null);
        List<ShiftRecord.Moved> moves = latest == null ? List.of() : latest.moves;
        return new SailingPosition(
                log.live && log.terms().season().sailingPlans() ? orders(log) : List.of(),
                state.crew(),
                state.away().stream().filter(each -> each.until().isAfter(now)).toList(),
                moves.stream().map(ShiftRecord.Moved::fact).toList(),
                moves.stream()
                        .filter(moved ->
                                latest != null && moved.before() != null && latest.decision.follows(moved.before()))
                        .map(moved -> moved.fact().stamp().id())
                        .findFirst()
                        .orElse(null),
                latest == null ? Map.of() : latest.atSea(now),
                latest != null && latest.awaitsOptimiser(now));
    }

    private static List<Open> orders(Logbook log) {
        var open = new OpenOrders(log);
        OpenShift shift = open.shift;
        Instant time = shift == null ? open.terms.startOf(open.books.shift()) : shift.from;
        Map<String, String> blocked = OpenOrders.blocked(open.terms, open.books, Hours.later(time, log.now));
        Map<String, String> vessels = new HashMap<>();
        if (shift != null) {
            Assignment.of(shift.dispatch()).forEach(visit -> vessels.put(visit.job(), visit.vessel()));
            vessels.keySet().removeAll(shift.reported().keySet());
        }
        var jobs = new OpenJobs(open.terms, open.books);
        return open.jobs.values().stream()
                .map(job -> new Open(
                        open.order(job),
                        job.hasWorkOrder(),
                        job.order() == null ? jobs.hoursDone(job) : job.order().hoursWorked(),
                        vessels.get(job.id()),
                        shift != null && vessels.containsKey(job.id()) ? shift.hoursPlanned(job.id()) : 0,
                        blocked.get(job.id()),
                        job.order() == null ? null : job.order().onHold()))
                .toList();
    }
}
