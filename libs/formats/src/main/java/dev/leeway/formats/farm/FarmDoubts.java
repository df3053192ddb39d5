package dev.leeway.formats.farm;

import dev.leeway.core.Decimals;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.VesselType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Warns of a farm file's keys that can have no effect, or not the one that they seem to have. */
final class FarmDoubts {
    /** A bare interval below this is likelier to be months or years than days. */
    private static final double FEWEST_USUAL_DAYS = 14;

    private final Farm farm;
    private final List<String> found = new ArrayList<>();

    private FarmDoubts(Farm farm) {
        this.farm = farm;
    }

    /** The entries are in the order of the farm's tasks and vessel types. */
    static List<String> of(Farm farm, YamlMap root, List<YamlMap> tasks, List<YamlMap> vessels) {
        var doubts = new FarmDoubts(farm);
        doubts.farm(root);
        for (int at = 0; at < tasks.size(); at++) {
            doubts.task(farm.tasks().get(at), tasks.get(at));
        }
        for (int at = 0; at < vessels.size(); at++) {
            doubts.vessel(farm.vessels().get(at), vessels.get(at));
        }
        return doubts.found;
    }

    private void warn(boolean doubtful, YamlMap entry, String key, String warning) {
        entry.find(key).filter(_ -> doubtful).ifPresent(value -> found.add(value.place() + ": " + warning + "."));
    }

    private void farm(YamlMap root) {
        warn(
                farm.tasks().stream().allMatch(task -> task.tow() == null),
                root,
                "port",
                "no task has 'towToPort', so nothing is repaired there. Vessels sail from 'bases'");
        for (TurbineModel model : farm.models()) {
            warn(
                    farm.layout().stream().map(Asset::model).noneMatch(model.id()::equals),
                    root,
                    "models",
                    "no turbine is a " + model.id() + ". Name it in the layout's 'model' column");
        }
    }

    private void task(Task task, YamlMap entry) {
        List<VesselType> able =
                farm.vessels().stream().filter(type -> type.canDo(task)).toList();
        warn(
                task.tow() != null && able.isEmpty(),
                entry,
                "towToPort",
                "no vessel type lists " + task.id() + ", so it is never towed. Name it under the tugs' 'tasks'");
        boolean split = task.maxHoursPerVisit() < task.hours();
        warn(
                split
                        && task.tow() == null
                        && !able.isEmpty()
                        && able.stream().allMatch(type -> type.workHours() != null),
                entry,
                "maxHoursPerVisit",
                "it has no effect, as every vessel that does " + task.id() + " has 'workHours'");
        String unused = "it has no effect on a remote task";
        warn(task.remote() && task.technicians() > 0, entry, "technicians", unused);
        warn(task.remote() && split, entry, "maxHoursPerVisit", unused);
        warn(task.remote() && task.setupHours() > 0, entry, "setupHours", unused);
        warn(task.remote() && task.vesselStays(), entry, "vesselStays", unused);
        Set<String> turbines = Set.copyOf(farm.turbines());
        List<String> assets = farm.assetsOf(task);
        warn(
                !turbines.containsAll(assets),
                entry,
                "perTurbineYear",
                "it was read as the rate of each asset that " + task.id() + " is done on. Write 'perAssetYear'");
        Interval every = task.every();
        if (every != null) {
            warn(
                    every.days() < FEWEST_USUAL_DAYS && Numbers.isNumber(entry.text("every")),
                    entry,
                    "every",
                    Decimals.plain(every.days()) + " was read as days. Add the unit, as in '2 years'");
            warn(
                    every.from() == null
                            && every.windowDays() < FEWEST_USUAL_DAYS
                            && every.windowDays() < every.days()
                            && Numbers.isNumber(entry.text("window")),
                    entry,
                    "window",
                    Decimals.plain(every.windowDays()) + " was read as days. Add the unit, as in '3 months'");
        }
        Set<String> own = Set.copyOf(assets);
        for (String renewed : task.renews()) {
            warn(
                    farm.assetsOf(farm.task(renewed).orElseThrow()).stream().noneMatch(own::contains),
                    entry,
                    "renews",
                    "it has no effect, as " + renewed + " is on other assets than " + task.id());
        }
    }

    private void vessel(VesselType type, YamlMap entry) {
        for (String craft : type.daughterCraft()) {
            warn(
                    farm.bases().stream()
                            .noneMatch(base -> base.berths().getOrDefault(craft, 0) > 0
                                    && base.berths().getOrDefault(type.id(), 0) > 0),
                    entry,
                    "daughterCraft",
                    "no base has berths for both " + type.id() + " and " + craft
                            + ", so no fleet can use the craft. Add it to the base's 'berths'");
        }
        boolean carried =
                farm.vessels().stream().anyMatch(other -> other.daughterCraft().contains(type.id()));
        warn(!type.staysOffshore() && !carried, entry, "fieldKm", "it has no effect without 'staysOffshore: true'");
        Double workHours = type.workHours();
        warn(
                workHours != null && workHours > farm.shifts().hours(),
                entry,
                "workHours",
                "a shift ends after " + Decimals.plain(farm.shifts().hours()) + " hours, and the crews with it");
        Limits transit = type.transit();
        warn(
                transit != null
                        && !type.staysOffshore()
                        && !carried
                        && transit.maxWaveM() < type.maxWaveM()
                        && transit.maxWindMs() < type.maxWindMs(),
                entry,
                "transit",
                "its limits are below those for work, which are the vessel's own 'maxWaveM' and 'maxWindMs'");
        for (String id : type.tasks()) {
            warn(
                    farm.task(id).orElseThrow().remote(),
                    entry,
                    "tasks",
                    id + " is remote, so " + type.id() + " never sails for it");
        }
    }
}
