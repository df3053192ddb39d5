package dev.leeway.core;

/** Hears how far long work has come. Any thread may call it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(long done, long total);
}
