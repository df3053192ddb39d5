package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.formats.internal.Fuel;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.List;

/** Writes a farm as the document that reads back to it, for changing a live one. */
public final class FarmDocument {

    private FarmDocument() {}

    public static ObjectNode of(Farm farm) {
        ObjectNode file = Documents.NODES.objectNode().put("name", farm.name());
        if (farm.turbines().equals(TurbineNames.numbered(farm.turbines().size()))) {
            put(file, "turbines", farm.turbines().size());
        } else {
            farm.turbines().forEach(file.putArray("turbines")::add);
        }
        put(file, "hubHeightM", farm.production().hubHeightM());
        put(file, "pricePerMwh", farm.production().pricePerMwh());
        if (!farm.production().prices().isEmpty()) {
            // A farm file can only name these, so the form says that they would be lost.
            file.put("prices", "prices.csv");
        }
        file.set("powerCurve", curve(farm.production().powerCurve()));
        file.put("overlap", Labels.of(farm.overlap()));
        if (!farm.timeZone().equals(ZoneOffset.UTC)) {
            file.put("timeZone", farm.timeZone().getId());
        }
        ObjectNode shifts = file.putObject("shifts")
                .put("firstStart", farm.shifts().firstStart().toString());
        put(shifts, "hours", farm.shifts().hours());
        boolean nights = farm.vessels().stream().allMatch(VesselType::nights);
        shifts.put("nights", String.valueOf(nights));
        flag(shifts, "calmWindows", farm.shifts().calmWindows());
        farm.bases().forEach(base -> base(file.withArrayProperty("bases").addObject(), base));
        farm.vessels().forEach(type -> vessel(file.withArrayProperty("vessels").addObject(), type, nights));
        farm.tasks().forEach(task -> task(file.withArrayProperty("tasks").addObject(), task));
        return file;
    }

    public static ArrayNode curve(List<PowerPoint> points) {
        ArrayNode curve = Documents.NODES.arrayNode();
        points.forEach(
                point -> curve.addArray().add(Decimals.plain(point.windMs())).add(Decimals.plain(point.kw())));
        return curve;
    }

    private static void base(ObjectNode entry, Base base) {
        entry.put("id", base.id());
        put(entry, "distanceKm", base.distanceKm());
        put(entry, "annualCost", base.annualCost());
        put(entry, "technicians", base.technicians());
        put(entry, "technicianSalary", base.technicianSalary());
        ObjectNode berths = entry.putObject("berths");
        base.berths().forEach((type, count) -> put(berths, type, count));
    }

    private static void vessel(ObjectNode entry, VesselType type, boolean nights) {
        entry.put("id", type.id());
        hire(entry, type.hire());
        put(entry, "speedKnots", type.speedKnots());
        put(entry, "technicians", type.technicians());
        put(entry, "costPerKm", type.costPerKm());
        if (type.co2KgPerKm() != Fuel.co2Kg(type.costPerKm())) {
            put(entry, "co2KgPerKm", type.co2KgPerKm());
        }
        put(entry, "dockHours", type.dockHours());
        put(entry, "maxWaveM", type.maxWaveM());
        put(entry, "maxWindMs", type.maxWindMs());
        type.tasks().forEach(task -> entry.withArrayProperty("tasks").add(task));
        flag(entry, "nights", type.nights() && !nights);
        flag(entry, "staysOffshore", type.staysOffshore());
        flag(entry, "ownCrew", type.ownCrew());
    }

    private static void hire(ObjectNode entry, Hire hire) {
        put(entry, "annualCost", hire.annualCost());
        put(entry, "dayRate", hire.dayRate());
        MonthDay from = hire.from();
        MonthDay to = hire.to();
        if (from != null && to != null) {
            entry.putObject("season")
                    .put("from", from.toString().substring(2))
                    .put("to", to.toString().substring(2));
        }
        Charter charter = hire.charter();
        if (charter != null) {
            ObjectNode terms = entry.putObject("charter");
            put(terms, "mobilisationDays", charter.mobilisationDays());
            put(terms, "mobilisationCost", charter.mobilisationCost());
            put(terms, "days", charter.days());
            put(terms, "afterJobs", charter.afterJobs());
        }
    }

    private static void task(ObjectNode entry, Task task) {
        entry.put("id", task.id()).put("kind", Labels.of(task.kind()));
        put(entry, task.corrective() ? "perTurbineYear" : "perYear", task.perYear());
        put(entry, "hours", task.hours());
        put(entry, "maxHoursPerVisit", task.maxHoursPerVisit());
        put(entry, "technicians", task.technicians());
        put(entry, "setupHours", task.setupHours());
        put(entry, "cost", task.cost());
        put(entry, "penalty", task.penalty());
        flag(entry, "vesselStays", task.vesselStays());
        flag(entry, "dayOnly", task.dayOnly());
    }

    private static void put(ObjectNode entry, String key, double value) {
        entry.put(key, Decimals.plain(value));
    }

    private static void flag(ObjectNode entry, String key, boolean set) {
        if (set) {
            entry.put(key, "true");
        }
    }
}
