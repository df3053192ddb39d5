package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Trips;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that can be visited in a shift, in the order in which each task's visits go to them. A policy chooses how many
 * visits of each task a trip makes, and so needs to know no more of a job than its place in this order.
 */
public final class Offers {
    private static final int UNLISTED = -1;
    /** A backlog is searched no further than this many jobs for each asset. */
    private static final int MOST_SEARCHED = 4;

    private final Season season;
    private final Rules rules;
    private final TaskRules tasks;
    private final Books books;
    private final Trips trips;
    // By task.
    private final int[] count;
    private final boolean[] inQueueOrder;
    /** By offer, as {@link Trips#job}. */
    private final double[] merit;
    // By asset: the shift in which one job has it to itself, and that job.
    private final long[] takenIn;
    private final int[] takenByTask;
    private final int[] takenByNumber;
    /** By asset: the latest listing that it was in. */
    private final long[] listedIn;

    private long round;
    private long listing;
    private int freeBerths;
    private int freeTugs;

    public Offers(Season season) {
        this.season = season;
        rules = season.rules;
        tasks = rules.byTask;
        books = season.books;
        trips = season.trips;
        count = new int[rules.tasks];
        inQueueOrder = new boolean[rules.tasks];
        merit = new double[trips.job.length];
        takenIn = new long[rules.grid.assets];
        takenByTask = new int[rules.grid.assets];
        takenByNumber = new int[rules.grid.assets];
        listedIn = new long[rules.grid.assets];
    }

    /** Begins a shift, once it is known which vessels could sail. */
    public void open() {
        round++;
        forget();
    }

    private void forget() {
        Arrays.fill(count, UNLISTED);
        if (tasks.anyTow && isTowOpen()) {
            freeBerths = books.tows.freeBerths();
            freeTugs = -books.tows.count(books.tows::isUnderWay);
            for (int r = 0; r < rules.routes; r++) {
                freeTugs += rules.byRoute.tug[r] ? trips.free[r] : 0;
            }
        }
    }

    private boolean isTowOpen() {
        for (int at = 0; at < season.open.count; at++) {
            if (tasks.tow[season.open.task[at]]) {
                return true;
            }
        }
        return false;
    }

    /** How many of a task's jobs are on offer: those with the fewest visits left first, unless {@link #list} was called. */
    public int count(int task) {
        return count[task] == UNLISTED ? list(task, false, null) : count[task];
    }

    /**
     * Lists a task's jobs, and says how many are on offer.
     *
     * @param longestFirst whether those with the most visits left come first
     * @param preference by place in the queue, puts the jobs for which it is higher before all others
     */
    public int list(int task, boolean longestFirst, @Nullable IntToDoubleFunction preference) {
        JobQueue queue = books.queues[task];
        count[task] = 0;
        inQueueOrder[task] = true;
        listing++;
        if (queue.size() == 0 || !canBeServed(task)) {
            return 0;
        }
        IntToDoubleFunction by =
                tasks.tow[task] ? at -> books.tows.isUnderWay(task, queue.state(at)) ? 1 : 0 : preference;
        int budget = MOST_SEARCHED * tasks.assets[task].length + rules.mostVisits[task];
        for (int end = queue.tail; end > queue.head; ) {
            int start = longestFirst ? queue.startOfRun(end - 1) : queue.head;
            for (int at = start; at < end; at++) {
                if (by == null ? count[task] == rules.mostVisits[task] : budget-- == 0) {
                    return count[task];
                }
                consider(task, at, by == null ? 0 : by.applyAsDouble(at));
            }
            end = start;
        }
        return count[task];
    }

    private void consider(int task, int place, double value) {
        int first = trips.firstVisit[task];
        int at = first + count[task];
        boolean full = count[task] == rules.mostVisits[task];
        if ((full && value <= merit[at - 1]) || !isWorkable(task, place) || !claim(task, place)) {
            return;
        }
        at -= full ? 1 : 0;
        count[task] += full ? 0 : 1;
        for (; at > first && merit[at - 1] < value; at--) {
            merit[at] = merit[at - 1];
            trips.job[at] = trips.job[at - 1];
        }
        merit[at] = value;
        trips.job[at] = place;
        inQueueOrder[task] &= value == merit[first] && at == first + count[task] - 1 && !full;
    }

    /** Whether a vessel that could do the task can sail. */
    public boolean canBeServed(int task) {
        if (rules.dayOnly[task] && season.timetable.night[books.shift]) {
            return false;
        }
        for (int r = 0; r < rules.routes; r++) {
            if (trips.free[r] > 0 && rules.canDo[r * rules.tasks + task]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the job has its part, and its asset is there and free. */
    private boolean isWorkable(int task, int place) {
        JobQueue queue = books.queues[task];
        int asset = queue.turbine[place];
        if (tasks.detailed[task] && queue.state(place).readyHour > books.now() + JobState.SLACK_HOURS) {
            return false;
        }
        if (!tasks.anyAlone) {
            return true;
        }
        if (books.output.holds.has(asset)) {
            return tasks.holds(task, queue, place);
        }
        if (books.output.isTowed(asset)) {
            return tasks.tow[task] && books.tows.isAway(task, queue.state(place));
        }
        return takenIn[asset] != round || (takenByTask[asset] == task && takenByNumber[asset] == queue.number[place]);
    }

    /** A tow under way keeps its tugs, a new one needs a berth, and no asset gets the same service twice at once. */
    private boolean claim(int task, int place) {
        JobQueue queue = books.queues[task];
        if (tasks.tow[task] && !books.tows.isUnderWay(task, queue.state(place))) {
            boolean inPort = queue.state(place).towedIn;
            if (freeTugs <= 0 || (!inPort && freeBerths <= 0)) {
                return false;
            }
            freeTugs--;
            freeBerths -= inPort ? 0 : 1;
        }
        if (rules.corrective[task] || season.plain) {
            return true;
        }
        boolean fresh = listedIn[queue.turbine[place]] != listing;
        listedIn[queue.turbine[place]] = listing;
        return fresh;
    }

    /** Whether a lift has an asset to itself in this shift. */
    public boolean isTaken(int asset) {
        return takenIn[asset] == round;
    }

    /** Whether no job of the task was preferred to another. */
    public boolean areInQueueOrder(int task) {
        return inQueueOrder[task];
    }

    /** The place in its queue of a task's k-th job on offer, from 0. */
    public int place(int task, int k) {
        return trips.job[trips.firstVisit[task] + k];
    }

    /** The hours in which a route would finish that job, or a tow's way. */
    public double hoursNeeded(int route, int task, int k) {
        return books.hoursNeeded(route, task, books.queues[task].state(place(task, k)));
    }

    /** How long a vessel that counts hours would work on that job if its trip left so many; 0 if it would not go. */
    public double hoursOf(int route, int task, int k, double room) {
        return hoursOf(route, task, books.queues[task].state(place(task, k)), room, books.shift);
    }

    /** The same for any job, in the shift that is being decided or was last. */
    public double hoursOf(int route, int task, JobState job, double room, int shift) {
        double wanted =
                Math.min(books.hoursNeeded(route, task, job), rules.byRoute.mostWorkHours[route * rules.tasks + task]);
        double jacking = rules.byRoute.jackingHours[route] - job.jackedHours;
        if (jacking > 0
                && season.sea.transitHours[rules.type[route]] < Math.min(jacking, room) - JobState.SLACK_HOURS) {
            return 0;
        }
        if (room >= wanted) {
            return wanted;
        }
        if (tasks.tow[task]) {
            boolean goesOn = room >= season.timetable.workingHours(shift)
                    && (books.tows.isUnderWay(task, job) || !season.ahead.breaksWithin(route, wanted - room));
            return goesOn ? room : 0;
        }
        return room >= Route.LEAST_VISIT_HOURS ? room : 0;
    }

    /** Whether the trips have a crew at an asset during a lift. If so that lift has it to itself in the next choice. */
    public boolean clash() {
        boolean found = false;
        for (int at = 0; at < season.open.count && tasks.anyAlone && trips.count > 0; at++) {
            int i = season.open.task[at];
            for (int k = 0; k < trips.visits[i] && tasks.alone[i]; k++) {
                int asset = books.queues[i].turbine[place(i, k)];
                if (takenIn[asset] != round && visitsAt(asset) > 1) {
                    takenIn[asset] = round;
                    takenByTask[asset] = i;
                    takenByNumber[asset] = books.queues[i].number[place(i, k)];
                    found = true;
                }
            }
        }
        if (found) {
            trips.clear(season.technicians);
            forget();
        }
        return found;
    }

    private int visitsAt(int asset) {
        int visits = 0;
        for (int at = 0; at < season.open.count; at++) {
            int i = season.open.task[at];
            for (int k = 0; k < trips.visits[i]; k++) {
                visits += books.queues[i].turbine[place(i, k)] == asset ? 1 : 0;
            }
        }
        return visits;
    }
}
