package dev.leeway.simulation;

import java.util.List;

/** Runs simulation tasks, in this process or on workers behind Kafka, with the same results either way. */
public interface BatchRunner {

    /**
     * Blocks until every task is done, and returns the results in the order of the tasks. Over Kafka a call costs
     * some milliseconds, so ask for much at once. Several threads may call it at once.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    <T, R> List<R> run(Workload<T, R> workload, List<T> tasks);
}
