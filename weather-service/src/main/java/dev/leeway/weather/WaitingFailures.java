package dev.leeway.weather;

import dev.leeway.events.Book;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The failures that open at one shift. */
record WaitingFailures(List<Failure> failures) {

    static List<Failure> at(Site site, Instant shift) {
        return site.read(Book.FAILURES, shift.getEpochSecond(), WaitingFailures.class)
                .map(WaitingFailures::failures)
                .orElse(List.of());
    }

    /** After a change of the farm. Failures of turbines and tasks that it no longer has could open no job. */
    static void move(Site site, Instant from, Instant to, Farm farm) {
        List<Failure> valid = Stream.concat(at(site, from).stream(), at(site, to).stream())
                .filter(failure -> farm.turbines().contains(failure.turbine())
                        && farm.correctiveTasks().contains(failure.task()))
                .distinct()
                .toList();
        site.write(Book.FAILURES, to.getEpochSecond(), new WaitingFailures(valid));
    }

    static void add(Site site, Instant shift, List<Failure> more) {
        site.write(
                Book.FAILURES,
                shift.getEpochSecond(),
                new WaitingFailures(Stream.concat(at(site, shift).stream(), more.stream())
                        .distinct()
                        .toList()));
    }
}
