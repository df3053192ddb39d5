package dev.leeway.offshore;

/** A place on the Earth, in degrees north and east. */
public record Position(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371;

    public Position {
        Checks.between("latitude", latitude, -90, 90);
        Checks.between("longitude", longitude, -180, 180);
    }

    /** Along a great circle. */
    public double kmTo(Position other) {
        double north = StrictMath.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = StrictMath.sin(Math.toRadians(other.longitude - longitude) / 2);
        double across = StrictMath.cos(Math.toRadians(latitude)) * StrictMath.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, north * north + across * east * east)));
    }
}
