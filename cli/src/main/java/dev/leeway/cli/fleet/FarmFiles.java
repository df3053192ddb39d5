package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.files.ReadingOptions;
import dev.leeway.cli.files.WeatherOption;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.internal.FarmVariants;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Reading;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The farm and its weather, for a command that knows the weather in advance. */
class FarmFiles {
    @Parameters(index = "0", paramLabel = "FARM", description = "The farm file.")
    private Path file;

    @Mixin
    private WeatherOption weather;

    @Mixin
    private ReadingOptions reading;

    private @Nullable Source source;

    Farm farm(Output output) {
        return read(output).withForecastError(0);
    }

    final Farm read(Output output) {
        return FarmFile.read(source(), reading.options()).reporting(output::warn);
    }

    List<Reading> readings(Farm farm, Output output) {
        return weather.read(readOptions(farm), farm.production().hubHeightM(), output);
    }

    List<Reading> readingsIfGiven(Farm farm, Output output) {
        return weather.isGiven() ? readings(farm, output) : List.of();
    }

    /** As {@link #readings}, for a command that draws its years from all of them. */
    List<Reading> readingsToResample(Farm farm, Output output) {
        List<Reading> readings = readings(farm, output);
        if (!farm.production()
                .pricesCover(readings.getFirst().time(), readings.getLast().time())) {
            output.warn("the price series does not cover all of the weather; elsewhere the price is "
                    + farm.production().pricePerMwh());
        }
        return readings;
    }

    FarmVariants variants(Farm farm, Fleet fleet, double inflation) {
        return new FarmVariants(source(), null, reading.options(), farm, fleet, inflation);
    }

    /** A pipe can be opened only once. */
    private Source source() {
        if (source == null) {
            source = reading.input(file);
        }
        return source;
    }

    ReadOptions readOptions(Farm farm) {
        return reading.options().assuming(farm.timeZone());
    }

    /** See {@link ReadingOptions#review}. */
    void review(@Nullable Path... outputs) {
        reading.review(outputs);
    }
}
