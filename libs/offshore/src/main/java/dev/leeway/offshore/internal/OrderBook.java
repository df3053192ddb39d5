package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.JobOrders;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Makes the changes to work orders in one watch's books, which are kept under the terms of {@code farm}. */
final class OrderBook {
    /** By job: what it needs after its visit in this shift, where someone has said so. */
    final Map<String, Left> left = new TreeMap<>();

    private final Logbook log;
    private final Farm farm;
    private final JobOrders jobs;

    /** Of two words on one job, the later counts. */
    record Left(double hours, Instant time) {
        Left orLater(Left other) {
            return other.time.isBefore(time) ? this : other;
        }
    }

    OrderBook(Logbook log, Farm farm, Watch watch) {
        this.log = log;
        this.farm = farm;
        jobs = watch.orders();
    }

    /** The books from which the next shift will open, with the failures and work orders that wait for it. */
    static Watch afterLatest(Logbook log) {
        Watch watch = log.resume(log.next, log.revision);
        var failures = new FailureReports(log);
        Map<String, Integer> numbers = new HashMap<>(log.jobNumbers);
        log.waiting.stream()
                .sorted(FailureReports.IN_ORDER)
                .forEach(fact -> failures.open(fact, log.farm(), watch, numbers));
        var book = new OrderBook(log, log.farm(), watch);
        log.waitingOrders.stream().sorted(OrderChange.IN_ORDER).forEach(change -> book.apply(change, _ -> false));
        return watch;
    }

    /** A change lapses if its job is no longer open. The hours of a job that has been {@code visited} go to {@link #left}. */
    void apply(OrderChange change, Predicate<DeskState.Job> visited) {
        WorkOrder order = change.order();
        Task task = new Counterparts(log.terms(change.revision()).farm(), farm)
                .ofJob(order.asset(), order.task())
                .orElse(null);
        if (task == null) {
            return;
        }
        DeskState.Job job = find(order.id(), order, task).orElse(null);
        if (job == null && change.kind() == OrderChange.Kind.OPENS) {
            job = jobFor(change, task);
        }
        if (job == null) {
            return;
        }
        double hours = change.hoursLeft();
        if (change.givesOrder()) {
            give(job, change, order.renamed(renamed(order.id(), order, task), task.id()));
            if (hours == 0) {
                return;
            }
        } else {
            jobs.set(job, jobs.orderOf(job));
        }
        if (visited.test(job)) {
            left.merge(job.ownId(), new Left(hours, change.stamp().time()), Left::orLater);
        } else if (hours == 0) {
            jobs.close(job, change.time());
        } else {
            jobs.setHours(job, hours);
        }
    }

    /** The job that it was to take over may have been withdrawn or finished since. */
    private DeskState.Job jobFor(OrderChange change, Task task) {
        WorkOrder order = change.order();
        return Optional.ofNullable(change.job())
                .flatMap(id -> find(id, order, task)
                        .filter(job -> !job.hasWorkOrder())
                        .or(() -> jobs.withoutWorkOrder(order.asset(), task.id())))
                .orElseGet(() -> jobs.open(order.asset(), task.id(), change.time()));
    }

    private Optional<DeskState.Job> find(String id, WorkOrder order, Task task) {
        return jobs.find(renamed(id, order, task)).filter(job -> job.turbine().equals(order.asset()));
    }

    /** A job's own id follows its task's name. */
    private static String renamed(String id, WorkOrder order, Task task) {
        int number = DeskState.Job.numberIn(id, order.task());
        return number == 0 ? id : task.id() + "-" + number;
    }

    private void give(DeskState.Job job, OrderChange change, WorkOrder order) {
        DeskState.Order was = jobs.orderOf(job);
        boolean sameValue = Objects.equals(order.value(), was.given().value()) && order.value() != null;
        boolean sameTeam =
                order.team().isEmpty() || order.team().equals(was.given().team());
        double hours = change.hoursLeft() > 0 ? change.hoursLeft() : jobs.hoursLeft(job);
        jobs.set(
                job,
                new DeskState.Order(
                        order,
                        change.onHold(),
                        sameValue ? was.valuedHours() : hours,
                        was.hoursWorked(),
                        sameTeam ? was.team() : order.team()));
    }

    /** Books a shift with the hours that were worked and that are left, and notes who worked on each job. */
    void book(OpenShift shift, Watch watch, Predicate<Dispatch.Visit> made, ShiftWeather weather) {
        Map<String, Double> worked = shift.hoursWorked();
        shift.standing().forEach((id, report) -> jobs.find(id).ifPresent(job -> hear(report, job, shift, worked)));
        Dispatch dispatch = shift.asWorked(worked);
        for (Dispatch.Visit visit : dispatch.visits()) {
            if (made.test(visit)) {
                jobs.find(visit.job()).ifPresent(job -> prepare(job, visit, shift));
            }
        }
        watch.book(dispatch, made, weather);
        left.forEach((id, word) -> jobs.find(id).ifPresent(job -> {
            if (word.hours() == 0) {
                jobs.close(job, word.time());
            } else {
                jobs.setHours(job, word.hours());
            }
        }));
    }

    /** A crew that says only what is left has done the rest, if that fits its visit. */
    private void hear(Fact.Visited report, DeskState.Job job, OpenShift shift, Map<String, Double> worked) {
        Double hoursLeft = report.hoursLeft();
        if (hoursLeft == null) {
            return;
        }
        left.merge(job.ownId(), new Left(hoursLeft, report.stamp().time()), Left::orLater);
        double done = jobs.hoursLeft(job) - hoursLeft;
        if (report.hours() == null && done > 0 && done < shift.hoursPlanned(report.job())) {
            worked.put(report.job(), done);
        }
    }

    private void prepare(DeskState.Job job, Dispatch.Visit visit, OpenShift shift) {
        double hours = Objects.requireNonNullElse(visit.hours(), 0.0);
        DeskState.Order was = jobs.orderOf(job);
        List<String> team = shift.drop(visit.job()).map(SailingPlan.Stop::names).orElse(List.of());
        Left word = left.get(job.ownId());
        jobs.set(
                job,
                new DeskState.Order(
                        was.given(),
                        was.onHold(),
                        was.valuedHours(),
                        was.hoursWorked() + hours,
                        team.isEmpty() ? was.team() : team));
        // So that the visit finishes the job, and lets its turbine run, only if nothing is left.
        if (word != null && hours > 0) {
            jobs.setHours(job, hours + word.hours());
        }
    }
}
