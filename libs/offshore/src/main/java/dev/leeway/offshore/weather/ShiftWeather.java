package dev.leeway.offshore.weather;

import dev.leeway.core.Default;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shift's weather and production.
 *
 * @param gap whether some hour lies in a gap too long to interpolate; nobody sails in such an hour
 * @param windMs the mean wind of the hours that have one, or 0
 * @param powerKw one turbine's mean power
 * @param incomePerHour one turbine's mean income
 * @param calmHours for each vessel type of the farm, how long a trip the weather allows; 0 if it cannot sail
 * @param transitHours for each vessel type, the longest stretch within its limits under way; empty if none has such limits
 * @param models what one turbine of each of the farm's other models gives
 * @param expected the forecast that the shift is decided on; null if its weather is known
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
        List<Double> calmHours,
        @Default("[]") List<Double> transitHours,
        @Default("[]") List<Yield> models,
        @Nullable Expected expected) {

    /** One turbine's mean power and income. */
    public record Yield(double powerKw, double incomePerHour) {}

    /** As the components of the same names. */
    public record Expected(double mostWindMs, double mostWaveM, double incomePerHour, List<Double> calmHours) {}

    public ShiftWeather {
        calmHours = List.copyOf(calmHours);
        transitHours = List.copyOf(transitHours);
        models = List.copyOf(models);
    }

    public ShiftWeather(
            Instant start,
            Instant end,
            boolean gap,
            double windMs,
            double mostWindMs,
            double mostWaveM,
            double powerKw,
            double incomePerHour,
            List<Double> calmHours) {
        this(
                start,
                end,
                gap,
                windMs,
                mostWindMs,
                mostWaveM,
                powerKw,
                incomePerHour,
                calmHours,
                List.of(),
                List.of(),
                null);
    }

    /** With the weather of another as its forecast. */
    ShiftWeather expecting(ShiftWeather forecast) {
        return new ShiftWeather(
                start,
                end,
                gap,
                windMs,
                mostWindMs,
                mostWaveM,
                powerKw,
                incomePerHour,
                calmHours,
                transitHours,
                models,
                new Expected(forecast.mostWindMs, forecast.mostWaveM, forecast.incomePerHour, forecast.calmHours));
    }
}
