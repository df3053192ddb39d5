package dev.leeway.offshore.engine;

import dev.leeway.offshore.internal.life.Holds;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.TaskRules;
import dev.leeway.offshore.internal.life.Visits;

/** Books a shift's visits: what they get done, their parts, and the output that is lost. */
final class Labour {
    private final Rules rules;
    private final TaskRules tasks;
    private final Timetable timetable;
    private final Books books;
    private final Holds holds;

    Labour(Rules rules, Timetable timetable, Books books) {
        this.rules = rules;
        this.timetable = timetable;
        this.books = books;
        tasks = rules.byTask;
        holds = books.output.holds;
    }

    /** Only after all visits is it known which turbines stay stopped. Repairs take the blame for hours shared with services. */
    void carryOut(double hoursLeft) {
        Visits visits = books.visits;
        if (tasks.anyTow) {
            books.tows.beginShift(visits);
        }
        int furthest = -1;
        for (int k = 0; k < visits.count; k++) {
            Visits.Visit visit = visits.get(k);
            advance(visit);
            furthest = Math.max(furthest, visit.place);
            if (k + 1 == visits.count || visits.get(k + 1).task != visit.task) {
                JobQueue queue = books.queues[visit.task];
                queue.restoreOrder(tasks.tow[visit.task] ? queue.tail : furthest + 1);
                furthest = -1;
            }
        }
        for (int i : books.tows.towed) {
            books.queues[i].restoreOrder(books.queues[i].tail);
        }
        books.output.pass(books.now(), hoursLeft);
        double end = timetable.startHour[books.shift + 1];
        stopAssets(true, end);
        books.charge(Ledger.CORRECTIVE_DOWNTIME);
        if (visits.count > 0 || holds.count() > 0) {
            stopAssets(false, end);
            books.charge(Ledger.PREVENTIVE_DOWNTIME);
        }
    }

    /** Books some hours of a shift before its visits begin. */
    void waitFor(double hours) {
        books.output.pass(books.now(), hours);
        keepStopped(true, books.now() + hours);
        books.charge(Ledger.CORRECTIVE_DOWNTIME);
        keepStopped(false, books.now() + hours);
        books.charge(Ledger.PREVENTIVE_DOWNTIME);
    }

    private void advance(Visits.Visit visit) {
        int task = visit.task;
        JobQueue queue = books.queues[task];
        visit.number = queue.number[visit.place];
        visit.asset = queue.turbine[visit.place];
        visit.visitsLeft = queue.visitsLeft[visit.place];
        if (!visit.made) {
            return;
        }
        boolean held = tasks.holds(task, queue, visit.place);
        if (tasks.byHours[task]) {
            JobState job = queue.state(visit.place);
            visit.hours = Math.min(visit.hours, books.hoursNeeded(visit.route, task, job));
            if (tasks.tow[task]) {
                books.tows.advance(visit, job);
            } else {
                double jacking = Math.min(visit.hours, books.jackingLeft(visit.route, job));
                job.jackedHours += jacking;
                job.hoursLeft -= visit.hours - jacking;
                books.ledger[Ledger.VISITS] += (visit.hours - jacking) / rules.visitHours[task] * rules.visitCost[task];
            }
            visit.visitsLeft = tasks.visitsFor(task, job.hoursLeft);
        } else {
            visit.visitsLeft--;
            books.ledger[Ledger.VISITS] += rules.visitCost[task];
        }
        books.ledger[Ledger.VISIT_COUNT]++;
        queue.setVisitsLeft(visit.place, visit.visitsLeft);
        if (held && visit.visitsLeft == 0) {
            holds.end(visit.asset, task);
        } else if (!held && visit.visitsLeft > 0 && tasks.holds(task, queue, visit.place)) {
            holds.begin(visit.asset, task);
        }
        if (visit.visitsLeft == 0) {
            books.output.fault(visit.asset, task, -1, books.now(), books.now());
            books.wear.renew(visit.asset, task, books.now());
        }
    }

    private void stopAssets(boolean corrective, double end) {
        keepStopped(corrective, end);
        for (int k = 0; k < books.visits.count; k++) {
            Visits.Visit visit = books.visits.get(k);
            int task = visit.task;
            boolean held = visit.visitsLeft > 0 && holds.has(visit.asset, task);
            if (visit.made && rules.corrective[task] == corrective && tasks.stopsAsset[task] && !held) {
                double alone = visit.visitsLeft == 0 ? 1 : tasks.tow[task] ? 0 : 1 - tasks.loss[task];
                books.output.stop(visit.asset, books.now(), visit.hours, alone, end);
            }
        }
    }

    private void keepStopped(boolean corrective, double until) {
        for (int k = 0; k < holds.count(); k++) {
            int task = holds.task(k);
            if (rules.corrective[task] == corrective) {
                books.output.stop(holds.asset(k), books.now(), until - books.now(), 1 - tasks.loss[task], until);
            }
        }
    }

    /** A jack-up that is called anew has to set itself up again, unless another of its kind is still there. */
    void forgetJacking(int route) {
        boolean stands = rules.byRoute.jackingHours[route] == 0;
        for (int v = rules.firstVessel[route]; v < rules.firstVessel[route + 1]; v++) {
            stands |= books.arrives[v] < books.shift && books.isOnCharter(v);
        }
        for (int i = 0; i < rules.tasks && !stands; i++) {
            JobQueue queue = books.queues[i];
            for (int at = queue.head; at < queue.tail && rules.canDo[route * rules.tasks + i]; at++) {
                queue.state(at).jackedHours = 0;
            }
        }
    }
}
