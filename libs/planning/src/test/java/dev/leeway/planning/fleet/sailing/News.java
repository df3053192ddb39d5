package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.hours;
import static dev.leeway.planning.fleet.sailing.Copies.orders;
import static dev.leeway.planning.fleet.sailing.Copies.plus;
import static dev.leeway.planning.fleet.sailing.Copies.sick;
import static dev.leeway.planning.fleet.sailing.Copies.storm;
import static dev.leeway.planning.fleet.sailing.Copies.with;

import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** What can happen to a morning once it has a plan. Each may or may not touch that plan. */
enum News {
    STORM,
    HOLE_IN_THE_FORECAST,
    VESSEL_HELD,
    TECHNICIANS_MISSING,
    NEW_FAILURE,
    JOB_BLOCKED,
    JOB_NOT_YET_READY,
    JOB_CLOSED,
    JOB_NEEDS_A_SKILL;

    /** It concerns only the time after the request's {@code from}. */
    SailingRequest befall(SailingRequest request, SplittableRandom random) {
        var facts = new Facts(request);
        double when = Math.ceil(random.nextDouble(Math.max(0, facts.at(request.from())), facts.length + 1));
        WorkOrder job = request.orders().get(random.nextInt(request.orders().size()));
        Boat boat = facts.boats.get(random.nextInt(facts.boats.size()));
        return switch (this) {
            case STORM -> storm(request, when, when + random.nextInt(1, 8));
            case HOLE_IN_THE_FORECAST ->
                hours(request, hour -> Math.floor(facts.at(hour.time())) == when ? with(hour, "waveM", null) : hour);
            case VESSEL_HELD -> away(request, boat.name(), null, facts.time(when));
            case TECHNICIANS_MISSING ->
                request.crew().isEmpty()
                        ? away(request, boat.base().id(), random.nextInt(1, 8), facts.time(0))
                        : sick(
                                request,
                                request.crew()
                                        .get(random.nextInt(request.crew().size()))
                                        .name());
            case NEW_FAILURE ->
                with(
                        request,
                        "orders",
                        plus(
                                request.orders(),
                                GridFarm.repair(
                                        "NEW" + request.orders().size(), "C" + random.nextInt(1, 7), 1.5, 2, 30_000)));
            case JOB_BLOCKED -> with(request, "blocked", Map.of(job.id(), "Its part is faulty"));
            case JOB_NOT_YET_READY ->
                orders(request, order -> order == job ? with(order, "earliest", facts.time(when / 2)) : order);
            case JOB_CLOSED ->
                with(
                        request,
                        "orders",
                        request.orders().stream().filter(order -> order != job).toList());
            case JOB_NEEDS_A_SKILL ->
                orders(request, order -> order == job ? with(order, "skills", List.of("rope", "rope", "rope")) : order);
        };
    }

    private static SailingRequest away(SailingRequest request, String name, Integer technicians, Instant from) {
        var away = new SailingRequest.Unavailable(name, technicians, from, from.plusSeconds(86_400), "Called away");
        return with(request, "unavailable", plus(request.unavailable(), away));
    }
}
