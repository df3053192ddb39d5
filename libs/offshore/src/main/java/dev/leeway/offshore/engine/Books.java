package dev.leeway.offshore.engine;

import dev.leeway.offshore.Route;
import java.util.Arrays;
import java.util.List;

/**
 * A season's changing state: open jobs, stopped turbines, charters and the ledger. It charges what the cost rules say
 * and decides nothing. Availability counts a turbine once however many jobs stop it, whatever the overlap rule.
 */
public final class Books {
    public final JobQueue[] queues;
    public final double[] ledger = new double[Ledger.SIZE];
    /** By turbine: the hour at which its latest visit let it run again. A visit is taken to start with its shift. */
    public final double[] restartHour;
    // By vessel on request: its first shift on charter, and the first shift after that charter.
    public final int[] arrives;
    public final int[] leaves;

    /** The shift to be worked next. */
    public int shift;
    // Of the shift before it.
    public double lastIncome;
    public double lastPowerKw;

    private final Rules rules;
    private final Timetable timetable;
    private final int[] faults;
    private int stoppedTurbines;
    /** How much of the shift has passed before its work begins. */
    private double waited;

    Books(Rules rules, Timetable timetable) {
        this.rules = rules;
        this.timetable = timetable;
        queues = new JobQueue[rules.tasks];
        Arrays.setAll(queues, i -> new JobQueue());
        restartHour = new double[rules.turbines];
        faults = new int[rules.turbines];
        arrives = new int[rules.vessels];
        leaves = new int[rules.vessels];
    }

    /** Empties everything, preventive jobs too. */
    public void clear() {
        for (JobQueue queue : queues) {
            queue.clear();
        }
        Arrays.fill(ledger, 0);
        Arrays.fill(restartHour, 0);
        Arrays.fill(faults, 0);
        Arrays.fill(arrives, 0);
        Arrays.fill(leaves, 0);
        shift = 0;
        lastIncome = 0;
        lastPowerKw = 0;
        waited = 0;
        stoppedTurbines = 0;
    }

    /** Goes to the start of the season. */
    public void begin() {
        clear();
        for (int i = 0; i < rules.tasks; i++) {
            for (int job = 1; job <= timetable.plannedJobs[i]; job++) {
                put(i, ++queues[i].opened, turbineOfPlanned(job), rules.visits[i], 0);
            }
        }
    }

    /** Preventive jobs go round the turbines in order. */
    public int turbineOfPlanned(int jobNumber) {
        return (jobNumber - 1) % rules.turbines;
    }

    /** Enters an open job without charging anything. */
    public void put(int task, int jobNumber, int turbine, int visitsLeft, double since) {
        queues[task].add(jobNumber, turbine, visitsLeft, since);
        if (rules.corrective[task] && faults[turbine]++ == 0) {
            stoppedTurbines++;
        }
    }

    /** Opens a job for a failure since the last shift began, and charges its wait. Give failures in order of time. */
    public void fail(double hour, int turbine, int task, boolean drawn) {
        fail(hour, turbine, task, drawn, queues[task].opened + 1);
    }

    /** The same for a job with this number. It says whether the job was opened. No wait before the season is charged. */
    public boolean fail(double hour, int turbine, int task, boolean drawn, int jobNumber) {
        if (drawn && rules.merge && (faults[turbine] > 0 || hour < restartHour[turbine])) {
            return false;
        }
        double now = now();
        double from = Math.max(0, hour);
        double stopped = faults[turbine] > 0 ? 0 : Math.max(0, now - Math.max(from, restartHour[turbine]));
        lose(Ledger.CORRECTIVE_DOWNTIME, now - from, stopped);
        ledger[Ledger.FAILURE_COUNT]++;
        queues[task].opened = Math.max(queues[task].opened, jobNumber);
        put(task, jobNumber, turbine, rules.visits[task], hour);
        return true;
    }

    /** The hour at which the next work begins. */
    public double now() {
        return timetable.startHour[shift] + waited;
    }

    /** Lets the first hours of the shift pass without work. Call it at most once a shift. */
    public void waitFor(double hours, double income, double powerKw) {
        lastIncome = income;
        lastPowerKw = powerKw;
        lose(Ledger.CORRECTIVE_DOWNTIME, openRepairs() * hours, stoppedTurbines * hours);
        waited = hours;
    }

    /** Carries out the trips, charges the shift, and moves to the next. */
    void work(Trips trips, double income, double powerKw) {
        lastIncome = income;
        lastPowerKw = powerKw;
        if (trips.count > 0) {
            for (int k = 0; k < trips.count; k++) {
                int route = rules.routeOfVessel[trips.vessel[k]];
                ledger[Ledger.TRIPS] += rules.tripCost[route];
                ledger[Ledger.CO2_KG] += rules.tripCo2Kg[route];
            }
            ledger[Ledger.TRIP_COUNT] += trips.count;
            for (int i = 0; i < rules.tasks; i++) {
                visit(i, trips);
            }
            chargeVisits(trips.visits, trips.firstVisit, trips.job);
        }
        endShift();
    }

    /**
     * Does as {@link #work} does, for trips and visits that are given and not chosen.
     *
     * @param jobs by task, the numbers of the open jobs that were visited, each once
     */
    public void book(List<Route> trips, int[][] jobs, double income, double powerKw) {
        lastIncome = income;
        lastPowerKw = powerKw;
        trips.forEach(route -> correctTrips(route, 1));
        int[] visits = new int[rules.tasks];
        int[] first = new int[rules.tasks + 1];
        for (int i = 0; i < rules.tasks; i++) {
            visits[i] = jobs[i].length;
            first[i + 1] = first[i] + visits[i];
        }
        int[] places = new int[first[rules.tasks]];
        for (int i = 0; i < rules.tasks; i++) {
            for (int k = 0; k < visits[i]; k++) {
                places[first[i] + k] = queues[i].placeOf(jobs[i][k]);
                takeVisit(i, places[first[i] + k]);
            }
            chargeParts(i, visits[i]);
        }
        chargeVisits(visits, first, places);
        Arrays.stream(queues).forEach(JobQueue::restoreOrder);
        endShift();
    }

    /** Takes an open job out of its queue without charging anything. */
    public void remove(int task, int place) {
        if (rules.corrective[task] && --faults[queues[task].turbine[place]] == 0) {
            stoppedTurbines--;
        }
        queues[task].remove(place);
    }

    private void endShift() {
        double hours = timetable.hours(shift);
        lose(Ledger.CORRECTIVE_DOWNTIME, openRepairs() * (hours - waited), stoppedTurbines * (hours - waited));
        ledger[Ledger.TURBINE_HOURS] += rules.turbines * hours;
        ledger[Ledger.POSSIBLE_KWH] += rules.turbines * hours * lastPowerKw;
        chargeHire();
        waited = 0;
        shift++;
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
            chargeRestOfLastShift(task, turbine, left > 0 ? -1 : 1);
        }
        if (left > visits) {
            put(task, jobNumber, turbine, left - visits, since);
        }
        chargeParts(task, visits);
    }

    /** A repair's last visit decides whether its turbine ran for the rest of that shift. */
    private void chargeRestOfLastShift(int task, int turbine, int sign) {
        double end = timetable.startHour[shift];
        double mended = Math.min(end, timetable.startHour[shift - 1] + rules.visitHours[task]);
        double stopped = 0;
        if (faults[turbine] == 0) {
            restartHour[turbine] = Math.max(restartHour[turbine], mended);
            stopped = Math.max(0, end - restartHour[turbine]);
        }
        lose(Ledger.CORRECTIVE_DOWNTIME, sign * (end - mended), sign * stopped);
    }

    /** Books trips outside any dispatch, or takes them back if negative. */
    public void correctTrips(Route route, int trips) {
        ledger[Ledger.TRIPS] += trips * route.tripCost();
        ledger[Ledger.CO2_KG] += trips * route.tripCo2Kg();
        ledger[Ledger.TRIP_COUNT] += trips;
    }

    /** Requests a vessel in this shift, and charges its mobilisation. */
    public void charter(int vessel) {
        int route = rules.routeOfVessel[vessel];
        arrives[vessel] = shift + rules.mobilisationShifts[route];
        leaves[vessel] = arrives[vessel] + rules.charterShifts[route];
        ledger[Ledger.CHARTERS] += rules.mobilisationCost[route];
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
        for (int i = 0; i < rules.tasks; i++) {
            ledger[Ledger.PENALTIES] += queues[i].size() * rules.penalty[i];
            ledger[rules.corrective[i] ? Ledger.UNFINISHED_CORRECTIVE : Ledger.UNFINISHED_PREVENTIVE] +=
                    queues[i].size();
        }
    }

    /** Picks the jobs for a task's visits, so that the queue stays in order, and takes a visit off each. */
    private void visit(int task, Trips trips) {
        int visits = trips.visits[task];
        if (visits == 0) {
            return;
        }
        JobQueue queue = queues[task];
        int[] left = queue.visitsLeft;
        // From the back, the jobs that tie for the last visits are taken from the front of their run.
        int from = queue.head;
        int to = from + visits;
        int skipTo = to;
        if (trips.longestFirst[task]) {
            int cut = queue.tail - visits;
            from = cut;
            while (from > queue.head && left[from - 1] == left[cut]) {
                from--;
            }
            skipTo = cut;
            while (skipTo < queue.tail && left[skipTo] == left[cut]) {
                skipTo++;
            }
            to = from + skipTo - cut;
        }
        for (int k = 0; k < visits; k++) {
            int at = from + k < to ? from + k : skipTo + from + k - to;
            trips.job[trips.firstVisit[task] + k] = at;
            if (takeVisit(task, at)) {
                queue.head++;
            }
        }
        chargeParts(task, visits);
    }

    /** Says whether that finishes the job. */
    private boolean takeVisit(int task, int place) {
        JobQueue queue = queues[task];
        queue.work--;
        boolean finished = --queue.visitsLeft[place] == 0;
        if (finished && rules.corrective[task] && --faults[queue.turbine[place]] == 0) {
            stoppedTurbines--;
        }
        return finished;
    }

    private void chargeParts(int task, int visits) {
        ledger[Ledger.VISITS] += visits * rules.visitCost[task];
        ledger[Ledger.VISIT_COUNT] += visits;
    }

    /** Only after all visits is it known which turbines stay stopped. Repairs take the blame for hours shared with services. */
    private void chargeVisits(int[] visits, int[] first, int[] places) {
        chargeVisits(visits, first, places, true);
        chargeVisits(visits, first, places, false);
    }

    private void chargeVisits(int[] visits, int[] first, int[] places, boolean corrective) {
        double start = now();
        for (int i = 0; i < rules.tasks; i++) {
            if (rules.corrective[i] != corrective || visits[i] == 0) {
                continue;
            }
            double end = start + rules.visitHours[i];
            int stoppages = 0;
            double stopped = 0;
            for (int k = 0; k < visits[i]; k++) {
                int at = places[first[i] + k];
                if (!corrective || queues[i].visitsLeft[at] == 0) {
                    stoppages++;
                    int turbine = queues[i].turbine[at];
                    if (faults[turbine] == 0 && restartHour[turbine] < end) {
                        stopped += end - (restartHour[turbine] > start ? restartHour[turbine] : start);
                        restartHour[turbine] = end;
                    }
                }
            }
            lose(
                    corrective ? Ledger.CORRECTIVE_DOWNTIME : Ledger.PREVENTIVE_DOWNTIME,
                    stoppages * rules.visitHours[i],
                    stopped);
        }
    }

    private void lose(int account, double jobHours, double turbineHours) {
        ledger[account] += lastIncome * (rules.merge ? turbineHours : jobHours);
        ledger[Ledger.STOPPED_HOURS] += turbineHours;
        ledger[Ledger.LOST_KWH] += lastPowerKw * turbineHours;
    }

    private void chargeHire() {
        ledger[Ledger.BASES] += rules.basesPerShift;
        ledger[Ledger.TECHNICIANS] += rules.salariesPerShift;
        ledger[Ledger.VESSELS] += rules.vesselsPerShift;
        for (int r = 0; r < rules.routes; r++) {
            if (rules.onRequest[r]) {
                for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                    ledger[Ledger.CHARTERS] += isOnCharter(v) ? rules.shiftRate[r] : 0;
                }
            } else if (timetable.inSeason[shift * rules.types + rules.type[r]]) {
                ledger[Ledger.VESSELS] += rules.count[r] * rules.shiftRate[r];
            }
        }
    }

    boolean isOnCharter(int vessel) {
        return shift >= arrives[vessel] && shift < leaves[vessel];
    }
}
