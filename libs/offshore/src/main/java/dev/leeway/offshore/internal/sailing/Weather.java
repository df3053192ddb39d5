package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A request's forecast, by the hour for vessels and by the shift for the policy's values. */
public final class Weather {
    private final Forecast sailed;
    private final Forecast drafted;
    private final int first;
    private final List<ShiftWeather> shifts;

    public Weather(SailingRequest request) {
        sailed = new Forecast(request.hours(), Forecast.PLAN_STEP);
        drafted = new Forecast(request.hours(), Forecast.OUTLOOK_STEP);
        first = request.books().shift();
        Farm farm = request.farm().withForecastError(0);
        Instant start = request.terms().startOf(first);
        Map<Instant, ShiftWeather> given = new HashMap<>();
        request.shifts().stream()
                .filter(shift -> shift.calmHours().size() == farm.vessels().size())
                .forEach(shift -> given.put(shift.start(), shift));
        // The same shifts inform a plan whatever the length of its outlook.
        int count = (request.days() + 2) * farm.shifts().perDay() + Season.MOST_FORECAST_SHIFTS;
        List<Reading> known = drafted.readings();
        double usualKw = known.stream()
                .mapToDouble(each -> farm.production().powerKw(Objects.requireNonNull(each.windMs())))
                .average()
                .orElse(0);
        shifts = new WeatherTerms(farm, Collections.nCopies(12, usualKw))
                .shifts(start, count, known).stream()
                        .map(shift -> given.getOrDefault(shift.start(), shift))
                        .toList();
    }

    List<Forecast.Hour> hours(ShiftClock shift, boolean draft) {
        return (draft ? drafted : sailed).hours(shift);
    }

    /** That shift, and those after it. */
    List<ShiftWeather> from(ShiftClock shift) {
        return shifts.subList(shift.index - first, shifts.size());
    }
}
