package dev.leeway.offshore.engine;

import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.TaskRules;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** Empty unless the task's jobs have one. */
    private @Nullable JobState[] states;

    JobQueue(boolean detailed) {
        states = new JobState[detailed ? FIRST_ROOM : 0];
    }

    /** That of a job whose task is {@link TaskRules#detailed}. It is no part of the public API. */
    public JobState state(int place) {
        return Objects.requireNonNull(states[place]);
    }

    public int size() {
        return tail - head;
    }

    void clear() {
        head = 0;
        tail = 0;
        work = 0;
        opened = 0;
    }

    void add(int jobNumber, int jobTurbine, int left, double hour, @Nullable JobState state) {
        if (tail == number.length) {
            makeRoom();
        }
        insert(tail++, jobNumber, jobTurbine, left, hour, state);
        work += left;
    }

    /** Puts a job in a free place, or as far before it as it belongs. */
    private void insert(int free, int jobNumber, int jobTurbine, int left, double hour, @Nullable JobState state) {
        int at = free;

        for (; at > head && isAfter(at - 1, left, hour, jobNumber); at--) {
            copy(at - 1, at);
        }
        number[at] = jobNumber;
        turbine[at] = jobTurbine;
        visitsLeft[at] = left;
        since[at] = hour;
        if (states.length > 0) {
            states[at] = state;
        }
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

    /** Leaves the queue out of order until the shift is booked. It is no part of the public API. */
    public void setVisitsLeft(int place, int left) {
        work += left - visitsLeft[place];
        visitsLeft[place] = left;
    }

    /** After visits to jobs before this place: sorts them, and drops the finished ones. */
    void restoreOrder(int end) {
        for (int at = head + 1; at < end; at++) {
            if (isAfter(at - 1, visitsLeft[at], since[at], number[at])) {
                insert(at, number[at], turbine[at], visitsLeft[at], since[at], states.length > 0 ? states[at] : null);
            }
        }
        while (head < tail && visitsLeft[head] == 0) {
            head++;
        }
    }

    /** The first job with as many visits left as this one. */
    public int startOfRun(int place) {
        int start = place;
        while (start > head && visitsLeft[start - 1] == visitsLeft[place]) {
            start--;
        }
        return start;
    }

    private void copy(int from, int to) {
        number[to] = number[from];
        turbine[to] = turbine[from];
        visitsLeft[to] = visitsLeft[from];
        since[to] = since[from];
        if (states.length > 0) {
            states[to] = states[from];
        }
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
        if (states.length > 0) {
            states = Arrays.copyOfRange(states, head, head + room);
        }
        head = 0;
        tail = size;
    }

    private <A> A moved(A from, A to) {
        System.arraycopy(from, head, to, 0, size());
        return to;
    }
}
