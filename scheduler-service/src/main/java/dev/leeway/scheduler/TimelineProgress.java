package dev.leeway.scheduler;

import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far a timeline has come. A replay's items may start on different days, and each goes at its own speed, so the
 * replay has come as far as the date that all of them have reached. It counts in days, whatever their periods.
 *
 * @param from null unless it is a replay of items
 * @param until likewise
 * @param even whether no item has booked a day after {@code until}
 */
record TimelineProgress(
        Standing standing,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        boolean even) {

    /** Where one or more sites stand. A farm has no {@code bookedUntil}. */
    record Position(Standing standing, @Nullable LocalDate bookedUntil, Period period) {
        boolean isUnderWay() {
            return standing.phase() == Standing.Phase.RUNNING || standing.phase() == Standing.Phase.PAUSED;
        }

        long last() {
            return Objects.requireNonNull(bookedUntil).toEpochDay();
        }

        long first() {
            return after(-standing.done());
        }

        /** The day after its last period. */
        long end() {
            return after(standing.steps() - standing.done());
        }

        private long after(long periods) {
            return period.plus(LocalDate.ofEpochDay(last() + 1), periods).toEpochDay();
        }
    }

    /** {@code positions} start with the one that stands for the timeline. */
    static TimelineProgress of(List<Position> positions, boolean live) {
        Standing lead = positions.getFirst().standing();
        if (live || positions.stream().anyMatch(each -> each.bookedUntil() == null)) {
            return new TimelineProgress(lead, null, null, true);
        }
        long first = positions.stream().mapToLong(Position::first).min().orElseThrow();
        long end = positions.stream().mapToLong(Position::end).max().orElseThrow();
        long furthest = positions.stream()
                .filter(each -> each.standing().done() > 0)
                .mapToLong(Position::last)
                .max()
                .orElse(first - 1);
        long common = positions.stream()
                .filter(Position::isUnderWay)
                .mapToLong(Position::last)
                .min()
                .orElse(furthest);
        return new TimelineProgress(
                new Standing(lead.phase(), lead.title(), common - first + 1, end - first, lead.pace(), lead.failure()),
                LocalDate.ofEpochDay(first),
                LocalDate.ofEpochDay(common),
                furthest <= common);
    }
}
