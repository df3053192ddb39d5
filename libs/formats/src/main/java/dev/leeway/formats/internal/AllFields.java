package dev.leeway.formats.internal;

import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.energy.PriceFile;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.LayoutFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.weather.WeatherFiles;
import java.util.List;
import java.util.stream.Stream;

/** The fields of every kind of table. */
public final class AllFields {
    /** Those that a header is searched for. */
    public static final List<Field> SOUGHT = Stream.of(
                    SalesFile.FIELDS,
                    WeatherFiles.FIELDS,
                    FailureFile.FIELDS,
                    PowerCurveFile.FIELDS,
                    PriceFile.FIELDS,
                    AdjustmentFile.FIELDS,
                    OwnOrdersFile.FIELDS,
                    // A layout's other fields, such as "type" and "order", head columns of every kind of table.
                    Stream.of(LayoutFile.FIELDS, WorkOrderFile.FIELDS, CrewFile.FIELDS)
                            .flatMap(List::stream)
                            .filter(field -> field.name().matches("upstream|string|skills|priority|rotation"))
                            .toList())
            .flatMap(List::stream)
            .distinct()
            .toList();

    /** Those that a user may name a column for. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of(SOUGHT, LayoutFile.FIELDS, WorkOrderFile.FIELDS, CrewFile.FIELDS)
                            .flatMap(List::stream)
                            .map(Field::name),
                    Stream.of(
                            "items",
                            "variant",
                            "void",
                            "receipt",
                            "line-id",
                            "time",
                            "hour",
                            "end",
                            "duration",
                            "status",
                            "code",
                            "message",
                            "category",
                            "mean",
                            "sd"))
            .distinct()
            .toList();

    private AllFields() {}
}
