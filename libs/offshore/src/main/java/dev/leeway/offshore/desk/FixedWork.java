package dev.leeway.offshore.desk;

import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import java.util.List;

/** Keeps what is already settled of a shift out of its decision, with the jobs, berths and technicians that it takes. */
final class FixedWork {
    private final Roster roster;
    private final Season season;
    private final Rules rules;
    private final Books books;
    private final JobOrders orders;
    /** The berths of the tows that were set aside, which the books no longer count. */
    private int berthsHidden;

    /** A question about an open job. */
    private interface Choice {
        boolean holds(int task, int place);
    }

    FixedWork(Roster roster, Season season, JobOrders orders) {
        this.orders = orders;
        this.roster = roster;
        this.season = season;
        rules = season.rules;
        books = season.books;
    }

    void setAside(String job) {
        setAside((task, place) ->
                orders.id(task, books.queues[task].number[place]).equals(job));
        limitTows();
    }

    void keep(String vessel, int technicians, List<Dispatch.Visit> visits) {
        int index = roster.vessels.indexOf(vessel);
        if (index >= 0) {
            int pool = rules.byRoute.pool[rules.routeOfVessel[index]];
            season.engaged[index] = true;
            if (pool >= 0) {
                season.trips.engaged[pool] += technicians;
            }
        }
        for (Dispatch.Visit visit : visits) {
            if (roster.has(visit.turbine(), visit.task())) {
                keep(visit, roster.task(visit.task()), roster.turbine(visit.turbine()));
            }
            setAside(visit.job());
        }
    }

    /** A lift has its asset to itself, and no asset gets the same service twice at once. */
    private void keep(Dispatch.Visit visit, int kept, int asset) {
        int at = books.queues[kept].placeOf(orders.numberOf(visit.job(), kept));
        if (at >= 0 && rules.byTask.tow[kept] && !books.tows.isAway(kept, books.queues[kept].state(at))) {
            berthsHidden++;
        }
        setAside((task, place) -> books.queues[task].turbine[place] == asset
                && (rules.byTask.alone[kept]
                        || rules.byTask.alone[task]
                        || (task == kept && !rules.corrective[task] && !season.plain)));
    }

    /** Their faults and stoppages stay, as a service is still cheap on a turbine that they stop. */
    private void setAside(Choice choice) {
        for (int task = 0; task < rules.tasks; task++) {
            JobQueue queue = books.queues[task];
            for (int at = queue.tail - 1; at >= queue.head; at--) {
                if (choice.holds(task, at)) {
                    berthsHidden += rules.byTask.tow[task] && books.tows.isAway(task, queue.state(at)) ? 1 : 0;
                    int asset = queue.turbine[at];
                    if (rules.byTask.holds(task, queue, at)) {
                        books.output.holds.begin(asset, task);
                    }
                    books.remove(task, at);
                    books.output.fault(asset, task, 1, 0, 0);
                }
            }
        }
    }

    /** Leaves no more tows that could begin than the port really has berths for. */
    private void limitTows() {
        if (berthsHidden == 0) {
            return;
        }
        int[] excess = {
            books.tows.count((task, job) -> !books.tows.isAway(task, job) && job.readyHour <= books.now())
                    - (books.tows.freeBerths() - berthsHidden)
        };
        setAside((task, place) -> rules.byTask.tow[task]
                && !books.tows.isAway(task, books.queues[task].state(place))
                && books.queues[task].state(place).readyHour <= books.now()
                && excess[0]-- > 0);
    }

    /** Keeps a chartered vessel on for this shift if it is due to leave, and says whether it was. */
    boolean extend(String vessel) {
        int index = roster.vessels.indexOf(vessel);
        boolean due = index >= 0
                && rules.onRequest[rules.routeOfVessel[index]]
                && books.leaves[index] == books.shift
                && books.arrives[index] < books.shift;
        if (due) {
            books.leaves[index]++;
        }
        return due;
    }
}
