package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Works the books out again from the first shift that changed, and decides the draft on the way. */
record Bookkeeping(Logbook log) {
    /** A shift that opens at its start stays a draft for this long, if the plan that it asked for has not come. */
    static final Duration PLAN_PATIENCE = Duration.ofMinutes(5);

    void bringUpToDate() {
        new FailureReports(log).numberWaiting();
        log.latest().ifPresent(latest -> {
            if (latest.isDraft() && latest.revision != log.revision && new TermsChange(log).appliesTo(latest)) {
                latest.revision = log.revision;
                latest.plan = null;
            }
            new OrderFiling(log).admit(latest);
            new FailureReports(log).admit(latest);
        });
        DeskState books = null;
        for (OpenShift shift : log.toBook()) {
            if (books != null) {
                shift.opening = new Opening(books, log.shift(shift.serial - 1).revision, shift.opening.endsSeason());
            }
            books = book(shift);
            if (log.isLatest(shift)) {
                log.next = new Opening(books, shift.revision, shift.stored != null && log.next.endsSeason());
            }
        }
    }

    private DeskState book(OpenShift shift) {
        ShiftRecord stored = shift.stored;
        Opening opening = shift.opening;
        if (opening.endsSeason()
                && opening.books().shift() > 0
                && (stored == null || !stored.opening().equals(opening))) {
            Watch last =
                    log.archive.desk(log.terms(opening.revision()).season()).resume(opening.books());
            log.ended.add(new Outputs.Ended(opening.revision(), last.close(List.of())));
        }
        var proposals = new Proposals(log, shift);
        Proposals.Ready ready = proposals.numberJobs();
        ready.request().ifPresent(request -> ask(shift, request));
        if (shift.isDraft()) {
            proposals.decideDraft();
        }
        if (log.sails(shift)) {
            ready = sail(shift, ready);
        }
        if (log.isLatest(shift)) {
            new Drafts(log).commitIfDue();
        }
        if (shift.isDraft()) {
            shift.warnings = List.of();
        } else if (log.live && shift.end().isAfter(log.now)) {
            List<String> known = shift.warnings;
            shift.warnings = new Warnings(log, shift, ready.watch()).find();
            if (log.sails(shift) && !log.isLatest(shift)) {
                // Answers show only the latest plan, and these teams are still out.
                shift.warnings.stream()
                        .filter(warning -> !known.contains(warning))
                        .forEach(warning -> log.doubts.add(
                                "The shift of " + log.text(shift.start()) + " is still under way. " + warning));
            }
        }

        Map<String, Boolean> done = shift.reported();
        shift.dispatch().trips().stream()
                .filter(Dispatch.Trip::aborted)
                .forEach(trip -> trip.visits().forEach(visit -> done.put(visit.job(), false)));
        if (!log.isLatest(shift) && !log.terms(shift.revision).unreportedIsDone()) {
            shift.dispatch().visits().forEach(visit -> done.putIfAbsent(visit.job(), false));
        }
        ShiftWeather weather =
                shift.decision.conditions().from(shift.from, log.farm(shift)).weather();
        Predicate<Dispatch.Visit> made = visit -> done.getOrDefault(visit.job(), true);
        if (log.sails(shift)) {
            ready.orders().book(shift, ready.watch(), made, weather);
        } else {
            ready.watch().book(shift.asWorked(shift.hoursWorked()), made, weather);
        }
        DeskState books = ready.watch().state();

        int edition = stored == null ? 0 : stored.edition();
        boolean news = stored == null || !gist(stored).equals(gist(shift.toRecord(edition)));
        ShiftRecord record = shift.toRecord(news ? edition + 1 : edition);
        // The shift before the latest changes when the next opens, even if its record does not.
        if (!record.equals(stored) || log.shift(log.isLatest(shift) ? shift.serial : shift.serial + 1).stored == null) {
            log.booked.add(new Outputs.Booked(record, weather, books, done, shift.hoursWorked(), news));
        }
        log.latestRecord = record;
        return books;
    }

    /** Returns the books with the jobs that came up during the shift and are visited in it. */
    private Proposals.Ready sail(OpenShift shift, Proposals.Ready ready) {
        if (!log.isLatest(shift)) {
            JobNames.follow(shift, ready.watch().orders());
            return ready;
        }
        boolean first = new SailingDrafts(log, shift).ask();
        if (shift.isDraft() && !shift.from.isAfter(log.now)) {
            FarmState.Asked asked = log.asked;
            boolean awaitsPlan = shift.plan == null
                    && asked != null
                    && asked.revision() == shift.revision
                    && asked.books().shift() == shift.dispatch().shift();
            if (first) {
                shift.deadline = log.now.plus(PLAN_PATIENCE);
            } else if (!awaitsPlan && !shift.awaitsOptimiser(log.now)) {
                shift.deadline = shift.from;
            }
        }
        return new OrderFiling(log).takeVisited(shift) ? new Proposals(log, shift).numberJobs() : ready;
    }

    /** A draft asks again if its facts have changed, so that it ends with the plan that a backtest would follow. */
    private void ask(OpenShift shift, PlanRequest request) {
        FarmState.Asked last = log.asked;
        boolean first = last == null
                || last.revision() != shift.revision
                || last.books().shift() < request.state().shift();
        boolean changed = last != null && shift.isDraft() && !request.state().equals(last.books());
        if (shift.revision != log.revision || !(first || changed)) {
            return;
        }
        log.asked = new FarmState.Asked(shift.revision, request.state());
        log.request = request;
        if (first && shift.isDraft() && !shift.from.isAfter(log.now)) {
            shift.deadline = log.now.plus(PLAN_PATIENCE);
        }
    }

    /** What crews act on. Reasons quote the income and the weather, which change with every reading. */
    private static List<Object> gist(ShiftRecord shift) {
        Dispatch dispatch = shift.decision().dispatch();
        return List.of(
                dispatch.trips().stream()
                        .map(trip -> List.of(trip.vessel(), trip.visits(), trip.hours()))
                        .toList(),
                dispatch.idle().stream()
                        .map(idle -> List.of(idle.vessel(), idle.cause()))
                        .toList(),
                Optional.ofNullable(shift.decision().sailingPlan()).map(SailingPlan::trips),
                dispatch.requested(),
                dispatch.extended(),
                dispatch.plan(),
                shift.from(),
                shift.isDraft(),
                shift.warnings(),
                Optional.ofNullable(shift.lastReview()));
    }
}
