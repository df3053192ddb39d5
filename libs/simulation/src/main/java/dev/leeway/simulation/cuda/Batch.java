package dev.leeway.simulation.cuda;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jcuda.driver.CUresult;
import org.jspecify.annotations.Nullable;

/**
 * Takes a list of tasks through the devices, in waves.
 *
 * <ol>
 *   <li>The next blocks are dealt to the devices in proportion to their multiprocessors, as far as memory allows.
 *   <li>All devices start, and run at the same time.
 *   <li>Their output is collected in the order of the blocks, so a result does not depend on the devices.
 * </ol>
 *
 * <p>When a device fails, the next wave begins at its first block. A device that is out of memory gets half as much in
 * that wave. Any other fault retires it.
 */
final class Batch<T, R> {
    /** Enough to keep a multiprocessor busy, and few enough that other batches soon get their turn. */
    private static final int BLOCKS_PER_MULTIPROCESSOR = 128;

    private record Place(int task, int thread, long block) {}

    private record Share(Device device, Launch launch, Place end) {}

    private final Devices devices;
    private final Port<T, R> port;
    private final Struct shared;
    private final List<T> tasks;
    private final long blocks;
    private final Map<Integer, Job<R>> jobs = new HashMap<>();
    private final Map<Device, Long> limits = new HashMap<>();
    private final List<R> results = new ArrayList<>();
    private Place done = new Place(0, 0, 0);

    Batch(Devices devices, Port<T, R> port, Struct shared, List<T> tasks) {
        this.devices = devices;
        this.port = port;
        this.shared = shared;
        this.tasks = tasks;
        blocks = tasks.stream()
                .mapToLong(task -> Math.max(1, Math.ceilDiv(port.threads(task), Port.BLOCK)))
                .sum();
    }

    boolean isDone() {
        return done.task() == tasks.size();
    }

    List<R> results() {
        return List.copyOf(results);
    }

    /** Returns false if the devices cannot finish the batch. */
    boolean runWave() {
        List<Share> shares = deal();
        if (shares.isEmpty()) {
            if (devices.working()) {
                devices.fallBack("A task does not fit the free memory of any CUDA device; its batch runs on the CPU.");
            }
            return false;
        }
        int started = 0;
        while (started < shares.size() && start(shares.get(started))) {
            started++;
        }
        boolean inOrder = true;
        boolean roomy = true;
        for (Share share : shares.subList(0, started)) {
            ByteBuffer output = finish(share);
            if (output == null) {
                inOrder = false;
            } else if (inOrder && roomy) {
                roomy = share.launch().collect(output);
                done = share.end();
            }
        }
        if (!roomy) {
            devices.fallBack("A task outgrew its working memory on CUDA; its batch runs on the CPU.");
            return false;
        }
        while (results.size() < done.task()) {
            results.add(Objects.requireNonNull(jobs.remove(results.size())).result());
        }
        return true;
    }

    private List<Share> deal() {
        List<Device> working = devices.list();
        int multiprocessors =
                working.stream().mapToInt(device -> device.multiprocessors).sum();
        List<Share> shares = new ArrayList<>();
        Place next = done;
        for (Device device : working) {
            long quota = Math.min(
                    Math.ceilDiv((blocks - next.block()) * device.multiprocessors, multiprocessors),
                    (long) BLOCKS_PER_MULTIPROCESSOR * device.multiprocessors);
            multiprocessors -= device.multiprocessors;
            long room = room(device);
            var launch = new Launch(port.name(), shared);
            while (launch.blocks() < quota) {
                T task = tasks.get(next.task());
                int left = port.threads(task) - next.thread();
                Job<R> job = jobs.computeIfAbsent(next.task(), _ -> port.job(task));
                if (!launch.add(job, next.thread(), Math.min(left, Port.BLOCK), room)) {
                    break;
                }
                next = left > Port.BLOCK
                        ? new Place(next.task(), next.thread() + Port.BLOCK, next.block() + 1)
                        : new Place(next.task() + 1, 0, next.block() + 1);
            }
            if (launch.blocks() > 0) {
                shares.add(new Share(device, launch, next));
            }
        }
        return shares;
    }

    private long room(Device device) {
        try {
            return Math.min(device.room(), limits.getOrDefault(device, Long.MAX_VALUE));
        } catch (DriverException fault) {
            devices.retire(device, fault);
            return 0;
        }
    }

    private boolean start(Share share) {
        try {
            share.device().start(share.launch());
            return true;
        } catch (DriverException fault) {
            if (fault.code == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
                limits.put(share.device(), share.launch().bytes() / 2);
            } else {
                devices.retire(share.device(), fault);
            }
            return false;
        }
    }

    private @Nullable ByteBuffer finish(Share share) {
        try {
            return share.device().finish(share.launch());
        } catch (DriverException fault) {
            devices.retire(share.device(), fault);
            return null;
        }
    }
}
