package dev.leeway.formats.farm;

import dev.leeway.core.Decimals;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.formats.values.Zones;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Action;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a sailing plan for programs and for people. Times are on the farm's clock. */
public final class SailingPlanFile {
    private static final DateTimeFormatter EXACT = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final List<String> MANIFEST = List.of(
            "date",
            "time",
            "action",
            "place",
            "job",
            "task",
            "hours",
            "hours left",
            "technicians",
            "on board",
            "names");

    private final SailingPlan plan;
    private final Farm farm;

    private SailingPlanFile(SailingPlan plan, Farm farm) {
        this.plan = plan;
        this.farm = farm;
    }

    /** Maps, lists, text and numbers, ready to be written as JSON. */
    public static Map<String, @Nullable Object> json(SailingPlan plan, Farm farm) {
        return new SailingPlanFile(plan, farm).json();
    }

    /** A manifest for each vessel that sails, and then the rest of the plan. */
    public static List<TableWriter.Sheet> sheets(SailingPlan plan, Farm farm) {
        return new SailingPlanFile(plan, farm).sheets();
    }

    /** All manifests in one table, with a row for each job that was left out. */
    public static TableWriter.Sheet table(SailingPlan plan, Farm farm) {
        var file = new SailingPlanFile(plan, farm);
        List<List<?>> rows = new ArrayList<>();
        plan.trips().forEach(trip -> file.manifest(trip).forEach(row -> rows.add(between(trip.vessel(), row, ""))));
        plan.leftOut()
                .forEach(job -> rows.add(between(
                        "",
                        List.of("", "", "left out", job.asset(), job.job(), job.task(), "", "", "", "", ""),
                        job.reason())));
        return new TableWriter.Sheet("Sailing plan", between("vessel", MANIFEST, "reason"), rows);
    }

    private static <T> List<T> between(T first, List<? extends T> middle, T last) {
        List<T> all = new ArrayList<>(middle);
        all.addFirst(first);
        all.add(last);
        return all;
    }

    private Map<String, @Nullable Object> json() {
        return new Fields()
                .with("value", plan.value())
                .with("tripCost", plan.tripCost())
                .with("bound", plan.bound())
                .with("farm", farm.name())
                .with("start", exact(plan.start()))
                .with("end", exact(plan.end()))
                .each("trips", plan.trips(), this::json)
                .each(
                        "idle",
                        plan.idle(),
                        idle -> new Fields().with("vessel", idle.vessel()).with("reason", idle.reason()))
                .each(
                        "leftOut",
                        plan.leftOut(),
                        job -> new Fields()
                                .with("job", job.job())
                                .with("asset", job.asset())
                                .with("task", job.task())
                                .with("reason", job.reason())
                                .with("stuck", job.stuck())
                                .with("possible", job.possible()))
                .each(
                        "windows",
                        plan.windows(),
                        window -> new Fields()
                                .with("vessel", window.vessel())
                                .with("from", exact(window.from()))
                                .with("until", exact(window.until())))
                .each(
                        "ashore",
                        plan.ashore(),
                        person -> new Fields()
                                .with("name", person.name())
                                .with("reason", person.reason())
                                .with("spare", person.spare()))
                .each("outlook", plan.outlook(), this::json)
                .each(
                        "atRisk",
                        plan.atRisk(),
                        risk -> new Fields()
                                .with("job", risk.job())
                                .with("asset", risk.asset())
                                .with("due", exact(risk.due()))
                                .with("reason", risk.reason()))
                .with("changes", plan.changes())
                .with("warnings", plan.warnings())
                .values;
    }

    private Fields json(Trip trip) {
        return new Fields()
                .with("vessel", trip.vessel())
                .with("base", trip.base())
                .with("vesselType", trip.vesselType())
                .with("depart", exact(trip.depart()))
                .with("return", exact(trip.back()))
                .with("km", trip.km())
                .with("cost", trip.cost())
                .with("technicians", trip.technicians())
                .with("names", trip.names())
                .each(
                        "stops",
                        trip.stops(),
                        stop -> new Fields()
                                .with("time", exact(stop.time()))
                                .with("asset", stop.asset())
                                .with("job", stop.job())
                                .with("task", stop.task())
                                .with("action", stop.action() == Action.DROP ? "drop" : "pickUp")
                                .with("technicians", stop.technicians())
                                .with("names", stop.names())
                                .with("hours", stop.hours())
                                .with("hoursLeft", stop.hoursLeft())
                                .with("value", stop.value()));
    }

    private Fields json(SailingPlan.Day day) {
        return new Fields()
                .with("date", day.date().toString())
                .with("chance", day.chance())
                .with("waveM", day.waveM())
                .with("windMs", day.windMs())
                .each(
                        "work",
                        day.work(),
                        work -> new Fields()
                                .with("shift", exact(work.shift()))
                                .with("vessel", work.vessel())
                                .with("job", work.job())
                                .with("asset", work.asset())
                                .with("task", work.task())
                                .with("hours", work.hours()))
                .with("atRisk", day.atRisk());
    }

    private List<TableWriter.Sheet> sheets() {
        List<TableWriter.Sheet> sheets = new ArrayList<>();
        plan.trips().forEach(trip -> sheets.add(new TableWriter.Sheet(trip.vessel(), MANIFEST, manifest(trip))));
        sheets.add(new TableWriter.Sheet(
                "Left out",
                List.of("job", "asset", "task", "reason"),
                plan.leftOut().stream()
                        .map(job -> List.of(job.job(), job.asset(), job.task(), job.reason()))
                        .toList()));
        sheets.add(new TableWriter.Sheet(
                "Outlook",
                List.of("date", "chance of access (%)", "waves (m)", "wind (m/s)", "pencilled in", "due and at risk"),
                plan.outlook().stream()
                        .map(day -> List.of(
                                day.date(),
                                Math.round(100 * day.chance()),
                                rounded(day.waveM()),
                                rounded(day.windMs()),
                                day.work().stream()
                                        .map(work -> work.job() + " at " + work.asset() + ", "
                                                + Decimals.plain(rounded(work.hours())) + " h by " + work.vessel()
                                                + " from " + farm.calendar().text(work.shift()))
                                        .collect(Collectors.joining("\n")),
                                String.join(", ", day.atRisk())))
                        .toList()));
        sheets.add(new TableWriter.Sheet("Notes", List.of("kind", "of", "note"), notes()));
        return sheets;
    }

    private List<List<String>> notes() {
        List<List<String>> notes = new ArrayList<>();
        ShiftCalendar calendar = farm.calendar();
        notes.add(List.of(
                "shift",
                farm.name(),
                calendar.text(plan.start()) + " to " + calendar.text(plan.end()) + ", " + Zones.name(farm.timeZone())));
        plan.warnings().forEach(warning -> notes.add(List.of("warning", "", warning)));
        plan.changes().forEach(change -> notes.add(List.of("change", "", change)));
        plan.atRisk().forEach(risk -> notes.add(List.of("at risk", risk.job(), risk.reason())));
        plan.idle().forEach(idle -> notes.add(List.of("stays in", idle.vessel(), idle.reason())));
        plan.ashore().forEach(person -> notes.add(List.of("ashore", person.name(), person.reason())));
        return notes;
    }

    private List<List<?>> manifest(Trip trip) {
        List<List<?>> rows = new ArrayList<>();
        int aboard = trip.technicians();
        String home = home(trip, farm);
        String all = String.join("; ", trip.names());
        rows.add(
                List.of(day(trip.depart()), clock(trip.depart()), "depart", home, "", "", "", "", aboard, aboard, all));
        for (Stop stop : trip.stops()) {
            boolean drop = stop.action() == Action.DROP;
            aboard += drop ? -stop.technicians() : stop.technicians();
            rows.add(List.of(
                    day(stop.time()),
                    clock(stop.time()),
                    drop ? "drop" : "pick up",
                    stop.asset(),
                    stop.job(),
                    stop.task(),
                    drop ? rounded(stop.hours()) : "",
                    drop ? "" : rounded(stop.hoursLeft()),
                    stop.technicians(),
                    aboard,
                    String.join("; ", stop.names())));
        }
        rows.add(List.of(day(trip.back()), clock(trip.back()), "return", home, "", "", "", "", aboard, aboard, all));
        return rows;
    }

    /** Where a trip starts and ends, in words. */
    public static String home(Trip trip, Farm farm) {
        boolean offshore = farm.vessels().stream()
                .filter(type -> type.id().equals(trip.vesselType()))
                .anyMatch(type -> type.staysOffshore() || farm.motherOf(type).isPresent());
        return offshore ? "the farm's middle" : trip.base();
    }

    private static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }

    private String exact(Instant time) {
        return EXACT.format(time.atZone(farm.timeZone()));
    }

    private String clock(Instant time) {
        return CLOCK.format(time.atZone(farm.timeZone()));
    }

    private LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, farm.timeZone());
    }

    /** An object's fields in order. */
    private static final class Fields {
        private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        Fields with(String name, @Nullable Object value) {
            values.put(name, value);
            return this;
        }

        <T> Fields each(String name, List<T> all, Function<T, Fields> fields) {
            return with(name, all.stream().map(one -> fields.apply(one).values).toList());
        }
    }
}
