package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.engine.Rules;
import java.util.Arrays;
import java.util.List;

/** What a fleet's routes have beyond a plain crew boat, as tables. A table by route and task is as in {@link Rules}. */
public final class RouteRules {
    /** The mother of a route that is no daughter craft. */
    public static final int NONE = -1;
    /** The mother of a daughter craft whose own vessel is not in the fleet. */
    public static final int MISSING = -2;

    /** Whether it sets the length of its visits. */
    public final boolean[] byHours;

    public final boolean[] tug;
    public final double[] jackingHours;
    public final boolean[] extendable;
    /** The route of the vessel that carries it. */
    public final int[] mother;
    /** The route whose technicians on board it shares: its mother's, its own if it is a mother, or {@link #NONE}. */
    public final int[] pool;
    /** By route and task: the longest visit. */
    public final double[] mostWorkHours;
    /** What a port call, or one way of a tow, sails. */
    public final double[] passageKm;

    public final boolean anyDaughter;

    /** The shifts from one port call to the next, or 0. */
    private final int[] callEvery;

    private final double[] callHours;
    private final int perDay;
    private final double shiftHours;

    public RouteRules(Farm farm, List<Route> routes) {
        int count = routes.size();
        int tasks = farm.tasks().size();
        perDay = farm.shifts().perDay();
        shiftHours = farm.shifts().hours();
        byHours = new boolean[count];
        tug = new boolean[count];
        jackingHours = new double[count];
        extendable = new boolean[count];
        mother = new int[count];
        pool = new int[count];
        mostWorkHours = new double[count * tasks];
        passageKm = new double[count];
        callEvery = new int[count];
        callHours = new double[count];
        List<String> names = routes.stream().map(Route::name).toList();
        for (int r = 0; r < count; r++) {
            Route route = routes.get(r);
            VesselType type = route.type();
            byHours[r] = route.countsHours();
            tug[r] = farm.isTug(type);
            jackingHours[r] = tug[r] ? 0 : type.jackingHours();
            extendable[r] =
                    type.hire().charter() != null && type.hire().charter().extendable();
            mother[r] = farm.motherOf(type)
                    .map(carrier -> names.indexOf(route.base().id() + ":" + carrier.id()))
                    .map(found -> found < 0 ? MISSING : found)
                    .orElse(NONE);
            pool[r] = type.daughterCraft().isEmpty() ? Math.max(NONE, mother[r]) : r;
            for (int i = 0; i < tasks; i++) {
                mostWorkHours[r * tasks + i] = route.mostWorkHours(farm.tasks().get(i));
            }
            passageKm[r] = 2
                    * (tug[r] && farm.port() != null
                            ? farm.port().distanceKm()
                            : route.base().distanceKm());
            if (type.portCall() != null) {
                callEvery[r] = type.portCall().everyDays() * perDay;
                callHours[r] =
                        type.portCall().hours() + passageKm[r] / (Route.KM_PER_NAUTICAL_MILE * type.speedKnots());
            }
        }
        anyDaughter = Arrays.stream(mother).anyMatch(each -> each != NONE);
    }

    /** Whether a port call begins with this shift, numbered as {@link ShiftCalendar#start} does. */
    public boolean beginsCall(int route, long number) {
        return callEvery[route] > 0 && Math.floorMod(number, callEvery[route]) == 0;
    }

    /** The hours from this shift's start until the vessel, or its mother, is back from port. */
    public double awayHours(int route, long number) {
        int r = mother[route] >= 0 ? mother[route] : route;
        if (callEvery[r] == 0) {
            return 0;
        }
        int since = Math.floorMod(number, callEvery[r]);
        return Math.max(0, callHours[r] - 24.0 * Math.floorDiv(since, perDay) - since % perDay * shiftHours);
    }

    /** The share of the time that it is not away for port calls. */
    public double onSite(int route) {
        int r = mother[route] >= 0 ? mother[route] : route;
        if (mother[route] == MISSING) {
            return 0;
        }
        return callEvery[r] == 0 ? 1 : Math.max(0.01, 1 - callHours[r] * perDay / 24 / callEvery[r]);
    }
}
