package dev.leeway.cli.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Moments;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.ShiftCalendar;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The shift that {@code fleet sail} plans, and how much of it has passed. */
final class SailShift {
    @Option(
            names = "--date",
            required = true,
            paramLabel = "DATE",
            converter = FarmTime.Converter.class,
            description = "The day, for its first shift; or a later shift's start, such as 2026-06-08T19:00.")
    private FarmTime date;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "Plan from this time of the shift, such as 11:30. With --keep, from where the boats then are.")
    private @Nullable String now;

    Instant start(Farm farm) {
        Instant time = date.on(farm);
        ShiftCalendar calendar = farm.calendar();
        long next = calendar.numberAtOrAfter(time);
        if (!calendar.start(next).equals(time)) {
            throw new BadInputException(
                    "--date",
                    "no shift starts at " + local(time, farm),
                    "Give " + local(calendar.start(next - 1), farm) + " or " + local(calendar.start(next), farm)
                            + ". To plan the rest of a shift, add --now");
        }
        return time;
    }

    /** No vessel that is still in leaves earlier. */
    Instant from(Farm farm) {
        Instant start = start(farm);
        if (now == null) {
            return start;
        }
        Instant end = farm.calendar().next(start);
        Instant time = now(now, start, end, farm);
        if (!time.isBefore(end)) {
            throw new BadInputException(
                    "--now",
                    local(time, farm) + " is past the shift, which ends at " + local(end, farm),
                    "Give an earlier time, or the next shift as --date");
        }
        return time.isBefore(start) ? start : time;
    }

    /** A time of day is the one nearest to the shift, which may run through midnight. */
    private static Instant now(String text, Instant start, Instant end, Farm farm) {
        Instant middle = start.plus(Duration.between(start, end).dividedBy(2));
        LocalDate day = LocalDate.ofInstant(start, farm.timeZone());
        List<String> meant = text.matches("\\d\\d?:\\d\\d(:\\d\\d)?")
                ? List.of(day + " " + text, day.plusDays(1) + " " + text)
                : List.of(text);
        return meant.stream()
                .filter(each -> !Moments.needsOrder(each) && !Moments.isBareDate(each))
                .flatMap(each -> Stream.ofNullable(Moments.parse(each, ReadOptions.DateOrder.YMD)))
                .map(moment -> new FarmTime(moment, false).on(farm))
                .min(Comparator.comparing(time -> Duration.between(middle, time).abs()))
                .orElseThrow(() -> new BadInputException(
                        "--now", Words.quote(text) + " is not a time", "Write it as 11:30 or 2026-06-08T11:30"));
    }

    /** The planner names a hole. A forecast for other days is a wrong file, and gets no plan. */
    void requireWeather(List<Reading> forecast, Farm farm) {
        Instant from = from(farm).truncatedTo(ChronoUnit.HOURS);
        Instant end = farm.calendar().next(start(farm));
        require("wind", forecast.stream().filter(hour -> hour.windMs() != null).toList(), from, end, farm);
        require("waves", forecast.stream().filter(hour -> hour.waveM() != null).toList(), from, end, farm);
    }

    private static void require(String what, List<Reading> known, Instant from, Instant end, Farm farm) {
        if (known.stream()
                .noneMatch(hour -> !hour.time().isBefore(from) && !hour.time().isAfter(end))) {
            throw new BadInputException(
                    "--forecast",
                    "it has no " + what + " from " + local(from, farm) + " to " + local(end, farm)
                            + ". Its first is for "
                            + local(known.getFirst().time(), farm) + " and its last for "
                            + local(known.getLast().time(), farm),
                    "Give a forecast for this shift, or another --date. Nobody sails on weather that is unknown");
        }
    }

    private static LocalDateTime local(Instant time, Farm farm) {
        return LocalDateTime.ofInstant(time, farm.timeZone());
    }
}
