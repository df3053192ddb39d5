package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has come to speak against a committed dispatch. {@code jobs} holds the shift's jobs before its visits. */
record Warnings(Logbook log, OpenShift shift, Watch jobs) {

    List<String> find() {
        if (shift.cancelled) {
            return List.of();
        }
        try {
            return all();
        } catch (BadInputException broken) {
            // A trip that can no longer be worked out must not have every later fact refused.
            return List.of(String.valueOf(broken.getMessage()));
        }
    }

    private List<String> all() {
        List<String> found = new ArrayList<>();
        Map<String, Boolean> reported = shift.reported();
        List<String> routed = shift.decision.routedTrips().stream()
                .map(SailingPlan.Trip::vessel)
                .toList();
        Decision.Sailed sailed = shift.decision.sailed();
        if (sailed != null) {
            found.addAll(new SailingDrafts(log, shift).faults(sailed));
        }
        List<Dispatch.Trip> outstanding = shift.dispatch().trips().stream()
                .filter(trip -> !routed.contains(trip.vessel()))
                .filter(trip -> !trip.visits().stream().map(Dispatch.Visit::job).allMatch(reported::containsKey))
                .toList();
        outstanding.forEach(trip -> found.addAll(about(trip)));
        if (!outstanding.isEmpty()) {
            found.addAll(notReady(outstanding, reported));
        }
        Farm farm = log.farm(shift);
        Absences absent = new AbsenceReports(log).during(shift, Hours.later(shift.from, log.now));
        for (Base base : farm.bases()) {
            int needed = Trips.fromBase(outstanding, base, farm);
            if (needed > Trips.atWork(base, absent)) {
                found.add(base.id() + " has " + Words.count(Trips.atWork(base, absent), "technician")
                        + " at work, and the visits need " + needed + ".");
            }
        }
        if (log.isLatest(shift) && found.isEmpty() && (sailed != null || reported.isEmpty())) {
            otherwise().ifPresent(found::add);
        }
        if (shift.revision != log.revision && shift.from.isAfter(log.now)) {
            found.add("The farm's terms or fleet have changed since this plan was fixed. It keeps the earlier ones.");
        }
        return List.copyOf(found);
    }

    /** A corrected failure or an aborted tow can leave a planned visit without its part or its turbine. */
    private List<String> notReady(List<Dispatch.Trip> trips, Map<String, Boolean> reported) {
        var open = new OpenJobs(log.terms(shift.revision).season(), jobs.state());
        Instant time = Hours.later(shift.from, log.now);
        return trips.stream()
                .flatMap(trip -> trip.visits().stream())
                .filter(visit -> !reported.containsKey(visit.job()))
                .flatMap(visit -> open.find(visit.job()).flatMap(job -> open.obstacle(job, time)).stream())
                .map(why -> why + ".")
                .toList();
    }

    private List<String> about(Dispatch.Trip trip) {
        List<String> found = new ArrayList<>();
        Trips.route(log.farm(shift), trip.base(), trip.vesselType())
                .flatMap(route -> new TripRules(log, shift, route, trip.vessel()).tooRough(trip, shift.from))
                .ifPresent(found::add);
        new AbsenceReports(log)
                .of(trip.vessel(), Hours.later(shift.from, log.now), Hours.later(shift.end(), shift.back(trip)))
                .ifPresent(absence -> found.add(trip.vessel() + " is unavailable from " + log.text(absence.from())
                        + " until " + log.text(absence.until()) + "."));
        if (Trips.carriers(trip, shift.dispatch(), log.farm(shift))
                .filter(carriers -> carriers.stream().allMatch(this::isAbsent))
                .isPresent()) {
            found.add(trip.vessel() + " needs the vessel that carries it, and that is unavailable.");
        }
        for (Dispatch.Visit visit : trip.visits()) {
            String turbine =
                    jobs.nextVisit(visit.job()).map(Dispatch.Visit::turbine).orElse(null);
            if (turbine == null) {
                found.add("The visit of " + trip.vessel() + " to " + visit.turbine() + " is not needed: " + visit.job()
                        + " was finished earlier, or its failure was withdrawn or corrected.");
            } else if (!turbine.equals(visit.turbine())) {
                found.add(visit.job() + " is at " + turbine + ", not at " + visit.turbine() + ".");
            }
        }
        return found;
    }

    private boolean isAbsent(String vessel) {
        return new AbsenceReports(log)
                .of(vessel, Hours.later(shift.from, log.now), shift.end())
                .isPresent();
    }

    /** Which repairs a new draft would visit that the last one did not. Services can wait, and are no cause for a warning. */
    private Optional<String> otherwise() {
        if (shift.dispatch().idle().stream().anyMatch(idle -> idle.cause() == Dispatch.Cause.MISSED)) {
            return Optional.empty();
        }
        Conditions conditions = shift.from.isAfter(log.now) ? shift.newest : shift.decision.conditions();
        Decision.Sailed sailed = shift.decision.sailed();
        List<Dispatch.Visit> afresh = sailed != null
                ? new SailingDrafts(log, shift).otherwise(sailed)
                : new Proposals(log, shift)
                        .around(Proposals.Settled.NOTHING, conditions, shift.from)
                        .visits();
        Set<String> known = Stream.concat(shift.decision.proposed().stream(), Assignment.of(shift.dispatch()).stream())
                .map(Assignment::job)
                .collect(Collectors.toSet());
        boolean noneSailed =
                shift.decision.proposed().isEmpty() && shift.dispatch().trips().isEmpty();
        List<String> others = afresh.stream()
                .filter(visit -> !known.contains(visit.job())
                        && !shift.decision.skipped().contains(visit.job()))
                .filter(visit -> noneSailed || log.farm(shift).correctiveTasks().contains(visit.task()))
                .map(visit -> visit.turbine() + " (" + visit.task() + ")")
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("By what is known now, a new plan would also visit " + Words.list(others) + ".");
    }
}
