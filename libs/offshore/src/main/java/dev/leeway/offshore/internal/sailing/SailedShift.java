package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.OpenJobs;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates between a season's books and dispatches, and sailing plans. */
public final class SailedShift {
    /** Longer than any outlook. */
    private static final Duration FOR_GOOD = Duration.ofDays(60);

    /** The causes of idleness that a sailing plan knows only as a vessel being unavailable. */
    private static final Set<Dispatch.Cause> TOLD = Set.of(
            Dispatch.Cause.OUT_OF_SERVICE,
            Dispatch.Cause.OUT_OF_SEASON,
            Dispatch.Cause.NOT_CHARTERED,
            Dispatch.Cause.HELD,
            Dispatch.Cause.AT_SEA,
            Dispatch.Cause.PORT_CALL,
            Dispatch.Cause.NO_MOTHER_VESSEL);

    private SailedShift() {}

    /** Tugs and jack-ups are not: their work runs from one shift into the next. */
    public static boolean isRouted(Farm farm, VesselType type) {
        return !farm.isTug(type) && type.jackingHours() == 0;
    }

    /** A type of the fleet that can do the task, and is not routed. */
    static Optional<VesselType> unroutedFor(SeasonTerms terms, Task task) {
        return terms.fleet().routes(terms.farm()).stream()
                .map(Route::type)
                .filter(type -> type.canDo(task) && !isRouted(terms.farm(), type))
                .findFirst();
    }

    /** Every open job, under its id in dispatches. */
    public static List<WorkOrder> orders(SeasonTerms terms, DeskState books) {
        var open = new OpenJobs(terms, books);
        return open.all()
                .map(job -> {
                    DeskState.Progress progress = job.progress();
                    return new WorkOrder(
                            job.id(),
                            job.turbine(),
                            job.task(),
                            Math.max(JobState.SLACK_HOURS, open.hoursLeft(job)),
                            null,
                            List.of(),
                            job.since(),
                            progress != null && progress.ready().isAfter(job.since()) ? progress.ready() : null,
                            progress == null ? null : progress.due(),
                            WorkOrder.Priority.NORMAL,
                            null,
                            List.of());
                })
                .toList();
    }

    /** By job, why nobody can begin work on it at this time. */
    public static Map<String, String> blocked(SeasonTerms terms, DeskState books, Instant time) {
        var open = new OpenJobs(terms, books);
        Map<String, String> blocked = new TreeMap<>();
        open.all().forEach(job -> open.obstacle(job, time).ifPresent(why -> blocked.put(job.id(), why)));
        return blocked;
    }

    /** The vessels that a dispatch by patterns shows not to be on hire. */
    public static List<SailingRequest.Unavailable> unavailable(SeasonTerms terms, Dispatch pattern) {
        return pattern.idle().stream()
                .filter(idle -> idle.cause() == Dispatch.Cause.NOT_CHARTERED)
                .map(idle -> new SailingRequest.Unavailable(
                        idle.vessel(), null, pattern.start(), pattern.start().plus(FOR_GOOD), idle.reason()))
                .toList();
    }

    /** The plan's trips, and those of the dispatch by patterns for the vessels that are not routed. */
    public static Dispatch dispatch(SeasonTerms terms, DeskState books, SailingPlan plan, Dispatch pattern) {
        var open = new OpenJobs(terms, books);
        Farm farm = terms.farm();
        Set<String> routed = farm.vessels().stream()
                .filter(type -> isRouted(farm, type))
                .map(VesselType::id)
                .collect(Collectors.toSet());
        Map<String, Dispatch.Idle> vessels = new HashMap<>();
        pattern.trips()
                .forEach(trip -> vessels.put(
                        trip.vessel(),
                        new Dispatch.Idle(trip.base(), trip.vesselType(), trip.vessel(), Dispatch.Cause.NO_WORK, "")));
        pattern.idle().forEach(idle -> vessels.put(idle.vessel(), idle));
        return pattern.with(
                Stream.concat(
                                plan.trips().stream().map(trip -> trip(trip, open, farm)),
                                pattern.trips().stream().filter(trip -> !routed.contains(trip.vesselType())))
                        .toList(),
                Stream.concat(
                                plan.idle().stream()
                                        .flatMap(idle -> Stream.ofNullable(vessels.get(idle.vessel()))
                                                .map(old -> TOLD.contains(old.cause())
                                                                && idle.cause() == Dispatch.Cause.OFF_DUTY
                                                        ? old
                                                        : new Dispatch.Idle(
                                                                old.base(),
                                                                old.vesselType(),
                                                                old.vessel(),
                                                                idle.cause(),
                                                                idle.reason()))),
                                pattern.idle().stream().filter(idle -> !routed.contains(idle.vesselType())))
                        .toList());
    }

    private static Dispatch.Trip trip(SailingPlan.Trip trip, OpenJobs open, Farm farm) {
        List<SailingPlan.Stop> drops = trip.stops().stream()
                .filter(stop -> stop.action() == SailingPlan.Action.DROP && stop.hours() > Hours.SLACK)
                .toList();
        return new Dispatch.Trip(
                trip.base(),
                trip.vesselType(),
                trip.vessel(),
                Hours.between(trip.depart(), trip.back()),
                trip.technicians(),
                trip.cost(),
                drops.stream().map(drop -> visit(drop, open, farm)).toList(),
                Words.count(drops.size(), "job") + " worth "
                        + Sentences.money(drops.stream()
                                .mapToDouble(SailingPlan.Stop::value)
                                .sum()) + " against a trip of " + Sentences.money(trip.cost()),
                0,
                false,
                trip.km());
    }

    /** Which of its job's visits it is can only be an estimate, by the hours that are left. */
    private static Dispatch.Visit visit(SailingPlan.Stop drop, OpenJobs open, Farm farm) {
        Task task = farm.task(drop.task()).orElse(null);
        int visits = task == null ? 1 : open.visits(task.id());
        int left = task == null ? 0 : (int) Math.ceil(drop.hoursLeft() / task.hours() * visits - 1e-9);
        int number = Math.max(1, visits - left);
        return new Dispatch.Visit(drop.job(), drop.asset(), drop.task(), number, number + left, drop.hours());
    }
}
