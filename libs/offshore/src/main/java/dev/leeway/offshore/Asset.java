package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A turbine or a substation of a layout. Its link towards the shore is an asset too, named by {@link #cable}.
 *
 * @param upstream the next asset towards the shore; a substation without one has an export cable. A layout in which
 *     no asset has one has no cables.
 * @param commissioned the day from which it runs and ages; null if it is new when the first season starts
 * @param model the id of a turbine's {@link TurbineModel}, or null for the farm's power curve
 */
public record Asset(
        String id,
        Type type,
        @Nullable Position position,
        @Nullable String upstream,
        @Nullable LocalDate commissioned,
        @Nullable String model) {

    public enum Type {
        TURBINE,
        SUBSTATION
    }

    public Asset {
        if (id.isBlank()) {
            throw new BadInputException("id", "it is empty", "Name the asset");
        }
    }

    public String cable() {
        return cableOf(id);
    }

    public static String cableOf(String id) {
        return id + "-cable";
    }
}
