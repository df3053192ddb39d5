package dev.leeway.inventory.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Distinct states with their weights, in order of arrival, in an open-addressed table that allocates little. */
final class StateSet {
    private final List<int[]> states = new ArrayList<>();
    private double[] weights = new double[16];
    private int[] table = new int[32];

    /** Adds weight to a state, copying it if it is new, and returns its index. */
    int add(int[] state, double weight) {
        int slot = find(state);
        int index = table[slot] - 1;
        if (index < 0) {
            index = states.size();
            states.add(state.clone());
            table[slot] = states.size();
            if (states.size() == weights.length) {
                grow();
            }
        }
        weights[index] += weight;
        return index;
    }

    List<int[]> states() {
        return states;
    }

    double weight(int index) {
        return weights[index];
    }

    private int find(int[] state) {
        int hash = 0;
        for (int units : state) {
            hash = (hash + units) * 0x9E3779B1;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (table[slot] != 0 && !Arrays.equals(states.get(table[slot] - 1), state)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        weights = Arrays.copyOf(weights, 2 * weights.length);
        table = new int[2 * table.length];
        for (int index = 0; index < states.size(); index++) {
            table[find(states.get(index))] = index + 1;
        }
    }
}
