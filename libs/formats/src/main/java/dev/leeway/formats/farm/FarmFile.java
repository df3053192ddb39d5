package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.FarmValues.build;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.energy.PriceFile;
import dev.leeway.formats.values.Zones;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Price;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a farm from YAML. */
public final class FarmFile {
    /** A base farther off than this is likelier to be a slip in its coordinates. */
    private static final double FARTHEST_BASE_KM = 1000;

    private final YamlMap root;
    private final ReadOptions options;
    private final List<String> warnings = new ArrayList<>();
    private final FarmAssets assets;

    private FarmFile(Source source, @Nullable Source layout, ReadOptions options) {
        this.options = options;
        root = YamlFile.read(source)
                .mapping(
                        "name",
                        "turbines",
                        "layout",
                        "models",
                        "pricePerMwh",
                        "prices",
                        "overlap",
                        "powerCurve",
                        "hubHeightM",
                        "timeZone",
                        "shifts",
                        "technicianSalary",
                        "fuelPricePerLitre",
                        "fixedCosts",
                        "inflation",
                        "forecastError",
                        "responseMinutes",
                        "port",
                        "bases",
                        "vessels",
                        "tasks");
        assets = new FarmAssets(source, root, layout, options, warnings::add);
    }

    public static Loaded<Farm> read(Source source, ReadOptions options) {
        return read(source, null, options);
    }

    /** @param layout stands for the file that {@code layout} names, which an upload cannot reach */
    public static Loaded<Farm> read(Source source, @Nullable Source layout, ReadOptions options) {
        var file = new FarmFile(source, layout, options);
        Farm farm = file.farm();
        return new Loaded<>(farm, file.warnings);
    }

    private Farm farm() {
        ZoneId zone = root.find("timeZone")
                .map(value -> value.checked(() -> Zones.named(value.text())))
                .orElse(ZoneOffset.UTC);
        Optional<YamlMap> shifts =
                root.find("shifts").map(value -> value.mapping("firstStart", "hours", "nights", "calmWindows"));
        boolean nights = shifts.map(map -> map.flag("nights", true)).orElse(true);
        var taskEntries = new TaskEntries(root.get("tasks"), assets.names());
        List<Task> tasks = taskEntries.read();
        var vesselEntries = new VesselEntries(root, tasks.stream().map(Task::id).toList(), nights);
        List<VesselType> vessels = vesselEntries.read();
        List<Base> bases = root.get("bases").list().stream()
                .map(value -> base(value, vessels))
                .toList();
        Farm farm = build(
                root,
                () -> new Farm(
                        root.text("name", "farm"),
                        assets.turbines(),
                        production(zone),
                        root.choice("overlap", Farm.Overlap.MERGE),
                        zone,
                        shifts.map(FarmFile::shifts).orElseGet(() -> new Shifts(LocalTime.of(7, 0), 12, false)),
                        bases,
                        vessels,
                        tasks,
                        assets.layout(),
                        assets.models(),
                        root.find("port").map(FarmFile::port).orElse(null),
                        fixedCosts(),
                        FarmValues.share(root, "inflation", 0),
                        FarmValues.share(root, "forecastError", 0)));
        warnings.addAll(FarmDoubts.of(farm, root, taskEntries.entries(), vesselEntries.entries()));
        return farm;
    }

    private Production production(ZoneId zone) {
        List<PowerPoint> points = assets.curve(root.get("powerCurve"));
        List<Price> prices = root.find("prices")
                .map(value -> value.checked(() -> PriceFile.read(value.file(), options.assuming(zone))))
                .map(loaded -> loaded.reporting(warnings::add).entrySet().stream()
                        .map(price -> new Price(price.getKey(), price.getValue()))
                        .toList())
                .orElse(List.of());
        double price = prices.isEmpty() || root.has("pricePerMwh")
                ? root.number("pricePerMwh")
                : Math.max(
                        0, prices.stream().mapToDouble(Price::perMwh).average().orElseThrow());
        return new Production(points, root.number("hubHeightM"), price, prices);
    }

    private static Shifts shifts(YamlMap map) {
        LocalTime start = map.find("firstStart")
                .map(value -> FarmValues.parsed(value, "07:00", text -> LocalTime.parse(text, clockTime())))
                .orElse(LocalTime.of(7, 0));
        return build(map, () -> new Shifts(start, map.number("hours", 12), map.flag("calmWindows", false)));
    }

    private static DateTimeFormatter clockTime() {
        return DateTimeFormatter.ofPattern("H:mm[:00]", Locale.ROOT);
    }

    private Map<String, Double> fixedCosts() {
        var costs = new HashMap<String, Double>();
        root.find("fixedCosts")
                .ifPresent(value -> value.entries().forEach((name, cost) -> costs.put(name, cost.number())));
        return costs;
    }

    private static Port port(YamlValue value) {
        YamlMap map = value.mapping("distanceKm", "berths", "hoursPerDay", "dayRate", "annualCost");
        return build(
                map,
                () -> new Port(
                        map.number("distanceKm"),
                        map.integer("berths", 1),
                        map.number("hoursPerDay", 12),
                        map.number("dayRate", 0),
                        map.number("annualCost", 0)));
    }

    private Base base(YamlValue value, List<VesselType> vessels) {
        YamlMap map = value.mapping(
                "id", "distanceKm", "latitude", "longitude", "annualCost", "technicians", "technicianSalary", "berths");
        List<String> types = vessels.stream().map(VesselType::id).toList();
        var berths = new HashMap<String, Integer>();
        map.get("berths")
                .entries()
                .forEach((type, count) -> berths.put(FarmValues.known(count, type, types), count.integer()));
        Position position = map.has("latitude") || map.has("longitude")
                ? LayoutPositions.degrees(map.place(), map.number("latitude"), map.number("longitude"))
                : null;
        return build(
                map,
                () -> new Base(
                        map.text("id"),
                        position == null ? map.number("distanceKm") : distanceKm(map, position),
                        map.number("annualCost"),
                        map.integer("technicians"),
                        map.number("technicianSalary", root.number("technicianSalary", 0)),
                        berths,
                        position));
    }

    private double distanceKm(YamlMap base, Position position) {
        Optional<Position> centre = Farm.centre(assets.layout());
        if (centre.isEmpty()) {
            if (!base.has("distanceKm")) {
                throw base.fault(
                        "'distanceKm' is missing, and the turbines have no positions to measure to",
                        "Add 'distanceKm: ...', or a 'layout' with latitude and longitude");
            }
            return base.number("distanceKm");
        }
        double km = position.kmTo(centre.get());
        if (km > FARTHEST_BASE_KM) {
            String problem = "the base, at " + LayoutPositions.inWords(position) + ", lies " + Math.round(km)
                    + " km from the farm, at " + LayoutPositions.inWords(centre.get());
            String remedy = LayoutPositions.isNearIfSwapped(position, centre.get(), FARTHEST_BASE_KM)
                            || LayoutPositions.isNearIfSwapped(centre.get(), position, FARTHEST_BASE_KM)
                    ? "Swap latitude and longitude, here or in the layout"
                    : "Check the coordinates, with south and west negative";
            if (!base.has("distanceKm")) {
                throw base.fault(problem, remedy + ". If they are right, give 'distanceKm'");
            }
            warnings.add(base.place() + ": " + problem + ". " + remedy + ".");
        }
        return base.number("distanceKm", km);
    }
}
