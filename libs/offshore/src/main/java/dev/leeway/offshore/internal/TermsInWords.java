package dev.leeway.offshore.internal;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import java.time.MonthDay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A farm's terms as labelled lines, from which the record tells what changed. */
final class TermsInWords {
    private final Map<String, String> lines = new LinkedHashMap<>();

    private TermsInWords(Terms terms) {
        Farm farm = terms.farm();
        put("Fleet", Words.fleet(terms.season().fleet()));
        put("Policy", terms.season().policy().label());
        put("Sailing plans", terms.season().sailingPlans());
        put("Notice in minutes", terms.notice().toMinutes());
        put("Unreported visits count as done", terms.unreportedIsDone());
        put("Weather history in days", terms.season().history().days().length);
        put("Turbines", String.join(", ", farm.turbines()));
        put("Time zone", farm.timeZone().getId());
        put("First shift's start", farm.shifts().firstStart());
        put("Hours of a shift", farm.shifts().hours());
        put("Sailing in calm windows", farm.shifts().calmWindows());
        put("Stoppages that overlap", Labels.of(farm.overlap()));
        put("Price per MWh", farm.production().pricePerMwh());
        put("Hub height in m", farm.production().hubHeightM());
        put("Power curve", curve(farm.production().powerCurve()));
        put("Inflation", farm.inflation());
        put("Forecast error in replays", farm.forecastError());
        farm.fixedCosts().forEach((name, cost) -> put("Fixed cost " + name.replace(": ", " "), cost));
        farm.models().forEach(model -> put("Turbine model " + model.id(), curve(model.powerCurve())));
        Optional.ofNullable(farm.port()).ifPresent(this::add);
        farm.layout().forEach(this::add);
        farm.bases().forEach(this::add);
        farm.vessels().forEach(this::add);
        farm.tasks().forEach(this::add);
    }

    /** One change for each line that differs. Of a base, vessel type or task that comes or goes, only its first line. */
    static List<Outputs.Change> changes(Terms before, Terms after) {
        Map<String, String> was = new TermsInWords(before).lines;
        Map<String, String> is = new TermsInWords(after).lines;
        return Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(label -> !Objects.equals(was.get(label), is.get(label)))
                .filter(label -> (was.containsKey(label) && is.containsKey(label)) || !label.contains(": "))
                .map(label -> new Outputs.Change(
                        label.equals("Fleet") ? "fleet" : "terms",
                        label + (!was.containsKey(label) ? " added" : is.containsKey(label) ? " changed" : " removed"),
                        was.get(label),
                        is.get(label)))
                .toList();
    }

    private static String curve(List<PowerPoint> points) {
        return points.stream()
                .map(point -> Words.number(point.windMs()) + " m/s: " + Words.number(point.kw()) + " kW")
                .collect(Collectors.joining(", "));
    }

    private static String place(Position position) {
        return Decimals.plain(position.latitude()) + ", " + Decimals.plain(position.longitude());
    }

    private static String days(@Nullable MonthDay from, @Nullable MonthDay to) {
        return (from + " to " + to).replace("--", "");
    }

    private static <T> String orElse(@Nullable T value, Function<T, String> words, String otherwise) {
        return value == null ? otherwise : words.apply(value);
    }

    private static String listed(List<String> names, String otherwise) {
        return names.isEmpty() ? otherwise : String.join(", ", names);
    }

    private void add(Port port) {
        put("Repair port", Words.number(port.distanceKm()) + " km out");
        put("Repair port: berths", port.berths());
        put("Repair port: hours of work a day", port.hoursPerDay());
        put("Repair port: day rate", port.dayRate());
        put("Repair port: cost a year", port.annualCost());
    }

    private void add(Asset asset) {
        String name = "Asset " + asset.id();
        put(name, Labels.of(asset.type()) + ", leading to " + Objects.toString(asset.upstream(), "the shore"));
        put(name + ": position", orElse(asset.position(), TermsInWords::place, "none"));
        put(name + ": commissioned", Objects.toString(asset.commissioned(), "when the season starts"));
        put(name + ": model", Objects.toString(asset.model(), "the farm's"));
    }

    private void add(Base base) {
        String name = "Base " + base.id();
        put(name, Words.number(base.distanceKm()) + " km out");
        put(name + ": position", orElse(base.position(), TermsInWords::place, "none"));
        put(name + ": cost a year", base.annualCost());
        put(name + ": technicians", base.technicians());
        put(name + ": salary", base.technicianSalary());
        put(
                name + ": berths",
                base.berths().entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", ")));
    }

    private void add(VesselType type) {
        String name = "Vessel type " + type.id();
        Hire hire = type.hire();
        Charter charter = hire.charter();
        put(name, Words.count(type.technicians(), "seat"));
        put(name + ": speed in knots", type.speedKnots());
        put(name + ": wave limit in m", type.maxWaveM());
        put(name + ": wind limit in m/s", type.maxWindMs());
        put(name + ": cost per km", type.costPerKm());
        put(name + ": kg of CO2 per km", type.co2KgPerKm());
        put(name + ": hours to dock", type.dockHours());
        put(name + ": cost a year", hire.annualCost());
        put(name + ": day rate", hire.dayRate());
        put(name + ": season", hire.from() == null ? "all year" : days(hire.from(), hire.to()));
        put(
                name + ": charter",
                charter == null
                        ? "none"
                        : Words.number(charter.days()) + " days, after " + Words.count(charter.afterJobs(), "job")
                                + ", mobilised in " + Words.number(charter.mobilisationDays()) + " days for "
                                + Words.number(charter.mobilisationCost())
                                + (charter.extendable() ? "" : ", not extendable"));
        put(name + ": tasks", listed(type.tasks(), "all"));
        put(name + ": works nights", type.nights());
        put(name + ": stays offshore", type.staysOffshore());
        put(name + ": brings its crew", type.ownCrew());
        put(name + ": needs daylight", type.daylight());
        put(name + ": hours of work on a visit", orElse(type.workHours(), Decimals::plain, "as each task allows"));
        put(name + ": hours to jack up", type.jackingHours());
        put(name + ": km in the field", orElse(type.fieldKm(), Decimals::plain, "two hours at its speed"));
        put(
                name + ": port call",
                orElse(
                        type.portCall(),
                        call -> Decimals.plain(call.hours()) + " h every " + call.everyDays() + " days",
                        "none"));
        put(name + ": most minutes from a team", orElse(type.responseMinutes(), Decimals::plain, "no limit"));
        put(name + ": daughter craft", listed(type.daughterCraft(), "none"));
        put(
                name + ": limits under way",
                orElse(
                        type.transit(),
                        limits -> "waves of " + Decimals.plain(limits.maxWaveM()) + " m, wind of "
                                + Decimals.plain(limits.maxWindMs()) + " m/s",
                        "as at work"));
    }

    private void add(Task task) {
        String name = "Task " + task.id();
        put(name, Labels.of(task.kind()) + ", " + Words.hours(task.hours()));
        put(name + ": jobs a year", task.perYear());
        put(name + ": longest visit in hours", task.maxHoursPerVisit());
        put(name + ": technicians", task.technicians());
        put(name + ": hours to set up", task.setupHours());
        put(name + ": cost", task.cost());
        put(name + ": penalty", task.penalty());
        put(name + ": vessel stays", task.vesselStays());
        put(name + ": day shift only", task.dayOnly());
        put(name + ": done on", listed(task.assets(), Task.TURBINE));
        put(
                name + ": wear",
                orElse(
                        task.weibull(),
                        wear -> "shape " + Decimals.plain(wear.shape()) + ", scale " + Decimals.plain(wear.scaleYears())
                                + " years",
                        "none"));
        put(name + ": renews", listed(task.renews(), "nothing"));
        put(name + ": share of output lost", task.outputLoss());
        put(name + ": falls due", orElse(task.every(), TermsInWords::interval, "at no interval"));
        put(name + ": remote", task.remote());
        put(
                name + ": part",
                orElse(
                        task.part(),
                        part -> part.stock() + " in stock, delivered in " + Decimals.plain(part.leadDays()) + " days",
                        "none"));
        put(
                name + ": tow to port",
                orElse(
                        task.tow(),
                        tow -> Decimals.plain(tow.unmoorHours()) + " h to unmoor, "
                                + Decimals.plain(tow.reconnectHours()) + " h to reconnect, at "
                                + Decimals.plain(tow.speedKnots()) + " knots",
                        "none"));
        put(name + ": is a lift", Objects.requireNonNullElse(task.lift(), "as its vessels suggest"));
        put(name + ": stops its asset", task.stopsAsset());
        put(name + ": keeps its asset stopped between visits", task.keepsStopped());
        put(name + ": skills", listed(task.skills(), "none"));
        put(name + ": most minutes from its vessel", orElse(task.responseMinutes(), Decimals::plain, "no limit"));
    }

    private static String interval(Interval every) {
        return "every " + Words.number(every.days()) + " days, "
                + (every.from() == null
                        ? "open for " + Words.number(every.windowDays()) + " days"
                        : "from " + days(every.from(), every.to()));
    }

    private void put(String label, Object value) {
        lines.put(
                label,
                switch (value) {
                    case Double number -> Decimals.plain(number);
                    case Boolean flag -> flag ? "yes" : "no";
                    default -> value.toString();
                });
    }
}
