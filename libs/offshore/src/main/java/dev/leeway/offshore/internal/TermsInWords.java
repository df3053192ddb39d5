package dev.leeway.offshore.internal;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A farm's terms as labelled lines, from which the record tells what changed. */
final class TermsInWords {
    private final Map<String, String> lines = new LinkedHashMap<>();

    private TermsInWords(Terms terms) {
        Farm farm = terms.farm();
        put("Fleet", Words.fleet(terms.season().fleet()));
        put("Policy", terms.season().policy().label());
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
        put(
                "Power curve",
                farm.production().powerCurve().stream()
                        .map(point -> Words.number(point.windMs()) + " m/s: " + Words.number(point.kw()) + " kW")
                        .collect(Collectors.joining(", ")));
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

    private void add(Base base) {
        String name = "Base " + base.id();
        put(name, Words.number(base.distanceKm()) + " km out");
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
        put(name + ": season", hire.from() == null ? "all year" : (hire.from() + " to " + hire.to()).replace("--", ""));
        put(
                name + ": charter",
                charter == null
                        ? "none"
                        : Words.number(charter.days()) + " days, after " + Words.count(charter.afterJobs(), "job")
                                + ", mobilised in " + Words.number(charter.mobilisationDays()) + " days for "
                                + Words.number(charter.mobilisationCost()));
        put(name + ": tasks", type.tasks().isEmpty() ? "all" : String.join(", ", type.tasks()));
        put(name + ": works nights", type.nights());
        put(name + ": stays offshore", type.staysOffshore());
        put(name + ": brings its crew", type.ownCrew());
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
