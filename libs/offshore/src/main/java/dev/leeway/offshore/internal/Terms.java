package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.SeasonTerms;
import java.time.Duration;

/**
 * What a farm is run by.
 *
 * @param notice how long before they sail crews are told
 * @param unreportedIsDone whether a visit that nobody reports on still counts once the next shift has opened
 */
public record Terms(SeasonTerms season, Duration notice, boolean unreportedIsDone) {

    Farm farm() {
        return season.farm();
    }

    Terms with(SeasonTerms other) {
        return new Terms(other, notice, unreportedIsDone);
    }
}
