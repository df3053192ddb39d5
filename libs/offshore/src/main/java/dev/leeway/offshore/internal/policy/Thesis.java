package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Season;
import java.util.Arrays;

/**
 * Algorithm 5 of Gutierrez-Alcoba (2017) with the fitness of section 6.4.3: while the fittest pattern beats idling,
 * send it. Fitness is a sum over visits, here with its sign turned, so that more is better:
 *
 * <ul>
 *   <li>a visit costs its parts and, if preventive, its downtime;
 *   <li>it saves its share of the penalty, times the jobs behind schedule, times the share of the season gone;
 *   <li>a repair also saves its share of a turbine's mean income for the rest of the season;
 *   <li>preventive work that is on schedule counts its hours and no costs, if the wind is below the month's mean.
 * </ul>
 */
public final class Thesis extends Dispatcher {
    public static final Kind KIND = new Kind("the published heuristic", false, Thesis::new);

    private final PatternSearch search;
    private final int mostSeats;
    private final int[] fittest;
    /** By task: whether a trip with such a visit has its cost ignored. */
    private final boolean[] sailsFree;

    private Thesis(Season season, Outlook outlook) {
        super(season, outlook);
        search = new PatternSearch(season);
        mostSeats = Arrays.stream(rules.seats).max().orElse(0);
        fittest = new int[rules.tasks];
        sailsFree = new boolean[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        while (true) {
            for (int i = 0; i < rules.tasks; i++) {
                value(i, incomePerHour, windMs);
            }
            int route = -1;
            double mostGain = 0;
            for (int r = 0; r < rules.routes; r++) {
                if (trips.free[r] > 0) {
                    trips.declined[r] = search.search(r);
                    double gain = trips.declined[r] - (sailsFree(search.best) ? 0 : rules.tripCost[r]);
                    if (gain > mostGain) {
                        route = r;
                        mostGain = gain;
                        System.arraycopy(search.best, 0, fittest, 0, fittest.length);
                    }
                }
            }
            if (route < 0) {
                return;
            }
            search.send(route, fittest, trips.declined[route]);
        }
    }

    @Override
    public String whySent(int trip, double incomePerHour) {
        return "the fittest pattern left, and better than idling";
    }

    private boolean sailsFree(int[] pattern) {
        for (int i = 0; i < pattern.length; i++) {
            if (pattern[i] > 0 && sailsFree[i]) {
                return true;
            }
        }
        return false;
    }

    /** Values the task's visits for the next trip, given the trips already chosen. */
    private void value(int task, double income, double windMs) {
        JobQueue queue = season.books.queues[task];
        int shift = season.books.shift;
        int shifts = season.timetable.shifts;
        int visits = rules.visits[task];
        int taken = trips.visits[task];
        double jobsLeft = Math.ceilDiv(queue.work - taken, visits);
        double behind = rules.corrective[task] ? jobsLeft : jobsLeft - (1 - outlook.pace[shift]) * openedThisYear(task);
        double value =
                (shift + 1.0) / shifts * rules.penalty[task] / visits * Math.max(0, behind) - rules.visitCost[task];
        sailsFree[task] = !rules.corrective[task]
                && behind <= 0
                && windMs < outlook.climate.windMs[season.timetable.month[shift]];
        if (rules.corrective[task]) {
            value += (shifts - shift - 1.0) / shifts * outlook.incomeLeft[0] / visits;
        } else {
            value = sailsFree[task] ? rules.visitHours[task] : value - income * rules.visitHours[task];
        }
        search.wanted[task] = value > 0 ? workableJobs(task) : 0;
        int end = Math.min(search.wanted[task], taken + mostSeats);
        for (int k = taken; k <= end; k++) {
            search.worth[search.first[task] + k] = (k - taken) * value;
            if (k < end && rules.byTask.byHours[task]) {
                search.offerHours(
                        task,
                        k,
                        value * queue.visitsLeft[season.offers.place(task, k)],
                        value / rules.visitHours[task]);
            }
        }
    }

    /** The pace is that of a year, and so holds for the jobs of this one. */
    private double openedThisYear(int task) {
        int years = season.books.shift / rules.farm.shifts().perYear();
        int earlier = rules.farm.plannedJobs(
                rules.farm.tasks().get(task), years * rules.farm.shifts().perYear());
        // A live farm's numbers run on from its earlier seasons.
        return Math.min(
                season.books.queues[task].opened - earlier,
                Math.ceil(rules.farm.tasks().get(task).perYear()));
    }
}
