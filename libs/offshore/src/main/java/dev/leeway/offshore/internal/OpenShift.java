package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
                optimising);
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
        return toRecord(0).isDraft();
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

    /** The dispatch with those hours. */
    Dispatch asWorked() {
        Map<String, Double> hours = hoursWorked();
        return dispatch()
                .with(
                        dispatch().trips().stream()
                                .map(trip -> new Dispatch.Trip(
                                        trip.base(),
                                        trip.vesselType(),
                                        trip.vessel(),
                                        trip.hours(),
                                        trip.technicians(),
                                        trip.cost(),
                                        trip.visits().stream()
                                                .map(visit -> hours.containsKey(visit.job())
                                                        ? Trips.lasting(visit, hours.get(visit.job()))
                                                        : visit)
                                                .toList(),
                                        trip.reason(),
                                        trip.overtimeHours(),
                                        trip.aborted(),
                                        trip.km()))
                                .toList(),
                        dispatch().idle());
    }

    private Map<String, Fact.Visited> standing() {
        Set<Assignment> planned = new HashSet<>(Assignment.of(dispatch()));
        Map<String, Fact.Visited> latest = new TreeMap<>();
        reports.stream()
                .filter(report -> planned.contains(new Assignment(report.vessel(), report.job())))
                .sorted(Comparator.comparing(report -> report.stamp().time()))
                .forEach(report -> latest.put(report.job(), report));
        return latest;
    }

    Instant back(Dispatch.Trip trip) {
        return trip.overtimeHours() > 0 ? Hours.after(end(), trip.overtimeHours()) : Hours.after(from, trip.hours());
    }
}
