package dev.leeway.inventory.forecast;

/** How days of one kind sold against what ordinary days would have, in discounted sums. */
public record Effect(double sold, double expected, double days) {
    static final Effect NONE = new Effect(0, 0, 0);

    Effect after(double units, double ordinary, double memory) {
        return new Effect(memory * sold + units, memory * expected + ordinary, memory * days + 1);
    }

    /** The ratio, drawn towards 1 as if {@code prior} more units had sold as expected. */
    double factor(double prior) {
        return (sold + prior) / (expected + prior);
    }
}
