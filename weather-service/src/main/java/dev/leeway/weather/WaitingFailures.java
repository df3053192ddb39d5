package dev.leeway.weather;

import dev.leeway.events.Book;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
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

    static void add(Site site, Instant shift, List<Failure> more) {
        site.write(
                Book.FAILURES,
                shift.getEpochSecond(),
                new WaitingFailures(Stream.concat(at(site, shift).stream(), more.stream())
                        .distinct()
                        .toList()));
    }
}
