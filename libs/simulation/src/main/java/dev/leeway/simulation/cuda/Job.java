package dev.leeway.simulation.cuda;

import java.nio.ByteBuffer;

/** One task on its way through the devices. */
public interface Job<R> {
    Struct input();

    /** The working memory of one thread, in 8-byte words. */
    long scratchWords();

    /** The output of one block, in 8-byte words, which start at 0. */
    int outputWords();

    /** Takes the output of each block in turn. Returns false if a thread ran out of working memory. */
    boolean collect(int threads, ByteBuffer output);

    R result();
}
