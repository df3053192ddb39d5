package dev.leeway.offshore.weather;

import dev.leeway.core.Default;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.ShiftCalendar;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Past weather, shift by shift, for the days that have no gap. Shift s of the d-th day is at d × shifts a day + s.
 *
 * @param days the days, counted from 1970, in order
 * @param calmHours {@link ShiftWeather#calmHours} of one shift after another
 * @param leftOut a sentence for each year that had too many gaps to be used
 * @param transitHours with the components after it, as in {@link ShiftWeather}, and empty where that has none
 */
public record History(
        int[] days,
        double[] incomePerHour,
        double[] powerKw,
        double[] windMs,
        double[] calmHours,
        List<String> leftOut,
        @Default("[]") double[] transitHours,
        @Default("[]") double[] modelPowerKw,
        @Default("[]") double[] modelIncomePerHour,
        @Default("[]") double[] expectedIncomePerHour,
        @Default("[]") double[] expectedCalmHours) {
    /** With fewer days than this there is nothing to resample. */
    public static final int LEAST_DAYS = 28;

    private static final double MOST_GAPS = 0.25;
    private static final double[] NONE = {};

    public History(
            int[] days,
            double[] incomePerHour,
            double[] powerKw,
            double[] windMs,
            double[] calmHours,
            List<String> leftOut) {
        this(days, incomePerHour, powerKw, windMs, calmHours, leftOut, NONE, NONE, NONE, NONE, NONE);
    }

    /** All that the readings hold. */
    public static History of(Farm farm, Collection<Reading> readings) {
        Instant last =
                readings.stream().map(Reading::time).max(Instant::compareTo).orElse(Instant.EPOCH);
        return before(farm, readings, last.plus(Duration.ofHours(1)));
    }

    /** What was known when a season began. */
    public static History before(Farm farm, Collection<Reading> readings, Instant seasonStart) {
        List<Reading> past = WeatherTerms.before(readings, seasonStart);
        var usable = new TreeMap<LocalDate, List<ShiftWeather>>();
        var leftOut = new ArrayList<String>();
        daysByYear(farm, past).forEach((year, days) -> {
            long shifts = days.values().stream().mapToLong(List::size).sum();
            long gaps = days.values().stream()
                    .flatMap(List::stream)
                    .filter(ShiftWeather::gap)
                    .count();
            if (gaps <= MOST_GAPS * shifts) {
                usable.putAll(days);
            } else if (days.size() >= LEAST_DAYS) {
                leftOut.add(year + " is left out of planning: " + gaps + " of its " + shifts
                        + " shifts have gaps in wind or waves");
            }
        });
        usable.values().removeIf(day -> day.stream().anyMatch(ShiftWeather::gap));
        List<ShiftWeather> shifts =
                usable.values().stream().flatMap(List::stream).toList();
        History history = ofShifts(
                usable.keySet().stream().mapToInt(day -> (int) day.toEpochDay()).toArray(), shifts, leftOut);
        for (double[] values : List.of(
                history.incomePerHour,
                history.powerKw,
                history.windMs,
                history.modelPowerKw,
                history.modelIncomePerHour,
                history.expectedIncomePerHour)) {
            // Three decimals keep the record short in JSON.
            Arrays.setAll(values, s -> Math.rint(values[s] * 1000) / 1000);
        }
        return history;
    }

    /** These shifts as tables. */
    public static History ofShifts(int[] days, List<ShiftWeather> shifts, List<String> leftOut) {
        return new History(
                days,
                shifts.stream().mapToDouble(ShiftWeather::incomePerHour).toArray(),
                shifts.stream().mapToDouble(ShiftWeather::powerKw).toArray(),
                shifts.stream().mapToDouble(ShiftWeather::windMs).toArray(),
                table(shifts, each -> each.calmHours().stream()),
                leftOut,
                table(shifts, each -> each.transitHours().stream()),
                table(shifts, each -> each.models().stream().map(ShiftWeather.Yield::powerKw)),
                table(shifts, each -> each.models().stream().map(ShiftWeather.Yield::incomePerHour)),
                table(shifts, each -> expected(each).map(ShiftWeather.Expected::incomePerHour)),
                table(shifts, each -> expected(each).flatMap(sky -> sky.calmHours().stream())));
    }

    private static Stream<ShiftWeather.Expected> expected(ShiftWeather shift) {
        ShiftWeather.Expected expected = shift.expected();
        return expected == null ? Stream.empty() : Stream.of(expected);
    }

    private static double[] table(List<ShiftWeather> shifts, Function<ShiftWeather, Stream<Double>> values) {
        return shifts.stream().flatMap(values).mapToDouble(Double::doubleValue).toArray();
    }

    /** For each calendar year with readings, the whole days from its first reading to its last. */
    private static Map<Integer, Map<LocalDate, List<ShiftWeather>>> daysByYear(Farm farm, List<Reading> past) {
        var years = new TreeMap<Integer, Map<LocalDate, List<ShiftWeather>>>();
        var terms = new WeatherTerms(farm, Collections.nCopies(12, 0.0));
        ShiftCalendar calendar = farm.calendar();
        int perDay = farm.shifts().perDay();
        var byYear = past.stream()
                .collect(Collectors.groupingBy(each ->
                        LocalDate.ofInstant(each.time(), farm.timeZone()).getYear()));
        byYear.forEach((year, readings) -> {
            long firstDay =
                    Math.ceilDiv(calendar.numberAtOrAfter(readings.getFirst().time()), perDay);
            long endDay =
                    Math.ceilDiv(calendar.numberAtOrAfter(readings.getLast().time()), perDay);
            List<ShiftWeather> shifts =
                    terms.shifts(calendar.start(firstDay * perDay), (int) (endDay - firstDay) * perDay, past);
            var days = new TreeMap<LocalDate, List<ShiftWeather>>();
            for (int d = 0; d < endDay - firstDay; d++) {
                days.put(LocalDate.ofEpochDay(firstDay + d), shifts.subList(d * perDay, (d + 1) * perDay));
            }
            years.put(year, days);
        });
        return years;
    }

    /** Whether it has a week or more of at least ten of the twelve months. */
    public boolean coversTheYear() {
        int[] byMonth = new int[12];
        for (int day : days) {
            byMonth[LocalDate.ofEpochDay(day).getMonthValue() - 1]++;
        }
        return Arrays.stream(byMonth).filter(count -> count >= 7).count() >= 10;
    }

    public boolean canBeResampled() {
        return days.length >= LEAST_DAYS;
    }
}
