package dev.leeway.optimiser;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Passes over work for which a newer request has come while it waited. Work that has begun goes on. */
final class Superseded {
    private final Map<String, Runnable> newest = new ConcurrentHashMap<>();

    /** Runs the work, unless this is called again with the same key first. */
    Runnable unless(String key, Runnable work) {
        newest.put(key, work);
        return () -> {
            if (newest.remove(key, work)) {
                work.run();
            }
        };
    }
}
