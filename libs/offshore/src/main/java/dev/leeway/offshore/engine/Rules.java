package dev.leeway.offshore.engine;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.internal.TripRule;
import dev.leeway.offshore.internal.life.Grid;
import dev.leeway.offshore.internal.life.RouteRules;
import dev.leeway.offshore.internal.life.TaskRules;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A farm and a fleet as tables. Routes stand by rising trip cost, those on request last; vessels stand by route. A
 * table by route and task is indexed route × tasks + task. Nothing changes them after construction.
 */
public final class Rules {
    public final Farm farm;
    public final List<Route> routeList;
    public final int tasks;
    public final int routes;
    public final int vessels;
    public final int types;
    public final int turbines;
    public final boolean merge;
    public final double shiftHours;
    // No part of the public API.
    public final Grid grid;
    public final TaskRules byTask;
    public final RouteRules byRoute;

    // By task.
    public final boolean[] corrective;
    public final boolean[] stays;
    public final boolean[] dayOnly;
    public final int[] visits;
    public final int[] crew;
    public final double[] visitHours;
    public final double[] visitCost;
    public final double[] penalty;
    public final int[] packingOrder;
    /** The most visits that the fleet can make in a shift. */
    public final int[] mostVisits;

    // By route.
    public final int[] base;
    public final int[] type;
    public final int[] count;
    public final int[] firstVessel;
    public final int[] seats;
    public final boolean[] ownCrew;
    public final boolean[] onRequest;
    public final double[] travelHours;
    public final double[] tripCost;
    public final double[] tripCo2Kg;
    public final double[] shiftRate;
    public final int[] mobilisationShifts;
    public final int[] charterShifts;
    public final int[] afterJobs;
    public final double[] mobilisationCost;

    // By route and task.
    public final boolean[] canDo;
    public final double[] handlingHours;
    /** The visits of a trip that does nothing else and has a whole shift. */
    public final int[] fullLoad;
    /** The work of such a trip, in visits of the task's usual length. */
    public final double[] usualLoad;

    public final int[] routeOfVessel;
    public final int[] baseTechnicians;

    // A shift's share of the annual costs.
    public final double basesPerShift;
    public final double salariesPerShift;
    public final double vesselsPerShift;
    public final double fixedPerShift;

    public Rules(Farm farm, Fleet fleet) {
        this(farm, fleet, false);
    }

    /** With {@code sailingPlans}, as {@code SeasonTerms} has it. */
    public Rules(Farm farm, Fleet fleet, boolean sailingPlans) {
        this.farm = farm;
        routeList = fleet.routes(farm).stream()
                .sorted(Comparator.comparing(
                                (Route route) -> route.type().hire().charter() != null)
                        .thenComparingDouble(Route::tripCost)
                        .thenComparingDouble(route -> route.type().hire().dayRate()))
                .toList();
        List<Task> taskList = farm.tasks();
        Shifts shifts = farm.shifts();
        tasks = taskList.size();
        routes = routeList.size();
        vessels = fleet.size();
        types = farm.vessels().size();
        turbines = farm.turbines().size();
        merge = farm.overlap() == Farm.Overlap.MERGE;
        shiftHours = shifts.hours();
        grid = new Grid(farm);
        byTask = new TaskRules(farm, grid, sailingPlans);
        byRoute = new RouteRules(farm, routeList);

        corrective = flags(taskList, Task::corrective);
        stays = flags(taskList, Task::vesselStays);
        dayOnly = flags(taskList, Task::dayOnly);
        visits = byTask.visits;
        crew = ints(taskList, Task::technicians);
        visitHours = IntStream.range(0, tasks)
                .mapToDouble(i -> byTask.hours[i] / visits[i])
                .toArray();
        visitCost = IntStream.range(0, tasks)
                .mapToDouble(i -> taskList.get(i).cost() / visits[i])
                .toArray();
        penalty = doubles(taskList, Task::penalty);
        packingOrder = Route.packingOrder(taskList);

        base = ints(routeList, Route::baseIndex);
        type = ints(routeList, Route::typeIndex);
        count = ints(routeList, fleet::count);
        seats = ints(routeList, route -> route.type().technicians());
        ownCrew = flags(routeList, Route::ownCrew);
        onRequest = flags(routeList, route -> route.type().hire().charter() != null);
        travelHours = doubles(routeList, Route::travelHours);
        tripCost = doubles(routeList, Route::tripCost);
        tripCo2Kg = doubles(routeList, Route::tripCo2Kg);
        shiftRate = doubles(routeList, route -> route.type().hire().dayRate() / shifts.perDay());
        List<Charter> charters = routeList.stream()
                .map(route -> Objects.requireNonNullElse(route.type().hire().charter(), new Charter(0, 0, 1, 1)))
                .toList();
        mobilisationShifts = ints(charters, charter -> shifts.in(charter.mobilisationDays()));
        charterShifts = ints(charters, charter -> shifts.in(charter.days()));
        afterJobs = ints(charters, Charter::afterJobs);
        mobilisationCost = doubles(charters, Charter::mobilisationCost);

        firstVessel = new int[routes + 1];
        routeOfVessel = new int[vessels];
        canDo = new boolean[routes * tasks];
        handlingHours = new double[routes * tasks];
        fullLoad = new int[routes * tasks];
        usualLoad = new double[routes * tasks];
        mostVisits = new int[tasks];
        for (int r = 0; r < routes; r++) {
            firstVessel[r + 1] = firstVessel[r] + count[r];
            Arrays.fill(routeOfVessel, firstVessel[r], firstVessel[r + 1], r);
            for (int i = 0; i < tasks; i++) {
                canDo[r * tasks + i] = routeList.get(r).canDo(i);
                handlingHours[r * tasks + i] = routeList.get(r).handlingHours(taskList.get(i));
                fullLoad[r * tasks + i] = visitsPerTrip(r, i, shiftHours);
                usualLoad[r * tasks + i] = load(r, i, shiftHours);
                mostVisits[i] += count[r] * fullLoad[r * tasks + i];
            }
        }

        baseTechnicians = ints(farm.bases(), Base::technicians);
        List<Base> inUse = routeList.stream().map(Route::base).distinct().toList();
        double quay = farm.port() == null ? 0 : farm.port().annualCost();
        basesPerShift = (inUse.stream().mapToDouble(Base::annualCost).sum() + quay) / shifts.perYear();
        fixedPerShift =
                farm.fixedCosts().values().stream().mapToDouble(cost -> cost).sum() / shifts.perYear();
        salariesPerShift = inUse.stream().mapToDouble(Base::salaries).sum() / shifts.perYear();
        vesselsPerShift = routeList.stream()
                        .mapToDouble(route ->
                                fleet.count(route) * route.type().hire().annualCost())
                        .sum()
                / shifts.perYear();
    }

    /** How many visits of one task fit a trip that does nothing else: {@link Route#fits}, solved for the count. */
    public int visitsPerTrip(int route, int task, double windowHours) {
        double handling = handlingHours[route * tasks + task];
        double hours = windowHours - travelHours[route] + Route.SLACK_HOURS;
        double visit = byRoute.byHours[route]
                ? routeList.get(route).visitHours(farm.tasks().get(task))
                : visitHours[task];
        if (!canDo[route * tasks + task] || hours < visit + handling) {
            return 0;
        }
        double byTime = stays[task]
                ? hours / (visit + handling)
                : (hours - visit) / Math.max(handling, Route.SLACK_HOURS / 1e6);
        return byRoute.tug[route] ? 1 : (int) Math.min(byTime, Math.floorDiv(seats[route], crew[task]));
    }

    /** The work that such a trip gets done on the whole, in visits of the task's usual length. */
    double load(int route, int task, double windowHours) {
        int most = visitsPerTrip(route, task, windowHours);
        if (most == 0 || !byRoute.byHours[route]) {
            return most;
        }
        double site = windowHours - travelHours[route] + Route.SLACK_HOURS;
        double handling = handlingHours[route * tasks + task];
        double job = byTask.hours[task] + byRoute.jackingHours[route];
        double longest = byRoute.mostWorkHours[route * tasks + task];
        if (byTask.tow[task]) {
            return windowHours < Math.min(shiftHours, byTask.returnHours[task])
                    ? 0
                    : visits[task] / (2 * Math.ceil(job / 2 / site));
        }
        if (stays[task]) {
            double trips = Math.ceil(job / Math.min(longest, site - handling));
            return visits[task] * Math.min(site / (job + trips * handling), most / trips);
        }
        double jobs = 0;
        for (int k = 1; k <= most; k++) {
            jobs += 1 / Math.ceil(job / Math.min(longest, site - k * handling));
        }
        return visits[task] * jobs;
    }

    /** How long a route's trip may take in a shift with so many calm hours. */
    public double window(Timetable timetable, int shift, int route, double calmHours) {
        double window = timetable.window(shift, type[route], calmHours);
        double away = byRoute.awayHours(route, timetable.firstNumber + shift);
        return away > 0 ? Math.clamp(timetable.hours(shift) - away, 0, window) : window;
    }

    /** Yearly jobs go round a task's assets in order. */
    public int assetOfYearly(int task, int jobNumber) {
        return byTask.assets[task][(jobNumber - 1) % byTask.assets[task].length];
    }

    /** The time on site after adding so many visits of a task, which must come in packing order. */
    public double timeAfter(double time, int route, int task, int added) {
        return TripRule.timeAfter(time, stays[task], visitHours[task], handlingHours[route * tasks + task], added);
    }

    /** Such as B1-V3-2. */
    public String vesselName(int vessel) {
        int r = routeOfVessel[vessel];
        return routeList.get(r).base().id() + "-" + routeList.get(r).type().id() + "-" + (vessel - firstVessel[r] + 1);
    }

    private static <T> int[] ints(List<T> items, ToIntFunction<T> field) {
        return items.stream().mapToInt(field).toArray();
    }

    private static <T> double[] doubles(List<T> items, ToDoubleFunction<T> field) {
        return items.stream().mapToDouble(field).toArray();
    }

    private static <T> boolean[] flags(List<T> items, Predicate<T> field) {
        boolean[] flags = new boolean[items.size()];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = field.test(items.get(i));
        }
        return flags;
    }
}
