package dev.leeway.offshore;

/**
 * The spare part that each job of a task needs. A job takes one when it opens, and that orders another.
 *
 * @param stock how many are kept; with 0 each job waits for its own order
 */
public record Part(double leadDays, int stock) {
    public Part {
        Checks.between("leadDays", leadDays, 0, 3650);
        Checks.between("stock", stock, 0, 1000);
    }
}
