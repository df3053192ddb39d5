package dev.leeway.dashboard;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.messaging.client.Feeder;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sends uploaded replays to Kafka, one upload at a time. They share topics with live events, so while any site is live
 * they go only as fast as the services take them, and a live event finds a short queue.
 */
@Singleton
public class ReplayFeed {
    /** About half a second of the services' work. */
    private static final long LONGEST_QUEUE = 1000;

    /** The caller waits meanwhile, and proxies give up on a request after a minute. */
    private static final Duration LONGEST_PACING = Duration.ofSeconds(40);

    private static final Duration LONGEST_OPENING = Duration.ofSeconds(15);

    private final Turn turn = new Turn("Another replay is being sent");
    private final Sender sender;
    private final Lag lag;
    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;

    /** The timelines that an upload starts, how many sites each has, and the events of each, step by step. */
    record Scripts(List<String> timelines, int sites, List<Stream<List<Event>>> steps, List<String> warnings) {}

    ReplayFeed(Sender sender, Lag lag, Intake intake, Uploads uploads, Scheduler scheduler) {
        this.sender = sender;
        this.lag = lag;
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    /** Returns once every event is durable. Only the reading holds up other uploads, such as a live farm's forecast. */
    Scripts send(Uploads.Work<Scripts> reading) throws InterruptedException {
        return turn.take(() -> {
            Scripts scripts = uploads.inTurn(reading);
            intake.requireRoom(Lag.DEMAND);
            intake.requireRoom(Lag.WEATHER);
            new Feeder(sender, lag, mayDelayLive() ? LONGEST_PACING : Duration.ZERO, LONGEST_QUEUE)
                    .feed(abreast(scripts.steps()));
            awaitOpening(scripts);
            return scripts;
        });
    }

    /** A change of pace reaches only the sites that the scheduler has, and the caller may make one at once. */
    private void awaitOpening(Scripts scripts) throws InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_OPENING);
        try {
            while (!isOpen(scripts) && Instant.now().isBefore(deadline)) {
                Thread.sleep(100);
            }
        } catch (WebApplicationException away) {
            // The events are durable, and the replay opens when the scheduler is back.
        }
    }

    private boolean isOpen(Scripts scripts) {
        return scheduler.groups().stream()
                .filter(group ->
                        List.of(Names.ITEMS, Names.FARMS).contains(group.kind()) && group.sites() == scripts.sites())
                .map(Scheduler.Group::timeline)
                .toList()
                .containsAll(scripts.timelines());
    }

    private boolean mayDelayLive() {
        try {
            return scheduler.groups().stream()
                    .anyMatch(group -> group.timeline().equals(Names.LIVE));
        } catch (WebApplicationException away) {
            return true;
        }
    }

    /** A step of each in turn, so that replays which are compared move together. */
    private static Stream<List<Event>> abreast(List<Stream<List<Event>>> scripts) {
        List<Iterator<List<Event>>> steps =
                scripts.stream().map(Stream::iterator).toList();
        Supplier<List<List<Event>>> next = () ->
                steps.stream().filter(Iterator::hasNext).map(Iterator::next).toList();
        return Stream.iterate(next.get(), round -> !round.isEmpty(), _ -> next.get())
                .map(round -> round.stream().flatMap(List::stream).toList());
    }
}
