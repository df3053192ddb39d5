package dev.leeway.inventory.horizon;

/** How much work a plan is worth. Limits are on work, never on time, so that results repeat. */
public enum Effort {
    /** One question, answered to the last decimal. */
    THOROUGH(1e-11),
    /** One of thousands of items or days, whose forecast is less certain than any shortcut. */
    DAILY(1e-5);

    private final double tail;

    Effort(double tail) {
        this.tail = tail;
    }

    /** The probability that may be cut from each end of a period's demand. */
    public double tail() {
        return tail;
    }
}
