package dev.leeway.inventory;

/** Which units sell first. */
public enum Issuing {
    /** The oldest. */
    FIFO,
    /** The freshest. */
    LIFO
}
