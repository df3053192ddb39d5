package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.JobQueue;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A farm's tasks as tables, whatever the fleet. */
public final class TaskRules {
    /** A repair that leaves its asset running falls due this long after the failure. */
    public static final double DEFERRAL_HOURS = 90 * 24;

    /** The assets that it is done on. */
    public final int[][] assets;
    /** Whether its progress counts in hours, because a vessel or a sailing plan sets the length of its visits. */
    public final boolean[] byHours;
    /** The hours at sea that a job needs: for a tow, both ways. */
    public final double[] hours;
    /** The visits that a job needs; where progress counts in hours, visits of a usual length. */
    public final int[] visits;
    /** The longest visit that a vessel which counts hours could make. */
    public final double[] longestVisit;
    /** The share of output that an open job takes; 0 if it is preventive. */
    public final double[] loss;
    /** Whether a visit stops an asset that would run, so that its jobs should go to calm shifts before they are due. */
    public final boolean[] paced;
    /** Whether its jobs have a {@link JobState}. */
    public final boolean[] detailed;

    public final boolean[] atIntervals;
    public final boolean[] remote;
    public final boolean[] stopsAsset;
    public final boolean[] keepsStopped;
    public final boolean[] tow;
    /** Whether nobody else works on the asset meanwhile. */
    public final boolean[] alone;
    /** The turbines' worth of output that a visit stops on its first asset, if all run. */
    public final double[] stopWeight;
    /** The hours of a tow's way back. */
    public final double[] returnHours;

    public final boolean anyAlone;
    public final boolean anyTow;

    public TaskRules(Farm farm, Grid grid, boolean sailingPlans) {
        List<Task> tasks = farm.tasks();
        List<Route> routes = Route.all(farm);
        int count = tasks.size();
        assets = new int[count][];
        byHours = new boolean[count];
        hours = new double[count];
        visits = new int[count];
        longestVisit = new double[count];
        loss = new double[count];
        paced = new boolean[count];
        detailed = new boolean[count];
        atIntervals = new boolean[count];
        remote = new boolean[count];
        stopsAsset = new boolean[count];
        keepsStopped = new boolean[count];
        tow = new boolean[count];
        alone = new boolean[count];
        returnHours = new double[count];
        stopWeight = new double[count];
        int[] everyTurbine = IntStream.range(0, grid.turbines).toArray();
        for (int i = 0; i < count; i++) {
            Task task = tasks.get(i);
            assets[i] = task.assets().isEmpty()
                    ? everyTurbine
                    : farm.assetsOf(task).stream().mapToInt(grid::indexOf).toArray();
            hours[i] = task.hours();
            if (task.tow() != null && farm.port() != null) {
                double underTow = farm.port().distanceKm()
                        / (Route.KM_PER_NAUTICAL_MILE * task.tow().speedKnots());
                tow[i] = true;
                returnHours[i] =
                        Math.max(Route.LEAST_VISIT_HOURS, underTow + task.tow().reconnectHours());
                hours[i] =
                        Math.max(Route.LEAST_VISIT_HOURS, underTow + task.tow().unmoorHours()) + returnHours[i];
            }
            countVisits(i, task, routes, farm.shifts().hours());
            byHours[i] |= sailingPlans && !task.remote();
            loss[i] = task.corrective() ? task.outputLoss() : 0;
            paced[i] = loss[i] < 1;
            detailed[i] = byHours[i] || task.part() != null || task.every() != null;
            atIntervals[i] = task.every() != null;
            remote[i] = task.remote();
            stopsAsset[i] = task.stopsAsset();
            keepsStopped[i] = task.keepsStopped();
            stopWeight[i] = stopsAsset[i] ? grid.weight[assets[i][0]] : 0;
            alone[i] = tow[i] || keepsStopped[i] || (!remote[i] && farm.isLift(task));
        }
        anyAlone = IntStream.range(0, count).anyMatch(i -> alone[i]);
        anyTow = IntStream.range(0, count).anyMatch(i -> tow[i]);
    }

    /** The task's own visits hold while some vessel makes them. Otherwise the usual visit is the longest to be had. */
    private void countVisits(int i, Task task, List<Route> routes, double shiftHours) {
        double longest = 0;
        boolean ownLength = false;
        for (Route route : routes) {
            if (route.canDo(i) && route.countsHours()) {
                double room = shiftHours - route.travelHours() - route.handlingHours(task);
                longest = Math.max(longest, Math.min(room, route.mostWorkHours(task)));
            } else {
                ownLength |= route.canDo(i);
            }
        }
        longestVisit[i] = longest;
        byHours[i] = longest > 0 || tow[i];
        visits[i] = longest > 0 && !ownLength ? (int) Math.ceil(hours[i] / longest - 1e-9) : task.visits();
    }

    /** Whether an open job has been worked on, and so keeps its asset stopped. */
    public boolean holds(int task, int visitsLeft, @Nullable JobState job) {
        return keepsStopped[task]
                && ((byHours[task] && job != null)
                        ? job.hoursLeft < hours[task] - JobState.SLACK_HOURS
                        : visitsLeft < visits[task]);
    }

    /** The same for the job at a place in its queue. */
    public boolean holds(int task, JobQueue queue, int place) {
        return keepsStopped[task] && holds(task, queue.visitsLeft[place], byHours[task] ? queue.state(place) : null);
    }

    /** How many usual visits these hours make. */
    public int visitsFor(int task, double hoursLeft) {
        return hoursLeft < JobState.SLACK_HOURS
                ? 0
                : Math.max(1, (int) Math.ceil(hoursLeft * visits[task] / hours[task] - 1e-9));
    }
}
