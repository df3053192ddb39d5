package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Asset;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of a layout as it was written, in a table or in the farm file.
 *
 * @param place its file and line
 */
record LayoutRow(
        String place,
        String id,
        Asset.Type type,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable String upstream,
        @Nullable LocalDate commissioned,
        @Nullable String model) {

    LayoutRow linkedTo(@Nullable String next) {
        return new LayoutRow(place, id, type, latitude, longitude, next, commissioned, model);
    }

    LayoutRow withoutPosition() {
        return new LayoutRow(place, id, type, null, null, upstream, commissioned, model);
    }

    BadInputException fault(String problem, String remedy) {
        return new BadInputException(place, problem, remedy);
    }
}
