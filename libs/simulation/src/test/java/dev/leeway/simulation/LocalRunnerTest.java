package dev.leeway.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LocalRunnerTest {
    private static final List<Integer> TASKS = IntStream.range(1, 100).boxed().toList();

    private final LocalRunner runner = new LocalRunner(Backend.SCALAR, 2);

    private record Numbers(Kernel<Integer, Integer> kernel) implements Workload<Integer, Integer> {
        @Override
        public Class<Integer> taskType() {
            return Integer.class;
        }

        @Override
        public Class<Integer> resultType() {
            return Integer.class;
        }

        @Override
        public double work(Integer task) {
            return 1e6 * task;
        }

        @Override
        public Kernel<Integer, Integer> prepare(Backend backend) {
            return kernel;
        }
    }

    @Test
    void theLongestTaskRunsFirstAndResultsKeepTheOrderOfTheTasks() {
        List<Integer> started = new ArrayList<>();
        var negate = new Numbers(task -> {
            started.add(task);
            return -task;
        });
        assertThat(new LocalRunner(Backend.SCALAR, 1).run(negate, List.of(2, 9, 4)))
                .containsExactly(-2, -9, -4);
        assertThat(started).containsExactly(9, 4, 2);
    }

    @Test
    void aTaskMayRunABatchOfItsOwn() {
        var inner = new Numbers(task -> task);
        assertThat(runner.run(new Numbers(task -> runner.run(inner, TASKS).get(task - 1)), TASKS))
                .isEqualTo(TASKS);
    }

    @Test
    void aTasksFailureReachesTheCallerAsItIs() {
        var fault = new IllegalStateException("task 50");
        var failing = new Numbers(task -> {
            if (task == 50) {
                throw fault;
            }
            return task;
        });
        assertThatThrownBy(() -> runner.run(failing, TASKS)).isSameAs(fault);
    }

    @Test
    void aLongBatchUsesBothThreadsHoldsUpNoOtherAndStopsWhenInterrupted() throws InterruptedException {
        var bothRunning = new CountDownLatch(2);
        var running = new AtomicInteger();
        var endless = new Numbers(task -> {
            running.incrementAndGet();
            bothRunning.countDown();
            try {
                while (true) {
                    Cancellation.check();
                    Thread.yield();
                }
            } finally {
                running.decrementAndGet();
            }
        });
        var study = new FutureTask<>(() -> runner.run(endless, TASKS));
        Thread caller = Thread.ofPlatform().start(study);
        bothRunning.await();
        assertThat(runner.run(new Numbers(task -> task), TASKS)).isEqualTo(TASKS);

        caller.interrupt();
        assertThatThrownBy(study::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(running).hasValue(0);
    }
}
