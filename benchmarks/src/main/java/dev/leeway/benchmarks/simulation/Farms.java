package dev.leeway.benchmarks.simulation;

import dev.leeway.benchmarks.Peers;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import java.util.List;

/** The farms and weather of the offshore benchmarks. */
final class Farms {
    private Farms() {}

    static Farm read(String file) {
        return FarmFile.read(Source.of(Peers.source(file)), ReadOptions.DEFAULT).value();
    }

    static List<Reading> weather(Farm farm, String file) {
        return WeatherFiles.read(
                        List.of(Source.of(Peers.data(file))),
                        ReadOptions.DEFAULT,
                        farm.production().hubHeightM())
                .value();
    }
}
