package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** The part of a farm's state that is too large to pass with each input: what earlier steps gave out to be stored. */
public interface Archive {

    Terms terms(long revision);

    /** A desk is slow to build, so an archive may keep them. */
    Desk desk(SeasonTerms terms);

    /** A shift before the latest, as it was last {@linkplain Outputs#shifts given out}. */
    ShiftRecord shift(long serial);

    /** A shift that format 1 stored, which kept no facts. */
    Optional<OldShift> oldShift(Instant start);

    /** {@code done} holds the reports on its visits, by job. */
    record OldShift(Dispatch dispatch, Map<String, Boolean> done) {}
}
