package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Numbers;

/** Shares that, unlike a service level, may be nothing or all. */
final class Parts {
    private Parts() {}

    /** Reads 0.4, 40 and 40% alike. A bare 1 is all, and a bare 1.5 is more likely a slip than 1.5%. */
    static double parse(String text) {
        boolean percent = text.endsWith("%");
        double value = Numbers.parse(Words.clean(percent ? text.substring(0, text.length() - 1) : text)
                .replace(',', '.'));
        double share = percent || value >= 2 ? value / 100 : value;
        if (!(share >= 0 && share <= 1)) {
            throw new BadInputException(
                    Words.quote(text) + " is not a share from 0% to 100%. Write it as 0.4 or 40%, for example.");
        }
        return share;
    }
}
