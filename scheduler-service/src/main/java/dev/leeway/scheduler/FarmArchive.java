package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.Archive;
import dev.leeway.offshore.internal.ShiftRecord;
import dev.leeway.offshore.internal.Terms;
import java.time.Instant;
import java.util.Optional;

/** A farm's terms and past shifts, in its journal. */
record FarmArchive(Site site, Desks desks) implements Archive {

    FarmShifts.Opened registration(long revision) {
        return site.terms(revision, FarmShifts.Opened.class);
    }

    @Override
    public Terms terms(long revision) {
        return FarmEvents.terms(registration(revision));
    }

    @Override
    public Desk desk(SeasonTerms terms) {
        return desks.of(terms);
    }

    /** Shifts are looked for from the latest back, and the journal reads ahead, so they are numbered downwards. */
    @Override
    public ShiftRecord shift(long serial) {
        return site.read(Book.SHIFT_FACTS, -serial, ShiftRecord.class).orElseThrow();
    }

    void write(ShiftRecord shift) {
        site.write(Book.SHIFT_FACTS, -shift.serial(), shift);
    }

    @Override
    public Optional<OldShift> oldShift(Instant start) {
        return entry(start).map(entry -> new OldShift(entry.dispatched().dispatch(), FarmEvents.done(entry)));
    }

    Optional<ShiftEntry> entry(Instant start) {
        return site.read(Book.DISPATCHES, start.getEpochSecond(), ShiftEntry.class);
    }
}
