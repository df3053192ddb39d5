package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Shares;
import dev.leeway.offshore.Farm;
import org.jspecify.annotations.Nullable;

/** A forecast error that was typed in place of the farm file's. */
public final class ForecastError {
    private ForecastError() {}

    /** @param place the option or field in which it was typed */
    public static Farm applied(Farm farm, String place, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return farm;
        }
        try {
            double share = Shares.fraction(typed.strip());
            if (share < 0 || share > 1) {
                throw new BadInputException(Words.quote(typed) + " is out of range. Give 0 to 100%.");
            }
            return farm.withForecastError(share);
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }
}
