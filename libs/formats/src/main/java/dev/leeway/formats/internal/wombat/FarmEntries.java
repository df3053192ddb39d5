package dev.leeway.formats.internal.wombat;

import static dev.leeway.formats.internal.wombat.FarmText.map;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a project in the terms of the farm file. */
final class FarmEntries {
    /** WOMBAT takes the wind as it stands, and so does Leeway at any height, since the weather states none. */
    static final double HUB_HEIGHT_M = 100;

    private static final double PRICE_PER_MWH = 100;

    /** A vessel does one job at a time, so a seat stands for one job in a shift. */
    private static final int SEATS = 12;

    private final Project project;
    private final Notes notes;
    private final List<Vessels.Type> types;
    private final Workday shift;
    private final List<Double> distances;

    FarmEntries(Project project, Notes notes) {
        this.project = project;
        this.notes = notes;
        types = project.vessels().types();
        shift = project.workday().dayShift();
        List<Double> sailed = types.stream()
                .filter(type -> !staysOffshore(type))
                .map(type -> type.equipment().distanceKm())
                .distinct()
                .toList();
        distances = sailed.isEmpty() ? List.of(types.getFirst().equipment().distanceKm()) : sailed;
    }

    String fleet() {
        return types.stream()
                .map(type -> baseId(distance(type)) + ":" + type.id() + "=" + type.count())
                .collect(Collectors.joining(","));
    }

    String text() {
        var text = new FarmText();
        text.key("name", project.name());
        text.line("pricePerMwh: " + Decimals.plain(PRICE_PER_MWH) + " # assumed");
        text.line("hubHeightM: " + Decimals.plain(HUB_HEIGHT_M) + " # assumed; the wind in weather.csv is not scaled");
        notes.add("WOMBAT has no price for power and no penalty for a job left open. Assumed are "
                + Decimals.plain(PRICE_PER_MWH)
                + " a MWh, and twice a job's parts, hire and output. Neither is part of the"
                + " direct cost. Give your own before you use the priced policy or choose a fleet");
        Map<String, List<PowerPoint>> curves = project.plant().curves();
        boolean models = Set.copyOf(curves.values()).size() > 1;
        text.key("powerCurve", points(curves.values().iterator().next()));
        if (models) {
            text.line("models:");
            curves.forEach((id, curve) -> text.entry(map("id", id, "powerCurve", points(curve))));
        }
        text.key(
                "shifts",
                map(
                        "firstStart",
                        LocalTime.of(shift.start(), 0),
                        "hours",
                        shift.hours(),
                        "nights",
                        false,
                        "calmWindows",
                        true));
        costs(text);
        text.line("\nbases:");
        distances.forEach(km -> text.entry(base(km)));
        text.line("\nvessels:");
        text.comment(
                "  ", "WOMBAT counts no seats, technicians or fuel. Each vessel has one crew, paid in its day rate.");
        types.forEach(type -> text.entry(vessel(type)));
        text.line("\ntasks:");
        String part = "";
        for (Job job : project.jobs()) {
            if (!job.terms().part().equals(part)) {
                part = job.terms().part();
                text.comment("  ", part.replace('_', ' '));
            }
            text.entry(task(job));
        }
        text.line("\nlayout:");
        project.plant().assets().forEach(asset -> text.entry(asset(asset, models)));
        return text.toString();
    }

    private static List<List<Double>> points(List<PowerPoint> curve) {
        return curve.stream()
                .map(point -> List.of(FarmText.rounded(point.windMs(), 5), FarmText.rounded(point.kw(), 6)))
                .toList();
    }

    private void costs(FarmText text) {
        Map<String, Double> fixed = new LinkedHashMap<>(project.fixedCosts());
        fixed.putAll(project.vessels().idleCosts());
        Optional<Vessels.Type> tugs = types.stream().filter(Vessels.Type::tows).findFirst();
        project.harbour().ifPresent(port -> {
            if (tugs.isPresent()) {
                text.key(
                        "port",
                        map(
                                "distanceKm", tugs.get().equipment().distanceKm(),
                                "berths", port.berths(),
                                "hoursPerDay", port.home().workday().hours(),
                                "dayRate", port.dayRate(),
                                "annualCost", port.annualFee()));
            } else if (port.annualFee() > 0) {
                fixed.put("port", port.annualFee());
            }
        });
        if (!fixed.isEmpty()) {
            text.key("fixedCosts", fixed);
        }
        if (project.inflation() != 0) {
            text.key("inflation", project.inflation());
            notes.add("Inflation counts in 'fleet budget'. 'fleet run' gives the prices of the first year");
        }
    }

    private static boolean staysOffshore(Vessels.Type type) {
        return type.tows() || type.equipment().staysOffshore();
    }

    private double distance(Vessels.Type type) {
        return staysOffshore(type) ? distances.getFirst() : type.equipment().distanceKm();
    }

    private String baseId(double km) {
        return distances.size() == 1 ? "port" : "port-" + Decimals.plain(km) + "km";
    }

    private Map<String, Object> base(double km) {
        Map<String, Integer> berths = new LinkedHashMap<>();
        types.stream().filter(type -> distance(type) == km).forEach(type -> berths.put(type.id(), type.count()));
        return map("id", baseId(km), "distanceKm", km, "annualCost", 0, "technicians", 0, "berths", berths);
    }

    private Map<String, Object> vessel(Vessels.Type type) {
        Equipment vessel = type.equipment();
        Equipment.Request request = vessel.request();
        // WOMBAT tows and moors through the night, whatever the tug's working day.
        boolean nights = type.tows() || vessel.workday().isNonStop();
        if (!nights && !vessel.workday().equals(shift)) {
            notes.add(type.id() + " works from " + vessel.workday().start() + " to "
                    + vessel.workday().end() + " in WOMBAT, and here within the day shift, from " + shift.start()
                    + " to " + shift.end());
        }
        boolean ownLimits = !staysOffshore(type) && !vessel.transit().equals(vessel.work());
        if (staysOffshore(type) && !vessel.transit().equals(vessel.work())) {
            notes.add("The limits for transport of " + type.id() + " were left out: those for repairs hold for "
                    + (type.tows() ? "a tow, as in WOMBAT" : "a vessel that stays at the farm"));
        }
        return map(
                "id", type.id(),
                "dayRate", vessel.dayRate(),
                "annualCost", request == null && vessel.mobilisationCost() > 0 ? vessel.mobilisationCost() : null,
                "season", season(vessel.days()),
                "charter", request == null ? null : charter(request, vessel.mobilisationCost()),
                "speedKnots", vessel.speedKnots(),
                "dockHours", vessel.transferHours(),
                "maxWaveM", vessel.work().maxWaveM(),
                "maxWindMs", vessel.work().maxWindMs(),
                "transit", ownLimits ? limits(vessel.transit()) : null,
                "workHours", Math.min(vessel.workday().hours(), shift.hours()),
                "nights", nights ? true : null,
                "staysOffshore", staysOffshore(type) ? true : null,
                "ownCrew", true,
                "technicians", SEATS,
                "costPerKm", 0,
                "tasks", type.jobs().stream().map(Job::id).toList());
    }

    private static @Nullable Map<String, Object> season(Days days) {
        return days.isAll() ? null : map("from", Days.text(days.first()), "to", Days.text(days.last()));
    }

    private static Map<String, Object> charter(Equipment.Request request, double mobilisationCost) {
        return map(
                "mobilisationDays", request.mobilisationDays(),
                "mobilisationCost", mobilisationCost,
                "days", request.charterDays(),
                "afterJobs", request.afterJobs());
    }

    private static Map<String, Object> limits(Limits limits) {
        return map("maxWaveM", limits.maxWaveM(), "maxWindMs", limits.maxWindMs());
    }

    private Map<String, Object> task(Job job) {
        Job.Terms terms = job.terms();
        Optional<Equipment> vessel = project.vessels().firstFor(job).map(Vessels.Type::equipment);
        boolean remote = project.vessels().isRemote(job);
        double pay = job.isTowed()
                ? project.harbour().orElseThrow().hourlyPay()
                : vessel.map(Equipment::hourlyPay).orElse(0.0);
        double cost = terms.materials() + pay * terms.hours();
        List<String> assets = project.plant().inShort(job.assets());
        Map<String, Object> task = map(
                "id", job.id(),
                "kind", terms.cause() instanceof Job.Service ? "preventive" : "corrective",
                "asset", assets.equals(List.of(Task.TURBINE)) ? null : assets.size() == 1 ? assets.getFirst() : assets);
        boolean stops = !terms.onCable();
        switch (terms.cause()) {
            case Job.Service service -> task.putAll(schedule(service));
            case Job.Breakdown failure -> {
                task.putAll(failures(job, failure));
                stops |= failure.outputLoss() > 0;
            }
        }
        task.putAll(map(
                "hours", terms.hours(),
                "cost", cost,
                "penalty", penalty(job, cost, stops),
                "remote", remote ? true : null,
                "technicians", remote ? null : 1,
                "vesselStays", (remote || job.isTowed()) ? null : true,
                "towToPort",
                        job.isTowed()
                                ? tow(Objects.requireNonNull(
                                        vessel.orElseThrow().tow()))
                                : null,
                "stopsAsset", stops ? null : false,
                "keepsStopped", (stops && !remote && !job.isTowed()) ? true : null));
        return task;
    }

    /** So high that no policy gains by leaving a job undone, although it may take no output until it is worked on. */
    private double penalty(Job job, double cost, boolean stops) {
        Optional<Equipment> vessel = project.vessels().firstFor(job).map(Vessels.Type::equipment);
        double days =
                job.terms().hours() / vessel.map(each -> each.workday().hours()).orElse(24);
        double hire = vessel.map(each -> each.hire(days)).orElse(0.0);
        double lost = stops ? 24 * days * project.plant().mostStoppedKw(job.assets()) / 1000 * PRICE_PER_MWH : 0;
        return FarmText.rounded(2 * (cost + hire + lost), 2);
    }

    /** WOMBAT asks for a service when its interval has run out, and not before. */
    private static Map<String, Object> schedule(Job.Service service) {
        MonthDay first = service.first();
        return map(
                "every",
                service.count() + " " + (service.count() == 1 ? service.unit().replaceAll("s$", "") : service.unit()),
                "window",
                first == null ? "1 day" : map("from", Days.text(first), "to", "12-31"));
    }

    /** Each failure draws a new lifetime of its own, and a replacement new ones for its whole subassembly. */
    private Map<String, Object> failures(Job job, Job.Breakdown failure) {
        List<String> renewed = project.jobs().stream()
                .filter(other -> other.terms().cause() instanceof Job.Breakdown cause && cause.wears())
                .filter(other -> other.equals(job)
                        || (failure.replacement()
                                && other.terms().part().equals(job.terms().part())
                                && !Collections.disjoint(other.assets(), job.assets())))
                .map(Job::id)
                .toList();
        return map(
                "perAssetYear", failure.wears() ? null : FarmText.rounded(1 / failure.scaleYears(), 4),
                "weibull", failure.wears() ? map("shape", failure.shape(), "scaleYears", failure.scaleYears()) : null,
                "renews", renewed.isEmpty() ? null : renewed.equals(List.of(job.id())) ? true : renewed,
                "outputLoss", failure.outputLoss());
    }

    private static Map<String, Object> tow(Tow tow) {
        return map(
                "unmoorHours", tow.unmoorHours(),
                "reconnectHours", tow.reconnectHours(),
                "speedKnots", tow.speedKnots());
    }

    private Map<String, Object> asset(Asset asset, boolean models) {
        Position at = asset.position();
        return map(
                "id",
                asset.id(),
                "type",
                Labels.of(asset.type()),
                "upstream",
                asset.upstream(),
                "latitude",
                at == null ? null : at.latitude(),
                "longitude",
                at == null ? null : at.longitude(),
                "model",
                models && asset.type() == Asset.Type.TURBINE ? project.plant().model(asset) : null);
    }
}
