package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.files.FailuresOption;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Timetable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which season, and its failures. */
final class PeriodOptions {
    @Option(
            names = "--from",
            required = true,
            paramLabel = "TIME",
            converter = FarmTime.Converter.class,
            description = "The first shift: 2017-01-01T07:00Z, or a date or time by the farm's clock.")
    private FarmTime from;

    @Option(names = "--shifts", required = true, paramLabel = "N", description = "Its length; 730 × 12 h is a year.")
    int shifts;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the failures drawn without --failures. Default 1.")
    long seed = 1;

    @Mixin
    private FailuresOption failures;

    @Option(
            names = "--backlog-days",
            paramLabel = "N",
            description =
                    "Open the season only with the unended failures of so many days before it. Default: with all.")
    private @Nullable Integer backlogDays;

    SeasonFacts facts(FarmFiles site, Output output) {
        Farm farm = site.farm(output);
        Timetable.check(farm, shifts);
        return SeasonFacts.read(
                farm,
                site.readings(farm, output),
                failures.sources(),
                site.readOptions(farm),
                from.on(farm),
                shifts,
                backlogDays,
                output::warn);
    }
}
