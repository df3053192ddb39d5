package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Position;

/** Whether the sun is up, by the Astronomical Almanac's short formulas, which are good to about a minute. */
public final class Daylight {
    /** Refraction and the sun's width put sunrise where its centre is this many degrees below the horizon. */
    private static final double SUNRISE_DEGREES = -0.833;

    private static final long NOON_OF_1_JANUARY_2000 = 946_728_000;

    private Daylight() {}

    public static boolean at(Position place, long epochSecond) {
        double days = (epochSecond - NOON_OF_1_JANUARY_2000) / 86_400.0;
        double anomaly = 357.528 + 0.9856003 * days;
        double ecliptic = 280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly);
        double tilt = 23.439;
        double ascension = Math.toDegrees(StrictMath.atan2(cos(tilt) * sin(ecliptic), cos(ecliptic)));
        double declination = Math.toDegrees(StrictMath.asin(sin(tilt) * sin(ecliptic)));
        double hourAngle = 280.4606 + 360.98564737 * days + place.longitude() - ascension;
        return sin(place.latitude()) * sin(declination) + cos(place.latitude()) * cos(declination) * cos(hourAngle)
                > sin(SUNRISE_DEGREES);
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees % 360));
    }

    private static double cos(double degrees) {
        return sin(degrees + 90);
    }
}
