package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.JobOrders;
import dev.leeway.offshore.sailing.Move;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Keeps a shift's ids up with its jobs, when a work order takes one over or is withdrawn. */
final class JobNames {
    private JobNames() {}

    static void follow(OpenShift shift, JobOrders jobs) {
        Decision decision = shift.decision;
        Decision.Sailed sailed = decision.sailed();
        if (sailed == null) {
            return;
        }
        Map<String, String> assets = new HashMap<>();
        Map<String, String> ownIds = new HashMap<>(sailed.jobs());
        shift.dispatch().visits().forEach(visit -> assets.put(visit.job(), visit.turbine()));
        sailed.plan().leftOut().forEach(job -> assets.put(job.job(), job.asset()));
        Map<String, String> names = new HashMap<>();
        assets.forEach((id, asset) -> jobs.find(id)
                .or(() -> jobs.find(ownIds.getOrDefault(id, id)))
                .filter(job -> job.turbine().equals(asset) && !job.id().equals(id) && !assets.containsKey(job.id()))
                .ifPresent(job -> names.put(id, job.id())));
        if (names.isEmpty()) {
            return;
        }
        UnaryOperator<String> id = old -> names.getOrDefault(old, old);
        Map<String, String> renamed = new TreeMap<>();
        ownIds.forEach((old, own) -> renamed.put(id.apply(old), own));
        shift.decision = new Decision(
                Trips.withVisits(
                        decision.dispatch(),
                        visit -> new Dispatch.Visit(
                                id.apply(visit.job()),
                                visit.turbine(),
                                visit.task(),
                                visit.visit(),
                                visit.visits(),
                                visit.hours())),
                decision.conditions(),
                decision.proposed().stream()
                        .map(each -> new Assignment(each.vessel(), id.apply(each.job())))
                        .toList(),
                decision.held(),
                decision.skipped().stream().map(id).toList(),
                decision.changed(),
                new Decision.Sailed(
                        Plans.renamed(sailed.plan(), id),
                        sailed.fingerprint(),
                        sailed.moves().stream()
                                .map(move -> move.job() == null
                                        ? move
                                        : new Move(
                                                id.apply(move.job()),
                                                move.vessel(),
                                                move.technician(),
                                                move.replaces()))
                                .toList(),
                        renamed,
                        sailed.atSea(),
                        sailed.changes()));
        shift.reports.replaceAll(report -> new Fact.Visited(
                report.stamp(),
                report.shift(),
                id.apply(report.job()),
                report.done(),
                report.vessel(),
                report.hours(),
                report.hoursLeft()));
    }
}
