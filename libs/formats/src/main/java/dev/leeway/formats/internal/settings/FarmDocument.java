package dev.leeway.formats.internal.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Fuel;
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
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.Weibull;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a farm as the document that reads back to it, for changing a live one. */
public final class FarmDocument {

    private FarmDocument() {}

    public static ObjectNode of(Farm farm) {
        ObjectNode file = Documents.NODES.objectNode().put("name", farm.name());
        if (!farm.layout().isEmpty()) {
            file.set("layout", layout(farm.layout()));
        } else if (farm.turbines().equals(TurbineNames.numbered(farm.turbines().size()))) {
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
        farm.models()
                .forEach(model -> file.withArrayProperty("models")
                        .addObject()
                        .put("id", model.id())
                        .set("powerCurve", curve(model.powerCurve())));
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
        farm.fixedCosts().forEach((name, cost) -> put(file.withObjectProperty("fixedCosts"), name, cost));
        share(file, "inflation", farm.inflation(), 0);
        share(file, "forecastError", farm.forecastError(), 0);
        Optional.ofNullable(farm.port()).ifPresent(port -> port(file.putObject("port"), port));
        farm.bases()
                .forEach(base -> base(file.withArrayProperty("bases").addObject(), base, Farm.centre(farm.layout())));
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

    public static ArrayNode layout(List<Asset> assets) {
        ArrayNode rows = Documents.NODES.arrayNode();
        for (Asset asset : assets) {
            ObjectNode row = rows.addObject().put("id", asset.id()).put("type", Labels.of(asset.type()));
            position(row, asset.position());
            text(row, "upstream", asset.upstream());
            text(row, "commissioned", asset.commissioned());
            text(row, "model", asset.model());
        }
        return rows;
    }

    private static void position(ObjectNode entry, @Nullable Position position) {
        if (position != null) {
            put(entry, "latitude", position.latitude());
            put(entry, "longitude", position.longitude());
        }
    }

    private static void port(ObjectNode entry, Port port) {
        put(entry, "distanceKm", port.distanceKm());
        put(entry, "berths", port.berths());
        put(entry, "hoursPerDay", port.hoursPerDay());
        put(entry, "dayRate", port.dayRate());
        put(entry, "annualCost", port.annualCost());
    }

    private static void base(ObjectNode entry, Base base, Optional<Position> centre) {
        entry.put("id", base.id());
        Position position = base.position();
        // A distance that was measured is to follow the position.
        if (position == null
                || centre.filter(middle -> position.kmTo(middle) == base.distanceKm())
                        .isEmpty()) {
            put(entry, "distanceKm", base.distanceKm());
        }
        position(entry, position);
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
        flag(entry, "daylight", type.daylight());
        Optional.ofNullable(type.workHours()).ifPresent(hours -> put(entry, "workHours", hours));
        Optional.ofNullable(type.fieldKm()).ifPresent(km -> put(entry, "fieldKm", km));
        Optional.ofNullable(type.responseMinutes()).ifPresent(minutes -> put(entry, "responseMinutes", minutes));
        if (type.jackingHours() > 0) {
            put(entry, "jackingHours", type.jackingHours());
        }
        type.daughterCraft()
                .forEach(craft -> entry.withArrayProperty("daughterCraft").add(craft));
        Optional.ofNullable(type.portCall()).ifPresent(call -> {
            put(entry.withObjectProperty("portCall"), "everyDays", call.everyDays());
            put(entry.withObjectProperty("portCall"), "hours", call.hours());
        });
        Optional.ofNullable(type.transit()).ifPresent(limits -> {
            put(entry.withObjectProperty("transit"), "maxWaveM", limits.maxWaveM());
            put(entry.withObjectProperty("transit"), "maxWindMs", limits.maxWindMs());
        });
    }

    private static void hire(ObjectNode entry, Hire hire) {
        put(entry, "annualCost", hire.annualCost());
        put(entry, "dayRate", hire.dayRate());

        dates(entry, "season", hire.from(), hire.to());
        Charter charter = hire.charter();
        if (charter != null) {
            ObjectNode terms = entry.putObject("charter");
            put(terms, "mobilisationDays", charter.mobilisationDays());
            put(terms, "mobilisationCost", charter.mobilisationCost());
            put(terms, "days", charter.days());
            put(terms, "afterJobs", charter.afterJobs());
            text(terms, "extendable", charter.extendable() ? null : "false");
        }
    }

    private static void task(ObjectNode entry, Task task) {
        entry.put("id", task.id()).put("kind", Labels.of(task.kind()));
        task.assets().forEach(asset -> entry.withArrayProperty("asset").add(asset));
        howOften(entry, task);
        task.renews().forEach(other -> entry.withArrayProperty("renews").add(other));
        share(entry, "outputLoss", task.outputLoss(), 1);
        put(entry, "hours", task.hours());
        put(entry, "maxHoursPerVisit", task.maxHoursPerVisit());
        put(entry, "technicians", task.technicians());
        put(entry, "setupHours", task.setupHours());
        put(entry, "cost", task.cost());
        put(entry, "penalty", task.penalty());
        flag(entry, "vesselStays", task.vesselStays());
        flag(entry, "dayOnly", task.dayOnly());
        flag(entry, "remote", task.remote());
        text(entry, "lift", task.lift());
        text(entry, "stopsAsset", task.stopsAsset() ? null : "false");
        text(entry, "keepsStopped", task.keepsStopped() ? "true" : null);
        task.skills().forEach(skill -> entry.withArrayProperty("skills").add(skill));
        Optional.ofNullable(task.responseMinutes()).ifPresent(minutes -> put(entry, "responseMinutes", minutes));
        Optional.ofNullable(task.part()).ifPresent(part -> {
            put(entry.withObjectProperty("part"), "leadDays", part.leadDays());
            put(entry.withObjectProperty("part"), "stock", part.stock());
        });
        Optional.ofNullable(task.tow()).ifPresent(tow -> {
            ObjectNode terms = entry.putObject("towToPort");
            put(terms, "unmoorHours", tow.unmoorHours());
            put(terms, "reconnectHours", tow.reconnectHours());
            put(terms, "speedKnots", tow.speedKnots());
        });
    }

    private static void howOften(ObjectNode entry, Task task) {
        Weibull wear = task.weibull();
        Interval every = task.every();
        if (wear != null) {
            put(entry.withObjectProperty("weibull"), "shape", wear.shape());
            put(entry.withObjectProperty("weibull"), "scaleYears", wear.scaleYears());
        } else if (every != null) {
            entry.put("every", length(every.days()));
            boolean hasLength = every.from() == null && every.windowDays() != Interval.usualWindowDays(every.days());
            text(entry, "window", hasLength ? length(every.windowDays()) : null);
            dates(entry, "window", every.from(), every.to());
        } else {
            put(
                    entry,
                    !task.corrective() ? "perYear" : task.assets().isEmpty() ? "perTurbineYear" : "perAssetYear",
                    task.perYear());
        }
    }

    private static String length(double days) {
        long months = Math.round(days * 12 / 365);
        if (months * 365.0 / 12 != days) {
            return Decimals.plain(days) + " days";
        }
        return months % 12 == 0 ? Words.count(months / 12, "year") : months + (months == 1 ? " month" : " months");
    }

    private static void dates(ObjectNode entry, String key, @Nullable MonthDay from, @Nullable MonthDay to) {
        if (from != null && to != null) {
            entry.putObject(key)
                    .put("from", from.toString().substring(2))
                    .put("to", to.toString().substring(2));
        }
    }

    private static void share(ObjectNode entry, String key, double share, double usual) {
        if (share != usual) {
            put(entry, key, share);
        }
    }

    private static void text(ObjectNode entry, String key, @Nullable Object value) {
        if (value != null) {
            entry.put(key, value.toString());
        }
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
