package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.internal.ForecastError;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.simulation.season.FailureDraws;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The files that describe a farm and its past. */
public class FarmForm extends ReadingForm {
    /** The farm file, in YAML. */
    @RestForm
    @Nullable
    FileUpload farm;

    /** The file that the farm file names as its {@code layout}. */
    @RestForm
    @Nullable
    FileUpload layout;

    /** Such as 15% or 0.15, in place of the farm file's. */
    @RestForm
    @Nullable
    String forecastError;

    @RestForm
    @Nullable
    List<FileUpload> weather;

    /** Several files, or a zip, make one log. */
    @RestForm
    @Nullable
    List<FileUpload> failures;

    /** A season opens only with the unended failures of so many days before it; by default with all. */
    @RestForm
    @Nullable
    String backlogDays;

    /** For a request that has no use for recorded failures. */
    void passOverFailures(String why, List<String> warnings) {
        if (failures != null) {
            failures.forEach(file -> Forms.passOver("failures", file, why, warnings));
        }
        if (Forms.isGiven(backlogDays)) {
            warnings.add("backlogDays: it was not used, since " + why + ".");
        }
    }

    /** For a request that draws no forecasts. It comes before {@link #farm}. */
    void passOverForecastError(String why, List<String> warnings) {
        if (Forms.isGiven(forecastError)) {
            warnings.add("forecastError: it was not used, since " + why + ".");
        }
        forecastError = "0";
    }

    Farm farm(List<String> warnings) {
        Farm read = FarmFile.read(
                        Forms.requiredFile("farm", farm), Forms.file(layout).orElse(null), options())
                .reporting(warnings::add);
        return ForecastError.applied(read, "forecastError", forecastError);
    }

    /** Empty without a file. */
    List<Reading> readings(Farm site, List<String> warnings) {
        List<Source> files = Forms.files(weather);
        return files.isEmpty()
                ? List.of()
                : WeatherFiles.read(
                                files,
                                options().assuming(site.timeZone()),
                                site.production().hubHeightM())
                        .reporting(warnings::add);
    }

    List<Reading> requiredReadings(Farm site, List<String> warnings) {
        List<Reading> readings = readings(site, warnings);
        if (readings.isEmpty()) {
            throw new BadInputException("weather", "the file is missing", "Attach one or more");
        }
        return readings;
    }

    /** A past season. {@code from} is a time with its offset, or a date for its first shift. */
    SeasonFacts season(@Nullable String from, @Nullable String shifts, List<String> warnings) {
        Farm site = farm(warnings);
        Instant start = from != null && !from.contains("T")
                ? site.calendar()
                        .firstAtOrAfter(Forms.required("from", from, LocalDate.class)
                                .atStartOfDay(site.timeZone())
                                .toInstant())
                : Forms.required("from", from, OffsetDateTime.class).toInstant();
        int count = Forms.value("shifts", shifts, Integer.class, site.shifts().perYear());
        Timetable.check(site, count);
        return SeasonFacts.read(
                site,
                requiredReadings(site, warnings),
                Forms.files(failures),
                options().assuming(site.timeZone()),
                start,
                count,
                Forms.isGiven(backlogDays) ? Forms.required("backlogDays", backlogDays, Integer.class) : null,
                warnings::add);
    }

    /** The recorded failures, or else those that this seed draws. */
    static List<Failure> failures(SeasonFacts facts, @Nullable String seed) {
        List<Failure> recorded = facts.recorded();
        return recorded != null ? recorded : FailureDraws.of(facts.farm(), facts.start(), facts.end(), seed(seed), 0);
    }

    static long seed(@Nullable String given) {
        return Forms.value("seed", given, Long.class, 1L);
    }

    static Policy policy(@Nullable String name) {
        return name == null || name.isBlank() ? Policy.DEFAULT : Policy.named(name);
    }
}
