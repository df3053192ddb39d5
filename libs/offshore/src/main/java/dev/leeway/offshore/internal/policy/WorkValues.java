package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Roster;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What the priced policy takes each work order to be worth in one shift. The orders stand in for the season's repairs, and
 * for its services on their assets; its other services still compete with them for the calm days.
 */
public final class WorkValues {
    /** Above the number of any job of a season. */
    private static final int FIRST_NUMBER = 100_000_000;
    /** A job that has begun goes before its like, so that work is not spread over the whole farm. */
    private static final double BEGUN = 1.15;
    /** The share of its task's penalty that it is worth to keep a due date. */
    private static final double LATENESS = 0.1;
    /** How far an access that is forecast is counted on. */
    private static final double TRUST = 0.8;

    private final Season season;
    private final Outlook outlook;
    private final Rules rules;
    private final Prices prices;
    private final double income;
    private final List<String> tasks;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The assets that run again once this shift's repairs are made. A service there stops them anew. */
    private final Set<String> restarted = new HashSet<>();

    /**
     * Prices one shift.
     *
     * @param shift one beyond the season is priced as its last
     * @param weather begins with the shift
     * @param canFinish whether an order could be finished in it
     */
    public WorkValues(
            Outlook outlook,
            DeskState books,
            int shift,
            List<WorkOrder> orders,
            List<ShiftWeather> weather,
            Predicate<WorkOrder> canFinish) {
        this.outlook = outlook;
        rules = outlook.rules;
        tasks = rules.farm.tasks().stream().map(Task::id).toList();
        season = new Season(outlook, Policy.PRICED);
        new Roster(rules).load(books, season);
        season.books.shift = Math.min(shift, outlook.timetable.shifts - 1);
        season.tune(books.plan().tuning(), books.plan().failureRates());
        for (int task = 0; task < rules.tasks; task++) {
            JobQueue queue = season.books.queues[task];
            while (rules.corrective[task] && !rules.byTask.tow[task] && queue.size() > 0) {
                season.books.remove(task, queue.tail - 1);
            }
        }
        orders.forEach(this::enter);
        season.foresee(weather.subList(1, weather.size()));
        season.open.find();
        income = weather.getFirst().incomePerHour();
        prices = ((Priced) season.dispatcher()).prices;
        prices.prepare(income, _ -> true);
        List<WorkOrder> repairs = orders.stream()
                .filter(order -> numbers.containsKey(order.id()) && rules.corrective[tasks.indexOf(order.task())])
                .filter(order -> restored(order) > 0)
                .toList();
        repairs.forEach(order -> restarted.add(order.asset()));
        repairs.stream().filter(canFinish.negate()).forEach(order -> restarted.remove(order.asset()));
    }

    private void enter(WorkOrder order) {
        int task = tasks.indexOf(order.task());
        if (rules.byTask.remote[task] || rules.byTask.tow[task]) {
            return;
        }
        JobQueue queue = season.books.queues[task];
        int asset = rules.grid.indexOf(order.asset());
        double since = order.opened() == null ? season.books.now() : outlook.timetable.hourOf(order.opened());
        var state = new JobState(Objects.requireNonNullElse(order.hours(), rules.byTask.hours[task]));
        for (int at = queue.head; at < queue.tail; at++) {
            if (queue.turbine[at] == asset && queue.number[at] < FIRST_NUMBER) {
                state.dueHour = rules.byTask.detailed[task] ? queue.state(at).dueHour : Double.NaN;
                season.books.remove(task, at);
                break;
            }
        }
        int number = FIRST_NUMBER + numbers.size();
        numbers.put(order.id(), number);
        int visits = Math.max(1, rules.byTask.visitsFor(task, state.hoursLeft));
        season.books.put(task, number, asset, visits, since, rules.byTask.detailed[task] ? state : null);
    }

    /** Of all the hours that it has left, at the rate of a visit of up to so many. */
    public double of(WorkOrder order, double hours, double longestVisit) {
        int task = tasks.indexOf(order.task());
        int place = season.books.queues[task].placeOf(Objects.requireNonNull(numbers.get(order.id())));
        int visits = (int) Math.max(1, Math.ceil(hours / longestVisit - 1e-9));
        double length = Math.min(hours, longestVisit);
        double visit = prices.worth(task, place, visits, restored(order) == 0 && restarted.contains(order.asset()));
        if (restored(order) == 0) {
            // The last hour of a service saves a whole visit later.
            double share = length / rules.visitHours[task];
            visit *= visit > 0 && visits == 1 ? Math.max(1, share) : share;
        }
        visit *= visit > 0 && hours < rules.byTask.hours[task] - JobState.SLACK_HOURS && !rules.corrective[task]
                ? BEGUN
                : 1;
        if (order.due() != null) {
            double pressure = Math.min(1, visits / (accessesBefore(task, order.due()) + 1));
            double ownTrip = Prices.OWN_TRIP * outlook.fare[task] * outlook.load[task];
            visit += pressure * pressure * (Math.max(0, -visit) + ownTrip + LATENESS * rules.penalty[task] / visits);
        }
        visit = switch (order.priority()) {
            case LOW -> Math.min(visit, visit / 2);
            case HIGH -> Math.max(2 * visit, outlook.fare[task] + 1);
            case NORMAL, URGENT -> visit;
        };
        return visit * hours / length;
    }

    private double restored(WorkOrder order) {
        return season.books.output.restored(rules.grid.indexOf(order.asset()), tasks.indexOf(order.task()));
    }

    /** The income that it brings back for each hour by which it is finished sooner, weighed by its priority. */
    public double lossPerHour(WorkOrder order) {
        double weight = switch (order.priority()) {
            case LOW -> 0.5;
            case NORMAL -> 1;
            case HIGH, URGENT -> 2;
        };
        return weight * Math.max(0, income) * restored(order);
    }

    /** The later shifts with access that end by a time: by the forecast while that lasts, and then by the climate. */
    private double accessesBefore(int task, Instant due) {
        Timetable timetable = outlook.timetable;
        int shift = season.books.shift;
        double hour = timetable.hourOf(due);
        int last = timetable.shiftAtOrAfter(hour + Hours.SLACK) - 2;
        int foreseen = Math.clamp(last - shift, 0, season.ahead.shifts);
        double accesses = TRUST
                * IntStream.range(0, foreseen)
                        .filter(k -> season.ahead.hasAccess(k, task, outlook))
                        .count();
        if (last > shift + foreseen) {
            accesses += outlook.accessLeft[task * timetable.shifts + shift + foreseen]
                    - outlook.accessLeft[task * timetable.shifts + last];
        }
        // Beyond the season, a day in three.
        return accesses + Math.max(0, hour - timetable.startHour[timetable.shifts]) / 72;
    }
}
