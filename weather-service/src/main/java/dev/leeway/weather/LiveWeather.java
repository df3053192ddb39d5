package dev.leeway.weather;

import dev.leeway.core.Default;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts.Basis;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.internal.sailing.ForecastSteps;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The weather of a shift that has not happened yet. Each hour's wind and waves come from the first of these that has
 * them: readings, a fresh forecast, the latest fresh reading. Failing all three the hour is a gap, and nobody sails.
 * A sailing plan can use part of a shift, so for it a reading lasts only until it is stale.
 */
final class LiveWeather {
    private static final Duration FORECAST_LIFE = Duration.ofHours(24);
    private static final Duration FORECAST_REACH = Duration.ofDays(16);
    /** Forecasts often come in steps of three hours. */
    private static final Duration FORECAST_STEP = Duration.ofHours(3);

    /** The longest that a reading outweighs a calmer forecast. */
    private static final Duration STORM_LIFE = Duration.ofHours(3);

    private static final Duration HOUR = Duration.ofHours(1);
    /** How far past a shift its hours are given, for trips with overtime. */
    private static final Duration OVERTIME = Duration.ofHours(24);

    /** The same for a sailing plan, whose outlook ends with the night after its seventh day. */
    private static final Duration OUTLOOK = Duration.ofDays(8);

    private static final Duration FORECAST_SHOWN = Duration.ofDays(3);

    private final FarmWeatherTerms terms;
    private final Instant now;
    private final NavigableMap<Instant, List<Reading>> readings;
    private final NavigableMap<Instant, List<Reading>> forecast;

    LiveWeather(FarmWeatherTerms terms, FarmWeather known, Instant now) {
        this.terms = terms;
        this.now = now;
        readings = byTime(known.allReadings().stream());
        forecast = byTime(known.forecast().stream()
                .filter(each -> each.issued().plus(FORECAST_LIFE).isAfter(now))
                .filter(each -> !(each.guessed() && terms.sailingPlans()))
                .map(Expected::reading));
    }

    private static NavigableMap<Instant, List<Reading>> byTime(Stream<Reading> values) {
        return values.collect(Collectors.groupingBy(Reading::time, TreeMap::new, Collectors.toList()));
    }

    /** One forecast value, with when it was issued. One that is {@code guessed} fills a short hole in its forecast. */
    record Expected(
            Instant issued,
            Reading reading,
            @Default("false") boolean guessed) {}

    /**
     * @param basis the weakest of the hours that are still to come, or of all if none is
     * @param ofKnownHours the same without the gaps, unless there is nothing else
     */
    record Outlook(ShiftWeather weather, Basis basis, Basis ofKnownHours, List<Reading> hours) {}

    private record Value(@Nullable Double value, Basis basis) {}

    /** Keeps one reading a minute, in order, so that a fast feed cannot fill the state. */
    static List<Reading> withReadings(List<Reading> readings, List<Reading> newer) {
        SortedMap<Instant, Reading> byMinute = new TreeMap<>();
        Stream.concat(readings.stream(), newer.stream())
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
     * separate forecasts, so each is kept apart, with its own time of issue. For sailing plans no hole is filled: what
     * was left out may have been the storm.
     */
    static List<Expected> withForecast(List<Expected> known, FarmInputs.Forecast forecast, boolean sailingPlans) {
        Instant first = forecast.issued().truncatedTo(ChronoUnit.HOURS).minus(FORECAST_LIFE);
        Instant end = forecast.issued().plus(FORECAST_REACH);
        NavigableMap<Instant, List<Reading>> steps =
                byTime(sailingPlans ? worstByHour(forecast) : forecast.readings().stream());
        NavigableSet<Long> winds = hoursWith(forecast, Reading::windMs);
        NavigableSet<Long> waves = hoursWith(forecast, Reading::waveM);
        Stream<Expected> fresh = hours(first, end)
                .flatMap(hour -> Stream.of(
                        new Reading(hour, expected(steps, hour, Reading::windMs), null),
                        new Reading(hour, null, expected(steps, hour, Reading::waveM))))
                .filter(LiveWeather::saysAnything)
                .map(reading -> new Expected(
                        forecast.issued(), reading, isHole(reading.windMs() == null ? waves : winds, reading.time())))
                .filter(each -> !(each.guessed() && sailingPlans));
        Map<String, Expected> newest = new TreeMap<>();
        Stream.concat(known.stream(), fresh)
                .filter(each -> each.issued().plus(FORECAST_LIFE).isAfter(forecast.issued()))
                .forEach(each -> newest.merge(
                        each.reading().time() + (each.reading().windMs() == null ? " wave" : " wind"),
                        each,
                        (old, next) -> next.issued().isBefore(old.issued()) ? old : next));
        return List.copyOf(newest.values());
    }

    /** A calm half hour must not hide a rough one. */
    private static Stream<Reading> worstByHour(FarmInputs.Forecast forecast) {
        BinaryOperator<@Nullable Double> worse = BinaryOperator.maxBy(Comparator.nullsFirst(Comparator.naturalOrder()));
        return forecast.readings().stream()
                .collect(Collectors.toMap(
                        reading -> reading.time().truncatedTo(ChronoUnit.HOURS),
                        reading -> reading,
                        (one, other) -> new Reading(
                                one.time(),
                                worse.apply(one.windMs(), other.windMs()),
                                worse.apply(one.waveM(), other.waveM()))))
                .values()
                .stream();
    }

    private static NavigableSet<Long> hoursWith(
            FarmInputs.Forecast forecast, Function<Reading, @Nullable Double> part) {
        return forecast.readings().stream()
                .filter(reading -> part.apply(reading) != null)
                .map(reading -> ForecastSteps.hourOf(reading.time()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether an hour is neither given nor within regular steps that are short enough. */
    private static boolean isHole(NavigableSet<Long> given, Instant time) {
        long hour = ForecastSteps.hourOf(time);
        Long first = given.floor(hour);
        Long last = given.ceiling(hour);
        return !given.contains(hour)
                && (first == null
                        || last == null
                        || last - first > FORECAST_STEP.toHours()
                        || !ForecastSteps.isRegular(given, first, last));
    }

    /** A shift that is being opened, or has been. */
    Outlook of(Instant start, Instant end) {
        // A calm forecast must not send crews into a storm that is being measured.
        Instant leaving = now.isAfter(start)
                ? now.plus(HOUR.dividedBy(4)).plus(terms.routine().notice())
                : start;
        return outlook(
                start, end, terms.sailingPlans() ? OUTLOOK : OVERTIME, leaving, Collections.min(List.of(start, now)));
    }

    /** The shifts from this time on, for as long as a forecast covers them. */
    List<ShiftWeather> after(Instant time) {
        Function<Instant, Outlook> later =
                start -> outlook(start, terms.calendar().next(start), Duration.ZERO, start, start);
        return Stream.iterate(
                        later.apply(time),
                        outlook -> outlook.basis().compareTo(Basis.FORECAST) <= 0,
                        outlook -> later.apply(outlook.weather().end()))
                .takeWhile(outlook -> outlook.weather().end().isAfter(now))
                .map(Outlook::weather)
                .toList();
    }

    /** The coming hours that a forecast covers. */
    List<Reading> forecastAhead() {
        return hours(now, now.plus(FORECAST_SHOWN))
                .map(hour -> new Reading(hour, forecastOf(hour, Reading::windMs), forecastOf(hour, Reading::waveM)))
                .filter(LiveWeather::saysAnything)
                .toList();
    }

    /**
     * Up to {@code leaving}, no forecast hour is calmer than the latest reading that is recent at {@code judgedAt}. A
     * sailing plan may leave at any hour, so for it the same holds of a reading that is recent when a later hour begins.
     */
    private Outlook outlook(Instant start, Instant end, Duration beyond, Instant leaving, Instant judgedAt) {
        List<Reading> hours = new ArrayList<>();
        NavigableSet<Basis> bases = new TreeSet<>();
        for (Instant hour : hours(start, end.plus(beyond)).toList()) {
            boolean past = !hour.plus(HOUR).isAfter(now);
            // An hour that is past is judged by what was known at the shift's start.
            Instant fresh = (past ? start : now).minus(terms.routine().staleAfter());
            boolean later = hour.isAfter(leaving);
            Instant recent = later && !terms.sailingPlans()
                    ? hour
                    : Collections.max(List.of(fresh, (later ? hour : judgedAt).minus(STORM_LIFE)));
            Value wind = value(hour, past, fresh, recent, Reading::windMs);
            Value wave = value(hour, past, fresh, recent, Reading::waveM);
            hours.add(new Reading(hour, wind.value(), wave.value()));
            if (hour.isBefore(end) && (!past || !end.isAfter(now))) {
                bases.add(Collections.max(List.of(wind.basis(), wave.basis())));
            }
        }
        return new Outlook(
                terms.weather().between(start, end, hours),
                bases.getLast(),
                Objects.requireNonNullElse(bases.lower(Basis.STALE), Basis.STALE),
                hours);
    }

    private Value value(
            Instant hour, boolean past, Instant fresh, Instant recent, Function<Reading, @Nullable Double> part) {
        OptionalDouble measured = values(readings, hour, hour.plus(HOUR), part).average();
        if (measured.isPresent()) {
            // The calm start of the present hour must not hide that it has turned rough.
            double last = past ? 0 : latest(hour, hour.plus(HOUR), part).orElseThrow();
            return new Value(Math.max(measured.getAsDouble(), last), Basis.MEASURED);
        }
        Double expected = forecastOf(hour, part);
        if (expected != null) {
            return new Value(Math.max(expected, latest(recent, hour, part).orElse(0.0)), Basis.FORECAST);
        }
        Instant lasting = hour.minus(terms.routine().staleAfter()).plusSeconds(1);
        // A calm reading must not make a window of a short hole in a rough forecast.
        double around = Objects.requireNonNullElse(expected(forecast, hour, part), 0.0);
        return latest(terms.sailingPlans() ? Collections.max(List.of(fresh, lasting)) : fresh, hour, part)
                .map(latest -> new Value(Math.max(latest, around), Basis.LATEST_READING))
                .orElse(new Value(null, Basis.STALE));
    }

    /** Regular steps were bridged when the forecast came, so for a sailing plan an hour that is missing is a hole. */
    private @Nullable Double forecastOf(Instant hour, Function<Reading, @Nullable Double> part) {
        return terms.sailingPlans()
                        && values(forecast, hour, hour.plus(HOUR), part)
                                .findAny()
                                .isEmpty()
                ? null
                : expected(forecast, hour, part);
    }

    private Optional<Double> latest(Instant from, Instant until, Function<Reading, @Nullable Double> part) {
        return values(readings, from, until, part).boxed().reduce((_, later) -> later);
    }

    /** Between two forecast steps, the worse of the two counts. */
    private static @Nullable Double expected(
            NavigableMap<Instant, List<Reading>> steps, Instant hour, Function<Reading, @Nullable Double> part) {
        OptionalDouble within = values(steps, hour, hour.plus(HOUR), part).average();
        if (within.isPresent()) {
            return within.getAsDouble();
        }
        OptionalDouble before = values(steps, hour.minus(FORECAST_STEP).plusSeconds(1), hour, part)
                .max();
        OptionalDouble after =
                values(steps, hour, hour.plus(FORECAST_STEP), part).max();
        return before.isPresent() && after.isPresent() ? Math.max(before.getAsDouble(), after.getAsDouble()) : null;
    }

    private static DoubleStream values(
            NavigableMap<Instant, List<Reading>> byTime,
            Instant from,
            Instant until,
            Function<Reading, @Nullable Double> part) {
        return byTime.subMap(Collections.min(List.of(from, until)), until).values().stream()
                .flatMap(List::stream)
                .mapMultiToDouble((reading, values) -> {
                    Double value = part.apply(reading);
                    if (value != null) {
                        values.accept(value);
                    }
                });
    }

    /** The clock hours that this stretch touches. */
    private static Stream<Instant> hours(Instant from, Instant until) {
        return Stream.iterate(from.truncatedTo(ChronoUnit.HOURS), until::isAfter, hour -> hour.plus(HOUR));
    }

    private static boolean saysAnything(Reading reading) {
        return reading.windMs() != null || reading.waveM() != null;
    }
}
