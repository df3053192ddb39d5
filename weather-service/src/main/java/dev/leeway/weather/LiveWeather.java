package dev.leeway.weather;

import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts.Basis;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The weather of a shift that has not happened yet. Each hour's wind and waves come from the first of these that has
 * them: readings, a fresh forecast, the latest fresh reading. Failing all three the hour is a gap, and nobody sails.
 */
record LiveWeather(FarmWeatherTerms terms, FarmWeather station, Instant now) {
    private static final Duration FORECAST_LIFE = Duration.ofHours(24);
    private static final Duration FORECAST_REACH = Duration.ofDays(16);
    /** Forecasts often come in steps of three hours. */
    private static final Duration FORECAST_STEP = Duration.ofHours(3);

    /** The longest that a reading outweighs a calmer forecast of a shift's first hour. */
    private static final Duration STORM_LIFE = Duration.ofHours(3);

    private static final Duration HOUR = Duration.ofHours(1);

    /** One forecast value, with when it was issued. */
    record Expected(Instant issued, Reading reading) {}

    record Outlook(ShiftWeather weather, Basis basis) {}

    private record Value(@Nullable Double value, Basis basis) {}

    /** Keeps one reading a minute, in order, so that a fast feed cannot fill the state. */
    static List<Reading> withReading(List<Reading> readings, Reading latest) {
        SortedMap<Instant, Reading> byMinute = new TreeMap<>();
        Stream.concat(readings.stream(), Stream.of(latest))
                .forEach(reading -> byMinute.merge(
                        reading.time().truncatedTo(ChronoUnit.MINUTES),
                        reading,
                        (old, next) -> new Reading(
                                next.time(),
                                next.windMs() == null ? old.windMs() : next.windMs(),
                                next.waveM() == null ? old.waveM() : next.waveM())));
        return List.copyOf(byMinute.values());
    }

    /**
     * Keeps one value an hour, so that a forecast replaces older ones whatever its steps. Wind and waves may come in
     * separate forecasts, so each is kept apart, with its own time of issue.
     */
    static List<Expected> withForecast(List<Expected> known, FarmInputs.Forecast forecast) {
        Instant first = forecast.issued().truncatedTo(ChronoUnit.HOURS).minus(FORECAST_LIFE);
        Instant end = forecast.issued().plus(FORECAST_REACH);
        Stream<Expected> fresh = Stream.iterate(first, end::isAfter, hour -> hour.plus(HOUR))
                .flatMap(hour -> Stream.of(
                        new Reading(hour, expected(forecast.readings(), hour, Reading::windMs), null),
                        new Reading(hour, null, expected(forecast.readings(), hour, Reading::waveM))))
                .filter(reading -> reading.windMs() != null || reading.waveM() != null)
                .map(reading -> new Expected(forecast.issued(), reading));
        Map<String, Expected> newest = new TreeMap<>();
        Stream.concat(known.stream(), fresh)
                .filter(each -> each.issued().plus(FORECAST_LIFE).isAfter(forecast.issued()))
                .forEach(each -> newest.merge(
                        each.reading().time() + (each.reading().windMs() == null ? " wave" : " wind"),
                        each,
                        (old, next) -> next.issued().isBefore(old.issued()) ? old : next));
        return List.copyOf(newest.values());
    }

    Outlook of(Instant start) {
        Instant end = terms.calendar().next(start);
        List<Reading> hours = new ArrayList<>();
        Basis weakest = Basis.MEASURED;
        for (Instant hour = start.truncatedTo(ChronoUnit.HOURS); hour.isBefore(end); hour = hour.plus(HOUR)) {
            Value wind = value(hour, start, Reading::windMs);
            Value wave = value(hour, start, Reading::waveM);
            hours.add(new Reading(hour, wind.value(), wave.value()));
            weakest = Collections.max(List.of(weakest, wind.basis(), wave.basis()));
        }
        return new Outlook(terms.weather().shift(start, hours), weakest);
    }

    /** The shifts from this time on, for as long as a forecast covers them. */
    List<ShiftWeather> after(Instant time) {
        return Stream.iterate(
                        of(time),
                        outlook -> outlook.basis().compareTo(Basis.FORECAST) <= 0,
                        outlook -> of(outlook.weather().end()))
                .takeWhile(outlook -> outlook.weather().end().isAfter(now))
                .map(Outlook::weather)
                .toList();
    }

    private Value value(Instant hour, Instant shiftStart, Function<Reading, @Nullable Double> part) {
        OptionalDouble measured =
                values(station.readings().stream(), hour, hour.plus(HOUR), part).average();
        if (measured.isPresent()) {
            return new Value(measured.getAsDouble(), Basis.MEASURED);
        }
        List<Reading> forecast = station.forecast().stream()
                .filter(each -> each.issued().plus(FORECAST_LIFE).isAfter(now))
                .map(Expected::reading)
                .toList();
        Double expected = expected(forecast, hour, part);
        // A shift that is opened late is judged by what was known at its start.
        Instant fresh =
                Collections.min(List.of(shiftStart, now)).minus(terms.routine().staleAfter());
        if (expected != null) {
            // A calm forecast must not send crews into a storm that is being measured.
            Instant recent = Collections.max(List.of(fresh, shiftStart.minus(STORM_LIFE)));
            double seen =
                    hour.isAfter(shiftStart) ? 0 : latest(recent, hour, part).orElse(0.0);
            return new Value(Math.max(expected, seen), Basis.FORECAST);
        }
        return latest(fresh, hour, part)
                .map(latest -> new Value(latest, Basis.LATEST_READING))
                .orElse(new Value(null, Basis.STALE));
    }

    private Optional<Double> latest(Instant from, Instant until, Function<Reading, @Nullable Double> part) {
        return values(station.readings().stream(), from, until, part).boxed().reduce((_, later) -> later);
    }

    /** Between two forecast steps, the worse of the two counts. */
    private static @Nullable Double expected(
            List<Reading> forecast, Instant hour, Function<Reading, @Nullable Double> part) {
        OptionalDouble within =
                values(forecast.stream(), hour, hour.plus(HOUR), part).average();
        if (within.isPresent()) {
            return within.getAsDouble();
        }
        OptionalDouble before = values(
                        forecast.stream(), hour.minus(FORECAST_STEP).plusSeconds(1), hour, part)
                .max();
        OptionalDouble after =
                values(forecast.stream(), hour, hour.plus(FORECAST_STEP), part).max();
        return before.isPresent() && after.isPresent() ? Math.max(before.getAsDouble(), after.getAsDouble()) : null;
    }

    private static DoubleStream values(
            Stream<Reading> readings, Instant from, Instant until, Function<Reading, @Nullable Double> part) {
        return readings.filter(reading ->
                        !reading.time().isBefore(from) && reading.time().isBefore(until))
                .mapMultiToDouble((reading, values) -> {
                    Double value = part.apply(reading);
                    if (value != null) {
                        values.accept(value);
                    }
                });
    }
}
