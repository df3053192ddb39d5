package dev.leeway.inventory.heuristic;

import java.util.function.IntFunction;

/** The units expected to be held, wasted and short in each period from an order on, if no other order follows it. */
public record Aftermath(double[] held, double[] wasted, double[] lacking) {

    /** Gives the aftermath of any order from one state. Periods before the delivery may be left at 0. */
    @FunctionalInterface
    public interface Source {
        IntFunction<Aftermath> from(int period, int periods, int[] state);
    }

    public static Aftermath over(int periods) {
        return new Aftermath(new double[periods], new double[periods], new double[periods]);
    }
}
