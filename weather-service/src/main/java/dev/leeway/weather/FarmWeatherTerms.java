package dev.leeway.weather;

import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What weather-service needs of a registration. A replay has an {@code end}; a live farm runs on. */
record FarmWeatherTerms(
        String farm,
        WeatherTerms weather,
        FarmInputs.Routine routine,
        @Nullable Instant end,
        boolean sailingPlans) {

    ShiftCalendar calendar() {
        return weather.farm().calendar();
    }
}
