package dev.leeway.inventory.horizon;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Searches over whole numbers that spend few evaluations, because each is a simulation. */
public final class Search {
    private final Map<Integer, Double> known = new HashMap<>();
    private final IntToDoubleFunction function;
    private final int least;
    private final int most;

    /** Looks between two bounds, both included. */
    public Search(int least, int most, IntToDoubleFunction function) {
        this.function = function;
        this.least = least;
        this.most = Math.max(least, most);
    }

    public double at(int point) {
        return known.computeIfAbsent(point, function::applyAsDouble);
    }

    /** Walks downhill from a guess in steps that grow while they succeed, and shrink to a fiftieth of the first. */
    public int minimum(double guess, double firstStep) {
        return minimum(guess, firstStep, 50);
    }

    /** As {@link #minimum(double, double)}, until the steps have shrunk by this factor. */
    public int minimum(double guess, double firstStep, int shrinkage) {
        int best = inside(Math.round(guess));
        int step = (int) Math.max(1, firstStep);
        int finest = Math.max(1, step / shrinkage);
        int direction = -1;
        int successes = 0;
        while (step >= finest) {
            int onward = inside(best + (long) direction * step);
            int back = inside(best - (long) direction * step);
            if (better(onward, best)) {
                best = onward;
                step = ++successes > 1 ? (int) Math.min(2L * step, most - (long) least + 1) : step;
            } else if (better(back, best)) {
                best = back;
                direction = -direction;
                successes = 0;
            } else {
                step /= 2;
                successes = 0;
            }
        }
        return best;
    }

    /** The first point at which a falling function is at most 0, or the upper bound if there is none. */
    public int firstAtMostZero(double guess, double firstStep) {
        int high = inside(Math.round(guess));
        int low = high;
        for (long step = (long) Math.max(1, firstStep); at(high) > 0; step *= 2) {
            if (high == most) {
                return most;
            }
            low = high;
            high = inside(high + step);
        }
        for (long step = (long) Math.max(1, firstStep); at(low) <= 0; step *= 2) {
            if (low == least) {
                return least;
            }
            high = low;
            low = inside(low - step);
        }
        for (int round = 1; high - low > 1; round++) {
            double share = round % 4 == 0 ? 0.5 : at(low) / (at(low) - at(high));
            int next = Math.clamp(low + Math.round(share * (high - low)), low + 1, high - 1);
            if (at(next) > 0) {
                low = next;
            } else {
                high = next;
            }
        }
        return high;
    }

    /** A tie goes to the lower point, so that a flat stretch is left at its cheap end. */
    private boolean better(int point, int than) {
        return at(point) < at(than) || (point < than && at(point) == at(than));
    }

    private int inside(long point) {
        return Math.clamp(point, least, most);
    }
}
