package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.sailing.SailedShift;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Drafts a shift's sailing plan, asks the optimiser about it, and takes the answer. */
final class SailingDrafts {
    private final Logbook log;
    private final OpenShift shift;
    private final SailingRequests requests;

    SailingDrafts(Logbook log, OpenShift shift) {
        this.log = log;
        this.shift = shift;
        requests = new SailingRequests(log, shift);
    }

    /** Brings a draft up to date. Its plan stays while nothing that matters has changed. */
    void draft() {
        Dispatch pattern = requests.pattern();
        SailingRequest request = requests.request(pattern);
        Decision.Sailed was = shift.decision.sailed();
        String fingerprint = requests.fingerprint(request, was == null ? 0 : was.changes());
        Decision.Sailed sailed;
        if (was == null) {
            sailed = new Decision.Sailed(
                    Sailing.draft(requests.desk, request), fingerprint, List.of(), Map.of(), Map.of(), 0);
        } else if (was.fingerprint().equals(fingerprint)) {
            sailed = was;
        } else {
            SailingPlan plan = Sailing.draft(
                    requests.desk,
                    shift.isSettled() ? request.toBuilder().after(was.plan()).build() : request);
            if (plan.trips().equals(was.plan().trips())) {
                plan = Plans.withChanges(plan, was.plan().changes());
            }
            sailed = was.with(Plans.withOutlookOf(plan, was.plan(), requests.open()), fingerprint);
        }
        shift.decision = requests.decision(
                Decision.drafted(pattern, shift.newest, shift.decision.held()), sailed.plan(), sailed);
    }

    /** Asks unless the last request still holds, or its answer may yet come. Says whether this is the shift's first. */
    boolean ask() {
        Decision.Sailed sailed = shift.decision.sailed();
        if (sailed == null || !shift.end().isAfter(log.now) || shift.awaitsOptimiser(log.now)) {
            return false;
        }
        ShiftRecord.Optimising last = shift.optimising;
        Dispatch pattern = requests.pattern();
        SailingRequest request = requests.request(pattern);
        String fingerprint = requests.fingerprint(request, sailed.changes());
        if (last != null && last.since() == null && last.asked().equals(fingerprint)) {
            return false;
        }
        if (shift.isSettled()) {
            request = requests.asItStands(request, pattern, sailed.plan(), shift.atSea(log.now));
        }
        log.sailing = new Outputs.SailingWanted(
                shift.start(),
                fingerprint,
                request.toBuilder().days(SailingRequest.DEFAULT_DAYS).build());
        shift.optimising = new ShiftRecord.Optimising(shift.isSettled(), fingerprint, log.now);
        return last == null || last.asked().isEmpty();
    }

    /** An answer about another shift, or one that was never asked for, is dropped. */
    static void take(Logbook log, Input.SailingPlanned answer) {
        OpenShift shift = log.latest()
                .filter(latest -> latest.start().equals(answer.shift()) && log.sails(latest))
                .orElse(null);
        ShiftRecord.Optimising last = shift == null ? null : shift.optimising;
        if (shift == null
                || last == null
                || last.since() == null
                || !last.asked().equals(answer.fingerprint())) {
            return;
        }
        shift.optimising = new ShiftRecord.Optimising(last.settled(), last.asked(), null);
        if (answer.plan() != null) {
            new SailingDrafts(log, shift).adopt(answer.plan(), answer.fingerprint());
        }
    }

    /** Only a draft that nothing has happened to since the request gets its trips. Any other plan gets its outlook. */
    private void adopt(SailingPlan answer, String asked) {
        Decision.Sailed was = shift.decision.sailed();
        if (was == null) {
            return;
        }
        SailingPlan shown = was.plan();
        SailingRequest request = requests.request(requests.pattern());
        boolean current = was.fingerprint().equals(asked)
                && requests.fingerprint(request, was.changes()).equals(asked);
        if (current && shift.isDraft()) {
            shift.settle();
            String fingerprint = requests.fingerprint(request, was.changes());
            List<String> changes = Stream.concat(shown.changes().stream(), answer.changes().stream())
                    .distinct()
                    .toList();
            shift.optimising = new ShiftRecord.Optimising(true, fingerprint, null);
            shift.decision = shift.decision.with(was.with(Plans.withChanges(answer, changes), fingerprint));
            return;
        }
        Double bound = answer.bound();
        boolean bounds = bound != null
                && (current || answer.trips().equals(shown.trips()))
                && !requests.isUnderWay()
                && bound >= shown.value() - shown.tripCost();
        SailingPlan plan = Plans.withOutlookOf(bounds ? shown.withBound(bound) : shown, answer, requests.open());
        shift.decision = shift.decision.with(was.with(plan, was.fingerprint()));
    }

    /** The rules that a committed plan now breaks. */
    List<String> faults(Decision.Sailed sailed) {
        Dispatch pattern = requests.pattern();
        Map<String, Integer> atSea = shift.atSea(log.now);
        // One that was held at sea is on its way back.
        List<String> held = shift.decision.held().stream()
                .filter(vessel -> !atSea.containsKey(vessel))
                .toList();
        SailingRequest request = requests.request(pattern, held, sailed.moves());
        return Sailing.faults(requests.desk, requests.asItStands(request, pattern, sailed.plan(), atSea));
    }

    /** The visits of a new plan, if anything has happened since this one was made. */
    List<Dispatch.Visit> otherwise(Decision.Sailed sailed) {
        Dispatch pattern = requests.pattern();
        SailingRequest request = requests.request(pattern);
        if (requests.fingerprint(request, sailed.changes()).equals(sailed.fingerprint())) {
            return List.of();
        }
        SailingPlan plan =
                Sailing.draft(requests.desk, requests.toChange(request, pattern, sailed.plan(), shift.atSea(log.now)));
        return SailedShift.dispatch(requests.terms, requests.books, plan, pattern)
                .visits();
    }
}
