package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import java.util.function.ToDoubleFunction;

/** The factor of an adjustment, as people write it. */
public final class Factors {
    /** From here on a bare number is likelier a percentage than a factor. */
    private static final double DOUBTFUL = 10;

    private Factors() {}

    /** Reads 1.3, x1.3 and +30% alike. {@code number} reads the digits, and gives NaN if it cannot. */
    public static double parse(String written, ToDoubleFunction<String> number) {
        String text = Words.clean(written).replace('\u2212', '-').replace('\u2013', '-');
        boolean percent = text.endsWith("%");
        boolean signed = text.startsWith("+") || text.startsWith("-");
        String digits = text.replaceAll("^[xX×*]\\s*|\\s*[xX×%]$", "");
        double value = number.applyAsDouble(digits.replaceFirst("^([+-])\\s+", "$1"));
        if (Double.isNaN(value)) {
            throw new BadInputException(Words.quote(written) + " is not a factor. Write 1.3 or +30%, for example.");
        }
        String size = Decimals.plain(Math.abs(value));
        if (percent && !signed) {
            throw new BadInputException(Words.quote(written) + " could be a change or a share of the usual. Write +"
                    + size + "% for more, or the factor " + Decimals.plain(value / 100) + ".");
        }
        if (!percent && (signed || (value >= DOUBTFUL && digits.equals(text)))) {
            throw new BadInputException(Words.quote(written) + " could be a factor or a percentage. Write "
                    + (value < 0 ? "-" : "+") + size + "% for a change, or x" + size + " for a factor.");
        }
        if (value < -100) {
            throw new BadInputException(Words.quote(written) + " is less than nothing. Give -100% or more.");
        }
        return percent ? (100 + value) / 100 : value;
    }
}
