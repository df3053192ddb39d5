package dev.leeway.inventory.forecast;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.core.Default;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * What a planner knows of some days and the forecast cannot. None of it is learnt as ordinary demand.
 *
 * @param to the last day
 * @param factor multiplies the forecast
 * @param extra units that are sure to sell on each of the days, and so get no safety stock
 * @param note why, for the reason of the order
 */
public record Adjustment(
        LocalDate from,
        LocalDate to,
        @Default("1") double factor,
        @Default("0") double extra,
        boolean closed,
        @Default("") String note) {
    private static final int MOST_FACTOR = 100;
    private static final int MOST_DAYS = 1100;
    private static final int LONGEST_NOTE = 200;

    public Adjustment {
        if (to.isBefore(from) || to.toEpochDay() - from.toEpochDay() >= MOST_DAYS) {
            throw new BadInputException("The adjustment runs from " + from + " to " + to
                    + ". Give a last day that is not before the first, and within three years of it.");
        }
        if (!(factor >= 0 && factor <= MOST_FACTOR)) {
            throw new BadInputException("The factor is " + Decimals.plain(factor) + ". Give 0 to " + MOST_FACTOR
                    + ", such as 1.3 for 30% more.");
        }
        if (!(extra >= 0 && extra <= Demand.LARGEST_MEAN)) {
            throw new BadInputException("The extra is " + Decimals.plain(extra)
                    + ". Give 0 to 1,000,000 units, or use a factor to sell less.");
        }
        if (note.length() > LONGEST_NOTE) {
            throw new BadInputException(
                    "The note has " + note.length() + " characters. Keep it to " + LONGEST_NOTE + ".");
        }
    }

    /** Such as "+30% (street fair)". */
    public String inWords() {
        List<String> parts = new ArrayList<>();
        if (closed) {
            parts.add("closed");
        } else if (factor != 1 || extra == 0) {
            parts.add((factor < 1 ? "" : "+") + Words.number(100 * (factor - 1)) + "%");
        }
        if (extra > 0) {
            parts.add(Words.number(extra) + " firm");
        }
        return String.join(" and ", parts) + (note.isBlank() ? "" : " (" + note + ")");
    }
}
