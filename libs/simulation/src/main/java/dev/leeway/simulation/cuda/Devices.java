package dev.leeway.simulation.cuda;

import dev.leeway.core.BadInputException;
import java.util.concurrent.atomic.AtomicLong;

/** The CUDA devices of this process. This build has no CUDA kernels, so there are none. */
public final class Devices {
    private static final AtomicLong FALLBACKS = new AtomicLong();
    private static final Devices SHARED = new Devices();

    private Devices() {}

    public static Devices shared() {
        return SHARED;
    }

    public static long fallbacks() {
        return FALLBACKS.get();
    }

    public boolean working() {
        return false;
    }

    public void require() {
        if (!working()) {
            throw new BadInputException(
                    "backend cuda", "this build has no CUDA kernels", "Choose auto, simd or scalar");
        }
    }
}
