package dev.leeway.cli.fleet;

import dev.leeway.cli.TextTable;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import dev.leeway.formats.farm.SailingPlanFile;
import dev.leeway.formats.values.Zones;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Action;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sailing plan as a coordinator reads it. */
record SailReport(SailingPlan plan, Farm farm, SailOverrides.Standing overrides) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    /** Money is printed whole, so a smaller gap is none. */
    private static final double NO_GAP = 0.5;

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(List.of(summary()));
        section(parts, "Changes", plan.changes());
        section(
                parts,
                "Fixed by hand",
                Stream.concat(
                                overrides.moves().stream().map(Move::inWords),
                                overrides.held().stream().map(vessel -> vessel + " held"))
                        .toList());
        plan.trips().forEach(trip -> parts.add(trip(trip)));
        section(
                parts,
                "Staying in",
                plan.idle().stream()
                        .map(idle -> idle.vessel() + ": " + idle.reason())
                        .toList());
        section(
                parts,
                "Left out",
                plan.leftOut().stream()
                        .map(job -> job.job() + ", " + job.task() + " at " + job.asset() + ": " + job.reason())
                        .toList());
        section(parts, "Ashore", ashore());
        if (!plan.outlook().isEmpty()) {
            section(
                    parts,
                    "The days ahead, as a draft",
                    outlook().toString().lines().toList());
        }
        section(
                parts,
                "Due dates at risk",
                plan.atRisk().stream()
                        .map(risk -> risk.job() + " at " + risk.asset() + ": " + risk.reason())
                        .toList());
        return String.join("\n\n", parts);
    }

    private static void section(List<String> parts, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            parts.add(title + "\n  " + String.join("\n  ", lines));
        }
    }

    private String summary() {
        int done = plan.drops().size();
        String shift = farm.name() + ", " + farm.calendar().text(plan.start()) + " to " + clock(plan.end()) + " ("
                + Zones.name(farm.timeZone()) + "): ";
        if (plan.trips().isEmpty()) {
            return shift + "no vessel sails.";
        }
        return shift + done + " of " + Words.count(done + (long) plan.leftOut().size(), "job") + ", with "
                + Words.count(plan.trips().size(), "vessel") + ".\nThe work is worth "
                + TextTable.number(plan.value(), 0)
                + " and the trips cost " + TextTable.number(plan.tripCost(), 0) + "." + gap();
    }

    private String gap() {
        Double bound = plan.bound();
        if (bound == null) {
            return "";
        }
        double net = plan.value() - plan.tripCost();
        return bound - net < NO_GAP
                ? " No plan gains more."
                : " Another plan could gain at most " + TextTable.number(bound - net, 0)
                        + (net > 0 ? " (" + TextTable.percent((bound - net) / net) + ")" : "") + " more.";
    }

    private String trip(Trip trip) {
        String home = SailingPlanFile.home(trip, farm);
        var table = new TextTable("Time", "Stop", "Place", "Job", "Task", "Work", "Team");
        table.row(clock(trip.depart()), "depart", home, "", "", "", team(trip.technicians(), trip.names()));
        for (Stop stop : trip.stops()) {
            boolean drop = stop.action() == Action.DROP;
            String after = stop.hoursLeft() > 0 ? hours(stop.hoursLeft()) + " left" : "done";
            table.row(
                    clock(stop.time()),
                    drop ? "drop" : "pick up",
                    stop.asset(),
                    stop.job(),
                    stop.task(),
                    drop ? hours(stop.hours()) : after,
                    team(stop.technicians(), stop.names()));
        }
        table.row(clock(trip.back()), "return", home);
        return trip.vessel() + ": " + Words.count(trip.technicians(), "technician") + ", "
                + TextTable.number(trip.km(), 0) + " km\n"
                + table.toString().indent(2).stripTrailing();
    }

    private static String team(int technicians, List<String> names) {
        return names.isEmpty() ? Words.count(technicians, "technician") : names(names);
    }

    private static String names(List<String> names) {
        return String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", names);
    }

    private List<String> ashore() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        plan.ashore()
                .forEach(person -> byReason.computeIfAbsent(person.reason(), _ -> new ArrayList<>())
                        .add(person.name()));
        return byReason.entrySet().stream()
                .map(group -> names(group.getValue()) + ": " + group.getKey())
                .toList();
    }

    private TextTable outlook() {
        var table = new TextTable("Day", "Access", "Waves, m", "Wind, m/s", "Pencilled in");
        for (SailingPlan.Day day : plan.outlook()) {
            Map<String, Double> hours = new LinkedHashMap<>();
            day.work().forEach(work -> hours.merge(work.job(), work.hours(), Double::sum));
            table.row(
                    DAY.format(day.date()),
                    Math.round(100 * day.chance()) + "%",
                    TextTable.number(day.waveM(), 1),
                    TextTable.number(day.windMs(), 0),
                    hours.entrySet().stream()
                            .map(job -> job.getKey() + " (" + hours(job.getValue()) + ")")
                            .collect(Collectors.joining(", ")));
        }
        return table;
    }

    private static String hours(double hours) {
        return Decimals.plain(Math.round(hours * 100) / 100.0) + " h";
    }

    private String clock(Instant time) {
        return CLOCK.format(time.atZone(farm.timeZone()));
    }
}
