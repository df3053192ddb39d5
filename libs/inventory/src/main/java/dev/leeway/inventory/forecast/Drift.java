package dev.leeway.inventory.forecast;

import dev.leeway.inventory.forecast.internal.PageTest;

/**
 * Two cumulative sums of standardised errors (Page's test), which grow while demand stays on one side of its forecast.
 *
 * @param oddDays the days running on which sales were out of all proportion: positive if high, negative if nil
 */
public record Drift(double above, double below, int oddDays) {
    static final Drift NONE = new Drift(0, 0, 0);

    Drift after(double error, int oddness) {
        PageTest sums = new PageTest(above, below).after(error);
        return new Drift(sums.above(), sums.below(), oddness * oddDays > 0 ? oddDays + oddness : oddness);
    }

    boolean alarmed() {
        return new PageTest(above, below).alarmed();
    }
}
