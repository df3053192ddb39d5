package dev.leeway.simulation.cuda;

import dev.leeway.core.BadInputException;
import java.lang.System.Logger.Level;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The CUDA devices of this process, looked for once. Batches of several threads take turns on them, wave by wave. */
public final class Devices {
    private static final String DRIVER = "libcuda.so.1";
    private static final AtomicLong FALLBACKS = new AtomicLong();
    private static @Nullable Devices shared;

    private final List<Device> working = new CopyOnWriteArrayList<>();
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final ReentrantLock turn = new ReentrantLock(true);
    private final Set<Struct> users = new HashSet<>();
    private final @Nullable String whyNone;
    private final AtomicBoolean missed = new AtomicBoolean();

    private Devices() {
        whyNone = open();
    }

    public static synchronized Devices shared() {
        if (shared == null) {
            shared = new Devices();
        }
        return shared;
    }

    /** Makes the next use look for devices again. */
    static synchronized void forget() {
        if (shared != null) {
            shared.working.forEach(Device::close);
        }
        shared = null;
    }

    public static long fallbacks() {
        return FALLBACKS.get();
    }

    /** Whether a device is left. If there never was one, the first call logs that and counts it as a fallback. */
    public boolean working() {
        if (whyNone != null && !missed.getAndSet(true)) {
            FALLBACKS.incrementAndGet();
            log(Level.INFO, "Simulating on the CPU: " + whyNone + ".");
        }
        return !working.isEmpty();
    }

    /** Refuses if there never was a device. */
    public void require() {
        if (whyNone != null) {
            throw new BadInputException(
                    "backend cuda",
                    whyNone,
                    "Choose auto, simd or scalar, or use a machine with an NVIDIA GPU and its driver");
        }
    }

    public List<String> names() {
        return working.stream().map(device -> device.name).toList();
    }

    /**
     * Returns the results in the order of the tasks, or nothing if the CPU has to run them. The devices keep their
     * memory until every {@code tables} given here has been {@linkplain #release released}.
     *
     * @param tables the port's {@link Port#shared}, which a device holds on to while it stays the same object
     */
    public <T, R> Optional<List<R>> run(Port<T, R> port, Struct tables, List<T> tasks) throws InterruptedException {
        var batch = new Batch<>(this, port, tables, tasks);
        while (!batch.isDone()) {
            turn.lockInterruptibly();
            try {
                users.add(tables);
                if (!batch.runWave()) {
                    return Optional.empty();
                }
            } finally {
                turn.unlock();
            }
        }
        return Optional.of(batch.results());
    }

    public void release(Struct tables) {
        turn.lock();
        try {
            if (users.remove(tables) && users.isEmpty()) {
                working.forEach(Device::free);
            }
        } finally {
            turn.unlock();
        }
    }

    List<Device> list() {
        return List.copyOf(working);
    }

    void retire(Device device, DriverException fault) {
        working.remove(device);
        device.close();
        fallBack("CUDA " + device.name + " failed: " + fault.getMessage() + ". Simulating on the "
                + (working.isEmpty() ? "CPU" : "other devices") + " from now on.");
    }

    /** Says once that work with this feature stays on the CPU, if there is a device that it could have used. */
    public void noteUncovered(String feature) {
        String reason = "The CUDA kernel does not cover " + feature + ", so that is simulated on the CPU.";
        if (!working.isEmpty() && logged.add(reason)) {
            log(Level.WARNING, reason);
        }
    }

    void fallBack(String reason) {
        FALLBACKS.incrementAndGet();
        if (logged.add(reason)) {
            log(Level.WARNING, reason);
        }
    }

    /** Returns why there is no device, or null if there is one. */
    private @Nullable String open() {
        if (!hasDriver()) {
            return "no CUDA driver (" + DRIVER + ") was found";
        }
        List<String> faults = new ArrayList<>();
        try {
            for (int number = 0, count = Device.count(); number < count; number++) {
                try {
                    working.add(new Device(number));
                } catch (DriverException fault) {
                    faults.add("CUDA device " + number + " cannot be used: " + fault.getMessage());
                }
            }
        } catch (DriverException | LinkageError fault) {
            return "CUDA cannot be used: "
                    + String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
        }
        if (working.isEmpty()) {
            return faults.isEmpty() ? "the CUDA driver has no device" : String.join("; ", faults);
        }
        faults.forEach(fault -> fallBack(fault + ". Simulating on the other devices."));
        return null;
    }

    /** Asked first, because JCuda unpacks its native library before it finds out. */
    @SuppressWarnings("restricted")
    private static boolean hasDriver() {
        try {
            SymbolLookup.libraryLookup(DRIVER, Arena.global());
            return true;
        } catch (IllegalArgumentException absent) {
            return false;
        }
    }

    private static void log(Level level, String line) {
        System.getLogger(Devices.class.getName()).log(level, line);
    }
}
