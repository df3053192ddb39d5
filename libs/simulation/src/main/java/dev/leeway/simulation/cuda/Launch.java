package dev.leeway.simulation.cuda;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks that one device runs at once, and their place in its memory: the shared tables, then each job's input,
 * the list of blocks, their output, and their working memory.
 */
final class Launch {
    /** The size of {@code Block} in launch.cuh. */
    private static final int BLOCK_BYTES = 40;

    private record Block(Job<?> job, int firstThread, int threads) {}

    final String kernel;
    final Struct shared;

    private final List<Block> blocks = new ArrayList<>();
    private long inputBytes;
    private long outputBytes;
    private long scratchBytes;

    Launch(String kernel, Struct shared) {
        this.kernel = kernel;
        this.shared = shared;
    }

    /** Adds a block unless the launch would then need more than {@code room} bytes. */
    boolean add(Job<?> job, int firstThread, int threads, long room) {
        long input = isNew(job, blocks.size()) ? job.input().size() : 0;
        long output = (long) job.outputWords() * Long.BYTES;
        long scratch = job.scratchWords() * Long.BYTES * Port.BLOCK;
        if (bytes() + input + BLOCK_BYTES + output + scratch > room) {
            return false;
        }
        blocks.add(new Block(job, firstThread, threads));
        inputBytes += input;
        outputBytes += output;
        scratchBytes += scratch;
        return true;
    }

    int blocks() {
        return blocks.size();
    }

    long blocksAt() {
        return shared.size() + inputBytes;
    }

    long outputAt() {
        return blocksAt() + (long) blocks.size() * BLOCK_BYTES;
    }

    long outputBytes() {
        return outputBytes;
    }

    long bytes() {
        return outputAt() + outputBytes + scratchBytes;
    }

    /** Writes all that lies between the shared tables and the output. */
    void writeInput(ByteBuffer bytes) {
        long input = 0;
        int inputEnd = 0;
        long output = outputAt();
        long scratch = output + outputBytes;
        bytes.position((int) inputBytes);
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            Job<?> job = block.job();
            if (isNew(job, index)) {
                job.input().copyTo(bytes, inputEnd);
                input = (long) shared.size() + inputEnd;
                inputEnd += job.input().size();
            }
            bytes.putLong(input).putLong(output).putLong(scratch).putLong(job.scratchWords());
            bytes.putInt(block.firstThread()).putInt(block.threads());
            output += (long) job.outputWords() * Long.BYTES;
            scratch += job.scratchWords() * Long.BYTES * Port.BLOCK;
        }
    }

    /** Hands each block's output to its job; see {@link Job#collect}. */
    boolean collect(ByteBuffer output) {
        int at = 0;
        for (Block block : blocks) {
            int size = block.job().outputWords() * Long.BYTES;
            if (!block.job().collect(block.threads(), output.slice(at, size).order(output.order()))) {
                return false;
            }
            at += size;
        }
        return true;
    }

    private boolean isNew(Job<?> job, int index) {
        return index == 0 || !blocks.get(index - 1).job().equals(job);
    }
}
