package dev.leeway.offshore.engine;

/** The open jobs of one task, from {@code head} to before {@code tail}: fewest visits left first, then oldest. */
public final class JobQueue {
    private static final int FIRST_ROOM = 64;

    public int[] number = new int[FIRST_ROOM];
    public int[] turbine = new int[FIRST_ROOM];
    public int[] visitsLeft = new int[FIRST_ROOM];
    /** When it failed, in hours from the season's start. */
    public double[] since = new double[FIRST_ROOM];

    public int head;
    public int tail;
    /** The visits that all of them still need. */
    public int work;
    /** How many jobs have been opened, which numbers the next. */
    public int opened;

    JobQueue() {}

    public int size() {
        return tail - head;
    }

    void clear() {
        head = 0;
        tail = 0;
        work = 0;
        opened = 0;
    }

    void add(int jobNumber, int jobTurbine, int left, double hour) {
        if (tail == number.length) {
            makeRoom();
        }
        int at = tail++;
        // Only a corrected or late job belongs anywhere but last.
        for (; at > head && isAfter(at - 1, left, hour, jobNumber); at--) {
            copy(at - 1, at);
        }
        number[at] = jobNumber;
        turbine[at] = jobTurbine;
        visitsLeft[at] = left;
        since[at] = hour;
        work += left;
    }

    /** Where the job with this number stands, or -1 if it is not open. */
    public int placeOf(int jobNumber) {
        for (int at = head; at < tail; at++) {
            if (number[at] == jobNumber) {
                return at;
            }
        }
        return -1;
    }

    void remove(int place) {
        work -= visitsLeft[place];
        tail--;
        for (int at = place; at < tail; at++) {
            copy(at + 1, at);
        }
    }

    /** After visits to jobs anywhere in the queue: drops the finished ones, and sorts the rest. */
    void restoreOrder() {
        int end = tail;
        tail = head;
        work = 0;
        for (int at = head; at < end; at++) {
            if (visitsLeft[at] > 0) {
                add(number[at], turbine[at], visitsLeft[at], since[at]);
            }
        }
    }

    private void copy(int from, int to) {
        number[to] = number[from];
        turbine[to] = turbine[from];
        visitsLeft[to] = visitsLeft[from];
        since[to] = since[from];
    }

    private boolean isAfter(int at, int left, double hour, int jobNumber) {
        if (visitsLeft[at] != left) {
            return visitsLeft[at] > left;
        }
        return since[at] != hour ? since[at] > hour : number[at] > jobNumber;
    }

    private void makeRoom() {
        int size = size();
        int room = 2 * size > number.length ? 2 * number.length : number.length;
        number = moved(number, room == number.length ? number : new int[room]);
        turbine = moved(turbine, room == turbine.length ? turbine : new int[room]);
        visitsLeft = moved(visitsLeft, room == visitsLeft.length ? visitsLeft : new int[room]);
        since = moved(since, room == since.length ? since : new double[room]);
        head = 0;
        tail = size;
    }

    private <A> A moved(A from, A to) {
        System.arraycopy(from, head, to, 0, size());
        return to;
    }
}
