package dev.leeway.cli.replay;

import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The example wind farm as a live site. Its weather and failures are those of a summer in its replayed year. */
record ExampleFarm(SeasonInputs inputs) {
    private static final int DAYS_BEFORE = 3;
    private static final int FORECAST_HOURS = 72;
    private static final int SUMMER_FROM_DAY = 150;
    private static final int SUMMER_DAYS = 91;

    /** Registers the farm a few days back, and sends what has happened since. A second demo repeats the same ids. */
    List<Event> opening(Instant now) {
        SeasonTerms past = inputs.terms();
        Instant start = past.farm().calendar().firstAtOrAfter(now.minus(DAYS_BEFORE, ChronoUnit.DAYS));
        var season = new SeasonTerms(
                past.farm(), past.fleet(), past.policy(), start, past.shifts(), past.history(), past.replanDays());
        List<Event> events = new ArrayList<>();
        events.add(Event.of(
                new FarmInputs.Registered(
                        Names.LIVE, name(), season, inputs.weatherTerms(), FarmInputs.Routine.USUAL, null),
                "example"));
        events.addAll(between(start.minus(WeatherTerms.MARGIN), now));
        return events;
    }

    /** A reading a minute lately, one an hour before that, a forecast each hour, and the failures. */
    List<Event> between(Instant from, Instant to) {
        Duration ago = ago(to);
        List<Event> events = new ArrayList<>();
        Instant minute = to.truncatedTo(ChronoUnit.MINUTES);
        Instant hour = to.truncatedTo(ChronoUnit.HOURS);
        for (Reading reading : readings(from, to, ago)) {
            events.add(measured(reading.time(), reading));
        }
        if (minute.isAfter(from)) {
            readings(hour.minusSeconds(1), hour, ago).forEach(reading -> events.add(measured(minute, reading)));
        }
        if (hour.isAfter(from)) {
            events.add(Event.of(
                    new FarmInputs.Forecast(
                            Names.LIVE, name(), hour, readings(hour, hour.plus(FORECAST_HOURS, ChronoUnit.HOURS), ago)),
                    hour));
        }
        for (Failure failure : inputs.failures(0)) {
            Instant time = failure.time().plus(ago);
            if (time.isAfter(from) && !time.isAfter(to)) {
                events.add(Event.of(
                        new FarmInputs.Failed(Names.LIVE, name(), time, failure.turbine(), failure.task(), false),
                        time,
                        failure.turbine()));
            }
        }
        return events;
    }

    private Event measured(Instant time, Reading reading) {
        return Event.of(new FarmInputs.Measured(Names.LIVE, name(), time, reading.windMs(), reading.waveM()), time);
    }

    private List<Reading> readings(Instant after, Instant upTo, Duration ago) {
        return inputs.readings().stream()
                .filter(reading -> reading.time().isAfter(after.minus(ago))
                        && !reading.time().isAfter(upTo.minus(ago)))
                .map(reading -> new Reading(reading.time().plus(ago), reading.windMs(), reading.waveM()))
                .toList();
    }

    /** Whole days, so that the hours of the day stay. */
    private Duration ago(Instant now) {
        long days = ChronoUnit.DAYS.between(inputs.terms().start(), now);
        return Duration.ofDays(days - SUMMER_FROM_DAY - Math.floorMod(days, SUMMER_DAYS));
    }

    private String name() {
        return inputs.terms().farm().name();
    }
}
