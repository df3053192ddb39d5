package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.failures.FailureLog;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.Commissioning;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a farm's files say about one season.
 *
 * @param farm with its turbines named as the failure file spells them
 * @param readings all of them, those before the season too
 * @param recorded the failures within the season, or null if no file was given
 * @param backlog the failures from before the season that are open at its start
 */
public record SeasonFacts(
        Farm farm,
        List<Reading> readings,
        WeatherTerms weatherTerms,
        List<ShiftWeather> weather,
        @Nullable List<Failure> recorded,
        List<Failure> backlog) {
    /** A year from 07:00 runs a few hours past a calendar year's file, which should not be refused. */
    private static final Duration MOST_UNCOVERED = Duration.ofDays(2);

    /** Random failures leave a gap of this many times their mean once in a thousand. */
    private static final int QUIET_GAPS = 7;

    public SeasonFacts(
            Farm farm,
            List<Reading> readings,
            WeatherTerms weatherTerms,
            List<ShiftWeather> weather,
            @Nullable List<Failure> recorded) {
        this(farm, readings, weatherTerms, weather, recorded, List.of());
    }

    /** Like {@link #read}, with one file of failures or none. */
    public static SeasonFacts of(
            Farm farm,
            List<Reading> readings,
            @Nullable Source failures,
            ReadOptions options,
            Instant from,
            int shifts,
            Consumer<String> warn) {
        return read(farm, readings, failures == null ? List.of() : List.of(failures), options, from, shifts, warn);
    }

    /** Reads the failures, if there are files of them, and refuses a season that the weather does not cover. */
    public static SeasonFacts read(
            Farm farm,
            List<Reading> readings,
            List<Source> failures,
            ReadOptions options,
            Instant from,
            int shifts,
            Consumer<String> warn) {
        return read(farm, readings, failures, options, from, shifts, null, warn);
    }

    /** @param backlogDays how long before the season a failure of its backlog may lie; null for any time */
    public static SeasonFacts read(
            Farm farm,
            List<Reading> readings,
            List<Source> failures,
            ReadOptions options,
            Instant from,
            int shifts,
            @Nullable Integer backlogDays,
            Consumer<String> warn) {
        Backlog.check(backlogDays);
        Timetable.check(farm, shifts);
        List<Instant> starts = farm.calendar().starts(from, shifts);
        Instant start = starts.getFirst();
        Instant end = starts.getLast();
        if (!start.equals(from)) {
            warn.accept("no shift starts at " + from + ", so the season starts at " + start);
        }
        checkCover(readings, start, end);
        Commissioning.check(
                        farm, LocalDate.ofInstant(start, farm.timeZone()), LocalDate.ofInstant(end, farm.timeZone()))
                .ifPresent(warn);
        Farm named = farm;
        List<Failure> recorded = null;
        List<Failure> backlog = List.of();
        if (failures.isEmpty() && backlogDays != null) {
            warn.accept("--backlog-days is ignored: without --failures a season opens with no backlog");
        } else if (!failures.isEmpty()) {
            var known = FailureFile.Farm.of(farm);
            FailureLog log = FailureFile.readAt(failures, options, known, start).reporting(warn);
            List<Failure> logged = log.failures();
            named = known.turbineNames().isEmpty() ? namedAsLogged(farm, logged) : farm;
            backlog = Backlog.of(log, FailureFile.name(failures), start, backlogDays, warn);
            recorded = logged.stream()
                    .filter(each -> !each.time().isBefore(start) && each.time().isBefore(end))
                    .toList();
            if (recorded.isEmpty() && !logged.isEmpty()) {
                warn.accept(FailureFile.name(failures) + ": none of its " + logged.size()
                        + " failures lies in the season, " + start + " to " + end);
            } else if (reachesBeyond(logged, start, end)) {
                warn.accept(FailureFile.name(failures) + ": its failures run from "
                        + logged.getFirst().time() + " to "
                        + logged.getLast().time() + ", but the season from " + start + " to " + end
                        + ". No turbine fails outside the log, so the costs come out too low");
            }
        }
        WeatherTerms terms = WeatherTerms.of(named, readings, start);
        List<ShiftWeather> weather = terms.shifts(start, shifts, readings);
        reportGaps(weather, warn);
        if (!farm.production().pricesCover(start, end)) {
            warn.accept("the price series does not cover the whole season; elsewhere the price is "
                    + farm.production().pricePerMwh());
        }
        return new SeasonFacts(named, readings, terms, weather, recorded, backlog);
    }

    /** A log states no span. A stretch at its edge is taken to lie outside it if chance would hardly leave one so quiet. */
    private static boolean reachesBeyond(List<Failure> logged, Instant start, Instant end) {
        if (logged.size() < 2) {
            return false;
        }
        Instant first = logged.getFirst().time();
        Instant last = logged.getLast().time();
        Duration quiet =
                Duration.between(first, last).dividedBy(logged.size() - 1).multipliedBy(QUIET_GAPS);
        Duration longest = quiet.compareTo(MOST_UNCOVERED) > 0 ? quiet : MOST_UNCOVERED;
        return start.plus(longest).isBefore(first) || end.minus(longest).isAfter(last);
    }

    private static Farm namedAsLogged(Farm farm, List<Failure> logged) {
        List<String> names = logged.stream().map(Failure::turbine).toList();
        return farm.withTurbines(TurbineNames.spelledAs(names, farm.turbines().size()));
    }

    private static void checkCover(List<Reading> readings, Instant start, Instant end) {
        Instant first = readings.getFirst().time();
        Instant last = readings.getLast().time();
        if (start.plus(MOST_UNCOVERED).isBefore(first)
                || end.minus(MOST_UNCOVERED).isAfter(last)) {
            throw new BadInputException(
                    "--from and --shifts",
                    "the season runs from " + start + " to " + end + ", but the weather from " + first + " to " + last,
                    "Move or shorten the season, or give more weather");
        }
    }

    private static void reportGaps(List<ShiftWeather> weather, Consumer<String> warn) {
        List<ShiftWeather> gaps = weather.stream().filter(ShiftWeather::gap).toList();
        if (gaps.size() == weather.size()) {
            throw new BadInputException(
                    "--weather",
                    "no shift from " + weather.getFirst().start() + " to "
                            + weather.getLast().end() + " has both wind and waves throughout",
                    "Give hourly weather for the season, or move it with --from");
        }
        if (!gaps.isEmpty()) {
            warn.accept(gaps.size() + " of the season's " + weather.size() + " shifts, the first at "
                    + gaps.getFirst().start() + ", lack wind or waves for over " + WeatherFiles.LONGEST_BRIDGED_HOURS
                    + " hours. Nobody sails then, and"
                    + " where wind is missing production is the month's mean");
        }
    }

    public Instant start() {
        return weather.getFirst().start();
    }

    public Instant end() {
        return weather.getLast().end();
    }

    /** The terms for running this season with a fleet. Warns of work that the fleet cannot do. */
    public SeasonTerms terms(Fleet fleet, Policy policy, int replanDays, Consumer<String> warn) {
        SeasonTerms terms = SeasonTerms.of(farm, fleet, policy, start(), weather.size(), readings, replanDays)
                .withBacklog(backlog);
        terms.history().leftOut().forEach(warn);
        fleet.undoable(farm).forEach(warn);
        return terms;
    }
}
