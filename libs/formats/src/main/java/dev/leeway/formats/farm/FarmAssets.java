package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.FarmValues.build;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.internal.RowFilter;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.TurbineNames;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a farm file's turbines or layout, and its power curves. */
final class FarmAssets {
    private final ReadOptions options;
    private final Consumer<String> warn;
    private final List<TurbineModel> models = new ArrayList<>();
    private final List<Asset> layout;
    private final List<String> turbines;

    FarmAssets(Source source, YamlMap farm, @Nullable Source attached, ReadOptions options, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
        if (farm.has("layout") && farm.has("turbines")) {
            throw farm.get("turbines").fault("the 'layout' lists the turbines already", "Keep one of the two");
        }
        if (attached != null && (!farm.has("layout") || farm.get("layout").isList())) {
            throw new BadInputException(
                    attached.name(),
                    source.name() + " names no file as its layout",
                    "Write 'layout: " + attached.name() + "' in place of its turbines, or send no layout");
        }
        if (!farm.has("layout") && !farm.has("turbines")) {
            throw farm.fault("'turbines' is missing", "Add 'turbines: ...' with their number, or a 'layout'");
        }
        farm.find("models").ifPresent(list -> list.list().forEach(each -> models.add(model(each))));
        layout = farm.find("layout")
                .map(value -> layout(source, value, attached))
                .orElse(List.of());
        turbines = layout.isEmpty()
                ? build(farm, () -> named(farm.get("turbines")))
                : layout.stream()
                        .filter(each -> each.type() == Asset.Type.TURBINE)
                        .map(Asset::id)
                        .toList();
    }

    List<String> turbines() {
        return turbines;
    }

    List<Asset> layout() {
        return layout;
    }

    List<TurbineModel> models() {
        return models;
    }

    /** Those of the cables too. */
    List<String> names() {
        return layout.isEmpty()
                ? turbines
                : layout.stream()
                        .flatMap(each -> Stream.of(each.id(), each.cable()))
                        .toList();
    }

    private static List<String> named(YamlValue value) {
        return value.isList()
                ? value.list().stream().map(YamlValue::text).toList()
                : TurbineNames.numbered(value.integer());
    }

    private TurbineModel model(YamlValue value) {
        YamlMap map = value.mapping("id", "powerCurve");
        return build(map, () -> new TurbineModel(map.text("id"), curve(map.get("powerCurve"))));
    }

    /** Points in place, or the name of their file. */
    List<PowerPoint> curve(YamlValue curve) {
        List<PowerPoint> points = curve.isList()
                ? curve.list().stream().map(FarmAssets::powerPoint).toList()
                : curve.checked(() -> PowerCurveFile.read(curve.file(), options).reporting(warn));
        if (curve.isList()) {
            PowerCurveFile.earlyEnd(points).ifPresent(warning -> warn.accept(curve.place() + ": " + warning));
        }
        if (points.stream().allMatch(point -> point.kw() < 50)) {
            warn.accept(curve.place() + ": no point reaches 50 kW. The curve is read as [m/s, kW], not MW");
        }
        return points;
    }

    private static PowerPoint powerPoint(YamlValue value) {
        double[] pair = value.numbers();
        if (pair.length != 2) {
            throw value.fault("it has " + pair.length + " numbers", "Write each point as [m/s, kW]");
        }
        return new PowerPoint(pair[0], pair[1]);
    }

    private List<Asset> layout(Source farm, YamlValue value, @Nullable Source attached) {
        if (value.isList()) {
            List<LayoutRow> rows = value.list().stream().map(FarmAssets::row).toList();
            rows.forEach(row -> findModel(row, farm));
            return LayoutChecks.assets(value.place(), rows, warn);
        }
        if (attached == null && farm.isUpload()) {
            throw value.fault(
                    "an uploaded file cannot name another file, here " + Words.quote(value.text()),
                    "Send it too, as 'layout', or list its rows here");
        }
        Source file = attached != null ? attached : value.file();
        return value.checked(() -> {
            Table table = Table.open(file, withFiltersByFile(options), LayoutFile.FIELDS);
            List<LayoutRow> rows = LayoutFile.rows(table);
            List<Asset> assets = LayoutFile.assets(table, rows);
            table.warnings().list().forEach(warn);
            rows.forEach(row -> findModel(row, file));
            return assets;
        });
    }

    /** A filter on the weather's latitude, or on a log's type, must not take rows out of the layout. */
    private static ReadOptions withFiltersByFile(ReadOptions options) {
        return options.toBuilder()
                .dropFilters(filter -> RowFilter.parse(filter).file().isEmpty())
                .build();
    }

    private static LayoutRow row(YamlValue value) {
        YamlMap map = value.mapping("id", "type", "latitude", "longitude", "upstream", "commissioned", "model");
        return new LayoutRow(
                value.place(),
                map.text("id"),
                LayoutFile.type(map.text("type"))
                        .orElseGet(() -> map.get("type").choice(Asset.Type.class)),
                map.find("latitude").map(YamlValue::number).orElse(null),
                map.find("longitude").map(YamlValue::number).orElse(null),
                map.find("upstream").map(YamlValue::text).orElse(null),
                map.find("commissioned").map(FarmAssets::day).orElse(null),
                map.find("model").map(YamlValue::text).orElse(null));
    }

    private static LocalDate day(YamlValue value) {
        return Optional.ofNullable(LayoutFile.startOfYear(value.text()))
                .orElseGet(() -> FarmValues.parsed(value, "2019-05-31", LocalDate::parse));
    }

    /** A row's model is one of the farm file's, or a file with a power curve, found from the file that has the row. */
    private void findModel(LayoutRow row, Source holder) {
        String name = row.model();
        List<String> ids = models.stream().map(TurbineModel::id).toList();
        if (name == null || row.type() != Asset.Type.TURBINE || ids.contains(name)) {
            return;
        }
        if (holder.isUpload() || !name.matches(".+\\.\\p{Alpha}\\w{1,6}")) {
            throw row.fault(
                    "the model " + Words.quote(name) + " of " + row.id() + " has no power curve",
                    (ids.isEmpty() ? "" : Closest.remedy(name, ids) + ". ") + "Add it under 'models' in the farm file, "
                            + (holder.isUpload() ? "" : "name a power curve's file, ") + "or leave it empty");
        }
        try {
            models.add(new TurbineModel(
                    name, PowerCurveFile.read(holder.resolve(name), options).reporting(warn)));
        } catch (BadInputException e) {
            throw e.at(row.place());
        }
    }
}
