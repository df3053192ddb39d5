package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.formats.internal.ForecastError;
import dev.leeway.offshore.Farm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The farm, its weather, and how well the dispatcher knows that. */
final class FarmOptions extends FarmFiles {
    @Option(
            names = "--forecast-error",
            paramLabel = "SHARE",
            description = "Decide on a forecast that is off by so much a day ahead: 15%% or 0.15."
                    + " Default: the farm file's, or else 0, which knows each shift's weather.")
    private @Nullable String forecastError;

    @Override
    Farm farm(Output output) {
        return ForecastError.applied(read(output), "--forecast-error", forecastError);
    }
}
