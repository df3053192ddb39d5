package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.FarmValues.build;

import dev.leeway.core.Closest;
import dev.leeway.core.Labels;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.Weibull;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a farm file's tasks. */
final class TaskEntries {
    private static final List<String> KEYS = List.of(
            "id",
            "kind",
            "asset",
            "perYear",
            "every",
            "window",
            "perTurbineYear",
            "perAssetYear",
            "weibull",
            "renews",
            "outputLoss",
            "hours",
            "maxHoursPerVisit",
            "technicians",
            "setupHours",
            "cost",
            "penalty",
            "vesselStays",
            "dayOnly",
            "remote",
            "part",
            "towToPort",
            "lift",
            "stopsAsset",
            "keepsStopped",
            "skills",
            "responseMinutes");
    private static final List<String> SCHEDULES = List.of("perYear", "every");
    private static final List<String> RATES = List.of("perTurbineYear", "perAssetYear", "weibull");
    private static final List<String> KINDS = List.of(Task.TURBINE, Task.CABLE, Task.EXPORT_CABLE, Task.SUBSTATION);

    private final List<YamlMap> entries;
    private final List<String> assets;

    /** @param assets the names of the farm's turbines, substations and cables */
    TaskEntries(YamlValue list, List<String> assets) {
        this.entries = list.list().stream().map(value -> value.mapping(KEYS)).toList();
        this.assets = assets;
    }

    List<YamlMap> entries() {
        return entries;
    }

    List<Task> read() {
        return entries.stream().map(this::task).toList();
    }

    private Task task(YamlMap map) {
        Task.Kind kind = map.get("kind").choice(Task.Kind.class);
        String often = howOften(map, kind);
        boolean remote = map.flag("remote", false);
        return build(
                map,
                () -> new Task(
                        map.text("id"),
                        kind,
                        often.startsWith("per") ? map.number(often) : 0,
                        map.number("hours"),
                        map.number("maxHoursPerVisit", map.number("hours")),
                        remote ? map.integer("technicians", 0) : map.integer("technicians"),
                        map.number("setupHours", 0),
                        map.number("cost"),
                        remote ? map.number("penalty", 0) : map.number("penalty"),
                        map.flag("vesselStays", false),
                        map.flag("dayOnly", false),
                        map.find("asset").map(this::assets).orElse(List.of()),
                        map.find("weibull").map(TaskEntries::weibull).orElse(null),
                        map.find("renews").map(value -> renews(value, map)).orElse(List.of()),
                        FarmValues.share(map, "outputLoss", 1),
                        interval(map),
                        remote,
                        map.find("part").map(TaskEntries::part).orElse(null),
                        map.find("towToPort").flatMap(TaskEntries::tow).orElse(null),
                        map.find("lift").map(YamlValue::flag).orElse(null),
                        map.flag("stopsAsset", true),
                        map.flag("keepsStopped", false),
                        map.find("skills").map(TaskEntries::skills).orElse(List.of()),
                        map.find("responseMinutes").map(YamlValue::number).orElse(null)));
    }

    private static List<String> skills(YamlValue value) {
        return FarmValues.oneOrMore(value).stream()
                .flatMap(each -> each.checked(() -> Skills.parse(each.text())).stream())
                .toList();
    }

    /** The one key that says how often the task comes up. */
    private static String howOften(YamlMap map, Task.Kind kind) {
        boolean preventive = kind == Task.Kind.PREVENTIVE;
        for (String key : preventive ? RATES : SCHEDULES) {
            if (map.has(key)) {
                throw map.get(key)
                        .fault(
                                "a " + Labels.of(kind) + " task does not take it",
                                "Give 'perYear' for the whole farm's preventive jobs, and 'perTurbineYear' for failures");
            }
        }
        List<String> given =
                (preventive ? SCHEDULES : RATES).stream().filter(map::has).toList();
        if (given.isEmpty()) {
            throw preventive
                    ? map.fault("'perYear' is missing", "Add 'perYear: ...' for the whole farm, or 'every: 1 year'")
                    : map.fault(
                            "'perTurbineYear' is missing", "Add 'perTurbineYear: ...', 'perAssetYear' or 'weibull'");
        }
        if (given.size() > 1) {
            throw map.get(given.getFirst())
                    .fault("'" + given.get(1) + "' also says how often it comes up", "Keep one of them");
        }
        return given.getFirst();
    }

    private List<String> assets(YamlValue value) {
        return FarmValues.oneOrMore(value).stream().map(this::asset).toList();
    }

    private String asset(YamlValue value) {
        String name = value.text();
        if (assets.contains(name)) {
            return name;
        }
        return Words.choice(name, KINDS)
                .orElseThrow(() -> value.fault(
                        Words.quote(name) + " is neither a kind of asset nor one of the farm's",
                        Closest.remedy(
                                name,
                                Stream.concat(KINDS.stream(), assets.stream()).toList())));
    }

    private static Weibull weibull(YamlValue value) {
        YamlMap map = value.mapping("shape", "scaleYears");
        return build(map, () -> new Weibull(map.number("shape"), map.number("scaleYears")));
    }

    private List<String> renews(YamlValue value, YamlMap task) {
        List<String> ids = entries.stream().map(each -> each.text("id")).toList();
        if (!value.isList()
                && !ids.contains(value.text())
                && Words.yesOrNo(value.text()).isPresent()) {
            if (value.flag() && !task.has("weibull")) {
                throw value.fault(
                        "this task has no 'weibull' clock to start again",
                        "Give it one, or list the tasks whose wear it undoes");
            }
            return value.flag() ? List.of(task.text("id")) : List.of();
        }
        return FarmValues.oneOrMore(value).stream()
                .map(each -> {
                    String id = FarmValues.known(each, each.text(), ids);
                    if (!entries.get(ids.indexOf(id)).has("weibull")) {
                        throw each.fault(id + " does not wear", "Give it a 'weibull', or leave it out here");
                    }
                    return id;
                })
                .toList();
    }

    private static @Nullable Interval interval(YamlMap task) {
        Optional<YamlValue> window = task.find("window");
        if (!task.has("every")) {
            if (window.isPresent()) {
                throw window.get().fault("there is no 'every' for it", "Add 'every: 1 year', or leave it out");
            }
            return null;
        }
        double days = FarmValues.days(task.get("every"));
        if (window.isPresent() && window.get().isMapping()) {
            YamlMap dates = window.get().mapping("from", "to");
            return new Interval(
                    days, days, FarmValues.monthDay(dates.get("from")), FarmValues.monthDay(dates.get("to")));
        }
        return new Interval(days, window.map(FarmValues::days).orElse(Interval.usualWindowDays(days)), null, null);
    }

    private static Part part(YamlValue value) {
        YamlMap map = value.mapping("leadDays", "stock");
        return build(map, () -> new Part(map.number("leadDays"), map.integer("stock", 0)));
    }

    private static Optional<Tow> tow(YamlValue value) {
        if (!value.isMapping() && !value.isList() && Words.yesOrNo(value.text()).isPresent()) {
            return Optional.of(Tow.USUAL).filter(_ -> value.flag());
        }
        if (!value.isMapping()) {
            throw value.fault(
                    "it is neither true nor a mapping",
                    "Write true, or {key: value, ...} with keys from unmoorHours, reconnectHours, speedKnots");
        }
        YamlMap map = value.mapping("unmoorHours", "reconnectHours", "speedKnots");
        return Optional.of(build(
                map,
                () -> new Tow(
                        map.number("unmoorHours", Tow.USUAL.unmoorHours()),
                        map.number("reconnectHours", Tow.USUAL.reconnectHours()),
                        map.number("speedKnots", Tow.USUAL.speedKnots()))));
    }
}
