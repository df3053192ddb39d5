package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.engine.JobQueue;

/** The tasks that have open jobs in the shift that is being decided. Of a farm's dozens, most have none. */
public final class OpenTasks {
    /** The first {@link #count}, in ascending order. */
    public final int[] task;

    public int count;

    private final JobQueue[] queues;

    public OpenTasks(JobQueue[] queues) {
        this.queues = queues;
        task = new int[queues.length];
    }

    public void find() {
        count = 0;
        for (int i = 0; i < queues.length; i++) {
            task[count] = i;
            count += queues[i].size() > 0 ? 1 : 0;
        }
    }
}
