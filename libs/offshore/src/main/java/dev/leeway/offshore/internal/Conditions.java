package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of one shift's weather.
 *
 * @param hours wind and waves for each clock hour of the shift and the day after, or for a sailing plan the week; empty in a replay
 * @param forecast the shifts that follow
 */
public record Conditions(ShiftWeather weather, Basis basis, List<Reading> hours, List<ShiftWeather> forecast) {
    private static final List<Double> NO_POWER = Collections.nCopies(12, 0.0);

    /** A trip may be a day late, and an hour is known by those on either side. */
    private static final Duration KEPT_AFTER = Duration.ofHours(27);

    public enum Basis {
        MEASURED,
        FORECAST,
        LATEST_READING,
        STALE
    }

    /** The shift as this farm's vessels meet it, if they leave at this time. */
    Shift from(Instant time, Farm farm) {
        ShiftWeather left = between(time, weather.end(), farm);
        return new Shift(
                new ShiftWeather(
                        weather.start(),
                        weather.end(),
                        left.gap(),
                        weather.windMs(),
                        left.mostWindMs(),
                        left.mostWaveM(),
                        weather.powerKw(),
                        weather.incomePerHour(),
                        left.calmHours(),
                        left.transitHours(),
                        weather.models(),
                        hours.isEmpty() ? weather.expected() : null),
                List.of(),
                forecast.stream().filter(ahead -> fits(ahead, farm)).toList());
    }

    /** Without hours, any part of the shift is taken to be like the whole, and nothing is known beyond its end. */
    ShiftWeather between(Instant from, Instant until, Farm farm) {
        if (!hours.isEmpty()) {
            return new WeatherTerms(farm, NO_POWER).between(from, until, hours);
        }
        boolean unknown = until.isAfter(weather.end()) || !fits(weather, farm);
        return new ShiftWeather(
                from,
                until,
                weather.gap() || unknown,
                weather.windMs(),
                weather.mostWindMs(),
                weather.mostWaveM(),
                weather.powerKw(),
                weather.incomePerHour(),
                IntStream.range(0, farm.vessels().size())
                        .mapToObj(type ->
                                unknown ? 0 : Math.min(weather.calmHours().get(type), Hours.between(from, until)))
                        .toList(),
                weather.transitHours(),
                weather.models(),
                null);
    }

    /** Calm hours are listed by vessel type, and may have been worked out for other terms. */
    private static boolean fits(ShiftWeather shift, Farm farm) {
        return shift.calmHours().size() == farm.vessels().size();
    }

    /** Nor with the hours of the week that a sailing plan looks ahead. */
    Conditions withoutForecast() {
        Instant end = weather.end().plus(KEPT_AFTER);
        return new Conditions(
                weather,
                basis,
                hours.stream().filter(hour -> hour.time().isBefore(end)).toList(),
                List.of());
    }
}
