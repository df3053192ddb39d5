package dev.leeway.weather;

import dev.leeway.events.Book;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.internal.Counterparts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The failures that open at one shift. One that is heard of late also stands under its own shift, so that a repeat is known. */
record WaitingFailures(List<Failure> failures) {
    static List<Failure> at(Site site, Instant shift) {
        return site.read(Book.FAILURES, shift.getEpochSecond(), WaitingFailures.class)
                .map(WaitingFailures::failures)
                .orElse(List.of());
    }

    /** Keeps a failure for its shift, or for the {@code next} if that has been opened. A repeat is dropped. */
    static void hear(Site site, Farm farm, Instant next, Failure failure) {
        farm.check(failure);
        if (!at(site, farm.calendar().firstAtOrAfter(failure.time())).contains(failure)) {
            file(site, farm, next, failure);
        }
    }

    /** Takes a failure out of the lists. Its correction, if it has one, waits only if it did or its shift is still to open. */
    static void replace(Site site, Farm farm, Instant next, Failure was, @Nullable Failure failure) {
        boolean waited = at(site, next).contains(was);
        for (Instant shift : List.of(farm.calendar().firstAtOrAfter(was.time()), next)) {
            List<Failure> rest =
                    at(site, shift).stream().filter(each -> !each.equals(was)).toList();
            site.write(Book.FAILURES, shift.getEpochSecond(), new WaitingFailures(rest));
        }
        if (failure != null
                && (waited || !farm.calendar().firstAtOrAfter(failure.time()).isBefore(next))) {
            file(site, farm, next, failure);
        }
    }

    /** Those of all shifts from this one on. */
    static List<Failure> from(Site site, ShiftCalendar calendar, Instant next) {
        return shifts(site, calendar, next).stream()
                .flatMap(shift -> at(site, shift).stream())
                .toList();
    }

    private static List<Instant> shifts(Site site, ShiftCalendar calendar, Instant next) {
        Instant last = calendar.firstAtOrAfter(site.now().plus(LiveFarm.CLOCK_ERROR));
        return Stream.iterate(next, shift -> shift.equals(next) || !shift.isAfter(last), calendar::next)
                .toList();
    }

    /** Files them again after a change of the farm. Those of assets and tasks that it no longer has could open no job. */
    static void move(Site site, Farm old, Instant oldNext, Farm farm, Instant next) {
        List<Failure> waiting = new ArrayList<>();
        for (Instant shift : shifts(site, old.calendar(), oldNext)) {
            if (waiting.addAll(at(site, shift))) {
                site.write(Book.FAILURES, shift.getEpochSecond(), new WaitingFailures(List.of()));
            }
        }
        waiting.stream()
                .flatMap(failure -> new Counterparts(old, farm)
                                .on(failure.turbine(), failure.task())
                                .map(task -> new Failure(failure.time(), failure.turbine(), task.id(), failure.drawn()))
                                .stream())
                .forEach(failure -> file(site, farm, next, failure));
    }

    private static void file(Site site, Farm farm, Instant next, Failure failure) {
        Instant own = farm.calendar().firstAtOrAfter(failure.time());
        for (Instant shift : own.isBefore(next) ? List.of(own, next) : List.of(own)) {
            List<Failure> failures = Stream.concat(at(site, shift).stream(), Stream.of(failure))
                    .distinct()
                    .toList();
            site.write(Book.FAILURES, shift.getEpochSecond(), new WaitingFailures(failures));
        }
    }
}
