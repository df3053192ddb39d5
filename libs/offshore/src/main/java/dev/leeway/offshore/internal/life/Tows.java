package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Takes turbines to port and back. A tow's job counts the tugs' hours. Each way must be made in shifts that follow one
 * another: if the weather breaks, the way begins again, so it ends with the first window that is long enough.
 */
public final class Tows {
    /** The tasks that are towed. */
    public final int[] towed;

    private final Rules rules;
    private final TaskRules tasks;
    private final Books books;

    public Tows(Rules rules, Books books) {
        this.rules = rules;
        this.books = books;
        tasks = rules.byTask;
        towed = IntStream.range(0, rules.tasks).filter(i -> tasks.tow[i]).toArray();
    }

    /** The hours until the job's turbine is in port, or once it has been there, until it is back. */
    public double wayLeft(int task, JobState job) {
        return job.hoursLeft - (job.towedIn ? 0 : tasks.returnHours[task]);
    }

    public boolean isUnderWay(int task, JobState job) {
        return job.hoursLeft < wayBegins(task, job) - JobState.SLACK_HOURS;
    }

    /** Whether its turbine is unmoored, and so holds a berth. */
    public boolean isAway(int task, JobState job) {
        return job.towedIn || isUnderWay(task, job);
    }

    private double wayBegins(int task, JobState job) {
        return job.towedIn ? tasks.returnHours[task] : tasks.hours[task];
    }

    public int freeBerths() {
        return Objects.requireNonNull(rules.farm.port()).berths() - count(this::isAway);
    }

    /** How many of the farm's tows are so. */
    public int count(Test test) {
        int count = 0;
        for (int i : towed) {
            JobQueue queue = books.queues[i];
            for (int at = queue.head; at < queue.tail; at++) {
                count += test.holds(i, queue.state(at)) ? 1 : 0;
            }
        }
        return count;
    }

    /** A question about a tow. */
    public interface Test {
        boolean holds(int task, JobState job);
    }

    /** Books a tug's hours. The repair is paid for when the turbine reaches port, and the fuel with each way. */
    public void advance(Visits.Visit visit, JobState job) {
        int task = visit.task;
        if (!isAway(task, job)) {
            books.output.tow(visit.asset, task, 1, books.now());
        }
        boolean arrives = visit.hours > wayLeft(task, job) - JobState.SLACK_HOURS;
        job.hoursLeft -= visit.hours;
        if (!arrives) {
            return;
        }
        if (visit.route >= 0) {
            books.sail(visit.route, rules.byRoute.passageKm[visit.route]);
        }
        if (job.towedIn) {
            job.hoursLeft = 0;
            books.output.tow(visit.asset, task, -1, books.now());
            return;
        }
        Task repair = rules.farm.tasks().get(task);
        double days = repair.hours() / Objects.requireNonNull(rules.farm.port()).hoursPerDay();
        job.towedIn = true;
        job.hoursLeft = tasks.returnHours[task];
        job.readyHour = JobState.rounded(books.now() + visit.hours + 24 * days);
        books.ledger[Ledger.VISITS] += repair.cost();
    }

    /** Before a shift's visits: takes back every tow that does not go on, and charges the quay for those that lie there. */
    public void beginShift(Visits visits) {
        double rate = Objects.requireNonNull(rules.farm.port()).dayRate()
                / rules.farm.shifts().perDay();
        for (int i : towed) {
            JobQueue queue = books.queues[i];
            for (int at = queue.head; at < queue.tail; at++) {
                JobState job = queue.state(at);
                if (!isAway(i, job) || isVisited(visits, i, at)) {
                    continue;
                }
                job.hoursLeft = wayBegins(i, job);
                queue.setVisitsLeft(at, tasks.visitsFor(i, job.hoursLeft));
                if (job.towedIn) {
                    books.ledger[Ledger.BASES] += rate;
                } else {
                    books.output.tow(queue.turbine[at], i, -1, books.now());
                }
            }
        }
    }

    private static boolean isVisited(Visits visits, int task, int place) {
        for (int k = 0; k < visits.count; k++) {
            Visits.Visit visit = visits.get(k);
            if (visit.made && visit.task == task && visit.place == place) {
                return true;
            }
        }
        return false;
    }
}
