package dev.leeway.offshore.internal.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.policy.WorkValues;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a request's work orders into the jobs of one shift. */
final class JobList {
    /** The hours of a job that was closed before its team had begun. */
    private static final double NO_HOURS = 1e-6;

    /** By job: why it gets no visit on any vessel, or null. */
    final @Nullable String[] barred;

    private final Desk desk;
    private final SailingRequest request;
    private final ShiftClock shift;
    private final ShiftCrew crew;
    private final List<Job> jobs = new ArrayList<>();
    /** The visits that are over, by their pick-ups. */
    private final List<SailingPlan.Stop> over = new ArrayList<>();

    JobList(
            Desk desk,
            SailingRequest request,
            ShiftClock shift,
            List<Boat> boats,
            ShiftCrew crew,
            Places places,
            Overrides overrides) {
        this.crew = crew;
        this.desk = desk;
        this.request = request;
        this.shift = shift;
        Map<String, WorkOrder> orders = new LinkedHashMap<>();
        for (WorkOrder order : request.orders()) {
            if (orders.put(order.id(), order) != null) {
                throw new BadInputException(
                        "id", "work order " + order.id() + " is there twice", "Give each its own id");
            }
        }
        Map<String, SailingPlan.Stop> out = new HashMap<>();
        Map<String, Double> longest = new HashMap<>();
        for (Boat boat : boats) {
            longest.put(boat.name, Math.min(boat.longestTrip(), mostAtSea(boat, crew)));
            UnderWay way = boat.underWay;
            if (way != null) {
                way.made.stream()
                        .filter(stop -> stop.action() == SailingPlan.Action.PICK_UP)
                        .forEach(over::add);
                for (SailingPlan.Stop drop : way.out) {
                    out.put(drop.job(), drop);
                    orders.compute(
                            drop.job(),
                            (_, open) -> open != null && open.asset().equals(drop.asset()) ? open : closed(drop, boat));
                }
            }
        }
        over.forEach(stop -> orders.remove(stop.job()));
        for (WorkOrder order : orders.values()) {
            jobs.add(new Job(
                    order,
                    out.get(order.id()),
                    request.farm(),
                    boats,
                    boat -> longest.getOrDefault(boat.name, 0.0),
                    places,
                    shift));
        }
        barred = jobs.stream().map(job -> whyBarred(job, overrides)).toArray(String[]::new);
    }

    private static double mostAtSea(Boat boat, ShiftCrew crew) {
        return crew.all.stream()
                .filter(each ->
                        boat.named && each.base().equals(boat.route.base().id()))
                .mapToDouble(each -> Objects.requireNonNullElse(each.hours(), 24.0))
                .max()
                .orElse(24);
    }

    /** A team whose work order has been closed is done with what it has worked until now. */
    private WorkOrder closed(SailingPlan.Stop drop, Boat boat) {
        Task task =
                request.farm().task(drop.task()).orElse(request.farm().tasks().getFirst());
        double worked = Hours.between(drop.time(), request.from()) - boat.dock - task.setupHours();
        return new WorkOrder(
                drop.job(),
                drop.asset(),
                task.id(),
                Math.clamp(worked, NO_HOURS, Math.max(NO_HOURS, drop.hours())),
                null,
                List.of(),
                null,
                null,
                null,
                WorkOrder.Priority.NORMAL,
                drop.value(),
                List.of());
    }

    List<Job> valued(Weather weather) {
        List<Job> priced = jobs.stream()
                .filter(job -> job.order.value() == null && job.longestVisit > 0)
                .toList();
        jobs.forEach(job -> job.value = Objects.requireNonNullElse(job.order.value(), 0.0));
        if (!priced.isEmpty()) {
            Set<String> unfinished = unfinishable();
            var values = new WorkValues(
                    desk.outlook(),
                    request.books(),
                    shift.index,
                    request.orders(),
                    weather.from(shift),
                    order -> !unfinished.contains(order.id()));
            for (Job job : priced) {
                job.value = values.of(job.order, job.hours, job.longestVisit);
                job.lossPerHour = job.value > 0 ? values.lossPerHour(job.order) : 0;
            }
        }
        return List.copyOf(jobs);
    }

    /** The ids of those that are too long, barred, or need a skill that nobody at work has. */
    private Set<String> unfinishable() {
        List<Set<String>> held =
                crew.atWork.stream().map(ShiftCrew.Person::skills).toList();
        return IntStream.range(0, jobs.size())
                .filter(j -> !jobs.get(j).whole
                        || barred[j] != null
                        || (crew.isNamed()
                                && ShiftCrew.lacking(jobs.get(j).skills, held).isPresent()))
                .mapToObj(j -> jobs.get(j).id())
                .collect(Collectors.toSet());
    }

    private @Nullable String whyBarred(Job job, Overrides overrides) {
        if (request.blocked().containsKey(job.id())) {
            return request.blocked().get(job.id());
        }
        if (overrides.skipped.contains(job.id())) {
            return "Left out by a planner";
        }
        if (job.task.dayOnly() && shift.ofDay > 0) {
            return job.task.id() + " is worked by day only";
        }
        if (job.earliest >= shift.hours) {
            return "It may not begin before " + shift.text(shift.time(job.earliest));
        }
        return over.stream()
                .filter(stop -> stop.asset().equals(job.asset()) && (isLift(stop.task()) || isLift(job.task.id())))
                .findFirst()
                .map(stop -> "It cannot share " + job.asset() + " with " + stop.job() + " in one shift")
                .orElse(null);
    }

    private boolean isLift(String task) {
        Farm farm = request.farm();
        return farm.task(task)
                .map(each -> desk.outlook().rules.byTask.alone[farm.tasks().indexOf(each)])
                .orElse(false);
    }

    /** A lift has its asset to itself, and the policy gives no asset the same service twice at once. */
    int[][] clashes() {
        Map<String, List<Integer>> byAsset = IntStream.range(0, jobs.size())
                .boxed()
                .collect(Collectors.groupingBy(j -> jobs.get(j).asset()));
        return IntStream.range(0, jobs.size())
                .mapToObj(j -> byAsset.getOrDefault(jobs.get(j).asset(), List.of()).stream()
                        .mapToInt(other -> other)
                        .filter(other -> other != j && clash(jobs.get(j), jobs.get(other)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private boolean clash(Job one, Job other) {
        boolean sameService = !one.task.corrective()
                && one.task.equals(other.task)
                && one.order.value() == null
                && other.order.value() == null
                && one.order.priority() == other.order.priority()
                && one.skills.equals(other.skills);
        return isLift(one.task.id()) || isLift(other.task.id()) || sameService;
    }
}
