package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import java.util.Arrays;
import java.util.List;

/**
 * What each visit is worth to the priced policy in one shift.
 *
 * <p><b>Preventive work</b> should go to the shifts with the least production. The <i>threshold</i> is the income an
 * hour such that the access still expected below it, less what repairs will take, just holds the work that is left. A
 * visit is worth its hours times the amount by which this shift lies below the threshold. If all the access left is too
 * little, the threshold climbs until a visit is worth its share of the penalty.
 *
 * <p><b>A repair</b> is worth the production saved until the next likely access, the preventive work that it would push
 * aside later, and its penalty times the risk that there is no later chance.
 *
 * <p>Either also saves its fare on a later trip, and is never worth more than finishing its job would bring.
 */
final class Prices {
    private static final int LEVELS = Climate.LEVELS;
    /** The shortfall of access, as a share of what is expected, at which a visit is worth all that it can be. */
    private static final double DESPERATE = 0.5;

    private static final int NEAR_SHIFTS = 20;
    /** How far this shift's wind, against the season's, tells the next access's. */
    private static final double PERSISTENCE = 0.3;
    /** How strongly the trips that repairs will make lower the fare of a few preventive jobs. */
    private static final double LIFTS = 4;
    // Preventive work is sure to be finished if it needs under this share of the access left, and that is this many
    // shifts.
    private static final double SAFE_SHARE = 0.8;
    private static final double SAFE_ACCESS = 20;

    /** By preventive task. */
    final double[] threshold;

    final Waiting waitingForAccess;

    private final Dispatcher policy;
    private final Season season;
    private final Rules rules;
    private final Outlook outlook;
    private final PatternSearch search;
    /** By preventive task: what a later visit is expected to gain below the threshold. */
    private final double[] surplus;

    private final double[] failuresPerHour;
    private Tuning tuning = Tuning.DEFAULT;
    private double hoursLeft;
    private double failuresLeft;
    private int openServices;

    Prices(Dispatcher policy, PatternSearch search) {
        this.policy = policy;
        season = policy.season;
        this.search = search;
        rules = season.rules;
        outlook = policy.outlook;
        waitingForAccess = new Waiting(season, outlook);
        failuresPerHour = new double[rules.tasks];
        threshold = new double[rules.tasks];
        surplus = new double[rules.tasks];
    }

    void tune(Tuning parameters, List<Double> failureRates) {
        tuning = parameters;
        Arrays.setAll(failuresPerHour, i -> rules.farm.failuresPerHour(failureRates.get(i)));
    }

    void set(double income) {
        hoursLeft =
                season.timetable.startHour[season.timetable.shifts] - season.timetable.startHour[season.books.shift];
        failuresLeft = 0;
        openServices = 0;
        for (int i = 0; i < rules.tasks; i++) {
            failuresLeft += failuresPerHour[i] * hoursLeft;
            openServices += rules.corrective[i] ? 0 : season.books.queues[i].size();
        }
        for (int i = 0; i < rules.tasks; i++) {
            surplus[i] = 0;
            search.wanted[i] = 0;
            if (!rules.corrective[i] && season.books.queues[i].size() > 0) {
                findThreshold(i);
                priceServices(i, income);
                double now = rules.visitHours[i] * (threshold[i] - income);
                surplus[i] = (1 - PERSISTENCE) * expectedSurplus(i) + PERSISTENCE * (now > 0 ? now : 0);
            }
        }
        for (int i = 0; i < rules.tasks; i++) {
            if (rules.corrective[i] && season.books.queues[i].size() > 0) {
                priceRepairs(i, income);
            }
        }
    }

    private void findThreshold(int task) {
        Books books = season.books;
        JobQueue queue = books.queues[task];
        double[] levels = outlook.climate.levels;
        int at = task * season.timetable.shifts + books.shift;
        double supply = outlook.supplyFrom(task, books.shift);

        double services = 0;
        double repairs = 0;
        for (int j = 0; j < rules.tasks; j++) {
            double rivalry = outlook.rivalry[task * rules.tasks + j];
            if (rules.corrective[j]) {
                repairs += rivalry * (books.queues[j].work + failuresPerHour[j] * hoursLeft * rules.visits[j]);
            } else {
                services += rivalry * books.queues[j].work;
            }
        }
        // Repairs may wait a little for a calm shift, so they never take all of it.
        double spare = supply - repairs > 0.1 * supply ? supply - repairs : 0.1 * supply;
        double access = outlook.accessLeft[at];
        int longest = queue.visitsLeft[queue.tail - 1];
        double byVolume = services / (spare * tuning.usableAccess());
        double byLength = longest / (access + 1);
        double share =
                (byVolume > byLength ? byVolume : byLength) * (access + 1 + tuning.reserveShifts()) / (access + 1);
        // Keeping the last jobs level keeps the last trips full, but a storm would then leave them all unfinished.
        season.trips.longestFirst[task] =
                share < SAFE_SHARE && access > SAFE_ACCESS && queue.size() <= 2 * outlook.capacity[task];
        double need = share * supply;
        double top = levels[LEVELS - 1];
        double[] table = outlook.supply;
        int row = at * LEVELS;
        if (need < supply) {
            int q = 1;
            while (table[row + q] <= need) {
                q++;
            }
            double part = (need - table[row + q - 1]) / (table[row + q] - table[row + q - 1]);
            threshold[task] = levels[q - 1] + part * (levels[q] - levels[q - 1]);
        } else {
            double excess = share < 1 + DESPERATE ? (share - 1) / DESPERATE : 1;
            threshold[task] = top + excess * excess * rules.penalty[task] / rules.visits[task] / rules.visitHours[task];
        }
    }

    /** What a preventive visit can expect to gain below the threshold in the coming weeks. */
    private double expectedSurplus(int task) {
        double[] levels = outlook.climate.levels;
        int shifts = season.timetable.shifts;
        int shift = season.books.shift;
        int from = (task * shifts + shift) * LEVELS;
        int to = from + NEAR_SHIFTS * LEVELS;
        double below = 0;
        double sum = 0;
        for (int q = 1; q < LEVELS; q++) {
            double upTo = outlook.supply[from + q] - (shift + NEAR_SHIFTS < shifts ? outlook.supply[to + q] : 0);
            double gain = threshold[task] - (levels[q - 1] + levels[q]) / 2;
            sum += gain > 0 ? gain * (upTo - below) : 0;
            below = upTo;
        }
        return below > 0 ? rules.visitHours[task] * sum / below : 0;
    }

    private void priceServices(int task, double income) {
        JobQueue queue = season.books.queues[task];
        // Too few jobs to fill a trip must each bear more of it, unless they can go along with repairs.
        double unfilled = outlook.load[task] > openServices ? outlook.load[task] / openServices - 1 : 0;
        double fare = outlook.fare[task] * (1 + unfilled / (1 + LIFTS * company(task)));
        double price = rules.visitHours[task] * threshold[task] + tuning.serviceFare() * fare;
        boolean fromBack = season.trips.longestFirst[task];
        int jobs = policy.workableJobs(task);
        int left = 0;
        double value = 0;
        for (int k = 0; k < jobs; k++) {
            int jobLeft = queue.visitsLeft[fromBack ? queue.tail - 1 - k : queue.head + k];
            if (jobLeft != left) {
                left = jobLeft;
                double most = chanceToFinish(task, left) * rules.penalty[task] / left - rules.visitCost[task];
                // The more of the access left a job needs, the likelier it is that a storm leaves it unfinished.
                double risk = left / (outlook.accessLeft[task * season.timetable.shifts + season.books.shift] + 1);
                double asked = price + risk * risk / 2 * most;
                value = (asked < most ? asked : most) - income * rules.visitHours[task];
            }
            if (!offer(task, value)) {
                return;
            }
        }
    }

    private void priceRepairs(int task, double income) {
        JobQueue queue = season.books.queues[task];
        int shift = season.books.shift;
        int shifts = season.timetable.shifts;
        int at = task * shifts + shift;
        double hours = season.timetable.hours(shift);
        double nextIncome = (income + outlook.calmIncome[at]) / 2;
        double waiting = waitingForAccess.loss(task);
        double displaced = 0;
        for (int j = 0; j < rules.tasks; j++) {
            double loss = outlook.rivalry[j * rules.tasks + task] * surplus[j];
            displaced = loss > displaced ? loss : displaced;
        }
        // To put a repair off pays only once another shares its trip, which on a small farm takes many accesses.
        double accesses = company(task) < 1 ? 1 / company(task) : 1;
        double later = tuning.repairFare() * outlook.fare[task] + tuning.displacement() * displaced;
        int jobs = policy.workableJobs(task);
        int left = 0;
        double value = 0;
        for (int k = 0; k < jobs; k++) {
            if (queue.visitsLeft[queue.head + k] != left) {
                left = queue.visitsLeft[queue.head + k];
                double visit = rules.visitHours[task];
                double saved = left == 1
                        ? income * (hours - visit) + nextIncome * visit + waiting
                        : tuning.earlyVisit() * (nextIncome * hours + (waiting + outlook.waitingLoss[at]) / 2);
                double risk = left == 1 ? outlook.lastChance[at] : outlook.fewChances[at];
                double prize = rules.penalty[task]
                        + outlook.incomeLeft[Math.min(shift + left, shifts)]
                        + (left == 1 ? income * (hours - visit) : 0);
                double most = chanceToFinish(task, left) * prize / left - rules.visitCost[task];
                value = tuning.waiting() * saved * accesses + later + risk * most;
                value = value < most ? value : most;
            }
            if (!offer(task, value)) {
                return;
            }
        }
    }

    /** The failures to be expected from one access to the next; never 0. */
    private double company(int task) {
        return (failuresLeft + 0.01) / (outlook.accessLeft[task * season.timetable.shifts + season.books.shift] + 1);
    }

    /** Roughly, the chance that a job visited now gets the rest of its visits. */
    private double chanceToFinish(int task, int left) {
        int shift = season.books.shift;
        if (left > season.timetable.shifts - shift) {
            return 0;
        }
        if (left == 1 || outlook.capacity[task] == 0) {
            return 1;
        }
        double chance = (outlook.accessLeft[task * season.timetable.shifts + shift] + 0.5) / left;
        return chance < 1 ? chance * chance : 1;
    }

    private boolean offer(int task, double value) {
        if (value > 0) {
            int at = search.first[task] + search.wanted[task]++;
            search.worth[at + 1] = search.worth[at] + value;
        }
        return value > 0;
    }
}
