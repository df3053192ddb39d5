package dev.leeway.offshore;

/** How a turbine is taken to the farm's {@link Port} and back. */
public record Tow(double unmoorHours, double reconnectHours, double speedKnots) {
    public static final Tow USUAL = new Tow(12, 12, 3);

    public Tow {
        Checks.between("unmoorHours", unmoorHours, 0, 240);
        Checks.between("reconnectHours", reconnectHours, 0, 240);
        Checks.between("speedKnots", speedKnots, 0.1, 30);
    }
}
