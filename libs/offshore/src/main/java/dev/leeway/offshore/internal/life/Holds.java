package dev.leeway.offshore.internal.life;

import java.util.Arrays;

/**
 * The begun jobs that keep their assets stopped. A dispatch begins only one on an asset, but a crew may report another.
 * They are kept by asset and task, whenever they began, so that a stored season goes on with the same bits.
 */
public final class Holds {
    private static final int FIRST_ROOM = 16;

    private final int tasks;
    private final int[] onAsset;
    /** In ascending order, each as {@link #key}. */
    private int[] keys = new int[FIRST_ROOM];

    private int count;

    Holds(int assets, int tasks) {
        this.tasks = tasks;
        onAsset = new int[assets];
    }

    void clear() {
        count = 0;
        Arrays.fill(onAsset, 0);
    }

    public void begin(int asset, int task) {
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count);
        }
        int at = count++;
        for (; at > 0 && keys[at - 1] > key(asset, task); at--) {
            keys[at] = keys[at - 1];
        }
        keys[at] = key(asset, task);
        onAsset[asset]++;
    }

    public void end(int asset, int task) {
        int at = Arrays.binarySearch(keys, 0, count, key(asset, task));
        System.arraycopy(keys, at + 1, keys, at, --count - at);
        onAsset[asset]--;
    }

    public boolean has(int asset) {
        return onAsset[asset] > 0;
    }

    public boolean has(int asset, int task) {
        return has(asset) && Arrays.binarySearch(keys, 0, count, key(asset, task)) >= 0;
    }

    public int count() {
        return count;
    }

    /** That of the k-th, from 0. */
    public int asset(int k) {
        return keys[k] / tasks;
    }

    public int task(int k) {
        return keys[k] % tasks;
    }

    private int key(int asset, int task) {
        return asset * tasks + task;
    }
}
