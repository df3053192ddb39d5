package dev.leeway.cli.replay;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.WeatherTerms;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The example farm's morning as a live site with sailing plans. It is put in the time zone where the day's first shift
 * starts in one to two hours, and its work orders, crew and forecast are moved to that day.
 */
final class ExampleMorning {
    private static final Duration NOTICE = Duration.ofHours(2);
    private static final int FORECAST_HOURS = 9 * 24;

    private final SeasonTerms terms;
    private final WeatherTerms weather;
    private final List<Reading> forecast;
    private final List<Technician> crew;
    private final WorkOrderFile.Orders orders;
    private final Duration later;
    private final long daysLater;

    /** {@code past} and {@code pastWeather} are those of the farm whose files are in the folder. Its clock is UTC. */
    ExampleMorning(String name, SeasonTerms past, WeatherTerms pastWeather, Path folder, Instant now) {
        Farm farm = past.farm();
        ReadOptions plain = ReadOptions.builder().build();
        forecast = WeatherFiles.readPart(
                        Source.of(folder.resolve("forecast.csv")),
                        plain,
                        farm.production().hubHeightM())
                .value();
        crew = CrewFile.read(Source.of(folder.resolve("crew.csv")), plain, farm).value();
        orders = WorkOrderFile.read(Source.of(folder.resolve("work-orders.csv")), plain, farm, crew)
                .value();
        Instant morning = farm.calendar().firstAtOrAfter(forecast.getFirst().time());
        Instant start = now.truncatedTo(ChronoUnit.HOURS).plus(NOTICE);
        later = Duration.between(morning, start);
        ZoneId zone = ZoneOffset.ofHours(12 - Math.floorMod(later.toHours() + 12, 24));
        daysLater =
                ChronoUnit.DAYS.between(LocalDate.ofInstant(morning, ZoneOffset.UTC), LocalDate.ofInstant(start, zone));
        Farm moved = moved(farm, name, zone);
        weather = new WeatherTerms(moved, pastWeather.monthlyPowerKw());
        terms = new SeasonTerms(
                        moved, past.fleet(), past.policy(), start, past.shifts(), past.history(), past.replanDays())
                .withSailingPlans(true);
    }

    String name() {
        return terms.farm().name();
    }

    Event registration() {
        FarmInputs.Routine usual = FarmInputs.Routine.USUAL;
        var routine = new FarmInputs.Routine(NOTICE, usual.staleAfter(), usual.unreportedIsDone(), null, null);
        return Event.of(new FarmInputs.Registered(Names.LIVE, name(), terms, weather, routine, null), terms.start());
    }

    /** The scheduler takes these only once it has the registration, which reaches it by another way. */
    List<Event> crewAndWork() {
        return List.of(
                Event.of(
                        new FarmSailing.CrewListed(
                                Names.LIVE,
                                name(),
                                crew.stream().map(this::moved).toList()),
                        terms.start()),
                Event.of(
                        new FarmSailing.WorkOrders(
                                Names.LIVE,
                                name(),
                                orders.open().stream().map(this::moved).toList(),
                                false,
                                List.of(),
                                orders.blocked()),
                        terms.start()));
    }

    /** A reading and a forecast for each new hour. */
    List<Event> between(Instant from, Instant to) {
        Instant hour = to.truncatedTo(ChronoUnit.HOURS);
        if (!hour.isAfter(from)) {
            return List.of();
        }
        List<Reading> ahead = IntStream.range(0, FORECAST_HOURS)
                .mapToObj(step -> weatherAt(hour.plus(step, ChronoUnit.HOURS)))
                .toList();
        Reading present = ahead.getFirst();
        return List.of(
                Event.of(new FarmInputs.Forecast(Names.LIVE, name(), hour, ahead), hour),
                Event.of(new FarmInputs.Measured(Names.LIVE, name(), hour, present.windMs(), present.waveM()), hour));
    }

    /** The file's hours, again and again. */
    private Reading weatherAt(Instant hour) {
        long hours = ChronoUnit.HOURS.between(forecast.getFirst().time().plus(later), hour);
        Reading then = forecast.get(Math.floorMod(hours, forecast.size()));
        return new Reading(hour, then.windMs(), then.waveM());
    }

    private static Farm moved(Farm farm, String name, ZoneId zone) {
        return new Farm(
                name,
                farm.turbines(),
                farm.production(),
                farm.overlap(),
                zone,
                farm.shifts(),
                farm.bases(),
                farm.vessels(),
                farm.tasks(),
                farm.layout(),
                farm.models(),
                farm.port(),
                farm.fixedCosts(),
                farm.inflation(),
                farm.forecastError());
    }

    private Technician moved(Technician who) {
        Technician.Rotation turn = who.rotation();
        Map<String, LocalDate> certificates = new TreeMap<>(who.certificates());
        certificates.replaceAll((_, day) -> day.plusDays(daysLater));
        return new Technician(
                who.name(),
                who.base(),
                who.skills(),
                turn == null
                        ? null
                        : new Technician.Rotation(
                                turn.daysOn(), turn.daysOff(), turn.firstDay().plusDays(daysLater)),
                who.absences().stream()
                        .map(away -> new Technician.Absence(
                                away.from().plus(later), away.until().plus(later), away.reason()))
                        .toList(),
                certificates,
                who.hours(),
                who.nights());
    }

    private WorkOrder moved(WorkOrder order) {
        return new WorkOrder(
                order.id(),
                order.asset(),
                order.task(),
                order.hours(),
                order.technicians(),
                order.skills(),
                moved(order.opened()),
                moved(order.earliest()),
                moved(order.due()),
                order.priority(),
                order.value(),
                order.team());
    }

    private @Nullable Instant moved(@Nullable Instant time) {
        return time == null ? null : time.plus(later);
    }
}
