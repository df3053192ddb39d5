package dev.leeway.events.fleet;

import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Payload;
import dev.leeway.events.Replay;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A past season as the events that a farm would have sent, shift by shift. */
public final class FarmScript {
    private final FarmInputs.Registered registration;
    private final List<Instant> starts;
    private final Deque<Reading> readings;
    private final Deque<Failure> failures;
    private final IntFunction<List<ShiftWeather>> forecast;
    private int sent;

    private FarmScript(
            FarmInputs.Registered registration,
            List<Reading> readings,
            List<Failure> failures,
            IntFunction<List<ShiftWeather>> forecast) {
        SeasonTerms season = registration.season();
        this.registration = registration;
        this.starts = season.farm().calendar().starts(season.start(), season.shifts());
        this.forecast = forecast;
        Instant earliest = season.start().minus(WeatherTerms.MARGIN);
        this.readings = readings.stream()
                .filter(reading -> !reading.time().isBefore(earliest))
                .sorted(Comparator.comparing(Reading::time))
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.failures = failures.stream()
                .filter(failure -> !failure.time().isBefore(season.start()))
                .sorted(Comparator.comparing(Failure::time))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    public static FarmInputs.Registered registration(
            String timeline, String farm, SeasonTerms season, WeatherTerms weather, Pace pace) {
        String title = season.farm().name() + " from "
                + LocalDate.ofInstant(season.start(), season.farm().timeZone()) + " by "
                + season.policy().label();
        return registration(timeline, title, farm, season, weather, pace);
    }

    public static FarmInputs.Registered registration(
            String timeline, String title, String farm, SeasonTerms season, WeatherTerms weather, Pace pace) {
        return new FarmInputs.Registered(
                timeline, farm, season, weather, FarmInputs.Routine.USUAL, new Replay(title, season.shifts(), pace));
    }

    /** The registration, then the events of each shift, then those of the season's end. */
    public static Stream<List<Event>> of(
            FarmInputs.Registered registration,
            List<Reading> readings,
            List<Failure> failures,
            IntFunction<List<ShiftWeather>> forecast) {
        var script = new FarmScript(registration, readings, failures, forecast);
        return Stream.concat(
                Stream.of(List.of(Event.of(registration))),
                IntStream.range(0, script.starts.size()).mapToObj(script::step));
    }

    private List<Event> step(int shift) {
        String timeline = registration.timeline();
        String farm = registration.farm();
        Instant start = starts.get(shift);
        List<Payload> step = new ArrayList<>();
        if (shift + 1 < starts.size()) {
            Instant needed = starts.get(shift + 1).plus(WeatherTerms.MARGIN);
            while (!readings.isEmpty() && readings.getFirst().time().isBefore(needed)) {
                Reading reading = readings.removeFirst();
                step.add(new FarmInputs.Measured(timeline, farm, reading.time(), reading.windMs(), reading.waveM()));
            }
            step.add(new FarmInputs.ReadingsEnded(timeline, farm, start, forecast.apply(shift)));
        }
        while (!failures.isEmpty() && !failures.getFirst().time().isAfter(start)) {
            Failure failure = failures.removeFirst();
            step.add(new FarmInputs.Failed(
                    timeline, farm, failure.time(), failure.turbine(), failure.task(), failure.drawn()));
        }
        step.add(new FarmInputs.FailuresEnded(timeline, farm, start));
        return step.stream().map(payload -> Event.of(payload, sent++)).toList();
    }
}
