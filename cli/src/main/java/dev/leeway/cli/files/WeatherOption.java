package dev.leeway.cli.files;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The weather history of a command. */
public final class WeatherOption {
    @Option(
            names = "--weather",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Wind and waves, as a buoy, a mast or a hindcast gives them. Several files, or a zip, make one series.")
    private List<Path> files = new ArrayList<>();

    public boolean isGiven() {
        return !files.isEmpty();
    }

    private List<Source> sources() {
        if (files.isEmpty()) {
            throw new BadInputException("--weather is missing. Give a file with time, wind_ms and wave_m.");
        }
        return files.stream().map(Source::of).toList();
    }

    /** Prints the warnings. */
    public List<Reading> read(ReadOptions options, double hubHeightM, Output output) {
        return WeatherFiles.read(sources(), options, hubHeightM).reporting(output::warn);
    }
}
