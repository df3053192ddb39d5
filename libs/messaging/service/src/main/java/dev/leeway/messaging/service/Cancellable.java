package dev.leeway.messaging.service;

import io.opentelemetry.context.Context;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** Work in progress by name, so that it can be interrupted. Several pieces may share a name. */
public final class Cancellable {
    private final Map<FutureTask<?>, String> running = new ConcurrentHashMap<>();
    private final Semaphore room;

    public Cancellable() {
        this(Integer.MAX_VALUE);
    }

    /** With so many pieces held, {@link #submit} waits until one has ended, however it ends. */
    public Cancellable(int mostHeld) {
        room = new Semaphore(mostHeld);
    }

    /**
     * The stage completes when the work has ended or was cancelled, and fails if the work did. Only a lack of memory
     * leaves it open: that ends the process, and the work is delivered again.
     */
    public CompletionStage<?> submit(String name, ExecutorService threads, Runnable work) {
        room.acquireUninterruptibly();
        var ended = new CompletableFuture<Void>();
        var task = new FutureTask<Boolean>(Context.current().wrap(work), true) {
            @Override
            protected void done() {
                running.remove(this);
                room.release();
                if (state() != State.FAILED) {
                    ended.complete(null);
                } else if (exceptionNow() instanceof OutOfMemoryError fault) {
                    throw fault;
                } else {
                    ended.completeExceptionally(exceptionNow());
                }
            }
        };
        running.put(task, name);
        threads.execute(task);
        return ended;
    }

    public CompletionStage<?> cancel(String name) {
        running.forEach((task, owner) -> {
            if (owner.equals(name)) {
                task.cancel(true);
            }
        });
        return CompletableFuture.completedFuture(null);
    }

    public int count() {
        return running.size();
    }

    /** Threads that do not keep the process from ending. */
    public static ExecutorService threads(String name, int count) {
        return Executors.newFixedThreadPool(
                count, Thread.ofPlatform().daemon().name(name + "-", 1).factory());
    }
}
