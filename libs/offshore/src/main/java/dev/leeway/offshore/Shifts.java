package dev.leeway.offshore;

import java.time.LocalTime;

/**
 * How the day is cut into shifts. If {@code hours} does not divide 24, the day's last shift is shorter.
 *
 * @param calmWindows whether a vessel may sail in a calm stretch of a shift that is not calm throughout
 */
public record Shifts(LocalTime firstStart, double hours, boolean calmWindows) {
    public Shifts {
        Checks.between("hours", hours, 2, 24);
    }

    public int perDay() {
        return (int) Math.ceil(24 / hours - 1e-9);
    }

    public int perYear() {
        return 365 * perDay();
    }

    /** The number of shifts that cover so many days. */
    public int in(double days) {
        return (int) Math.ceil(days * perDay() - 1e-9);
    }
}
