package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How much of its power each turbine gives, and what the rest costs.
 *
 * <p>An asset's <i>share</i> is what its own open faults and all those towards the shore leave. Until its restart hour it
 * gives nothing. A change takes effect at an hour that is given, and changes come in order of time. Lost hours gather
 * until {@link #charge} books them at the latest shift's prices.
 */
public final class Output {
    /** Shares are multiples of this, so that their sums are exact and a stored season goes on with the same bits. */
    private static final double GRAIN = 0x1p-30;

    /** By asset: the hour at which work on it, or on the way to the shore, lets it run again. */
    public final double[] restartHour;
    // By turbine model, of the latest shift.
    public final double[] incomePerHour;
    public final double[] powerKw;

    public final Holds holds;

    final double[] share;
    /** By asset: whether it has yet to be commissioned. */
    final boolean[] absent;

    private final Grid grid;
    private final TaskRules tasks;
    private final boolean merge;
    private final double[] ledger;
    private final int[] derating;
    // By asset.
    private final double[] own;
    private final int[] stops;
    private final int[] towed;
    /** By asset and derating task: its open jobs. */
    private final int[] derated;
    /** By asset: the shares that its jobs take, summed, where stoppages add. */
    private final double[] jobLoss;

    /** By asset and model: the turbines that stop with it and are commissioned. */
    private final int[] behind;

    // By model, in turbines.
    private final double[] present;
    private final double[] missing;
    private final double[] missingByJob;
    // By model, in turbine-hours not yet charged.
    private final double[] lost;
    private final double[] lostByJob;

    private double stoppedHours;
    private int stoppedTurbines;
    private double latestRestart;
    private @Nullable Wear wear;

    public Output(Rules rules, double[] ledger) {
        this.ledger = ledger;
        grid = rules.grid;
        tasks = rules.byTask;
        merge = rules.merge;
        derating = IntStream.range(0, rules.tasks)
                .filter(i -> tasks.loss[i] > 0 && tasks.loss[i] < 1)
                .toArray();
        restartHour = new double[grid.assets];
        holds = new Holds(grid.assets, rules.tasks);
        share = new double[grid.assets];
        absent = new boolean[grid.assets];
        own = new double[grid.assets];
        stops = new int[grid.assets];
        towed = new int[grid.assets];
        derated = new int[grid.assets * derating.length];
        jobLoss = new double[grid.assets];
        behind = new int[grid.behind.length];
        incomePerHour = new double[grid.models];
        powerKw = new double[grid.models];
        present = new double[grid.models];
        missing = new double[grid.models];
        missingByJob = new double[grid.models];
        lost = new double[grid.models];
        lostByJob = new double[grid.models];
    }

    /** Has these clocks told of every change. */
    void drive(Wear clocks) {
        wear = clocks;
    }

    /** Every asset is there and runs. */
    public void clear() {
        for (double[] each : List.of(restartHour, incomePerHour, powerKw, present, missing, missingByJob)) {
            Arrays.fill(each, 0);
        }
        holds.clear();
        Arrays.fill(share, 1);
        Arrays.fill(own, 1);
        Arrays.fill(absent, false);
        Arrays.fill(stops, 0);
        Arrays.fill(towed, 0);
        Arrays.fill(derated, 0);
        Arrays.fill(jobLoss, 0);
        System.arraycopy(grid.behind, 0, behind, 0, behind.length);
        for (int model : grid.model) {
            present[model]++;
        }
        stoppedTurbines = 0;
        latestRestart = 0;
    }

    /** Commissions an asset, or takes it away until it is. */
    void setAbsent(int asset, boolean away, double hour) {
        if (absent[asset] != away) {
            settle(asset, hour);
            absent[asset] = away;
            if (asset < grid.turbines) {
                int sign = away ? -1 : 1;
                present[grid.model[asset]] += sign;
                missing[grid.model[asset]] += sign * (1 - share[asset]);
                stoppedTurbines += share[asset] == 0 ? sign : 0;
                for (int a = asset; a >= 0 && !merge; a = grid.parent[a]) {
                    behind[a * grid.models + grid.model[asset]] += sign;
                    missingByJob[grid.model[asset]] += sign * jobLoss[a];
                }
            }
        }
    }

    public boolean isStopped(int asset, double hour) {
        return share[asset] == 0 || hour < restartHour[asset];
    }

    public boolean isTowed(int asset) {
        return towed[asset] > 0;
    }

    public void restartAt(int asset, double hour) {
        restartHour[asset] = hour;
        latestRestart = Math.max(latestRestart, hour);
    }

    /** Opens a job's fault at an hour, or with a sign of -1 closes it, and counts what that changes until another. */
    public void fault(int asset, int task, int sign, double hour, double until) {
        double loss = tasks.loss[task];
        if (loss == 1) {
            stops[asset] += sign;
        } else if (loss > 0) {
            derated[asset * derating.length + Arrays.binarySearch(derating, task)] += sign;
        } else {
            return;
        }
        byJob(asset, sign * grained(loss), until - hour);
        update(asset, hour, until);
    }

    /** A turbine is unmoored for a job, or with a sign of -1 it is back. */
    public void tow(int asset, int task, int sign, double hour) {
        towed[asset] += sign;
        byJob(asset, sign * (1 - grained(tasks.loss[task])), 0);
        update(asset, hour, hour);
    }

    private void byJob(int asset, double loss, double hours) {
        jobLoss[asset] += loss;
        for (int m = 0; m < grid.models && !merge; m++) {
            missingByJob[m] += loss * behind[asset * grid.models + m];
            lostByJob[m] += loss * behind[asset * grid.models + m] * hours;
        }
    }

    private void update(int asset, double hour, double until) {
        double left = stops[asset] + towed[asset] > 0 ? 0 : 1;
        for (int d = 0; d < derating.length && left > 0; d++) {
            for (int job = 0; job < derated[asset * derating.length + d]; job++) {
                left *= 1 - tasks.loss[derating[d]];
            }
        }
        if (left == own[asset]) {
            return;
        }
        own[asset] = left;
        for (int at = grid.first[asset]; at < grid.end[asset]; at++) {
            int a = grid.order[at];
            double exact = own[a] * (grid.parent[a] < 0 ? 1 : share[grid.parent[a]]);
            // However many faults derate an asset, rounding must not stop it.
            double now = exact > 0 ? Math.max(GRAIN, grained(exact)) : 0;
            if (now != share[a]) {
                settle(a, hour);
                if (a < grid.turbines && !absent[a]) {
                    double hours = Math.max(0, until - Math.max(hour, restartHour[a]));
                    int stopping = now == 0 ? 1 : share[a] == 0 ? -1 : 0;
                    missing[grid.model[a]] += share[a] - now;
                    lost[grid.model[a]] += (share[a] - now) * hours;
                    stoppedTurbines += stopping;
                    stoppedHours += stopping * hours;
                }
                share[a] = now;
            }
        }
    }

    /**
     * Stops an asset for some hours of work, and counts the loss up to an hour. {@link #pass} counts the rest.
     *
     * @param alone the share of the asset's output that the work alone takes, where stoppages add
     */
    public void stop(int asset, double from, double hours, double alone, double upTo) {
        for (int m = 0; m < grid.models && !merge; m++) {
            lostByJob[m] += alone * behind[asset * grid.models + m] * hours;
        }
        double end = from + hours;
        for (int at = grid.first[asset]; at < grid.end[asset]; at++) {
            int a = grid.order[at];
            // Work that outlasts the shift may also outlast the fault that has the asset stopped now.
            if ((share[a] > 0 || end > upTo + JobState.SLACK_HOURS) && restartHour[a] < end) {
                settle(a, from);
                hold(a, share[a] > 0 ? Math.min(end, upTo) - Math.max(from, restartHour[a]) : 0);
                restartAt(a, end);
            }
        }
    }

    /** Counts what faults, and work that began earlier, take in a stretch of time. */
    public void pass(double from, double hours) {
        for (int m = 0; m < grid.models; m++) {
            lost[m] += missing[m] * hours;
            lostByJob[m] += missingByJob[m] * hours;
        }
        stoppedHours += stoppedTurbines * hours;
        for (int a = 0; a < grid.turbines && latestRestart > from; a++) {
            if (restartHour[a] > from && share[a] > 0) {
                hold(a, Math.min(hours, restartHour[a] - from));
            }
        }
    }

    private void hold(int asset, double hours) {
        if (asset < grid.turbines && !absent[asset] && hours > 0) {
            lost[grid.model[asset]] += share[asset] * hours;
            stoppedHours += hours;
        }
    }

    /** Books the hours that have been counted to a position of the {@link Ledger}. */
    public void charge(int account) {
        for (int m = 0; m < grid.models; m++) {
            ledger[account] += incomePerHour[m] * (merge ? lost[m] : lostByJob[m]);
            ledger[Ledger.LOST_KWH] += powerKw[m] * lost[m];
            lost[m] = 0;
            lostByJob[m] = 0;
        }
        ledger[Ledger.STOPPED_HOURS] += stoppedHours;
        stoppedHours = 0;
    }

    /** Books what the farm could have done in a shift. */
    public void chargePossible(double hours) {
        for (int m = 0; m < grid.models; m++) {
            ledger[Ledger.TURBINE_HOURS] += present[m] * hours;
            ledger[Ledger.POSSIBLE_KWH] += present[m] * hours * powerKw[m];
        }
    }

    /** The share of the turbines that no fault has stopped. */
    public double runningShare() {
        return 1 - (double) stoppedTurbines / grid.turbines;
    }

    /** The turbines' worth of output that finishing a job brings back. Faults of one asset share it by their size. */
    public double restored(int asset, int task) {
        if (holds.has(asset, task)) {
            return grid.weight[asset];
        }
        double loss = tasks.loss[task];
        if (!merge || loss == 0) {
            return loss * grid.weight[asset];
        }
        double all = stops[asset];
        for (int d = 0; d < derating.length; d++) {
            all += derated[asset * derating.length + d] * tasks.loss[derating[d]];
        }
        return grid.weight[asset] * (1 - own[asset]) * loss / all;
    }

    /** The turbines' worth of output that a visit to a job would stop. */
    public double running(int asset, int task) {
        if (!tasks.stopsAsset[task] || holds.has(asset, task)) {
            return 0;
        }
        return grid.weight[asset] * (merge ? share[asset] : 1 - tasks.loss[task]);
    }

    private void settle(int asset, double hour) {
        if (wear != null) {
            wear.settle(asset, hour);
        }
    }

    private static double grained(double value) {
        return Math.rint(value / GRAIN) * GRAIN;
    }
}
