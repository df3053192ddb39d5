package dev.leeway.inventory.horizon;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.OrderTerms;
import java.util.Arrays;
import java.util.List;

/**
 * The stock of many sample paths, stepped together by the rules of {@link Shelf}. Each place is an array over paths and
 * each loop is free of branches, so the compiler vectorises it. For one thread.
 */
public final class Paths {
    private final Horizon horizon;
    private final Shelf shelf;
    private final int count;
    private final int[][] places;
    /** Places known to be empty on every path are skipped, and their arrays hold zeros. */
    private final boolean[] used;

    private final int[] backlog;
    private final int[] need;
    private final int[] usable;
    private final int[] expiring;
    private final int[] doomed;
    /** By path: the period's order, where the reference is to place it. */
    private final int[] toPlace;

    private long orders;
    private long ordered;
    private long held;
    private long wasted;
    private long lacking;

    public Paths(Horizon horizon, int count) {
        this.horizon = horizon;
        this.shelf = horizon.shelf();
        this.count = count;
        places = new int[shelf.places()][count];
        used = new boolean[shelf.places()];
        backlog = new int[count];
        need = new int[count];
        usable = new int[count];
        expiring = new int[count];
        doomed = new int[count];
        toPlace = new int[horizon.isOnReference() ? count : 0];
    }

    /** One path for each state. */
    public static Paths of(Horizon horizon, List<int[]> states) {
        var paths = new Paths(horizon, states.size());
        Arrays.fill(paths.used, true);
        for (int path = 0; path < states.size(); path++) {
            int[] state = states.get(path);
            for (int place = 0; place < paths.places.length; place++) {
                paths.places[place][path] = state[place];
            }
            paths.backlog[path] = state[paths.places.length];
        }
        return paths;
    }

    /** Puts every path in one state. */
    public void reset(int[] state) {
        for (int place = 0; place < places.length; place++) {
            if (used[place] || state[place] > 0) {
                Arrays.fill(places[place], state[place]);
            }
            used[place] = state[place] > 0;
        }
        Arrays.fill(backlog, state[places.length]);
    }

    public void copy(Paths other) {
        for (int place = 0; place < places.length; place++) {
            if (used[place] || other.used[place]) {
                System.arraycopy(other.places[place], 0, places[place], 0, count);
            }
            used[place] = other.used[place];
        }
        System.arraycopy(other.backlog, 0, backlog, 0, count);
    }

    /** Orders the same on every path. Each period takes one order, if only of nothing, and then {@link #sell}. */
    public void order(int quantity) {
        orders = quantity > 0 ? count : 0;
        ordered = (long) quantity * count;
        if (horizon.isOnReference()) {
            Arrays.fill(toPlace, quantity);
        } else if (quantity > 0) {
            int[] last = places[places.length - 1];
            for (int i = 0; i < last.length; i++) {
                last[i] += quantity;
            }
            used[places.length - 1] = true;
        }
    }

    public void order(int period, Level level) {
        if (!level.orders()) {
            order(0);
            return;
        }
        int[] quantities = quantities(period, level);
        if (horizon.isOnReference()) {
            System.arraycopy(quantities, 0, toPlace, 0, count);
        } else {
            add(places[places.length - 1], quantities);
            used[places.length - 1] = true;
        }
        orders = positives(quantities);
        ordered = sum(quantities);
    }

    /** What a rule would order on each path. The array is overwritten by the next call. */
    public int[] quantities(int period, Level level) {
        int[] position = usablePositions(period, level.cover());
        int floor = shelf.backlog() || level.cover() == 0 ? Level.NO_ORDER.reorderPoint() : floor(period, level);
        int trigger = level.reorderPoint();
        int upTo = level.upTo();
        for (int i = 0; i < position.length; i++) {
            position[i] = Math.max(0, upTo - Math.max(position[i], floor)) & ((position[i] - trigger - 1) >> 31);
        }
        OrderTerms terms = horizon.terms();
        if (!terms.equals(OrderTerms.ANY)) {
            for (int i = 0; i < position.length; i++) {
                position[i] = terms.covering(position[i]);
            }
        }
        return position;
    }

    /** The part of a level that is for the lead time. Sales lost in it are gone, so no order makes up for them. */
    private int floor(int period, Level level) {
        double before = horizon.mean(period, period + shelf.leadTime());
        double all = horizon.mean(period, period + shelf.leadTime() + level.cover());
        return (int) Math.round(all > level.upTo() && all > 0 ? before * level.upTo() / all : before);
    }

    /** Each path's position in the sense of {@link Level#cover}. The array is overwritten by the next call. */
    public int[] usablePositions(int period, int cover) {
        Arrays.fill(usable, 0);
        Arrays.fill(doomed, 0);
        int exposed = cover == 0 || !shelf.expires() ? 0 : Math.min(shelf.leadTime() + cover - 1, places.length - 1);
        double demand = 0;
        for (int place = 0; place < places.length; place++) {
            if (used[place]) {
                add(usable, places[place]);
            }
            if (place < exposed) {
                demand += horizon.mean(period + place, period + place + 1);
                if (shelf.lifo()) {
                    System.arraycopy(usable, 0, expiring, 0, count);
                } else if (used[place]) {
                    raise(doomed, usable, (int) Math.round(demand));
                }
            }
        }
        if (shelf.lifo() && exposed > 0) {
            // The oldest units sell last, so they are reached only by demand beyond all the rest.
            raise(doomed, usable, (int) Math.round(demand));
            for (int i = 0; i < doomed.length; i++) {
                doomed[i] = Math.min(doomed[i], expiring[i]);
            }
        }
        for (int i = 0; i < usable.length; i++) {
            usable[i] -= doomed[i] + backlog[i];
        }
        return usable;
    }

    /** The mean of what each path is expected to lack, if its stock meets a demand of this law next. */
    public double expectedLacking(DemandLaw law) {

        Arrays.fill(usable, 0);
        for (int age = 0; age < shelf.ages(); age++) {
            if (used[age]) {
                add(usable, places[age]);
            }
        }
        double sum = 0;
        for (int path = 0; path < count; path++) {
            sum += law.lacking(usable[path] - backlog[path]);
        }
        return sum / count;
    }

    /** Meets a demand on each path, throws away what expires, and moves to the next period. */
    public void sell(int[] demand) {
        if (horizon.isOnReference()) {
            sellOneByOne(demand);
            return;
        }
        System.arraycopy(demand, 0, need, 0, count);
        if (shelf.backlog()) {
            add(need, backlog);
        }
        int ages = shelf.ages();
        held = 0;
        wasted = 0;
        for (int i = 0; i < ages; i++) {
            int age = shelf.lifo() ? ages - 1 - i : i;
            if (used[age]) {
                long left = take(places[age], need);
                used[age] = left > 0;
                if (age == 0 && shelf.expires()) {
                    wasted = left;
                } else {
                    held += left;
                }
            }
        }
        lacking = sum(need);
        if (shelf.backlog()) {
            System.arraycopy(need, 0, backlog, 0, count);
        }
        if (shelf.expires() || places.length > 1) {
            age();
        }
    }

    private void sellOneByOne(int[] demand) {
        int[] state = new int[places.length + 1];
        var flow = new Shelf.Flow();
        held = 0;
        wasted = 0;
        for (int path = 0; path < count; path++) {
            for (int place = 0; place < places.length; place++) {
                state[place] = places[place][path];
            }
            state[places.length] = backlog[path];
            horizon.step(state, toPlace[path], demand[path], state, flow);
            for (int place = 0; place < places.length; place++) {
                places[place][path] = state[place];
            }
            backlog[path] = state[places.length];
            need[path] = flow.lacking;
            held += flow.held;
            wasted += flow.wasted;
        }
        lacking = sum(need);
        Arrays.fill(used, true);
        Arrays.fill(toPlace, 0);
    }

    private void age() {
        int[] oldest = places[0];
        boolean remains = used[0];
        int last = places.length - 1;
        System.arraycopy(places, 1, places, 0, last);
        System.arraycopy(used, 1, used, 0, last);
        if (remains) {
            if (!shelf.expires()) {
                add(places[0], oldest);
                used[0] = true;
            }
            Arrays.fill(oldest, 0);
        }
        places[last] = oldest;
        used[last] = false;
    }

    /** The mean cost of the last order. */
    public double orderingCost() {
        return horizon.costs().of((double) orders, (double) ordered, 0, 0, 0) / count;
    }

    /** The mean cost of holding, waste and shortage in the last period. */
    public double shelfCost() {
        return horizon.costs().of(0, 0, held(), wasted(), lacking());
    }

    public double ordered() {
        return (double) ordered / count;
    }

    public double held() {
        return (double) held / count;
    }

    public double wasted() {
        return (double) wasted / count;
    }

    /** The mean units lost in the last period, or in backlog at its end. */
    public double lacking() {
        return (double) lacking / count;
    }

    /** The mean part of the last period's own demand that stock did not serve. */
    public double unserved(int[] demand) {
        if (!shelf.backlog()) {
            return lacking();
        }
        long unserved = 0;
        for (int i = 0; i < count; i++) {
            unserved += Math.min(need[i], demand[i]);
        }
        return (double) unserved / count;
    }

    /** The share of paths that ended the last period short. */
    public double stockOuts() {
        return (double) positives(need) / count;
    }

    /** Returns the stock that is left. */
    private static long take(int[] stock, int[] need) {
        long sum = 0;
        for (int i = 0; i < stock.length; i++) {
            int surplus = stock[i] - need[i];
            int left = Math.max(surplus, 0);
            stock[i] = left;
            need[i] = left - surplus;
            sum += left;
        }
        return sum;
    }

    private static void add(int[] to, int[] more) {
        for (int i = 0; i < to.length; i++) {
            to[i] += more[i];
        }
    }

    private static void raise(int[] excess, int[] stock, int demand) {
        for (int i = 0; i < excess.length; i++) {
            excess[i] = Math.max(excess[i], stock[i] - demand);
        }
    }

    private static long sum(int[] values) {
        long sum = 0;
        for (int value : values) {
            sum += value;
        }
        return sum;
    }

    private static int positives(int[] values) {
        int positives = 0;
        for (int value : values) {
            positives += -value >>> 31;
        }
        return positives;
    }
}
