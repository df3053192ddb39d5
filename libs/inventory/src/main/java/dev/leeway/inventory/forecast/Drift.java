package dev.leeway.inventory.forecast;

/**
 * Two cumulative sums of standardised errors (Page's test), which grow while demand stays on one side of its forecast.
 *
 * @param oddDays the days running on which sales were out of all proportion: positive if high, negative if nil
 */
public record Drift(double above, double below, int oddDays) {
    static final Drift NONE = new Drift(0, 0, 0);

    private static final double ALLOWANCE = 0.6;
    private static final double LARGEST_STEP = 3;
    private static final double ALARM = 4.5;

    Drift after(double error, int oddness) {
        double step = Math.clamp(error, -LARGEST_STEP, LARGEST_STEP);
        Drift from = alarmed() ? NONE : this;
        return new Drift(
                Math.max(0, from.above + step - ALLOWANCE),
                Math.max(0, from.below - step - ALLOWANCE),
                oddness * oddDays > 0 ? oddDays + oddness : oddness);
    }

    boolean alarmed() {
        return Math.max(above, below) > ALARM;
    }
}
