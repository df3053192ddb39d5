package dev.leeway.benchmarks.offshore;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a coordinator might plan by hand. Each vessel in turn takes the longest calm stretch of the shift, and goes on to the
 * nearest repair for which it has a team and the time, or failing that the nearest service. When there is none it fetches
 * the team that is ready first, which can then be dropped again. It is written for one base and one type of vessel.
 */
final class NearestFirst {
    private record Team(WorkOrder order, Task task, double drop, double hours, double ready) {}

    private final Farm farm;
    private final VesselType type;
    private final Base base;
    private final Map<String, Position> places = new HashMap<>();
    private final double speed;

    NearestFirst(Farm farm) {
        this.farm = farm;
        type = farm.vessels().getFirst();
        base = farm.bases().getFirst();
        speed = type.speedKnots() * Route.KM_PER_NAUTICAL_MILE;
        farm.layout().forEach(asset -> places.put(asset.id(), Objects.requireNonNull(asset.position())));
        places.put(base.id(), Objects.requireNonNull(base.position()));
    }

    /** {@code worth} is of all of a job's hours. A job without any is left, and a trip that does not pay is not made. */
    List<SailingPlan.Trip> trips(SailingRequest request, List<String> vessels, ToDoubleFunction<WorkOrder> worth) {
        int from = 0;
        int longest = 0;
        int run = 0;
        Map<Instant, Reading> hours = request.hours().stream().collect(Collectors.toMap(Reading::time, each -> each));
        for (int hour = 0; hour < farm.shifts().hours(); hour++) {
            run = isCalm(hours.get(Hours.after(request.from(), hour))) ? run + 1 : 0;
            from = run > longest ? hour + 1 - run : from;
            longest = Math.max(longest, run);
        }
        List<WorkOrder> open = new ArrayList<>(request.orders().stream()
                .filter(order -> worth.applyAsDouble(order) > 0)
                .toList());
        List<SailingPlan.Trip> trips = new ArrayList<>();
        int ashore = base.technicians();
        for (String vessel : vessels) {
            SailingPlan.Trip trip = trip(
                    vessel,
                    Hours.after(request.from(), from),
                    longest,
                    Math.min(ashore, type.technicians()),
                    open,
                    worth);
            if (trip.stops().stream().mapToDouble(SailingPlan.Stop::value).sum() / 2 > trip.cost()) {
                trips.add(trip);
                ashore -= trip.technicians();
            }
        }
        return trips;
    }

    private boolean isCalm(@Nullable Reading hour) {
        return hour != null
                && hour.waveM() != null
                && hour.windMs() != null
                && hour.waveM() <= type.maxWaveM()
                && hour.windMs() <= type.maxWindMs();
    }

    private SailingPlan.Trip trip(
            String vessel,
            Instant depart,
            double window,
            int seats,
            List<WorkOrder> open,
            ToDoubleFunction<WorkOrder> worth) {
        List<SailingPlan.Stop> stops = new ArrayList<>();
        List<Team> out = new ArrayList<>();
        String at = base.id();
        double time = 0;
        double km = 0;
        int most = 0;
        while (true) {
            Team team = nextDrop(at, time, window, seats, out, open);
            boolean drop = team != null;
            if (team == null && out.isEmpty()) {
                break;
            }
            team = team == null ? Collections.min(out, Comparator.comparingDouble(Team::ready)) : team;
            double leg = km(at, team.order.asset());
            time = drop ? team.drop : Math.max(team.ready, time + leg / speed);
            double left = Objects.requireNonNull(team.order.hours());
            stops.add(new SailingPlan.Stop(
                    Hours.after(depart, time),
                    team.order.asset(),
                    team.order.id(),
                    team.task.id(),
                    drop ? SailingPlan.Action.DROP : SailingPlan.Action.PICK_UP,
                    team.task.technicians(),
                    List.of(),
                    team.hours,
                    left - team.hours,
                    worth.applyAsDouble(team.order) * team.hours / left));
            if (drop) {
                out.add(team);
                open.remove(team.order);
            } else {
                out.remove(team);
            }
            most = Math.max(most, people(out));
            time += type.dockHours();
            km += leg;
            at = team.order.asset();
        }
        km += km(at, base.id());
        return new SailingPlan.Trip(
                vessel,
                base.id(),
                type.id(),
                depart,
                Hours.after(depart, time + km(at, base.id()) / speed),
                km,
                km * type.costPerKm(),
                most,
                List.of(),
                stops);
    }

    private @Nullable Team nextDrop(
            String at, double time, double window, int seats, List<Team> out, List<WorkOrder> open) {
        List<WorkOrder> inTurn = open.stream()
                .sorted(Comparator.comparing((WorkOrder order) -> !taskOf(order).corrective())
                        .thenComparingDouble(order -> km(at, order.asset())))
                .toList();
        for (WorkOrder order : inTurn) {
            Task task = taskOf(order);
            double left = Objects.requireNonNull(order.hours());
            double most = Math.min(left, task.maxHoursPerVisit());
            double drop = time + km(at, order.asset()) / speed;
            for (double hours = most;
                    people(out) + task.technicians() <= seats
                            && hours >= (most == left ? left : Route.LEAST_VISIT_HOURS);
                    hours -= 0.25) {
                var team = new Team(order, task, drop, hours, drop + type.dockHours() + task.setupHours() + hours);
                if (backAfter(team, out) <= window) {
                    return team;
                }
            }
        }
        return null;
    }

    /** When the vessel is home if it drops this team, and then fetches all in the order in which they are ready. */
    private double backAfter(Team team, List<Team> out) {
        double time = team.drop + type.dockHours();
        String at = team.order.asset();
        for (Team next : Stream.concat(out.stream(), Stream.of(team))
                .sorted(Comparator.comparingDouble(Team::ready))
                .toList()) {
            time = Math.max(next.ready, time + km(at, next.order.asset()) / speed) + type.dockHours();
            at = next.order.asset();
        }
        return time + km(at, base.id()) / speed;
    }

    private static int people(List<Team> out) {
        return out.stream().mapToInt(team -> team.task.technicians()).sum();
    }

    private Task taskOf(WorkOrder order) {
        return farm.task(order.task()).orElseThrow();
    }

    private double km(String from, String to) {
        return Objects.requireNonNull(places.get(from)).kmTo(Objects.requireNonNull(places.get(to)));
    }
}
