package dev.leeway.formats.values;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions.DecimalMark;
import dev.leeway.formats.Words;
import java.math.BigDecimal;

/** Service levels and the like. */
public final class Shares {
    private Shares() {}

    /** Reads 0.95, 95 and 95% alike, and refuses what is not strictly between nothing and all. */
    public static double parse(String text) {
        boolean percent = text.endsWith("%");
        double value = Numbers.parse(Words.clean(percent ? text.substring(0, text.length() - 1) : text)
                .replace(',', '.'));
        double share = percent || value > 1 ? value / 100 : value;
        if (!(share > 0 && share < 1)) {
            throw new BadInputException(Words.quote(text)
                    + " is not a level above 0% and below 100%. Write it as 0.95, 95 or 95%, for example.");
        }
        return share;
    }

    /** Reads 0.15 and 15% alike. A bare 15 is refused, as 1 could then be either. */
    public static double fraction(String text) {
        boolean percent = text.endsWith("%");
        String number = Words.clean(percent ? text.substring(0, text.length() - 1) : text);
        double value = Numbers.parse(number.replace(',', '.'), DecimalMark.POINT);
        if (Double.isNaN(value) || (!percent && Math.abs(value) > 1)) {
            throw new BadInputException(Words.quote(text) + " is not a share. Write it as 15% or 0.15, for example.");
        }
        return BigDecimal.valueOf(value).movePointLeft(percent ? 2 : 0).doubleValue();
    }
}
