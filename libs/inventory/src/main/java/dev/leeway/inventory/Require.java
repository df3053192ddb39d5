package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import java.math.BigDecimal;

/** Range checks whose messages name the field, the value and the remedy. */
final class Require {
    private Require() {}

    static void within(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    field + " is " + plain(value) + ". Give a value from " + plain(least) + " to " + plain(most) + ".");
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
