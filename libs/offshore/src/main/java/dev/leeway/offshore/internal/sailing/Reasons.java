package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Why a job was left out, why a vessel stays in, and why someone is ashore. */
final class Reasons {
    private final Morning morning;
    private final Schedule schedule;
    private final Obstacles obstacles;
    /** By job that is left out and not barred: what keeps it off each vessel. */
    private final Map<Integer, List<Obstacles.Obstacle>> found = new LinkedHashMap<>();

    Reasons(Schedule schedule) {
        this.schedule = schedule;
        morning = schedule.morning;
        obstacles = new Obstacles(schedule);
        for (int j = 0; j < morning.jobs.size(); j++) {
            int job = j;
            if (schedule.boatOf(j) < 0 && morning.barred[j] == null) {
                found.put(
                        j,
                        IntStream.range(0, morning.boats.size())
                                .mapToObj(b -> obstacles.of(job, b))
                                .toList());
            }
        }
    }

    List<SailingPlan.LeftOut> leftOut() {
        return IntStream.range(0, morning.jobs.size())
                .filter(j -> schedule.boatOf(j) < 0)
                .mapToObj(this::leftOut)
                .toList();
    }

    private boolean isPossible(int j) {
        return found.getOrDefault(j, List.of()).stream()
                .anyMatch(each -> !each.kind().rulesOut());
    }

    private SailingPlan.LeftOut leftOut(int j) {
        Job job = morning.jobs.get(j);
        BiFunction<String, Boolean, SailingPlan.LeftOut> because = (reason, stuck) ->
                new SailingPlan.LeftOut(job.id(), job.asset(), job.task.id(), reason, stuck, isPossible(j));
        String barred = morning.barred[j];
        if (barred != null) {
            return because.apply(barred, false);
        }
        if (job.task.remote()) {
            return because.apply(job.task.id() + " is done remotely, and needs no vessel", false);
        }
        List<Obstacles.Obstacle> all = found.getOrDefault(j, List.of());
        Obstacles.Obstacle nearest = morning.fixedBoat[j] >= 0
                ? all.get(morning.fixedBoat[j])
                : all.stream()
                        .max(Comparator.comparing(Obstacles.Obstacle::kind))
                        .orElse(null);
        if (nearest == null || all.stream().allMatch(each -> each.kind() == Obstacles.Kind.TASK)) {
            return SailedShift.unroutedFor(morning.request.terms(), job.task)
                    .map(type -> because.apply(
                            "It is for " + type.id() + ", whose work is dispatched by the shift and has no route",
                            false))
                    .orElseGet(() -> because.apply(
                            "No vessel of the fleet can do " + job.task.id() + ". Add one that lists it under 'tasks'",
                            true));
        }
        boolean stuck = all.stream().allMatch(each -> each.kind().lasts());
        double worth = job.visitWorth();
        boolean wanted = morning.fixedBoat[j] >= 0 || job.order.priority() == WorkOrder.Priority.URGENT;
        if (nearest.kind().rulesOut() || wanted) {
            return because.apply(nearest.words(), stuck);
        }
        if (worth <= 0) {
            return because.apply(
                    job.order.value() != null
                            ? "Its value is " + Sentences.money(job.value)
                            : "It can wait for a day with less wind, when stopping " + job.asset() + " costs less",
                    false);
        }
        if (IntStream.range(0, all.size())
                        .anyMatch(b ->
                                all.get(b).kind() == Obstacles.Kind.NONE && morning.isKeptOff(morning.boats.get(b), j))
                && worth > morning.preferences.usualTrip) {
            return because.apply(
                    "It is worth " + Sentences.money(worth) + " and would fit, but is not added to a trip once a"
                            + " planner has moved or skipped a job. Move it in",
                    false);
        }
        return because.apply(
                nearest.kind() == Obstacles.Kind.NONE
                        ? nearest.words()
                        : "It is worth " + Sentences.money(worth) + ", and other work gains more. " + nearest.words(),
                false);
    }

    List<SailingPlan.Idle> idle() {
        return IntStream.range(0, morning.boats.size())
                .filter(b ->
                        schedule.trips[b].isEmpty() && !morning.boats.get(b).isAtSea())
                .mapToObj(this::idle)
                .toList();
    }

    private SailingPlan.Idle idle(int b) {
        Boat boat = morning.boats.get(b);
        Obstacles.Kind nearest = found.values().stream()
                .map(each -> each.get(b).kind())
                .filter(kind -> kind != Obstacles.Kind.CLASH)
                .max(Comparator.naturalOrder())
                .orElse(Obstacles.Kind.TASK);
        var rest = new Span(Math.min(morning.now, morning.shift.hours), morning.shift.hours);
        Optional<String> kept = boat.whyNot(rest, rest);
        if (morning.windows(b).isEmpty() || nearest == Obstacles.Kind.NO_WINDOW) {
            boolean onDuty = !Span.common(boat.onDuty(), List.of(rest)).isEmpty();
            List<Forecast.Hour> left = morning.hours.stream()
                    .filter(hour -> hour.span().to() > rest.from()
                            && !Span.common(boat.onDuty(), List.of(hour.span())).isEmpty())
                    .toList();
            Dispatch.Cause cause = !onDuty
                            || left.stream()
                                    .allMatch(hour ->
                                            hour.isWithin(boat.workLimits()) && hour.isWithin(boat.underWayLimits()))
                    ? Dispatch.Cause.OFF_DUTY
                    : left.stream().allMatch(Forecast.Hour::isKnown)
                            ? Dispatch.Cause.WEATHER
                            : Dispatch.Cause.NO_WEATHER_DATA;
            String tooShort = "No job fits the time that it can be at sea";
            return new SailingPlan.Idle(
                    boat.name,
                    cause,
                    morning.windows(b).isEmpty()
                            ? kept.orElse(tooShort)
                            : tooShort + kept.map(why -> ". " + why).orElse(""));
        }
        return switch (nearest) {
            case NONE ->
                new SailingPlan.Idle(
                        boat.name, Dispatch.Cause.NOT_WORTH_THE_TRIP, "The jobs that are left do not pay for a trip");
            case CREW_TODAY, TECHNICIANS, SKILLS ->
                new SailingPlan.Idle(
                        boat.name,
                        Dispatch.Cause.NO_TECHNICIANS,
                        morning.crew.isNamed()
                                        && morning.crew.of(boat.route.base()).isEmpty()
                                ? "Nobody on the crew list of "
                                        + boat.route.base().id() + " works this shift"
                                : "The technicians who are left make no team for any job");
            case CREW_LIST ->
                new SailingPlan.Idle(
                        boat.name,
                        Dispatch.Cause.NO_TECHNICIANS,
                        "The technicians of " + boat.route.base().id() + " make no team for the jobs that are left");
            default ->
                new SailingPlan.Idle(
                        boat.name, Dispatch.Cause.NO_WORK, "No job is left that it could visit in this shift");
        };
    }

    List<SailingPlan.Ashore> ashore(List<SailingPlan.Trip> trips) {
        Set<String> aboard =
                trips.stream().flatMap(trip -> trip.names().stream()).collect(Collectors.toSet());
        var rest = new Span(morning.now, morning.shift.hours);
        return morning.crew.all.stream()
                .filter(each -> !aboard.contains(each.name()))
                .map(each -> morning.crew
                        .whyNot(each, rest)
                        .map(why -> new SailingPlan.Ashore(
                                each.name(), Sentences.capital(why.replaceFirst("^is ", "")), false))
                        .orElseGet(() -> new SailingPlan.Ashore(each.name(), "Spare", true)))
                .toList();
    }
}
