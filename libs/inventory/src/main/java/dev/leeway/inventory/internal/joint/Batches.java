package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An item's stock on many sample paths, delivery by delivery, on hand and on order. It is a fast form of {@link
 * dev.leeway.inventory.desk.TradingDay}, to which BatchesTest holds it. For one thread.
 */
final class Batches {
    /** Oldest first. */
    private final List<Batch> batches = new ArrayList<>();

    private final List<float[]> spare = new ArrayList<>();
    private final int life;
    private final boolean owes;
    private final float lifoShare;
    private final float[] backlog;

    /** @param last the last period in which it can be sold */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Batch(int last, float[] units) {}

    Batches(int paths, int life, boolean owes, float lifoShare) {
        this.life = life;
        this.owes = owes;
        this.lifoShare = lifoShare;
        backlog = new float[paths];
    }

    /** Puts every path at one stock. Goods that never expire count as fresh. */
    void start(Stock stock, boolean expires) {
        for (int age = 0; age < stock.onHand().size(); age++) {
            fill(expires ? Math.min(age, life - 1) : life - 1, stock.onHand().get(age));
        }
        for (int wait = 0; wait < stock.onOrder().size(); wait++) {
            fill(wait + life - 1, stock.onOrder().get(wait));
        }
        Arrays.fill(backlog, (float) stock.backlog());
    }

    private void fill(int last, double units) {
        if (units > 0) {
            float[] batch = at(last);
            for (int path = 0; path < batch.length; path++) {
                batch[path] += (float) units;
            }
        }
    }

    Batches copy() {
        var copy = new Batches(backlog.length, life, owes, lifoShare);
        copy.become(this);
        return copy;
    }

    void become(Batches other) {
        for (Batch batch : batches) {
            spare.add(batch.units);
        }
        batches.clear();
        for (Batch batch : other.batches) {
            float[] units = spare.isEmpty() ? new float[backlog.length] : spare.removeLast();
            System.arraycopy(batch.units, 0, units, 0, units.length);
            batches.add(new Batch(batch.last, units));
        }
        System.arraycopy(other.backlog, 0, backlog, 0, backlog.length);
    }

    List<Batch> all() {
        return batches;
    }

    void add(int arrival, float[] quantities) {
        float[] batch = at(arrival + life - 1);
        for (int path = 0; path < batch.length; path++) {
            batch[path] += quantities[path];
        }
    }

    private float[] at(int last) {
        int place = batches.size();
        while (place > 0 && batches.get(place - 1).last >= last) {
            place--;
        }
        if (place == batches.size() || batches.get(place).last != last) {
            float[] units = spare.isEmpty() ? new float[backlog.length] : spare.removeLast();
            Arrays.fill(units, 0);
            batches.add(place, new Batch(last, units));
        }
        return batches.get(place).units;
    }

    /**
     * What would be left, if mean demand came, to serve the periods from {@code from} up to {@code until}.
     *
     * @param before by period, the mean demand of all earlier ones
     */
    void usable(int today, int from, int until, double[] before, float[] into) {
        // Each path's place on the line of mean demand, up to which its stock lasts.
        for (int path = 0; path < into.length; path++) {
            into[path] = -backlog[path];
        }
        float early = (float) (before[from] - before[today]);
        for (Batch batch : batches) {
            int arrives = Math.max(today, batch.last - life + 1);
            if (arrives >= until) {
                break;
            }
            float start = owes ? -Float.MAX_VALUE : (float) (before[Math.min(arrives, from)] - before[today]);
            float end = batch.last >= until - 1 ? Float.MAX_VALUE : (float) (before[batch.last + 1] - before[today]);
            end = end > early && end < Float.MAX_VALUE ? early + (1 - lifoShare) * (end - early) : end;
            float[] units = batch.units;
            for (int path = 0; path < into.length; path++) {
                into[path] = Math.min(end, Math.max(start, into[path]) + units[path]);
            }
        }
        float floor = owes ? -Float.MAX_VALUE : 0;
        for (int path = 0; path < into.length; path++) {
            into[path] = Math.max(floor, into[path] - early);
        }
    }

    /** What can be sold in a period, less the backlog. */
    void onShelf(int period, float[] into) {
        for (int path = 0; path < into.length; path++) {
            into[path] = -backlog[path];
        }
        for (int i = 0, end = arrived(period); i < end; i++) {
            float[] units = batches.get(i).units;
            for (int path = 0; path < into.length; path++) {
                into[path] += units[path];
            }
        }
    }

    /** What expires at the end of a period, less the backlog that it serves. False if nothing does. */
    boolean expiring(int period, float[] into) {
        if (batches.isEmpty() || batches.getFirst().last != period) {
            return false;
        }
        float[] units = batches.getFirst().units;
        for (int path = 0; path < into.length; path++) {
            into[path] = Math.max(0, units[path] - (lifoShare == 1 ? 0 : backlog[path]));
        }
        return true;
    }

    /** Whether all that can be sold in a period expires at its end. */
    boolean allExpiresIn(int period) {
        return arrived(period) == 1;
    }

    double meanBacklog() {
        return owes ? mean(backlog) : 0;
    }

    /** Meets a demand on each path, and throws away what expires. {@code need} is overwritten. */
    void sell(int period, float[] demand, float[] need) {
        int end = arrived(period);
        float others = 1 - lifoShare;
        if (others < 1) {
            for (int path = 0; path < need.length; path++) {
                need[path] = lifoShare * demand[path] + (others == 0 ? backlog[path] : 0);
            }
            for (int i = end - 1; i >= 0; i--) {
                take(batches.get(i).units, need);
            }
        } else {
            Arrays.fill(need, 0);
        }
        if (others > 0) {
            for (int path = 0; path < need.length; path++) {
                need[path] += others * demand[path] + backlog[path];
            }
            for (int i = 0; i < end; i++) {
                take(batches.get(i).units, need);
            }
        }
        if (owes) {
            System.arraycopy(need, 0, backlog, 0, need.length);
        }
        for (int i = end - 1; i >= 0; i--) {
            if (batches.get(i).last <= period || isEmpty(batches.get(i).units)) {
                spare.add(batches.remove(i).units);
            }
        }
    }

    private int arrived(int period) {
        int end = 0;
        while (end < batches.size() && batches.get(end).last - life < period) {
            end++;
        }
        return end;
    }

    private static void take(float[] stock, float[] need) {
        for (int path = 0; path < stock.length; path++) {
            float surplus = stock[path] - need[path];
            float left = Math.max(surplus, 0);
            stock[path] = left;
            need[path] = left - surplus;
        }
    }

    private static boolean isEmpty(float[] units) {
        for (float each : units) {
            if (each > 0) {
                return false;
            }
        }
        return true;
    }

    static double mean(float[] values) {
        // Four sums, so that each addition need not wait for the last.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int path = 0;
        for (; path + 3 < values.length; path += 4) {
            a += values[path];
            b += values[path + 1];
            c += values[path + 2];
            d += values[path + 3];
        }
        for (; path < values.length; path++) {
            a += values[path];
        }
        return (a + b + c + d) / values.length;
    }
}
