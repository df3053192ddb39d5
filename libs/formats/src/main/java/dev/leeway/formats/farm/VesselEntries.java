package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.FarmValues.build;

import dev.leeway.formats.internal.Fuel;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.VesselType;
import java.util.List;
import java.util.Optional;

/** Reads a farm file's vessel types. */
final class VesselEntries {
    private static final List<String> KEYS = List.of(
            "id",
            "annualCost",
            "dayRate",
            "season",
            "charter",
            "speedKnots",
            "technicians",
            "costPerKm",
            "co2KgPerKm",
            "dockHours",
            "maxWaveM",
            "maxWindMs",
            "transit",
            "tasks",
            "nights",
            "daylight",
            "staysOffshore",
            "ownCrew",
            "workHours",
            "jackingHours",
            "fieldKm",
            "portCall",
            "daughterCraft",
            "responseMinutes");
    private static final int MINUTES_A_DAY = 1440;

    private final List<YamlMap> entries;
    private final List<String> taskIds;
    private final boolean nights;
    private final double fuelPrice;
    private final Optional<Double> responseMinutes;

    VesselEntries(YamlMap farm, List<String> taskIds, boolean nights) {
        this.entries = farm.get("vessels").list().stream()
                .map(value -> value.mapping(KEYS))
                .toList();
        this.taskIds = taskIds;
        this.nights = nights;
        this.fuelPrice = farm.number("fuelPricePerLitre", 1);
        if (!(fuelPrice > 0)) {
            throw farm.get("fuelPricePerLitre").fault("it is not above 0", "Give the price of a litre");
        }
        responseMinutes = farm.find("responseMinutes").map(YamlValue::number);
        if (responseMinutes
                .filter(minutes -> minutes < 0 || minutes > MINUTES_A_DAY)
                .isPresent()) {
            YamlValue given = farm.get("responseMinutes");
            throw given.fault(given.text() + " is out of range", "Give 0 to " + MINUTES_A_DAY);
        }
    }

    List<YamlMap> entries() {
        return entries;
    }

    List<VesselType> read() {
        return entries.stream().map(this::vessel).toList();
    }

    private VesselType vessel(YamlMap map) {
        List<String> tasks = map.find("tasks").stream()
                .flatMap(list -> list.list().stream())
                .map(task -> FarmValues.known(task, task.text(), taskIds))
                .toList();
        if (map.has("tasks") && tasks.isEmpty()) {
            throw map.get("tasks").fault("the list is empty", "List its tasks, or leave 'tasks' out to allow all");
        }
        return build(
                map,
                () -> new VesselType(
                        map.text("id"),
                        hire(map),
                        map.number("speedKnots"),
                        map.integer("technicians"),
                        map.number("costPerKm"),
                        map.number("co2KgPerKm", Fuel.co2Kg(map.number("costPerKm") / fuelPrice)),
                        map.number("dockHours"),
                        map.number("maxWaveM"),
                        map.number("maxWindMs"),
                        tasks,
                        map.flag("nights", nights),
                        map.flag("staysOffshore", false),
                        map.flag("ownCrew", false),
                        map.find("workHours").map(YamlValue::number).orElse(null),
                        map.number("jackingHours", 0),
                        map.find("fieldKm").map(YamlValue::number).orElse(null),
                        map.find("portCall").map(VesselEntries::portCall).orElse(null),
                        map.find("daughterCraft").map(this::daughterCraft).orElse(List.of()),
                        map.find("transit").map(value -> transit(value, map)).orElse(null),
                        map.flag("daylight", false),
                        map.find("responseMinutes")
                                .map(YamlValue::number)
                                .or(() -> responseMinutes)
                                .orElse(null)));
    }

    private static Hire hire(YamlMap vessel) {
        Optional<YamlMap> season = vessel.find("season").map(value -> value.mapping("from", "to"));
        Optional<Charter> charter = vessel.find("charter").map(VesselEntries::charter);
        return new Hire(
                vessel.has("dayRate") || charter.isPresent()
                        ? vessel.number("annualCost", 0)
                        : vessel.number("annualCost"),
                charter.isPresent() ? vessel.number("dayRate") : vessel.number("dayRate", 0),
                season.map(map -> FarmValues.monthDay(map.get("from"))).orElse(null),
                season.map(map -> FarmValues.monthDay(map.get("to"))).orElse(null),
                charter.orElse(null));
    }

    private static Charter charter(YamlValue value) {
        YamlMap map = value.mapping("mobilisationDays", "mobilisationCost", "days", "afterJobs", "extendable");
        return build(
                map,
                () -> new Charter(
                        map.number("mobilisationDays"),
                        map.number("mobilisationCost", 0),
                        map.number("days"),
                        map.integer("afterJobs", 1),
                        map.flag("extendable", true)));
    }

    private static PortCall portCall(YamlValue value) {
        YamlMap map = value.mapping("everyDays", "hours");
        return build(map, () -> new PortCall(map.integer("everyDays"), map.number("hours")));
    }

    private List<String> daughterCraft(YamlValue value) {
        List<String> ids = entries.stream().map(each -> each.text("id")).toList();
        return FarmValues.oneOrMore(value).stream()
                .map(each -> FarmValues.known(each, each.text(), ids))
                .distinct()
                .toList();
    }

    private static Limits transit(YamlValue value, YamlMap vessel) {
        YamlMap map = value.mapping("maxWaveM", "maxWindMs");
        return build(
                map,
                () -> new Limits(
                        map.number("maxWaveM", vessel.number("maxWaveM")),
                        map.number("maxWindMs", vessel.number("maxWindMs"))));
    }
}
