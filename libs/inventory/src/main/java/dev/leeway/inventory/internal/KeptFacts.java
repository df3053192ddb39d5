package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The facts that can still be changed: those of the open day, of later days, and of the latest closed ones. */
public record KeptFacts(ItemDay today, List<ItemFact> held, ClosedDay.Archive archive) {
    public static KeptFacts of(ItemState state, ClosedDay.Archive archive) {
        return new KeptFacts(state.day(), state.held(), archive);
    }

    public ItemFact require(UUID id) {
        return find(id).orElseThrow(() -> new BadInputException(
                today.terms().name(),
                "that can no longer be changed: it is the review of a closed day, or a report that is more than "
                        + kept() + " old or was made before the upgrade from 0.1.0",
                "Count the stock instead"));
    }

    public Optional<ItemFact> find(UUID id) {
        Stream<ItemFact> past = IntStream.rangeClosed(1, ClosedDay.DAYS_KEPT)
                .mapToObj(back -> archive.on(today.after(-back)))
                .flatMap(Optional::stream)
                .flatMap(closed -> closed.day().facts().stream());
        return Stream.of(today.facts().stream(), held.stream(), past)
                .flatMap(facts -> facts)
                .filter(fact -> fact.id().equals(id))
                .findFirst();
    }

    /** Whether a fact of this day can be taken. */
    public boolean isOnTheBooks(LocalDate date) {
        return !date.isBefore(today.date()) || closed(date).isPresent();
    }

    public void requireOnTheBooks(LocalDate date) {
        if (!isOnTheBooks(date)) {
            throw new BadInputException(
                    "date",
                    Words.date(date) + " is more than " + kept() + " ago, or "
                            + today.terms().name() + " was not live then",
                    "Count the stock of " + Words.date(today.date()) + " instead");
        }
    }

    /** The closed period that holds a day. */
    Optional<ClosedDay> closed(LocalDate date) {
        int offset = today.offsetOf(date);
        return offset < 0 && offset >= -ClosedDay.DAYS_KEPT ? archive.on(today.after(offset)) : Optional.empty();
    }

    private String kept() {
        return Words.periods(ClosedDay.DAYS_KEPT, today.terms().period());
    }
}
