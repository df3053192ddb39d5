package dev.leeway.offshore.weather;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What it takes to turn the readings around a shift into its weather.
 *
 * @param monthlyPowerKw one turbine's mean power in each month, from January; it stands in where wind is missing
 */
public record WeatherTerms(Farm farm, List<Double> monthlyPowerKw) {
    /** How far before its start and after its end readings bear on a shift, through interpolation. */
    public static final Duration MARGIN = Duration.ofHours(HourlyWeather.LONGEST_INTERPOLATED + 1);

    private static final int MONTHS = 12;
    private static final int LEAST_HOURS = 72;
    private static final Duration LONGEST_RECORD = Duration.ofDays(100 * 366);

    public WeatherTerms {
        monthlyPowerKw = List.copyOf(monthlyPowerKw);
    }

    /** Uses only the readings before the season. A month without any takes the mean of all, or else a typical one. */
    public static WeatherTerms of(Farm farm, Collection<Reading> readings, Instant seasonStart) {
        List<Reading> past = before(readings, seasonStart);
        double[] sums = new double[MONTHS];
        int[] counts = new int[MONTHS];
        if (!past.isEmpty()) {
            Instant first = past.getFirst().time();
            Instant end = past.getLast().time().plusNanos(1);
            var hourly = new HourlyWeather(past, first, end);
            for (long hour = HourlyWeather.hourOf(first); hour <= HourlyWeather.hourOf(end); hour++) {
                if (!Double.isNaN(hourly.windMs(hour))) {
                    int month = month(farm, hour);
                    sums[month] += farm.production().powerKw(hourly.windMs(hour));
                    counts[month]++;
                }
            }
        }
        int hours = Arrays.stream(counts).sum();
        double overall = hours < LEAST_HOURS
                ? TypicalWind.meanPowerKw(farm.production())
                : Arrays.stream(sums).sum() / hours;
        return new WeatherTerms(
                farm,
                IntStream.range(0, MONTHS)
                        .mapToObj(month -> counts[month] < LEAST_HOURS ? overall : sums[month] / counts[month])
                        .toList());
    }

    /** The readings of the century before this time, in order. */
    static List<Reading> before(Collection<Reading> readings, Instant time) {
        Instant earliest = time.minus(LONGEST_RECORD);
        return readings.stream()
                .filter(each -> each.time().isBefore(time) && each.time().isAfter(earliest))
                .sorted(Comparator.comparing(Reading::time))
                .toList();
    }

    /** The shift that starts at this time. Readings further than {@link #MARGIN} from it make no difference. */
    public ShiftWeather shift(Instant start, Collection<Reading> readings) {
        return shifts(start, 1, readings).getFirst();
    }

    /** So many shifts in a row, each as {@link #shift} gives it. */
    public List<ShiftWeather> shifts(Instant from, int count, Collection<Reading> readings) {
        List<Instant> starts = farm.calendar().starts(from, count);
        var hourly = new HourlyWeather(
                readings, starts.getFirst().minus(MARGIN), starts.getLast().plus(MARGIN));
        var summaries = new Summaries(this);
        return IntStream.range(0, count)
                .mapToObj(i -> summaries.shift(starts.get(i), starts.get(i + 1), hourly))
                .toList();
    }

    /** For each of so many shifts, up to so many that follow it, with the farm's forecast error as it would be at its start. */
    public List<List<ShiftWeather>> forecasts(Instant from, int count, int ahead, Collection<Reading> readings) {
        List<Instant> starts = farm.calendar().starts(from, count);
        var hourly = new HourlyWeather(
                readings, starts.getFirst().minus(MARGIN), starts.getLast().plus(MARGIN));
        var summaries = new Summaries(this);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    int end = Math.min(count, i + 1 + ahead);
                    var errors = new ForecastErrors(farm.forecastError(), starts.get(i), starts.get(end));
                    return IntStream.range(i + 1, end)
                            .mapToObj(k -> summaries.of(starts.get(k), starts.get(k + 1), hourly, errors))
                            .toList();
                })
                .toList();
    }

    /** Any stretch of time as if it were a shift, by the readings of its own clock hours alone. */
    public ShiftWeather between(Instant from, Instant until, Collection<Reading> readings) {
        return new Summaries(this).of(from, until, new HourlyWeather(readings, from, until), ForecastErrors.NONE);
    }

    static int month(Farm farm, long hour) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(hour * HourlyWeather.SECONDS), farm.timeZone())
                        .getMonthValue()
                - 1;
    }
}
