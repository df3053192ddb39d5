package dev.leeway.events;

import dev.leeway.core.BadInputException;

/**
 * How fast a replay goes.
 *
 * @param speed days or shifts a second; 0 is as fast as it can
 */
public record Pace(double speed, boolean paused) {
    public static final Pace FULL = new Pace(0, false);

    public Pace {
        if (!(speed == 0 || (speed >= 0.001 && speed <= 1e6))) {
            throw new BadInputException(
                    "speed", speed + " is no speed", "Give days or shifts a second from 0.001, or 0 for full speed");
        }
    }
}
