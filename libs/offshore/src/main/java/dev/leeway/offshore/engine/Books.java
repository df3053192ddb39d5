package dev.leeway.offshore.engine;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.Output;
import dev.leeway.offshore.internal.life.Schedule;
import dev.leeway.offshore.internal.life.Sea;
import dev.leeway.offshore.internal.life.Spares;
import dev.leeway.offshore.internal.life.TaskRules;
import dev.leeway.offshore.internal.life.Tows;
import dev.leeway.offshore.internal.life.Visits;
import dev.leeway.offshore.internal.life.Wear;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A season's changing state: open jobs, stopped turbines, charters and the ledger. It charges what the cost rules say
 * and decides nothing. Availability counts a turbine once however many jobs stop it, whatever the overlap rule. Where a
 * method names a turbine, any asset will do, numbered as in {@link Farm#assets}.
 */
public final class Books {
    public final JobQueue[] queues;
    public final double[] ledger = new double[Ledger.SIZE];
    /** By turbine: the hour at which its latest visit let it run again. A visit is taken to start with its shift. */
    public final double[] restartHour;
    // By vessel on request: its first shift on charter, and the first shift after that charter.
    public final int[] arrives;
    public final int[] leaves;
    // The parts of the state that are no part of the public API.
    public final Output output;
    public final Wear wear;
    public final Spares spares;
    public final Tows tows;
    /** Those of the shift that is being booked, or was last. */
    public final Visits visits = new Visits();

    /** The shift to be worked next. */
    public int shift;
    // Of the shift before it.
    public double lastIncome;
    public double lastPowerKw;

    private final Outlook outlook;
    private final Rules rules;
    private final TaskRules tasks;
    private final Timetable timetable;
    private final Labour labour;
    private final Wear.Sink wornOut;
    private Instant origin;
    private Schedule schedule;
    /** How much of the shift has passed before its work begins. */
    private double waited;

    private boolean entered;

    Books(Outlook outlook) {
        this.outlook = outlook;
        rules = outlook.rules;
        tasks = rules.byTask;
        timetable = outlook.timetable;
        queues = new JobQueue[rules.tasks];
        Arrays.setAll(queues, i -> new JobQueue(tasks.detailed[i]));
        output = new Output(rules, ledger);
        restartHour = output.restartHour;
        wear = new Wear(rules, timetable, output);
        spares = new Spares(rules, timetable);
        arrives = new int[rules.vessels];
        leaves = new int[rules.vessels];
        origin = timetable.starts.getFirst();
        schedule = outlook.schedule(origin);
        tows = new Tows(rules, this);
        labour = new Labour(rules, timetable, this);
        wornOut = (hour, asset, task) -> open(hour, asset, task, queues[task].opened + 1);
        clear();
    }

    /** Empties everything, preventive jobs too. */
    public void clear() {
        for (JobQueue queue : queues) {
            queue.clear();
        }
        Arrays.fill(ledger, 0);
        Arrays.fill(arrives, 0);
        Arrays.fill(leaves, 0);
        output.clear();
        wear.clear();
        spares.clear();
        shift = 0;
        lastIncome = 0;
        lastPowerKw = 0;
        waited = 0;
        entered = false;
    }

    /** Goes to the start of the season. */
    public void begin() {
        goTo(0, timetable.starts.getFirst());
        openServices();
    }

    /** Empties everything and goes to a shift, in a life whose intervals count from this time. */
    public void goTo(int next, Instant intervalsFrom) {
        clear();
        shift = next;
        origin = intervalsFrom;
        schedule = outlook.schedule(origin);
        schedule.commission(Math.max(0, shift - 1), output);
    }

    public Instant origin() {
        return origin;
    }

    /** Opens the preventive jobs that the calendar brings in this shift. */
    public void openServices() {
        for (int k = schedule.firstJob[shift]; k < schedule.firstJob[shift + 1]; k++) {
            Schedule.Due job = schedule.jobs.get(k);
            openService(job, Math.max(job.number(), queues[job.task()].opened + 1));
        }
    }

    /** Opens one of them under this number. It is no part of the public API. */
    public void openService(Schedule.Due job, int number) {
        int task = job.task();
        queues[task].opened = Math.max(queues[task].opened, number);
        if (!tasks.remote[task]) {
            JobState state = fresh(task, now());
            if (state != null) {
                state.dueHour = job.dueHour();
            }
            put(task, number, job.asset(), rules.visits[task], job.hour(), state);
        }
    }

    /** Preventive jobs go round the turbines in order. */
    public int turbineOfPlanned(int jobNumber) {
        return (jobNumber - 1) % rules.turbines;
    }

    /** Enters an open job without charging anything. */
    public void put(int task, int jobNumber, int turbine, int visitsLeft, double since) {
        put(task, jobNumber, turbine, visitsLeft, since, tasks.detailed[task] ? bare(task, visitsLeft, since) : null);
    }

    /** The same with its state, which a job has if its task is {@link TaskRules#detailed}. */
    public void put(int task, int jobNumber, int asset, int visitsLeft, double since, @Nullable JobState state) {
        queues[task].add(jobNumber, asset, visitsLeft, since, state);
        output.fault(asset, task, 1, 0, 0);
        if (state != null && tasks.tow[task] && tows.isAway(task, state)) {
            output.tow(asset, task, 1, 0);
        }
        if (tasks.holds(task, visitsLeft, state)) {
            output.holds.begin(asset, task);
        }
    }

    /** The state of a job of which only its visits left are known. */
    public JobState bare(int task, int visitsLeft, double since) {
        boolean whole = visitsLeft >= rules.visits[task] || tasks.tow[task];
        var state = new JobState(whole ? tasks.hours[task] : visitsLeft * rules.visitHours[task]);
        state.readyHour = since;
        return state;
    }

    /** The state of a job that opens at this hour, and takes its part. */
    private @Nullable JobState fresh(int task, double hour) {
        return tasks.detailed[task] ? bare(task, rules.visits[task], spares.take(task, hour)) : null;
    }

    /** Opens a job for a failure since the last shift began, and charges its wait. Give failures in order of time. */
    public void fail(double hour, int turbine, int task, boolean drawn) {
        wearUntil(hour);
        fail(hour, turbine, task, drawn, queues[task].opened + 1);
    }

    /** The same for a job with this number. It says whether the job was opened. No wait before the season is charged. */
    public boolean fail(double hour, int turbine, int task, boolean drawn, int jobNumber) {
        wearUntil(hour);
        if (drawn && (!schedule.isThere(turbine, hour) || (rules.merge && output.isStopped(turbine, hour)))) {
            return false;
        }
        open(hour, turbine, task, jobNumber);
        return true;
    }

    /** Opens the jobs of the assets that wear out up to this hour, if their failures are drawn. */
    public void wearUntil(double hour) {
        wear.failUntil(hour, wornOut);
    }

    private void open(double hour, int asset, int task, int jobNumber) {
        double from = Math.max(0, hour);
        ledger[Ledger.FAILURE_COUNT]++;
        queues[task].opened = Math.max(queues[task].opened, jobNumber);
        if (tasks.remote[task]) {
            workRemotely(hour, asset, task, Ledger.CORRECTIVE_DOWNTIME);
            return;
        }
        queues[task].add(jobNumber, asset, rules.visits[task], hour, fresh(task, hour));
        output.fault(asset, task, 1, from, now());
        charge(Ledger.CORRECTIVE_DOWNTIME);
    }

    /** Work that starts at once needs no job. Any of it before the season is over by then, and not charged. */
    private void workRemotely(double hour, int asset, int task, int account) {
        double from = Math.max(0, hour);
        if (tasks.stopsAsset[task] && hour + tasks.hours[task] > 0) {
            output.stop(asset, from, tasks.hours[task] - (from - hour), 1, now());
            charge(account);
        }
        ledger[Ledger.VISITS] += hour < 0 ? 0 : rules.farm.tasks().get(task).cost();
        wear.renew(asset, task, from);
    }

    /** Books the lost hours that {@link #output} has counted. */
    public void charge(int account) {
        output.incomePerHour[0] = lastIncome;
        output.powerKw[0] = lastPowerKw;
        output.charge(account);
    }

    /** The hour at which the next work begins. */
    public double now() {
        return timetable.startHour[shift] + waited;
    }

    /** Lets the first hours of the shift pass without work. Call it at most once a shift. */
    public void waitFor(double hours, Sea sea) {
        enter(sea);
        labour.waitFor(hours);
        waited = hours;
    }

    /** What the calendar does to output waits until here, as the failures of the shift before have to come first. */
    private void enter(Sea sea) {
        lastIncome = sea.incomePerHour[0];
        lastPowerKw = sea.powerKw[0];
        for (int m = 0; m < rules.grid.models; m++) {
            output.incomePerHour[m] = sea.incomePerHour[m];
            output.powerKw[m] = sea.powerKw[m];
        }
        if (!entered && schedule.commissionsIn(shift)) {
            schedule.commission(shift, output);
        }
        for (int k = schedule.firstJob[shift]; k < schedule.firstJob[shift + 1] && !entered; k++) {
            Schedule.Due job = schedule.jobs.get(k);
            // A live farm's last season did those whose windows opened in time for it.
            boolean done = job.hour() <= -rules.shiftHours && origin.isBefore(timetable.starts.getFirst());
            if (tasks.remote[job.task()] && !done) {
                workRemotely(now(), job.asset(), job.task(), Ledger.PREVENTIVE_DOWNTIME);
            }
        }
        entered = true;
    }

    /** Carries out the {@link #visits}, charges the shift but for its trips, and moves to the next. */
    public void work(Sea sea) {
        enter(sea);
        double hours = timetable.hours(shift);
        labour.carryOut(hours - waited);
        output.chargePossible(hours);
        chargeHire();
        waited = 0;
        entered = false;
        shift++;
        openServices();
    }

    /** The hours in which a route would finish a job whose progress counts in hours, or a tow's way. */
    public double hoursNeeded(int route, int task, JobState job) {
        return tasks.tow[task] ? tows.wayLeft(task, job) : job.hoursLeft + jackingLeft(route, job);
    }

    public double jackingLeft(int route, JobState job) {
        return route < 0 ? 0 : Math.max(0, rules.byRoute.jackingHours[route] - job.jackedHours);
    }

    /** Takes an open job out of its queue without charging anything. */
    public void remove(int task, int place) {
        output.fault(queues[task].turbine[place], task, -1, 0, 0);
        if (tasks.holds(task, queues[task], place)) {
            output.holds.end(queues[task].turbine[place], task);
        }
        queues[task].remove(place);
    }

    /** Books visits to a job outside any dispatch, or takes them back if negative. A job that is not open is finished. */
    public void correct(int task, int jobNumber, int turbine, int visits) {
        JobQueue queue = queues[task];
        int at = queue.placeOf(jobNumber);
        int left = at < 0 ? 0 : queue.visitsLeft[at];
        double since = rules.corrective[task] ? timetable.startHour[Math.max(0, shift - 1)] : 0;
        if (at >= 0) {
            since = queue.since[at];
            remove(task, at);
        }
        if (rules.corrective[task] && (left > 0) != (left > visits) && shift > 0) {
            chargeRestOfLastShift(task, turbine, left > 0);
        }
        if (left > visits) {
            put(task, jobNumber, turbine, left - visits, since);
        }
        ledger[Ledger.VISITS] += visits * rules.visitCost[task];
        ledger[Ledger.VISIT_COUNT] += visits;
    }

    /** A repair's last visit decides whether its turbine ran for the rest of that shift. */
    private void chargeRestOfLastShift(int task, int asset, boolean mended) {
        double end = timetable.startHour[shift];
        double visited = Math.min(end, timetable.startHour[shift - 1] + rules.visitHours[task]);
        if (!output.isStopped(asset, visited)) {
            output.restartAt(asset, visited);
        }
        output.fault(asset, task, 1, visited, mended ? visited : end);
        output.fault(asset, task, -1, visited, mended ? end : visited);
        charge(Ledger.CORRECTIVE_DOWNTIME);
    }

    /** Books trips outside any dispatch, or takes them back if negative. */
    public void correctTrips(Route route, int trips) {
        ledger[Ledger.TRIPS] += trips * route.tripCost();
        ledger[Ledger.CO2_KG] += trips * route.tripCo2Kg();
        ledger[Ledger.TRIP_COUNT] += trips;
    }

    /** Charges the fuel of a passage that is no trip to a job. */
    public void sail(int route, double km) {
        VesselType type = rules.routeList.get(route).type();
        ledger[Ledger.TRIPS] += km * type.costPerKm();
        ledger[Ledger.CO2_KG] += km * type.co2KgPerKm();
    }

    /** Requests a vessel in this shift, and charges its mobilisation. */
    public void charter(int vessel) {
        int route = rules.routeOfVessel[vessel];
        arrives[vessel] = shift + rules.mobilisationShifts[route];
        leaves[vessel] = arrives[vessel] + rules.charterShifts[route];
        ledger[Ledger.CHARTERS] += rules.mobilisationCost[route];
        labour.forgetJacking(route);
    }

    public int openRepairs() {
        int open = 0;
        for (int i = 0; i < rules.tasks; i++) {
            open += rules.corrective[i] ? queues[i].size() : 0;
        }
        return open;
    }

    /** Charges the jobs that are left. */
    public void close() {
        outlook.finishing.close(this);
    }

    private void chargeHire() {
        ledger[Ledger.BASES] += rules.basesPerShift;
        ledger[Ledger.TECHNICIANS] += rules.salariesPerShift;
        ledger[Ledger.VESSELS] += rules.vesselsPerShift;
        ledger[Ledger.FIXED] += rules.fixedPerShift;
        for (int r = 0; r < rules.routes; r++) {
            int hired = 0;
            if (rules.onRequest[r]) {
                for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                    hired += isOnCharter(v) ? 1 : 0;
                }
            } else if (timetable.inSeason[shift * rules.types + rules.type[r]]) {
                hired = rules.count[r];
            }
            ledger[rules.onRequest[r] ? Ledger.CHARTERS : Ledger.VESSELS] += hired * rules.shiftRate[r];
            if (hired > 0 && rules.byRoute.beginsCall(r, timetable.firstNumber + shift)) {
                sail(r, hired * rules.byRoute.passageKm[r]);
            }
        }
    }

    public boolean isOnCharter(int vessel) {
        return shift >= arrives[vessel] && shift < leaves[vessel];
    }
}
