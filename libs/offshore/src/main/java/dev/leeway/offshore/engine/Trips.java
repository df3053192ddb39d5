package dev.leeway.offshore.engine;

/** One shift's trips while they are chosen, and what is left to choose from. */
public final class Trips {
    public int count;
    // By trip.
    public final int[] vessel;
    /** What the policy thought the trip's visits worth. */
    public final double[] worth;
    /** By trip and task: its visits. */
    public final int[] pattern;

    // By task.
    public final int[] visits;
    /** Whether its visits go to the jobs with the most visits left, and not to the head of the queue. */
    public final boolean[] longestFirst;
    /** Where its visits start in {@link #job}. */
    public final int[] firstVisit;
    /** Once the shift is worked, each visit's place in its task's queue. */
    public final int[] job;

    // By route.
    /** The hours that a trip can spend on site; not positive if it cannot sail. */
    public final double[] siteHours;
    /** The vessels that could sail and have no trip yet. */
    public final int[] free;
    /** What the best trip that was not made would have been worth. */
    public final double[] declined;

    /** By base: the technicians who are still ashore. */
    public final int[] ashore;
    /** By vessel: whether it could sail. */
    final boolean[] ready;

    private final Rules rules;
    private final int[] nextVessel;

    Trips(Rules rules) {
        this.rules = rules;
        vessel = new int[rules.vessels];
        worth = new double[rules.vessels];
        pattern = new int[rules.vessels * rules.tasks];
        visits = new int[rules.tasks];
        longestFirst = new boolean[rules.tasks];
        firstVisit = new int[rules.tasks + 1];
        for (int i = 0; i < rules.tasks; i++) {
            firstVisit[i + 1] = firstVisit[i] + rules.mostVisits[i];
        }
        job = new int[firstVisit[rules.tasks]];
        siteHours = new double[rules.routes];
        free = new int[rules.routes];
        declined = new double[rules.routes];
        nextVessel = new int[rules.routes];
        ashore = new int[rules.baseTechnicians.length];
        ready = new boolean[rules.vessels];
    }

    /** Forgets the trips, and frees every vessel that is ready. */
    public void clear(int[] technicians) {
        count = 0;
        for (int i = 0; i < visits.length; i++) {
            visits[i] = 0;
        }
        System.arraycopy(technicians, 0, ashore, 0, ashore.length);
        for (int r = 0; r < rules.routes; r++) {
            free[r] = 0;
            declined[r] = 0;
            nextVessel[r] = rules.firstVessel[r];
            for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                free[r] += ready[v] ? 1 : 0;
            }
        }
    }

    /** The technicians that a new trip on this route could take. */
    public int seats(int route) {
        return rules.ownCrew[route] ? rules.seats[route] : Math.min(rules.seats[route], ashore[rules.base[route]]);
    }

    /** Sends the route's next free vessel, with no visits yet, and returns the trip. */
    public int open(int route) {
        while (!ready[nextVessel[route]]) {
            nextVessel[route]++;
        }
        free[route]--;
        vessel[count] = nextVessel[route]++;
        worth[count] = 0;
        for (int i = 0; i < rules.tasks; i++) {
            pattern[count * rules.tasks + i] = 0;
        }
        return count++;
    }

    public void add(int trip, int task, int added) {
        int route = rules.routeOfVessel[vessel[trip]];
        pattern[trip * rules.tasks + task] += added;
        visits[task] += added;
        if (!rules.ownCrew[route]) {
            ashore[rules.base[route]] -= added * rules.crew[task];
        }
    }
}
