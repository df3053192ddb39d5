package dev.leeway.offshore.desk;

import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.Schedule;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The work orders of a watch's open jobs, and the changes that planners make to those jobs. A job answers to its work
 * order's id and to its own. It is no part of the public API.
 */
public final class JobOrders {
    private final Roster roster;
    private final Season season;
    private final Rules rules;
    private final Books books;

    /** By the job's own id. */
    private final Map<String, DeskState.Order> orders = new HashMap<>();

    /** By the work order's id. */
    private final Map<String, String> ownIds = new HashMap<>();

    JobOrders(Roster roster, Season season, @Nullable DeskState state) {
        this.roster = roster;
        this.season = season;
        rules = season.rules;
        books = season.books;
        if (state != null) {
            state.jobs().forEach(this::load);
            Objects.requireNonNullElse(state.carried(), Carried.NOTHING)
                    .services()
                    .forEach(this::load);
        }
    }

    private void load(DeskState.Job job) {
        if (job.order() != null) {
            set(job, job.order());
        }
    }

    DeskState.@Nullable Order of(int task, int number) {
        return orders.isEmpty() ? null : orders.get(ownId(task, number));
    }

    /** As in a dispatch. */
    String id(int task, int number) {
        DeskState.Order order = of(task, number);
        return order == null ? ownId(task, number) : order.given().id();
    }

    /** 0 if the id names no job of this task. */
    int numberOf(String id, int task) {
        return DeskState.Job.numberIn(
                ownIds.getOrDefault(id, id), rules.farm.tasks().get(task).id());
    }

    private String ownId(int task, int number) {
        return DeskState.Job.id(rules.farm.tasks().get(task).id(), number);
    }

    public Optional<DeskState.Job> find(String id) {
        for (int task = 0; task < rules.tasks; task++) {
            int at = books.queues[task].placeOf(numberOf(id, task));
            if (at >= 0) {
                return Optional.of(roster.job(season, task, at, this));
            }
        }
        return Optional.empty();
    }

    /** The job that a new work order would take over: of those without one, the furthest on and then the oldest. */
    public Optional<DeskState.Job> withoutWorkOrder(String asset, String taskId) {
        int task = roster.task(taskId);
        JobQueue queue = books.queues[task];
        int place = roster.turbine(asset);
        return IntStream.range(queue.head, queue.tail)
                .filter(at -> queue.turbine[at] == place)
                .mapToObj(at -> roster.job(season, task, at, this))
                .filter(job -> !job.hasWorkOrder())
                .findFirst();
    }

    /** At sea; for a tow, both ways. */
    public double hoursLeft(DeskState.Job job) {
        return job.progress() == null
                ? job.visitsLeft() * rules.visitHours[roster.task(job.task())]
                : job.progress().hoursLeft();
    }

    /** The job's, or for one that has none, what it would have. */
    public DeskState.Order orderOf(DeskState.Job job) {
        double left = hoursLeft(job);
        return job.order() != null
                ? job.order()
                : new DeskState.Order(
                        WorkOrder.of(job.id(), job.turbine(), job.task()),
                        null,
                        left,
                        Math.max(0, rules.byTask.hours[roster.task(job.task())] - left),
                        List.of());
    }

    public void set(DeskState.Job job, DeskState.Order order) {
        orders.put(job.ownId(), order);
        ownIds.put(order.given().id(), job.ownId());
    }

    /** Opens a job that is neither a failure's nor the calendar's. It takes its part, and a repair stops its asset. */
    public DeskState.Job open(String asset, String taskId, Instant time) {
        int task = roster.task(taskId);
        JobQueue queue = books.queues[task];
        int opened = queue.opened;
        int number = DeskState.Job.nextExtra(Arrays.stream(queue.number, queue.head, queue.tail));
        double hour = Math.min(books.now(), season.timetable.hourOf(time));
        if (rules.corrective[task]) {
            books.fail(hour, roster.turbine(asset), task, false, number);
        } else {
            books.openService(
                    new Schedule.Due(books.shift, task, roster.turbine(asset), number, hour, Double.NaN), number);
        }
        queue.opened = opened;
        return roster.job(season, task, queue.placeOf(number), this);
    }

    /** Charges nothing. A tow's hours are the tugs', and stay as they are. */
    public void setHours(DeskState.Job job, double hours) {
        int task = roster.task(job.task());
        JobQueue queue = books.queues[task];
        int at = queue.placeOf(job.number());
        if (rules.byTask.tow[task]) {
            return;
        }
        JobState state = rules.byTask.detailed[task] ? queue.state(at) : null;
        int asset = queue.turbine[at];
        double since = queue.since[at];
        books.remove(task, at);
        if (state != null) {
            state.hoursLeft = hours;
        }
        books.put(task, job.number(), asset, Math.max(1, rules.byTask.visitsFor(task, hours)), since, state);
    }

    /** Its asset runs again from this time, or from the last shift's start. A turbine that is away has to be towed back. */
    public void close(DeskState.Job job, Instant time) {
        int task = roster.task(job.task());
        JobQueue queue = books.queues[task];
        int at = queue.placeOf(job.number());
        if (rules.byTask.tow[task] && books.tows.isAway(task, queue.state(at))) {
            return;
        }
        int asset = queue.turbine[at];
        if (rules.corrective[task]) {
            double earliest = Math.max(queue.since[at], season.timetable.startHour[Math.max(0, books.shift - 1)]);
            double hour = Math.min(books.now(), Math.max(earliest, season.timetable.hourOf(time)));
            books.output.fault(asset, task, -1, hour, books.now());
            books.charge(Ledger.CORRECTIVE_DOWNTIME);
            books.wear.renew(asset, task, hour);
            // Removing the job ends its fault once more.
            books.output.fault(asset, task, 1, 0, 0);
        }
        books.remove(task, at);
        orders.remove(job.ownId());
        ownIds.remove(job.id());
    }
}
