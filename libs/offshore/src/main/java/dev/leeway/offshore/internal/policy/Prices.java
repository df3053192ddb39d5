package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.life.Ahead;
import dev.leeway.offshore.internal.life.Finishing;
import dev.leeway.offshore.internal.life.Output;
import dev.leeway.offshore.internal.life.TaskRules;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What each visit is worth to the priced policy in one shift.
 *
 * <p><b>A preventive visit</b> is worth its hours times the amount by which the output that it stops lies below its
 * {@link Pacing threshold}. So it is worth most on an asset that stands anyway.
 *
 * <p><b>A repair</b> is worth the output that it restores until the next likely access or, if there is {@link Queueing a queue}, for
 * longer; the preventive work that it would
 * push aside later, and what it would cost unfinished times the risk that there is no later chance. If its asset still
 * runs, it is also paced as preventive work is.
 *
 * <p>Either also saves its fare on a later trip, and is never worth more than finishing its job would bring.
 */
final class Prices {
    /** How strongly the trips that repairs will make lower the fare of a few preventive jobs. */
    private static final double LIFTS = 4;
    /** The share of its worth that an hour keeps in a visit which leaves its job needing as many visits as before. */
    private static final double CUT_SHORT = 0.1;
    /** A windless day is never sure, so work on an asset that stands saves at least this share of its usual output. */
    private static final double STANDING = 0.25;
    /** Jobs that cannot wait are worth this many times their trip. */
    static final double OWN_TRIP = 1.25;

    private final Season season;
    private final Rules rules;
    private final TaskRules tasks;
    private final Timetable timetable;
    private final Outlook outlook;
    private final Output output;
    private final PatternSearch search;
    private final Demand demand;
    private final Pacing pacing;
    private final Queueing queueing;
    // By asset: the latest pricing in which some visit is likely to stop it, and for how long.
    private final long[] stoppedIn;
    private final double[] stoppedHours;
    /** By task: whether a later visit would do as well for some job. */
    private final boolean[] canWait;

    /** By task with open jobs: whether a vessel that could do it can sail. */
    private final boolean[] served;
    /** By task: {@link Pacing#surplus}, or NaN until it is asked for. */
    private final double[] surplus;

    private final IntToDoubleFunction preference = this::preference;

    private final IntPredicate canBeServed;
    private Tuning tuning = Tuning.DEFAULT;
    private long pricing;
    private double income;
    // Of the task that is being priced.
    private int task;
    private JobQueue queue;
    private double fare;
    /** The fare with which a few preventive jobs pay for a trip by themselves. */
    private double ownTrip;

    private double waiting;
    private double accesses;
    // Of the job that was priced last.
    private int lastLeft;
    private double lastStops;
    private double lastRestored;
    private double value;

    Prices(Dispatcher policy, PatternSearch search) {
        this.search = search;
        season = policy.season;
        rules = season.rules;
        tasks = rules.byTask;
        timetable = season.timetable;
        outlook = policy.outlook;
        output = season.books.output;
        demand = new Demand(season, outlook);
        pacing = new Pacing(season, outlook, demand);
        queueing = new Queueing(season, outlook, demand);
        stoppedIn = new long[rules.grid.assets];
        stoppedHours = new double[rules.grid.assets];
        canWait = new boolean[rules.tasks];
        served = new boolean[rules.tasks];
        surplus = new double[rules.tasks];
        queue = season.books.queues[0];
        canBeServed = season.offers::canBeServed;
    }

    void tune(Tuning parameters, List<Double> failureRates) {
        tuning = parameters;
        demand.expect(failureRates);
        queueing.expect();
    }

    /** Takes stock of the open jobs. Only the tasks that are {@code workable} can be priced. */
    void prepare(double incomePerHour, IntPredicate workable) {
        income = incomePerHour;
        pricing++;
        demand.count();
        Arrays.fill(search.wanted, 0);
        Arrays.fill(canWait, false);
        for (int at = 0; at < demand.opened; at++) {
            int open = demand.open[at];
            served[open] = workable.test(open);
            surplus[open] = Double.NaN;
            if (tasks.paced[open] && served[open]) {
                pacing.set(open, tuning);
            }
        }
        queueing.set();
    }

    void set(double incomePerHour) {
        prepare(incomePerHour, canBeServed);
        // Repairs go first, so that other jobs can join them on their assets.
        for (int pass = 0; pass < 2; pass++) {
            for (int at = 0; at < demand.opened; at++) {
                if (served[demand.open[at]] && rules.corrective[demand.open[at]] == (pass == 0)) {
                    price(demand.open[at]);
                }
            }
        }
    }

    /** Whether a job that a route could do was left because it can wait, and not because it cannot pay. */
    boolean anyCanWait(int route) {
        return IntStream.range(0, rules.tasks).anyMatch(i -> canWait[i] && rules.canDo[route * rules.tasks + i]);
    }

    private void price(int next) {
        task = next;
        lastLeft = 0;
        queue = season.books.queues[task];
        boolean alike = !rules.merge && rules.grid.assets == rules.turbines;
        int jobs = season.offers.list(task, season.trips.longestFirst[task], alike ? null : preference);
        if (jobs == 0) {
            return;
        }
        setFare();
        double hours = hoursAtHand();
        for (int k = 0; k < jobs && hours > 0; k++) {
            int place = season.offers.place(task, k);
            if (offer(place)) {
                hours -= tasks.byHours[task] ? Math.min(queue.state(place).hoursLeft, rules.visitHours[task]) : 0;
            } else if (season.offers.areInQueueOrder(task)) {
                return;
            }
        }
    }

    /** That of one job's next visit, if it has so many left. With {@code restarted}, its asset is taken to run by then. */
    double worth(int ofTask, int place, int left, boolean restarted) {
        task = ofTask;
        queue = season.books.queues[task];
        setFare();
        int asset = queue.turbine[place];
        return value(place, left, restarted && tasks.stopsAsset[task] ? rules.grid.weight[asset] : stopped(asset));
    }

    private void setFare() {
        if (rules.corrective[task]) {
            prepareRepairs();
        } else {
            // Too few jobs to fill a trip must each bear more of it, unless they can go along with repairs.
            double unfilled =
                    outlook.load[task] > demand.openServices ? outlook.load[task] / demand.openServices - 1 : 0;
            fare = tuning.serviceFare() * outlook.fare[task] * (1 + unfilled / (1 + LIFTS * company()));
            ownTrip = unfilled > 0 ? OWN_TRIP * outlook.fare[task] * (1 + unfilled) : 0;
            if (tasks.keepsStopped[task]) {
                // Once begun, it restores output as a repair does.
                waiting = waitingLoss();
                accesses = Math.max(1, 1 / company());
            }
        }
    }

    /** Jobs that a vessel stays for are done one after another, so no more need a price than fill the vessels' hours. */
    private double hoursAtHand() {
        if (!rules.stays[task] || !tasks.byHours[task] || tasks.tow[task]) {
            return Double.POSITIVE_INFINITY;
        }
        double hours = 0;
        for (int r = 0; r < rules.routes; r++) {
            hours += rules.canDo[r * rules.tasks + task] ? season.trips.free[r] * (season.trips.siteHours[r] + 1) : 0;
        }
        return hours;
    }

    /** Repairs go by the output that a visit brings nearer, and other jobs by whether they press and how little they stop. */
    private double preference(int place) {
        int asset = queue.turbine[place];
        if (rules.corrective[task]) {
            double restored = output.restored(asset, task);
            if (restored > 0) {
                return restored / queue.visitsLeft[place];
            }
        }
        if (pacing.presses(task, place)) {
            return 1 - stopped(asset);
        }
        // Work that is spread over more jobs than can be finished is wasted, however cheap.
        return place - queue.head < pacing.finishable[task] ? -stopped(asset) : Double.NEGATIVE_INFINITY;
    }

    /** The turbines' worth of output that a visit stops, beyond what another visit of this shift is likely to. */
    private double stopped(int asset) {
        if (stoppedIn[asset] != pricing || !rules.merge) {
            return output.running(asset, task);
        }
        // A repair that ends in this shift would let the asset run again, so a longer visit keeps it standing.
        double beyond = Math.max(0, 1 - stoppedHours[asset] / rules.visitHours[task]);
        return tasks.stopsAsset[task] ? beyond * rules.grid.weight[asset] : 0;
    }

    private boolean offer(int place) {
        int left = queue.visitsLeft[place];
        int asset = queue.turbine[place];
        double stops = stopped(asset);
        double restored = output.restored(asset, task);
        // Most jobs are like the one before.
        if (left != lastLeft
                || stops != lastStops
                || restored != lastRestored
                || tasks.detailed[task]
                || (tasks.paced[task] && pacing.hasDates(task))
                || rules.grid.weight[asset] != 1) {
            value = value(place, left, stops);
        }
        lastLeft = rules.grid.weight[asset] == 1 ? left : 0;
        lastStops = stops;
        lastRestored = restored;
        if (!(value > 0)) {
            return false;
        }
        int k = search.wanted[task]++;
        search.worth[search.first[task] + k + 1] = search.worth[search.first[task] + k] + value;
        season.trips.job[season.trips.firstVisit[task] + k] = place;
        if (tasks.byHours[task]) {
            double perHour = value / rules.visitHours[task];
            if (queue.state(place).hoursLeft <= tasks.longestVisit[task] && !tasks.tow[task]) {
                // A job that one visit could finish still needs one after a visit that is cut short.
                double time =
                        Math.min(value, rules.stays[task] ? fare + queueing.worth[task] : 0) / rules.visitHours[task];
                perHour = Math.max(CUT_SHORT * perHour, time);
            }
            double last = left > 1 && rules.corrective[task] ? value(place, 1, stops) : value;
            double before = Math.max(0, queue.state(place).hoursLeft - rules.visitHours[task]);
            search.offerHours(task, k, Math.max(last, value) + before * value / rules.visitHours[task], perHour);
        }
        boolean restarts = stops > 0 || (left == 1 && restored >= rules.grid.weight[asset]);
        if (restarts && k < outlook.load[task] && stoppedIn[asset] != pricing) {
            stoppedIn[asset] = pricing;
            stoppedHours[asset] = rules.visitHours[task];
        }
        return true;
    }

    /** That of a visit of the usual length to a job with so many left. */
    private double value(int place, int left, double stops) {
        int shift = season.books.shift;
        int asset = queue.turbine[place];
        double visit = rules.visitHours[task];
        double restored = output.restored(asset, task);
        double unfinished = Math.max(
                outlook.finishing.penalty(task, queue, place),
                outlook.finishing.job(
                                task,
                                left,
                                restored,
                                output.running(asset, task),
                                Math.max(left, restored > 0 ? queue.work : 0))
                        + outlook.finishing.call(task, left));
        double asked = !rules.corrective[task] && ownTrip > fare && pacing.cannotWait(task, place) ? ownTrip : fare;
        double risk = 0;
        double prize = 0;
        if (tasks.paced[task]) {
            double level = pacing.thresholdOf(task, place);
            if (stops == 0 && tasks.stopsAsset[task]) {
                level = Math.max(level, STANDING * outlook.calmIncome[task * timetable.shifts + shift]);
            }
            asked += visit * level * Math.max(1, tasks.stopsAsset[task] ? rules.grid.weight[asset] : 0);
            // The more of the access left a job needs, the likelier it is that a storm leaves it unfinished.
            double needs = left / (pacing.access[task] + 1);
            risk = needs * needs / 2;
        }
        if (restored > 0) {
            int at = task * timetable.shifts + shift;
            double hours = timetable.hours(shift);
            double nextIncome = (income + outlook.calmIncome[at]) / 2;
            double saved = left == 1
                    ? income * (hours - visit) + nextIncome * visit + waiting
                    : tuning.earlyVisit() * (nextIncome * hours + (waiting + outlook.waitingLoss[at]) / 2);
            asked += restored * tuning.waiting() * saved * accesses;
            risk = left == 1 ? outlook.lastChance[at] : outlook.fewChances[at];

            prize = restored
                    * (outlook.incomeLeft[Math.min(shift + left, timetable.shifts)]
                            + (left == 1 ? income * (hours - visit) : 0));
        }
        double chance = chanceToFinish(left);
        double most = chance * (unfinished + prize) / left
                + (chance == 1 ? 0 : (1 - chance) * progress(place, left, restored))
                - rules.visitCost[task];
        asked += risk * most;
        canWait[task] |= asked < most;
        return (asked < most ? asked : most) - income * visit * stops;
    }

    /**
     * What a visit saves after the season if its job stays unfinished: its own cost, and the wait of the jobs behind it. A
     * stopped asset is worked on to the last day, as a farm that is run live goes on.
     */
    private double progress(int place, int left, double restored) {
        Finishing finishing = outlook.finishing;
        double running = output.running(queue.turbine[place], task);
        double cost = finishing.job(task, left, restored, running, left) + finishing.call(task, left);
        return restored > 0 || cost > finishing.penalty(task, queue, place)
                ? finishing.job(task, 1, restored, running, queue.size()) - finishing.job(task, 0, restored, running, 0)
                : 0;
    }

    private void prepareRepairs() {
        double displaced = 0;

        for (int at = 0; at < demand.opened && !tasks.paced[task]; at++) {
            int other = demand.open[at];
            double rivalry = outlook.rivalry[other * rules.tasks + task];
            if (tasks.paced[other] && served[other] && rivalry > 0) {
                surplus[other] = Double.isNaN(surplus[other]) ? pacing.surplus(other, income) : surplus[other];
                displaced = Math.max(displaced, rivalry * surplus[other]);
            }
        }
        fare = tuning.repairFare() * outlook.fare[task] + tuning.displacement() * displaced + queueing.heldUp(task);
        waiting = waitingLoss();
        // To put a repair off pays only once another shares its trip, which on a small farm takes many accesses.
        accesses = Math.max(1 / company(), queueing.accesses[task]);
    }

    /** What a stopped turbine loses from this shift's end until the next access: by the forecast while that lasts. */
    private double waitingLoss() {
        double loss = 0;
        Ahead ahead = season.ahead;
        for (int k = 0; k < ahead.shifts; k++) {
            int shift = season.books.shift + 1 + k;
            if (ahead.hasAccess(k, task, outlook)) {
                return loss;
            }
            loss += ahead.incomePerHour[k] * timetable.hours(shift);
        }
        return loss + outlook.waitingLoss[task * timetable.shifts + season.books.shift + ahead.shifts];
    }

    /** The failures to be expected from one access to the next; never 0. */
    private double company() {
        int shift = season.books.shift;
        double failures =
                demand.allFailuresPerHour * (timetable.startHour[timetable.shifts] - timetable.startHour[shift]);
        return (failures + 0.01) / (outlook.accessLeft[task * timetable.shifts + shift] + 1);
    }

    /** Roughly, the chance that a job visited now gets the rest of its visits. */
    private double chanceToFinish(int left) {
        int shift = season.books.shift;
        if (left > timetable.shifts - shift) {
            return 0;
        }
        if (left == 1 || outlook.capacity[task] == 0) {
            return 1;
        }
        double chance = (outlook.accessLeft[task * timetable.shifts + shift] + 0.5) / left;
        return chance < 1 ? chance * chance : 1;
    }
}
