package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.fleet.internal.WeatherEvents;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.Source;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A live farm's latest readings, or a forecast, as a file. Times without a zone are on the farm's clock. */
public class WeatherUpload extends ReadingForm {
    @RestForm
    @Nullable
    FileUpload file;

    /** Whether it is a forecast, and not readings. */
    @RestForm
    boolean forecast;

    /**
     * What a farm would take from the file.
     *
     * @param readings with the wind at hub height, in order of time
     */
    public record Preview(List<Reading> readings, List<String> warnings) {}

    Preview read(Farm farm, Instant now) {
        Source source = Forms.requiredFile("file", file);
        Loaded<List<Reading>> all = WeatherFiles.readPart(
                source, options().assuming(farm.timeZone()), farm.production().hubHeightM());
        List<Reading> used = forecast ? WeatherEvents.ahead(all.value(), now) : WeatherEvents.recent(all.value(), now);
        if (used.isEmpty()) {
            throw new BadInputException(
                    source.name(),
                    forecast
                            ? "it holds no future hour"
                            : "it holds no reading of the last " + WeatherEvents.RECENT.toHours() + " hours",
                    "Check its dates and its time zone, and whether it is a forecast. Send older weather as the farm's history");
        }
        return new Preview(used, all.warnings());
    }
}
