package dev.leeway.inventory.forecast.internal;

/** Two cumulative sums of standardised errors (Page's test), which grow while demand stays on one side of its forecast. */
public record PageTest(double above, double below) {
    static final PageTest NONE = new PageTest(0, 0);

    private static final double ALLOWANCE = 0.6;
    private static final double LARGEST_STEP = 3;
    private static final double ALARM = 4.5;

    public PageTest after(double error) {
        double step = Math.clamp(error, -LARGEST_STEP, LARGEST_STEP);
        PageTest from = alarmed() ? NONE : this;
        return new PageTest(Math.max(0, from.above + step - ALLOWANCE), Math.max(0, from.below - step - ALLOWANCE));
    }

    public boolean alarmed() {
        return Math.max(above, below) > ALARM;
    }
}
