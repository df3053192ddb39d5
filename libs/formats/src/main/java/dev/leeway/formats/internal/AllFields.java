package dev.leeway.formats.internal;

import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.energy.PriceFile;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.farm.LayoutFile;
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
                    LayoutFile.FIELDS.stream()
                            .filter(field -> field.name().matches("upstream|string"))
                            .toList())
            .flatMap(List::stream)
            .distinct()
            .toList();

    /** Those that a user may name a column for. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.concat(SOUGHT.stream(), LayoutFile.FIELDS.stream()).map(Field::name),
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
