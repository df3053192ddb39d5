package dev.leeway.inventory.internal;

import dev.leeway.inventory.Issuing;
import java.util.Arrays;
import java.util.List;

/** Units by age or by day of arrival, as arrays. */
public final class Shelves {
    private Shelves() {}

    /** Takes units off a shelf that is ordered oldest first, and returns how many were not there. */
    public static double take(double[] shelf, double units, Issuing issuing) {
        double need = units;
        for (int i = 0; i < shelf.length; i++) {
            int age = issuing == Issuing.LIFO ? shelf.length - 1 - i : i;
            double taken = Math.min(need, shelf[age]);
            shelf[age] -= taken;
            need -= taken;
        }
        return need;
    }

    /** Filled up with zeros. What lies beyond the length joins the last place. */
    public static double[] padded(List<Double> units, int length) {
        double[] padded = new double[length];
        for (int i = 0; i < units.size(); i++) {
            padded[Math.min(i, length - 1)] += units.get(i);
        }
        return padded;
    }

    /** Without the error that sums of fractions leave. */
    public static double tidy(double units) {
        return Math.rint(units * 1e9) / 1e9;
    }

    public static List<Double> boxed(double[] units) {
        return Arrays.stream(units).boxed().toList();
    }
}
