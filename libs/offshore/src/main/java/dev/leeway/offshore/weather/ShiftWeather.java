package dev.leeway.offshore.weather;

import java.time.Instant;
import java.util.List;

/**
 * One shift's weather and production.
 *
 * @param gap whether some hour lies in a gap too long to interpolate; nobody sails in such an hour
 * @param windMs the mean wind of the hours that have one, or 0
 * @param powerKw one turbine's mean power
 * @param incomePerHour one turbine's mean income
 * @param calmHours for each vessel type of the farm, how long a trip the weather allows; 0 if it cannot sail
 */
public record ShiftWeather(
        Instant start,
        Instant end,
        boolean gap,
        double windMs,
        double mostWindMs,
        double mostWaveM,
        double powerKw,
        double incomePerHour,
        List<Double> calmHours) {
    public ShiftWeather {
        calmHours = List.copyOf(calmHours);
    }
}
