package dev.leeway.inventory;

/** What becomes of demand that finds no stock. */
public enum Unmet {
    LOST,
    BACKLOG
}
