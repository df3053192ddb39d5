package dev.leeway.scheduler;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.internal.Fact;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A farm's reports in people's words, with times on its clock. */
final class FarmSummaries {
    private FarmSummaries() {}

    static String of(Payload report, Farm farm) {
        ShiftCalendar clock = farm.calendar();
        return switch (report) {
            case FarmInputs.Failed failed -> failure(failed, farm);
            case FarmInputs.Measured reading ->
                "Reading of " + clock.text(reading.time()) + ": " + weather(reading.reading());
            case FarmShifts.ForecastHeard forecast ->
                "Forecast for " + clock.text(forecast.from()) + " to " + clock.text(forecast.until()) + ": at most "
                        + weather(forecast.worst());
            case FarmReports.Visit visit ->
                "Visit for " + visit.job()
                        + (visit.shift() == null ? "" : " in the shift of " + clock.text(visit.shift())) + ": "
                        + Labels.of(visit.outcome())
                        + part(", ", visit.hours(), " h worked").orElse("")
                        + part(", ", visit.hoursLeft(), " h left").orElse("");
            case FarmReports.Unavailable absence -> absence(absence, clock);
            case FarmReports.Reviewed review ->
                "Plan for " + clock.text(review.shift())
                        + (review.review().overridden() ? " overridden: " + override(review) : " accepted");
            default -> new SailingSummaries(clock).of(report);
        };
    }

    private static String failure(FarmInputs.Failed failed, Farm farm) {
        Optional<Task> task = farm.task(failed.task());
        boolean stops = task.filter(each -> each.outputLoss() < 1).isEmpty();
        return failed.turbine()
                + (stops ? " stopped " : " had a fault ")
                + farm.calendar().text(failed.time())
                + (task.filter(Task::remote).isPresent()
                        ? ", and " + failed.task() + " dealt with it remotely"
                        : " and needs " + failed.task());
    }

    private static String weather(Reading reading) {
        return Stream.of(part("waves ", reading.waveM(), " m"), part("wind ", reading.windMs(), " m/s"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> part(String what, @Nullable Double value, String unit) {
        return Optional.ofNullable(value).map(known -> what + Decimals.plain(Math.round(known * 100) / 100.0) + unit);
    }

    private static String absence(FarmReports.Unavailable absence, ShiftCalendar clock) {
        String who = absence.vessel() != null
                ? absence.vessel()
                : absence.technicians() + " of the technicians at " + absence.base();
        return absence.until().equals(absence.from())
                ? "Absence from " + clock.text(absence.from()) + " taken back: " + who
                : who + " unavailable from " + clock.text(absence.from()) + " until " + clock.text(absence.until());
    }

    private static String override(FarmReports.Reviewed review) {
        return FarmFacts.review(Fact.Stamp.NONE, review).changesInWords();
    }
}
