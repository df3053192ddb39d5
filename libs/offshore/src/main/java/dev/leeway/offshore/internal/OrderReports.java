package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns one fact about work orders into the changes that it makes to the open jobs, or refuses it whole. */
final class OrderReports {
    private static final double MOST_HOURS = 10_000;
    private static final String OVERTAKEN =
            "Sent or closed since this report, and left as they are: %s. Send them again to change them.";

    private final Logbook log;
    private final Fact.Stamp stamp;
    private final OpenOrders open;
    private final OpenJobs progress;

    /** Ids whose earlier change a correction has replaced where it stood. */
    private final Set<String> replaced = new HashSet<>();

    /** Work orders that a correction has taken off the jobs which they took over. */
    private final Set<String> released = new HashSet<>();

    private final Set<String> takenOver = new HashSet<>();

    /** By the sentence that is to follow them, the work orders that it is about. */
    private final Map<String, List<String>> doubts = new LinkedHashMap<>();

    private @Nullable Map<String, WorkOrder> lately;
    private boolean changed;

    OrderReports(Logbook log, Fact.Stamp stamp) {
        log.requireSailingPlans("work orders");
        this.log = log;
        this.stamp = stamp;
        new FailureReports(log).numberWaiting();
        open = new OpenOrders(log);
        progress = new OpenJobs(open.terms, open.books);
    }

    void add(Fact.Ordered fact) {
        new OrderChecks(log).check(fact);
        take(fact, List.of());
        log.repeat = !changed;
        if (!changed) {
            log.doubts.add("This changes no work order.");
        }
    }

    void add(Fact.Progressed fact) {
        checkHoursLeft(fact.job(), fact.hoursLeft());
        DeskState.Job job = open.jobs.get(fact.job());
        if (job == null) {
            throw notOpen(fact.job());
        }
        if (progress.isTow(job) && (fact.hoursLeft() > 0 || progress.isAway(job))) {
            throw fact.hoursLeft() > 0 ? hoursOfTow(job.id()) : away(job);
        }
        setHours(job, OrderChange.Kind.PROGRESS, fact.hoursLeft());
        if (fact.hoursLeft() > 0 && open.shift != null && open.shift.isAtWork(job.id(), log.now)) {
            log.doubts.add(job.id() + " is being visited, so " + Words.span(fact.hoursLeft())
                    + " is taken as what that visit leaves.");
        }
    }

    /** What a correction still says of a work order keeps its place in time, so that the visits since then count. */
    void correct(Fact.Ordered fact) {
        new OrderChecks(log).check(fact);
        Map<String, WorkOrder> orders =
                fact.orders().stream().collect(Collectors.toMap(WorkOrder::id, Function.identity()));
        replace(old -> {
            WorkOrder order = orders.get(old.id());
            if (order != null) {
                return Optional.of(corrected(old, order, fact.onHold().get(old.id())));
            }
            if (new FailureReports(log).removeOf(old).isEmpty() && old.job() != null) {
                released.add(old.id());
            }
            boolean staysClosed =
                    !old.givesOrder() && (fact.complete() || fact.closed().contains(old.id()));
            return staysClosed ? Optional.of(old) : Optional.empty();
        });
        take(fact, new OrderFiling(log).since(stamp.time()));
    }

    void correct(Fact.Progressed fact) {
        checkHoursLeft(fact.job(), fact.hoursLeft());
        replace(old -> {
            if (old.kind() != OrderChange.Kind.PROGRESS) {
                throw FarmStep.otherKind();
            }
            if (fact.hoursLeft() > 0 && isTow(old.order()) && old.id().equals(fact.job())) {
                throw hoursOfTow(old.id());
            }
            return Optional.of(new OrderChange(
                            stamp, old.revision(), old.time(), old.kind(), old.order(), null, null, fact.hoursLeft()))
                    .filter(_ -> old.id().equals(fact.job()));
        });
        if (replaced.isEmpty()) {
            add(fact);
        }
    }

    private void replace(Function<OrderChange, Optional<OrderChange>> instead) {
        boolean found = new OrderFiling(log).replace(stamp.id(), old -> {
            Optional<OrderChange> change = instead.apply(old);
            change.ifPresent(each -> replaced.add(each.id()));
            return change;
        });
        if (!found) {
            throw FarmStep.tooOld();
        }
    }

    private OrderChange corrected(OrderChange old, WorkOrder order, @Nullable String onHold) {
        WorkOrder was = old.order();
        boolean sameJob = was.asset().equals(order.asset()) && was.task().equals(order.task());
        String job = old.job();
        if (old.kind() != OrderChange.Kind.OPENS && !sameJob) {
            throw otherJob(order, was);
        }
        if (old.kind() == OrderChange.Kind.OPENS && !(sameJob && Objects.equals(was.opened(), order.opened()))) {
            Optional<Fact.Failed> failure = new FailureReports(log).removeOf(old);
            if (!sameJob) {
                job = jobFor(order, old.time());
            } else if (failure.isPresent()) {
                job = fail(
                        order,
                        Objects.requireNonNullElse(order.opened(), old.time()),
                        failure.get().job());
            }
        }
        if (!old.givesOrder()) {
            return new OrderChange(stamp, old.revision(), old.time(), OrderChange.Kind.EDITS, order, onHold, null, 0);
        }
        double hours = Objects.equals(was.hours(), order.hours()) ? old.hoursLeft() : hoursOf(order);
        return new OrderChange(
                stamp, sameJob ? old.revision() : log.revision, old.time(), old.kind(), order, onHold, job, hours);
    }

    /** A correction speaks of the time of its fact, so it yields to the changes that {@code later} facts have made. */
    private void take(Fact.Ordered fact, List<OrderChange> later) {
        Set<String> progressed = later.stream().map(OrderChange::id).collect(Collectors.toSet());
        Set<String> overtaken = later.stream()
                .filter(change -> change.givesOrder() || change.hoursLeft() == 0)
                .map(OrderChange::id)
                .collect(Collectors.toSet());
        Set<String> listed = fact.orders().stream().map(WorkOrder::id).collect(Collectors.toSet());
        // A job that is listed under its own id is not taken over by another row.
        takenOver.addAll(listed);
        for (WorkOrder order : fact.orders()) {
            DeskState.Job job = open.jobs.get(order.id());
            if (replaced.contains(order.id())) {
                continue;
            }
            if (overtaken.contains(order.id())) {
                doubt(OVERTAKEN, order.id());
            } else if (job == null) {
                begin(order, fact.onHold().get(order.id()));
            } else {
                edit(job, order, fact.onHold().get(order.id()), progressed.contains(order.id()));
            }
        }
        for (DeskState.Job job : open.jobs.values()) {
            boolean closed = fact.closed().contains(job.id());
            boolean unlisted = fact.complete() && job.hasWorkOrder() && !listed.contains(job.id());
            if ((closed || unlisted) && !replaced.contains(job.id()) && !released.contains(job.id())) {
                if (overtaken.contains(job.id())) {
                    doubt(OVERTAKEN, job.id());
                } else {
                    close(job, closed);
                }
            }
        }
        doubts.forEach((sentence, ids) -> log.doubts.add(sentence.formatted(Words.list(ids))));
    }

    private void close(DeskState.Job job, boolean byName) {
        if (progress.isAway(job)) {
            doubt("Still open, as the turbine has yet to be towed back: %s.", job.id());
            return;
        }
        setHours(job, byName ? OrderChange.Kind.PROGRESS : OrderChange.Kind.UNLISTED, 0);
        if (!byName) {
            doubt("Closed, as the list is complete without them: %s.", job.id());
        }
    }

    private void begin(WorkOrder order, @Nullable String onHold) {
        if (isJobId(order.id())) {
            doubt("No longer open under these ids, and left as they are: %s.", order.id());
            return;
        }
        if (lately == null) {
            lately = new OrderFiling(log).lately();
        }
        WorkOrder earlier = lately.get(order.id());
        if (order.equals(earlier)) {
            doubt(
                    "Finished or closed already, and not opened again: %s. To open one again, change its hours, or"
                            + " correct the report that ended it.",
                    order.id());
            return;
        }
        if (earlier != null) {
            doubt("Finished or closed before, and now opened again: %s.", order.id());
        }
        Optional<DeskState.Job> visited = progress.find(order.id());
        if (visited.isPresent()) {
            // Its visit in the latest shift is reported as finishing it, and now leaves these hours.
            requireSameJob(order, visited.get());
            file(
                    OrderChange.Kind.EDITS,
                    order,
                    onHold,
                    null,
                    order.hours() == null ? task(order).hours() : order.hours());
            return;
        }
        // One that is opened again gets no failure, which would be a second job if a late report kept the first open.
        String job = earlier == null ? jobFor(order, log.now) : takeOver(order);
        file(OrderChange.Kind.OPENS, order, onHold, job, hoursOf(order));
    }

    /** An id such as repair-3 is Leeway's own. One that no job has had yet is refused, as a job will get it. */
    private boolean isJobId(String id) {
        List<Task> tasks = log.farm().tasks();
        for (int task = 0; task < tasks.size(); task++) {
            int number = DeskState.Job.numberIn(id, tasks.get(task).id());
            if (number > open.books.opened().get(task)) {
                throw new BadInputException("'" + id + "' is how Leeway numbers its own jobs of "
                        + tasks.get(task).id() + ". Give the work order another id.");
            }
            if (number > 0) {
                return true;
            }
        }
        return false;
    }

    /** The open job that a new order takes over, or else that of the failure which it stands for. */
    private @Nullable String jobFor(WorkOrder order, Instant time) {
        String job = takeOver(order);
        return job == null && task(order).corrective()
                ? fail(order, Objects.requireNonNullElse(order.opened(), time), 0)
                : job;
    }

    private @Nullable String takeOver(WorkOrder order) {
        DeskState.Job job = open.jobs.values().stream()
                .filter(each ->
                        each.turbine().equals(order.asset()) && each.task().equals(order.task()))
                .filter(each ->
                        (!each.hasWorkOrder() || released.contains(each.id())) && !takenOver.contains(each.id()))
                .findFirst()
                .orElse(null);
        if (job == null) {
            return null;
        }
        takenOver.add(job.id());
        if (task(order).corrective()) {
            doubt("Taken as the work order of a failure that is known: %s.", order.id() + " for " + job.ownId());
        }
        return job.ownId();
    }

    private String fail(WorkOrder order, Instant time, int number) {
        var failure = new Failure(time.isAfter(log.now) ? log.now : time, order.asset(), order.task(), false);
        var reports = new FailureReports(log);
        int job = number > 0 ? number : reports.nextNumber(order.task(), open.books);
        var fact = new Fact.Failed(stamp, failure, log.revision, job);
        reports.file(fact);
        return FailureReports.jobOf(fact);
    }

    /** Hours that are as they were last sent say nothing new, so sending a file again undoes no progress. */
    private void edit(DeskState.Job job, WorkOrder order, @Nullable String onHold, boolean keepsHours) {
        requireSameJob(order, job);
        DeskState.Order was = job.order();
        Double hours = order.hours();
        boolean differs = !keepsHours && hours != null && Math.abs(hours - open.hoursLeft(job)) > Hours.SLACK;
        boolean sentBefore = was != null && Objects.equals(hours, was.given().hours());
        if (differs && sentBefore) {
            doubt(
                    "The hours are as they were sent before, so the progress since then is kept: %s.",
                    order.id() + " has " + Words.span(open.hoursLeft(job)) + " left");
        }
        boolean same = order.equals(open.order(job)) || (was != null && order.equals(was.given()));
        if (!same || !Objects.equals(onHold, was == null ? null : was.onHold())) {
            file(OrderChange.Kind.EDITS, order, onHold, null, differs && !sentBefore ? hoursOf(order) : 0);
        }
    }

    private double hoursOf(WorkOrder order) {
        if (order.hours() != null && isTow(order)) {
            doubt("A tow takes the hours that its tugs need, so those given are not used: %s.", order.id());
            return 0;
        }
        return Objects.requireNonNullElse(order.hours(), 0.0);
    }

    private void setHours(DeskState.Job job, OrderChange.Kind kind, double hours) {
        file(kind, WorkOrder.of(job.id(), job.turbine(), job.task()), null, null, hours);
    }

    private void file(
            OrderChange.Kind kind, WorkOrder order, @Nullable String onHold, @Nullable String job, double hours) {
        log.waitingOrders.add(new OrderChange(stamp, log.revision, log.now, kind, order, onHold, job, hours));
        changed = true;
    }

    private void doubt(String sentence, String id) {
        doubts.computeIfAbsent(sentence, _ -> new ArrayList<>()).add(id);
    }

    private Task task(WorkOrder order) {
        return log.farm().task(order.task()).orElseThrow();
    }

    private boolean isTow(WorkOrder order) {
        return log.farm().task(order.task()).map(Task::tow).isPresent();
    }

    private static void requireSameJob(WorkOrder order, DeskState.Job job) {
        if (!job.turbine().equals(order.asset()) || !job.task().equals(order.task())) {
            throw otherJob(order, WorkOrder.of(job.id(), job.turbine(), job.task()));
        }
    }

    static void checkHoursLeft(String job, double hours) {
        if (!(hours >= 0 && hours <= MOST_HOURS)) {
            throw new BadInputException(
                    "hoursLeft",
                    Decimals.plain(hours) + " for " + job + " is out of range",
                    "Give the hours still to do, up to 10000, or 0 if it is finished");
        }
    }

    private BadInputException notOpen(String id) {
        for (DeskState.Job job : open.jobs.values()) {
            if (job.ownId().equals(id)) {
                return new BadInputException(id + " now has the work order " + job.id() + ". Name that.");
            }
        }
        if (progress.find(id).isPresent() || new OrderFiling(log).lately().containsKey(id)) {
            return new BadInputException(id + " is finished or closed. If work is left, report its last visit with the"
                    + " hours left, or withdraw the report that closed it.");
        }
        return new BadInputException("'" + id + "' is no open work order. "
                + (open.jobs.isEmpty() ? "There is none" : Closest.remedy(id, open.jobs.keySet())) + ".");
    }

    private static BadInputException otherJob(WorkOrder order, WorkOrder was) {
        return new BadInputException(order.id() + " is open as " + was.task() + " at " + was.asset() + ", not as "
                + order.task() + " at " + order.asset()
                + ". Give the new work another id, or correct the report that opened it.");
    }

    static BadInputException hoursOfTow(String id) {
        return new BadInputException(
                id + " is a tow, whose hours are those that its tugs need. Report their visits instead.");
    }

    private static BadInputException away(DeskState.Job job) {
        return new BadInputException(job.id() + " has taken " + job.turbine()
                + " off its moorings. It closes when the turbine has been towed back.");
    }
}
