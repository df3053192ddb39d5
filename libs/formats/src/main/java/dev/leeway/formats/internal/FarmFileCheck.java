package dev.leeway.formats.internal;

import dev.leeway.core.Decimals;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says how a farm file is read: what Leeway worked out from it, and who does each task. */
public final class FarmFileCheck {
    private FarmFileCheck() {}

    public static boolean recognises(Source source) {
        YamlValue top = YamlFile.read(source);
        return top.isMapping()
                && top.entries().keySet().stream().anyMatch(key -> key.matches("(?i)turbines|layout|vessels"));
    }

    public static Report of(Source source, ReadOptions options) {
        Loaded<Farm> read = FarmFile.read(source, options);
        Farm farm = read.value();
        Map<String, String> readAs = new LinkedHashMap<>();
        farm.bases().forEach(base -> readAs.put("base " + base.id(), rounded(base.distanceKm()) + " km from the farm"));
        farm.tasks().forEach(task -> readAs.put("task " + task.id(), inWords(farm, task)));
        return new Report(
                source.name(),
                "farm",
                farm.assets().size(),
                null,
                null,
                Map.of("turbines", farm.turbines().size()),
                readAs,
                read.warnings());
    }

    private static String inWords(Farm farm, Task task) {
        int assets = farm.assetsOf(task).size();
        Interval every = task.every();
        double perYear = task.corrective()
                ? assets * farm.failureRates().get(farm.tasks().indexOf(task))
                : every != null ? assets * 365 / every.days() : task.perYear();
        List<String> able = farm.vessels().stream()
                .filter(type -> type.canDo(task))
                .map(VesselType::id)
                .toList();
        return rounded(perYear) + " a year" + (task.weibull() == null ? "" : " in the long run") + " on "
                + Words.count(assets, "asset") + ", "
                + (task.remote() ? "remote" : "by " + (able.isEmpty() ? "no vessel" : String.join(" or ", able)));
    }

    private static String rounded(double value) {
        return Decimals.plain(Math.round(value * 100) / 100.0);
    }
}
