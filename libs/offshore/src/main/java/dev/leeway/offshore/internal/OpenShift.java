package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A {@link ShiftRecord} while a step changes it. */
final class OpenShift {
    final long serial;
    /** As it was when the step began; null if the step has opened it. */
    final @Nullable ShiftRecord stored;

    final List<ShiftRecord.AtSea> atSea = new ArrayList<>();
    final Instant openedAt;
    final List<Fact.Failed> failures = new ArrayList<>();
    final List<Fact.Visited> reports = new ArrayList<>();
    final List<ShiftRecord.OldReport> oldReports = new ArrayList<>();
    final List<ShiftRecord.Review> reviews = new ArrayList<>();
    long revision;
    Opening opening;
    Conditions newest;
    Instant from;

    @Nullable
    Instant deadline;

    @Nullable
    Plan plan;

    Decision decision;
    boolean cancelled;
    List<String> warnings = List.of();
    final List<OrderChange> orders = new ArrayList<>();
    final List<ShiftRecord.Moved> moves = new ArrayList<>();
    ShiftRecord.@Nullable Optimising optimising;
    final Map<String, Instant> notice = new TreeMap<>();

    /** A draft that has yet to be decided. */
    OpenShift(long serial, long revision, Opening opening, Conditions conditions, Instant openedAt) {
        this.serial = serial;
        this.revision = revision;
        this.opening = opening;
        this.openedAt = openedAt;
        stored = null;
        newest = conditions;
        from = conditions.weather().start();
        deadline = from;
        decision =
                Decision.drafted(new Dispatch(0, from, "", "", List.of(), List.of(), List.of()), conditions, List.of());
    }

    OpenShift(ShiftRecord shift) {
        stored = shift;
        serial = shift.serial();
        revision = shift.revision();
        opening = shift.opening();
        atSea.addAll(shift.atSea());
        openedAt = shift.openedAt();
        newest = shift.newest();
        from = shift.from();
        deadline = shift.deadline();
        plan = shift.plan();
        decision = shift.decision();
        cancelled = shift.cancelled();
        failures.addAll(shift.failures());
        reports.addAll(shift.reports());
        oldReports.addAll(shift.oldReports());
        reviews.addAll(shift.reviews());
        warnings = shift.warnings();
        orders.addAll(shift.orders());
        moves.addAll(shift.moves());
        optimising = shift.optimising();
        notice.putAll(shift.notice());
    }

    ShiftRecord toRecord(int edition) {
        return new ShiftRecord(
                serial,
                revision,
                opening,
                List.copyOf(atSea),
                openedAt,
                newest,
                from,
                deadline,
                plan,
                decision,
                cancelled,
                List.copyOf(failures),
                List.copyOf(reports),
                List.copyOf(oldReports),
                List.copyOf(reviews),
                warnings,
                edition,
                List.copyOf(orders),
                List.copyOf(moves),
                optimising,
                Collections.unmodifiableMap(new TreeMap<>(notice)));
    }

    Instant start() {
        return newest.weather().start();
    }

    Instant end() {
        return newest.weather().end();
    }

    Dispatch dispatch() {
        return decision.dispatch();
    }

    boolean isDraft() {
        return deadline != null && reviews.isEmpty() && reports.isEmpty();
    }

    /** By job, whether its visit was done. A report lapses if its job has since gone to another vessel. */
    Map<String, Boolean> reported() {
        Map<String, Boolean> done = new TreeMap<>();
        standing().forEach((job, report) -> done.put(job, report.done()));
        return done;
    }

    /** By job, the hours that its crew says that it worked. */
    Map<String, Double> hoursWorked() {
        Map<String, Double> hours = new TreeMap<>();
        standing().forEach((job, report) -> hours.compute(job, (_, _) -> report.hours()));
        return hours;
    }

    /** The dispatch with these hours by job. */
    Dispatch asWorked(Map<String, Double> hours) {
        return Trips.withVisits(
                dispatch(),
                visit -> hours.containsKey(visit.job()) ? Trips.lasting(visit, hours.get(visit.job())) : visit);
    }

    /** 0 for a job that is not visited, or not by hours. */
    double hoursPlanned(String job) {
        return dispatch().visits().stream()
                .filter(visit -> visit.job().equals(job))
                .mapToDouble(visit -> Objects.requireNonNullElse(visit.hours(), 0.0))
                .sum();
    }

    /** Where the sailing plan sets a job's team down. */
    Optional<SailingPlan.Stop> drop(String job) {
        return decision.routedTrips().stream()
                .flatMap(trip -> trip.stops().stream())
                .filter(stop -> stop.action() == SailingPlan.Action.DROP)
                .filter(stop -> stop.job().equals(job))
                .findFirst();
    }

    /** Whether the dispatch has had a crew at the job by this time. */
    boolean isAtWork(String job, Instant time) {
        return !isDraft()
                && hoursPlanned(job) > 0
                && drop(job).map(SailingPlan.Stop::time).orElse(from).isBefore(time);
    }

    /** Whether a change to a job came after its visit had begun. The dispatch may have it under any of its ids. */
    boolean wasVisited(DeskState.Job job, OrderChange change) {
        Decision.Sailed sailed = decision.sailed();
        Map<String, String> ownIds = sailed == null ? Map.of() : sailed.jobs();
        return ownIds.keySet().stream()
                .filter(id -> id.equals(change.id()) || job.ownId().equals(ownIds.get(id)))
                .anyMatch(id -> isAtWork(id, change.time())
                        || reports.stream()
                                .anyMatch(report -> report.job().equals(id)
                                        && hoursPlanned(id) > 0
                                        && !report.stamp()
                                                .time()
                                                .isAfter(change.stamp().time())));
    }

    /** Under a sailing plan, the ids of the jobs that are visited, with and without their work orders. */
    Set<String> visitedJobs() {
        Set<String> ids = new HashSet<>();
        Decision.Sailed sailed = decision.sailed();
        if (sailed != null) {
            dispatch().visits().forEach(visit -> {
                ids.add(visit.job());
                ids.add(sailed.jobs().getOrDefault(visit.job(), visit.job()));
            });
        }
        return ids;
    }

    /** By vessel of a committed sailing plan that has left, the stops that it has made or begun by this time. */
    Map<String, Integer> atSea(Instant time) {
        Decision.Sailed sailed = decision.sailed();
        if (sailed == null || isDraft() || !from.isBefore(time)) {
            return Map.of();
        }
        Map<String, Integer> made =
                new TreeMap<>(SailingRequest.stopsMade(sailed.plan().trips(), time));
        sailed.atSea().forEach((vessel, stops) -> made.merge(vessel, stops, Math::max));
        stopsReported().forEach((vessel, stops) -> made.merge(vessel, stops, Math::max));
        made.keySet()
                .retainAll(sailed.plan().trips().stream()
                        .map(SailingPlan.Trip::vessel)
                        .toList());
        return made;
    }

    /** By vessel, the stops up to the last drop whose visit is reported as done. */
    Map<String, Integer> stopsReported() {
        Map<String, Boolean> done = reported();
        Map<String, Integer> made = new TreeMap<>();
        for (SailingPlan.Trip trip : decision.routedTrips()) {
            for (int at = 0; at < trip.stops().size(); at++) {
                SailingPlan.Stop stop = trip.stops().get(at);
                if (stop.action() == SailingPlan.Action.DROP && done.getOrDefault(stop.job(), false)) {
                    made.put(trip.vessel(), at + 1);
                }
            }
        }
        return made;
    }

    /** Whether a new sailing plan keeps to the one that was shown. */
    boolean isSettled() {
        return !isDraft() || (optimising != null && optimising.settled());
    }

    void settle() {
        optimising = optimising == null
                ? new ShiftRecord.Optimising(true, "", null)
                : new ShiftRecord.Optimising(true, optimising.asked(), optimising.since());
    }

    /** An answer that takes longer than the patience is taken to be lost. */
    boolean awaitsOptimiser(Instant now) {
        return optimising != null
                && optimising.since() != null
                && optimising.since().plus(Bookkeeping.PLAN_PATIENCE).isAfter(now);
    }

    /** Drops what only the latest shift needs. */
    void becomePast() {
        deadline = null;
        newest = newest.withoutForecast();
        decision = decision.past();
        optimising = null;
        moves.replaceAll(moved -> new ShiftRecord.Moved(moved.fact(), null));
        reviews.replaceAll(review -> review.before().sailed() == null
                ? review
                : new ShiftRecord.Review(review.fact(), review.before().past().with(null)));
    }

    /** By job, the report that counts. */
    Map<String, Fact.Visited> standing() {
        Set<Assignment> planned = new HashSet<>(Assignment.of(dispatch()));
        Map<String, Fact.Visited> latest = new TreeMap<>();
        reports.stream()
                .filter(report -> planned.contains(new Assignment(report.vessel(), report.job())))
                .sorted(Comparator.comparing(report -> report.stamp().time()))
                .forEach(report -> latest.put(report.job(), report));
        return latest;
    }

    Instant back(Dispatch.Trip trip) {
        Optional<Instant> planned = decision.routedTrips().stream()
                .filter(each -> each.vessel().equals(trip.vessel()))
                .map(SailingPlan.Trip::back)
                .findFirst();
        if (planned.isPresent()) {
            return planned.get();
        }
        return trip.overtimeHours() > 0 ? Hours.after(end(), trip.overtimeHours()) : Hours.after(from, trip.hours());
    }
}
