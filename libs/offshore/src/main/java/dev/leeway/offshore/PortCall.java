package dev.leeway.offshore;

/**
 * When a vessel that stays offshore goes in for fuel and a change of crew.
 *
 * @param hours in port; the round trip comes on top
 */
public record PortCall(int everyDays, double hours) {
    public PortCall {
        Checks.between("everyDays", everyDays, 2, 365);
        Checks.between("hours", hours, 0, 24.0 * (everyDays - 1));
    }
}
