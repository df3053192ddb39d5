package dev.leeway.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose steps the calling thread shares with whichever pool threads are free.
 *
 * <p>The caller takes steps too and waits only for helpers that have begun, so loops may nest, and a short loop never
 * queues behind a long one. A failure or an interrupt stops every thread of the loop before {@link #run} returns.
 */
final class SharedLoop {
    private static final Executor POOL = Executors.newFixedThreadPool(
            Math.max(1, Runtime.getRuntime().availableProcessors() - 1),
            Thread.ofPlatform().daemon().name("simulation-", 1).factory());

    private final int steps;
    private final IntConsumer step;
    private final AtomicInteger next = new AtomicInteger();
    private final List<Thread> helpers = new ArrayList<>();
    private @Nullable Throwable failure;

    SharedLoop(int steps, IntConsumer step) {
        this.steps = steps;
        this.step = step;
    }

    void run(int threads) {
        for (int helper = 1; helper < Math.min(threads, steps); helper++) {
            POOL.execute(this::help);
        }
        takeSteps();
        Throwable fault = awaitHelpers();
        Cancellation.check();
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help() {
        synchronized (this) {
            if (next.get() >= steps) {
                return;
            }
            helpers.add(Thread.currentThread());
        }
        takeSteps();
        synchronized (this) {
            helpers.remove(Thread.currentThread());
            notifyAll();
        }
    }

    private void takeSteps() {
        try {
            for (int index = next.getAndIncrement(); index < steps; index = next.getAndIncrement()) {
                Cancellation.check();
                step.accept(index);
            }
        } catch (RuntimeException | Error fault) {
            stop(fault);
        }
    }

    private synchronized void stop(Throwable fault) {
        if (failure == null) {
            failure = fault;
        }
        next.set(steps);
        helpers.forEach(Thread::interrupt);
    }

    private synchronized @Nullable Throwable awaitHelpers() {
        boolean interrupted = false;
        while (!helpers.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                stop(e);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return failure;
    }
}
