package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Watch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A farm's state while one event is applied to it. */
final class FarmDesk {
    final Site site;
    final Course course;
    final List<FarmReports.Unavailable> unavailable;
    FarmShifts.Opened terms;
    Watch watch;
    long season;
    boolean observed;

    @Nullable
    ShiftEntry latest;

    @Nullable
    DeskState undo;

    FarmShifts.@Nullable Watched watched;

    @Nullable
    SeasonResult finalResult;

    private final Desks desks;
    private long revision;

    FarmDesk(Site site, FarmState state, Desks desks) {
        this.site = site;
        this.desks = desks;
        revision = state.revision();
        season = state.season();
        course = new Course(site, state.course());
        terms = site.terms(revision, FarmShifts.Opened.class);
        watch = desk().resume(state.desk());
        observed = state.observed();
        latest = state.latest();
        undo = state.undo();
        unavailable = new ArrayList<>(state.unavailable());
        watched = state.watched();
    }

    static FarmDesk open(Site site, FarmShifts.Opened terms, Desks desks) {
        site.writeTerms(0, terms);
        DeskState start = desks.of(terms.season()).start().state();
        return new FarmDesk(
                site,
                new FarmState(0, 0, Course.Stored.of(terms.replay()), start, false, null, null, List.of(), null),
                desks);
    }

    Desk desk() {
        return desks.of(terms.season());
    }

    Farm farm() {
        return terms.season().farm();
    }

    Instant nextShift() {
        ShiftCalendar calendar = farm().calendar();
        return calendar.start(
                calendar.numberAtOrAfter(terms.season().start()) + watch.state().shift());
    }

    /** Goes on with the season under other terms. */
    void revise(SeasonTerms other, FarmInputs.Routine routine) {
        DeskState state = watch.state();
        write(other, routine);
        watch = desk().resume(state);
        undo = null;
    }

    /** Ends a live season and starts another, with the repairs that are still open. */
    void beginSeason(SeasonTerms next, FarmInputs.Routine routine) {
        List<DeskState.Job> open = watch.state().jobs();
        site.publish(
                new FarmDecisions.SeasonEnded(site.timeline(), terms.farm(), watch.close(List.of()), null), season);
        write(next, routine);
        season = revision;
        watch = desk().resume(withJobs(desk().start().state(), open));
        observed = false;
        undo = null;
    }

    /** Jobs of turbines and tasks that the farm no longer has are left out. The others are numbered anew. */
    private DeskState withJobs(DeskState start, List<DeskState.Job> open) {
        List<String> tasks = farm().tasks().stream().map(Task::id).toList();
        List<Integer> opened = new ArrayList<>(start.opened());
        List<DeskState.Job> jobs = new ArrayList<>();
        for (DeskState.Job job : open) {
            if (farm().turbines().contains(job.turbine())
                    && farm().correctiveTasks().contains(job.task())) {
                int task = tasks.indexOf(job.task());
                opened.set(task, opened.get(task) + 1);
                int visitsLeft =
                        Math.min(job.visitsLeft(), farm().tasks().get(task).visits());
                jobs.add(new DeskState.Job(
                        job.task(),
                        opened.get(task),
                        job.turbine(),
                        terms.season().start(),
                        visitsLeft));
            }
        }
        return new DeskState(
                0,
                jobs,
                start.preventive(),
                opened,
                start.restarts(),
                start.charters(),
                start.lastIncomePerHour(),
                start.lastPowerKw(),
                start.ledger(),
                start.plan(),
                start.drift());
    }

    private void write(SeasonTerms other, FarmInputs.Routine routine) {
        terms = new FarmShifts.Opened(terms.timeline(), terms.farm(), other, routine, terms.replay());
        site.writeTerms(++revision, terms);
    }

    Absences absencesAt(Instant start, List<String> held) {
        List<String> vessels = new ArrayList<>(held);
        Map<String, Integer> technicians = new TreeMap<>();
        for (FarmReports.Unavailable report : unavailable) {
            if (!start.isBefore(report.from()) && start.isBefore(report.until())) {
                if (report.vessel() != null) {
                    vessels.add(report.vessel());
                } else {
                    technicians.merge(
                            Objects.requireNonNull(report.base()),
                            Objects.requireNonNull(report.technicians()),
                            Integer::sum);
                }
            }
        }
        return new Absences(vessels, technicians);
    }

    /** Writes the latest shift's entry, with the backlog and totals as they now are. */
    void book(FarmDecisions.Dispatched dispatched, Map<String, FarmReports.Outcome> outcomes) {
        DeskState state = watch.state();
        SeasonResult result = watch.result();
        int visitsLeft = preventive(state).stream()
                .mapToInt(FarmView.Preventive::visitsLeft)
                .sum();
        latest = new ShiftEntry(
                dispatched, outcomes, state.jobs().size(), visitsLeft, result.totalCost(), result.availability());
        site.write(Book.DISPATCHES, dispatched.dispatch().start().getEpochSecond(), latest);
    }

    void save() {
        DeskState state = watch.state();
        site.keep(new FarmState(
                revision, season, course.stored(), state, observed, latest, undo, List.copyOf(unavailable), watched));
        var recommendation = state.plan().recommendation();
        boolean recommended = recommendation != null
                && !recommendation.fleet().equals(terms.season().fleet());
        site.show(
                new FarmView(
                        site.timeline(),
                        site.name(),
                        terms.farm(),
                        course.standing(state.shift(), terms.season().shifts()),
                        terms.season().policy().label(),
                        terms.season().fleet().text(),
                        farm(),
                        terms.routine(),
                        terms.season().start(),
                        nextShift(),
                        latest == null ? null : latest.dispatched(),
                        latest == null ? Map.of() : latest.outcomes(),
                        state.jobs(),
                        watched == null ? List.of() : watched.waiting(),
                        preventive(state),
                        List.copyOf(unavailable),
                        watched == null ? null : watched.latest(),
                        finalResult == null ? watch.result() : finalResult,
                        recommendation != null && recommended
                                ? new FarmView.Recommended(
                                        recommendation.fleet().text(), recommendation.saving())
                                : null,
                        course.alerts()),
                course.isRunning() ? course.alerts().size() : -1);
    }

    private static List<FarmView.Preventive> preventive(DeskState state) {
        return state.preventive().entrySet().stream()
                .map(task -> new FarmView.Preventive(
                        task.getKey(),
                        task.getValue().size(),
                        (int) task.getValue().stream().filter(left -> left == 0).count(),
                        task.getValue().stream().mapToInt(Integer::intValue).sum()))
                .toList();
    }
}
