package dev.leeway.weather;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.internal.WeatherEvents;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the poller needs to know of a live farm. A retired one has neither buoy nor position. */
record Feed(
        String farm,
        double hubHeightM,
        FarmInputs.@Nullable Buoy buoy,
        FarmInputs.@Nullable Position position,
        boolean sailingPlans) {

    /** Counted from the start of today. A sailing plan may be tomorrow's, and looks eight days past its shift. */
    int forecastDays() {
        return sailingPlans ? 11 : 5;
    }

    List<Event> readings(Source file, @Nullable Double windHeightM, Instant now) {
        return WeatherEvents.readings(farm, read(file, windHeightM), now);
    }

    /** What a reply holds from the present hour on, as a forecast issued now. */
    List<Event> forecast(Source file, Instant now) {
        List<Reading> ahead = WeatherEvents.ahead(read(file, null), now);
        return ahead.isEmpty()
                ? List.of()
                : List.of(Event.of(new FarmInputs.Forecast(Names.LIVE, farm, now, ahead), UUID.randomUUID()));
    }

    private List<Reading> read(Source file, @Nullable Double windHeightM) {
        return WeatherFiles.readPart(
                        file, ReadOptions.builder().windHeightM(windHeightM).build(), hubHeightM)
                .value();
    }
}
