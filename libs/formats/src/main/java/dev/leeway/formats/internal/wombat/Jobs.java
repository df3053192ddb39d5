package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the failures and the maintenance of a plant. What several definitions have alike becomes one job. */
final class Jobs {
    private static final Map<String, Double> DAYS_IN = Map.of("days", 1.0, "months", 365 / 12.0, "years", 365.0);

    private final Notes notes;
    private final Optional<YamlValue> maintenanceStart;
    private final List<Job> found = new ArrayList<>();

    private Jobs(Section config, Notes notes) {
        this.notes = notes;
        this.maintenanceStart = config.find("maintenance_start");
    }

    static List<Job> read(Plant plant, Section config, Notes notes) {
        var jobs = new Jobs(config, notes);
        for (Plant.Group group : plant.groups()) {
            if (group.cables()) {
                jobs.part(group, group.definition().get("name").text(), group.definition());
            } else {
                Section system = group.definition();
                system.passOver("power_curve");
                system.unread().forEach((key, value) -> {
                    if (value.isMapping()) {
                        system.passOver(key);
                        jobs.part(group, key, notes.section(value));
                    }
                });
            }
        }
        if (jobs.found.isEmpty()) {
            throw new BadInputException(
                    config.place(),
                    "nothing in the project ever fails or is maintained",
                    "Give a turbine a failure with a 'scale', or maintenance with a 'frequency'");
        }
        return jobs.named();
    }

    private void part(Plant.Group group, String name, Section part) {
        part.passOver("name");
        for (YamlValue entry : part.all("failures")) {
            if (happens(entry, "scale", Double.MIN_VALUE)) {
                Section failure = notes.section(entry);
                add(group, name, failure, "failure", breakdown(failure, group.cables()));
            }
        }
        for (YamlValue entry : part.all("maintenance")) {
            if (happens(entry, "frequency", 1)) {
                Section maintenance = notes.section(entry);
                add(group, name, maintenance, "routine maintenance", service(maintenance));
            }
        }
    }

    /** WOMBAT needs an entry in both lists, so one without a scale or a frequency, and without work, stands for none. */
    private boolean happens(YamlValue entry, String key, double least) {
        var job = new Section(entry);
        double often = job.amount(key);
        if (often < least && job.amount("time", 0) > 0) {
            notes.add(
                    job.get(key).place(),
                    "with a '" + key + "' of " + Decimals.plain(often) + " this job never comes up, as in WOMBAT");
        }
        return often >= least;
    }

    private Job.Breakdown breakdown(Section failure, boolean onCable) {
        double loss = failure.number("operation_reduction", 0, 1);
        if (onCable && loss > 0 && loss < 1) {
            notes.add(
                    failure.place(),
                    "this cable fault takes no output, as in WOMBAT, where only an 'operation_reduction' of 1 does");
        }
        return new Job.Breakdown(
                failure.number("scale", 0.002, 1e6),
                failure.number("shape", 0.2, 20),
                onCable ? Math.floor(loss) : loss,
                failure.flag("replacement"));
    }

    private Job.Service service(Section maintenance) {
        Optional<YamlValue> basis = maintenance.find("frequency_basis");
        String unit = basis.map(value -> value.text().toLowerCase(Locale.ROOT).replace("date-", ""))
                .orElse("days");
        Double days = DAYS_IN.get(unit);
        if (days == null) {
            throw basis.orElseThrow()
                    .fault(Words.quote(unit) + " is unknown", "Give days, months or years, or date-days and so on");
        }
        int count = maintenance.whole("frequency", 1, Math.floor(36_500 / days));
        if (maintenance.amount("operation_reduction", 0) > 0) {
            notes.add(
                    maintenance.place(),
                    "its 'operation_reduction' was left out: a service takes no output until it is worked on");
        }
        Optional<YamlValue> start = maintenance.find("start_date").or(() -> maintenanceStart);
        boolean yearly = Math.round(count * days) >= 365;
        start.ifPresent(value -> notes.add(
                value.place(),
                yearly
                        ? "only the day and month were kept: a job opens on the first such day of each interval"
                        : "it was left out for jobs that come more than once a year, which count from the start"));
        return new Job.Service(
                count, unit, start.filter(_ -> yearly).map(Days::day).orElse(null));
    }

    private void add(Plant.Group group, String part, Section entry, String usualName, Job.Cause cause) {
        entry.passOver("level");
        double materials = entry.amount("materials");
        var terms = new Job.Terms(
                part,
                entry.find("description").map(YamlValue::text).orElse(usualName),
                group.cables(),
                Capability.of(entry, "service_equipment"),
                Math.max(0.01, entry.number("time", 0, 10_000)),
                materials <= 1 ? materials * group.capital() : materials,
                cause);
        // A part may list the same failure twice, and then has it twice as often.
        found.stream()
                .filter(job -> job.terms().equals(terms) && Collections.disjoint(job.assets(), group.assets()))
                .findFirst()
                .ifPresentOrElse(
                        job -> job.assets().addAll(group.assets()),
                        () -> found.add(new Job("", entry.place(), terms, new LinkedHashSet<>(group.assets()))));
    }

    /** A job is named by its description, and by its part too where descriptions repeat. */
    private List<Job> named() {
        var ids = new Ids();
        return found.stream()
                .map(job -> {
                    Job.Terms terms = job.terms();
                    boolean shared = found.stream()
                            .map(Job::terms)
                            .anyMatch(other -> other.description().equals(terms.description())
                                    && !other.part().equals(terms.part()));
                    String id = ids.next((shared ? terms.part() + " " : "") + terms.description());
                    return new Job(id, job.place(), terms, job.assets());
                })
                .toList();
    }
}
