package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;

/**
 * When to do the work that stops an asset which would otherwise run. It should go to the shifts with the least
 * production. A task's <i>threshold</i> is the income an hour such that the access still expected below it before the jobs
 * are due, less what repairs will take, just holds the work that is left. If all the season's access is too little, the threshold
 * climbs until a visit is worth its share of what an unfinished job costs.
 */
final class Pacing {
    private static final int LEVELS = Climate.LEVELS;
    /** The shortfall of access, as a share of what is expected, at which a visit is worth all that it can be. */
    private static final double DESPERATE = 0.5;

    private static final int NEAR_SHIFTS = 20;
    /** How far this shift's wind, against the season's, tells the next access's. */
    private static final double PERSISTENCE = 0.3;
    // Preventive work is sure to be finished if it needs under this share of the access left, and that is this many
    // shifts.
    private static final double SAFE_SHARE = 0.8;
    private static final double SAFE_ACCESS = 20;
    /** The least time that jobs with dates of their own are taken to have. */
    private static final double LEAST_NOTICE_HOURS = 30 * 24;

    private static final double PRESSING_HOURS = 14 * 24;

    // By paced task with open jobs.
    final double[] threshold;

    /** The later shifts with access. */
    final double[] access;
    /** How many of its jobs can be expected to be finished by then. */
    final int[] finishable;

    private final double[] pressingBefore;
    /** Whether all the access until a date within the season is needed. */
    private final boolean[] behind;

    private final Season season;
    private final Rules rules;
    private final Outlook outlook;
    private final Timetable timetable;
    private final Demand demand;

    Pacing(Season season, Outlook outlook, Demand demand) {
        this.season = season;
        this.outlook = outlook;
        this.demand = demand;
        rules = season.rules;
        timetable = season.timetable;
        threshold = new double[rules.tasks];

        access = new double[rules.tasks];
        finishable = new int[rules.tasks];
        pressingBefore = new double[rules.tasks];
        behind = new boolean[rules.tasks];
    }

    void set(int task, Tuning tuning) {
        findThreshold(task, dueShift(task), tuning);
        boolean putsOff = hasDates(task) && threshold[task] < outlook.climate.levels[LEVELS - 1];
        pressingBefore[task] = putsOff ? season.books.now() + PRESSING_HOURS : Double.NEGATIVE_INFINITY;
    }

    /** The threshold of one job. One that presses goes in any wind. */
    double thresholdOf(int task, int place) {
        return presses(task, place) ? outlook.climate.levels[LEVELS - 1] : threshold[task];
    }

    /** Whether a job has a date of its own that is near, and would be put off by its task's threshold. */
    boolean presses(int task, int place) {
        return rules.byTask.paced[task]
                && outlook.dueHour(task, season.books.queues[task], place, season.books.shift) < pressingBefore[task];
    }

    /** Whether a job would be late if it waited for company. Lateness has no price, so nothing else would send a boat for it. */
    boolean cannotWait(int task, int place) {
        return behind[task] || presses(task, place);
    }

    boolean hasDates(int task) {
        return rules.corrective[task] || rules.byTask.atIntervals[task];
    }

    /** What a later visit is expected to gain below the threshold. */
    double surplus(int task, double income) {
        double now = rules.visitHours[task] * (threshold[task] - income);
        return (1 - PERSISTENCE) * expectedSurplus(task) + PERSISTENCE * (now > 0 ? now : 0);
    }

    /** The first shift that is too late for the task's jobs, on average. */
    private int dueShift(int task) {
        int shift = season.books.shift;
        if (!hasDates(task)) {
            return timetable.yearEnd(shift);
        }
        JobQueue queue = season.books.queues[task];
        int jobs = Math.min(queue.size(), rules.byTask.assets[task].length);
        double hours = 0;
        for (int at = queue.head; at < queue.head + jobs; at++) {
            hours += Math.max(LEAST_NOTICE_HOURS, outlook.dueHour(task, queue, at, shift) - timetable.startHour[shift]);
        }
        return (int) Math.min(
                timetable.shifts,
                shift + Math.rint(hours / jobs / 24 * rules.farm.shifts().perDay()));
    }

    private void findThreshold(int task, int due, Tuning tuning) {
        int shift = season.books.shift;
        JobQueue queue = season.books.queues[task];
        double[] levels = outlook.climate.levels;
        int first = task * timetable.shifts;
        double supply = supplyUpTo(task, LEVELS - 1, due);
        double repairs = demand.repairs(task);
        double services = demand.services(task);
        double left = outlook.accessLeft[first + shift] - outlook.accessLeft[first + due - 1];
        double byVolume = services / (spare(task, due, repairs) * tuning.usableAccess());
        double inTurn = Math.max(queue.visitsLeft[queue.tail - 1], (double) queue.work / demand.atOnce(task));
        double byLength = inTurn / (left + 1);
        double share = (byVolume > byLength ? byVolume : byLength) * (left + 1 + tuning.reserveShifts()) / (left + 1);
        access[task] = outlook.accessLeft[first + shift];
        finishable[task] = byVolume <= 1 ? queue.size() : (int) Math.ceil(queue.size() / byVolume);
        // Keeping the last jobs level keeps the last trips full, but a storm would then leave them all unfinished.
        season.trips.longestFirst[task] = !rules.corrective[task]
                && !rules.byTask.detailed[task]
                && share < SAFE_SHARE
                && left > SAFE_ACCESS
                && queue.size() <= 2 * outlook.capacity[task];
        double need = share * supply;
        behind[task] = need >= supply && due < timetable.shifts;
        if (need < supply) {
            int q = 1;
            while (supplyUpTo(task, q, due) <= need) {
                q++;
            }
            double below = supplyUpTo(task, q - 1, due);
            double part = (need - below) / (supplyUpTo(task, q, due) - below);
            threshold[task] = levels[q - 1] + part * (levels[q] - levels[q - 1]);
        } else {
            if (due < timetable.shifts) {
                // A job that is late costs nothing more, unless the fleet never catches up.
                double later = demand.servicesPerHour(task)
                        * (timetable.startHour[timetable.shifts] - timetable.startHour[due]);
                double overall = (services + later) / (spare(task, timetable.shifts, repairs) * tuning.usableAccess());
                share = overall > 1 ? Math.min(share, overall) : 1;
            }
            double excess = share < 1 + DESPERATE ? (share - 1) / DESPERATE : 1;
            threshold[task] = levels[LEVELS - 1]
                    + excess * excess * rules.penalty[task] / rules.visits[task] / rules.visitHours[task];
        }
    }

    /** The visits that are left for paced work until a shift. Repairs may wait a little, so they never take all. */
    private double spare(int task, int until, double openRepairs) {
        double supply = supplyUpTo(task, LEVELS - 1, until);
        double hours = timetable.startHour[until] - timetable.startHour[season.books.shift];
        return Math.max(0.1 * supply, supply - (openRepairs + demand.arrivalsPerHour(task) * hours));
    }

    /** The visits that the fleet could make from this shift until before another, at incomes up to a level. */
    private double supplyUpTo(int task, int level, int until) {
        int first = task * timetable.shifts;
        return outlook.supply[(first + season.books.shift) * LEVELS + level]
                - (until < timetable.shifts ? outlook.supply[(first + until) * LEVELS + level] : 0);
    }

    /** What a visit can expect to gain below the threshold in the coming weeks. */
    private double expectedSurplus(int task) {
        double[] levels = outlook.climate.levels;
        double below = 0;
        double sum = 0;
        for (int q = 1; q < LEVELS; q++) {
            double upTo = supplyUpTo(task, q, season.books.shift + NEAR_SHIFTS);
            double gain = threshold[task] - (levels[q - 1] + levels[q]) / 2;
            sum += gain > 0 ? gain * (upTo - below) : 0;
            below = upTo;
        }
        return below > 0 ? rules.visitHours[task] * sum / below : 0;
    }
}
