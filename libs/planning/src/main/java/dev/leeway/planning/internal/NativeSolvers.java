package dev.leeway.planning.internal;

import com.google.ortools.Loader;
import java.util.concurrent.CompletableFuture;

/** Loads OR-Tools' native libraries, once. */
public final class NativeSolvers {
    /** On a thread of its own: if a cancelled study interrupted the unpacking, nothing could be solved until a restart. */
    private static final CompletableFuture<Void> LOADED = CompletableFuture.runAsync(
            Loader::loadNativeLibraries, task -> Thread.ofPlatform().daemon().start(task));

    private NativeSolvers() {}

    public static void await() {
        LOADED.join();
    }
}
