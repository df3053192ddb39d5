package dev.leeway.offshore.internal.life;

import java.util.ArrayList;
import java.util.List;

/** The visits of one shift, task by task, and once they are booked what became of each. It is refilled for each shift. */
public final class Visits {
    /** One crew's work on one job. */
    public static final class Visit {
        public int task;
        /** Its job's place in the task's queue, before the shift. */
        public int place;
        /** -1 for a vessel that has left the fleet. */
        public int route;
        /** -1 if it was given and not chosen. */
        public int trip;

        public double hours;
        /** False on a trip that was aborted. */
        public boolean made;

        // Filled when it is booked.
        public int number;
        public int asset;
        public int visitsLeft;
    }

    public int count;

    private final List<Visit> all = new ArrayList<>();

    public Visit get(int index) {
        return all.get(index);
    }

    /** Add them in the order of their tasks. */
    public Visit add(int task, int place, int route, double hours) {
        if (count == all.size()) {
            all.add(new Visit());
        }
        Visit visit = all.get(count++);
        visit.task = task;
        visit.place = place;
        visit.route = route;
        visit.hours = hours;
        visit.trip = -1;
        visit.made = true;
        return visit;
    }
}
