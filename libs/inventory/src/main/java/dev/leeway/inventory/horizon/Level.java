package dev.leeway.inventory.horizon;

/**
 * A rule for one period: when the usable position is at most {@code reorderPoint}, order up to {@code upTo}.
 *
 * @param cover the periods that the delivery is to last. Stock that mean demand would leave to expire before the last
 *     of them is not usable. With 0, the plain position counts.
 */
public record Level(int reorderPoint, int upTo, int cover) {
    public static final Level NO_ORDER = new Level(-1_000_000_000, 0, 0);

    public static Level upTo(int level, int cover) {
        return new Level(level - 1, level, cover);
    }

    public boolean orders() {
        return reorderPoint > NO_ORDER.reorderPoint;
    }

    public Level shifted(int units) {
        return orders() ? new Level(reorderPoint + units, upTo + units, cover) : this;
    }
}
