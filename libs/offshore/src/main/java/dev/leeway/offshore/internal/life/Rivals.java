package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Rules;

/** How the tasks compete for a fleet's trips. A table by task i and task j is indexed i × tasks + j. */
public final class Rivals {
    /** How many visits of i one visit of j displaces, if each fills whole trips. */
    public final double[] rivalry;
    /** The same where a trip has only one visit of j, which may well fit beside a full load of i. */
    public final double[] crowding;
    /** The rivalry, less as far as either task can go along with the other. */
    public final double[] competition;

    private final Rules rules;

    /** {@code routeSupply} has, by route and task, the visits that a route could make in the season. */
    public Rivals(Rules rules, double[] routeSupply) {
        this.rules = rules;
        int tasks = rules.tasks;
        rivalry = new double[tasks * tasks];
        crowding = new double[tasks * tasks];
        competition = new double[tasks * tasks];
        for (int j = 0; j < tasks; j++) {
            double supply = 0;
            for (int r = 0; r < rules.routes; r++) {
                supply += routeSupply[r * tasks + j];
            }
            for (int r = 0; r < rules.routes; r++) {
                for (int i = 0; i < tasks && routeSupply[r * tasks + j] > 0; i++) {
                    double share = routeSupply[r * tasks + i] / supply;
                    rivalry[i * tasks + j] += share;
                    crowding[i * tasks + j] +=
                            share == 0 ? 0 : Math.min(share, pushedOut(r, i, j) * routeSupply[r * tasks + j] / supply);
                }
            }
        }
        for (int at = 0; at < rivalry.length; at++) {
            int back = at % tasks * tasks + at / tasks;
            competition[at] =
                    rivalry[at] == 0 ? 0 : Math.min(crowding[at], rivalry[at] * crowding[back] / rivalry[back]);
        }
    }

    /** How many visits of a full load of one task make way for one of another. */
    private double pushedOut(int route, int task, int other) {
        if (rules.byRoute.byHours[route] && (rules.stays[task] || rules.stays[other])) {
            return Double.POSITIVE_INFINITY;
        }
        // One vessel may have more seats than its base has technicians.
        int seats = Math.min(
                rules.seats[route],
                rules.ownCrew[route] ? Integer.MAX_VALUE : rules.baseTechnicians[rules.base[route]]);
        int full = Math.min(rules.fullLoad[route * rules.tasks + task], seats / rules.crew[task]);
        int kept = full;
        while (kept > 0 && (kept * rules.crew[task] + rules.crew[other] > seats || !fits(route, task, kept, other))) {
            kept--;
        }
        return full - kept;
    }

    private boolean fits(int route, int task, int visits, int other) {
        double time = 0;
        for (int at = 0; at < rules.tasks && !rules.byRoute.byHours[route]; at++) {
            int i = rules.packingOrder[at];
            int count = (i == task ? visits : 0) + (i == other ? 1 : 0);
            time = count == 0 ? time : rules.timeAfter(time, route, i, count);
        }
        return time + rules.travelHours[route] <= rules.shiftHours + Route.SLACK_HOURS;
    }
}
