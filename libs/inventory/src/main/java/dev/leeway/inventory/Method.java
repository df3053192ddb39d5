package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import java.util.Arrays;
import java.util.Locale;

/** A way to choose orders. */
public enum Method {
    AUTO,
    EXACT,
    LOOKAHEAD,
    SILVER,
    SILVER_SIMULATED,
    FIXED_QUANTITIES,
    FIXED_TIMING,
    PAR;

    /** The name that users type, such as silver-simulated. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Method named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.label().equalsIgnoreCase(name.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + name + "' is not a method. "
                        + Closest.remedy(
                                name, Arrays.stream(values()).map(Method::label).toList()) + "."));
    }
}
