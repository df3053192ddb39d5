package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Pace;
import dev.leeway.events.PaceSet;
import dev.leeway.events.Payload;
import dev.leeway.events.Replay;
import dev.leeway.events.views.ReportEntry;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What items and farms share: whether the next step may be taken, and what people should know. Periods and shifts
 * wait in the journal, so a replay can be held, slowed or stepped here without holding up Kafka.
 */
final class Lifecycle {
    /** Keeps one site from holding a transaction for long; the timer goes on with the rest. */
    private static final int MOST_STEPS_AT_ONCE = 100;

    private final Site site;
    private Standing.Phase phase;
    private @Nullable Replay replay;
    private int allowedSteps;
    private Instant notBefore;
    private boolean awaitsPlan;
    private @Nullable String failure;
    private long reports;
    private final List<Alert> alerts;
    private int waited;
    private int stepsTaken;

    /** {@code allowedSteps} may be taken although the replay is paused. {@code waited} counts towards its delay. */
    record Stored(
            Standing.Phase phase,
            @Nullable Replay replay,
            int allowedSteps,
            Instant notBefore,
            boolean awaitsPlan,
            @Nullable String failure,
            long reports,
            List<Alert> alerts,
            @Default("0") int waited) {

        static Stored of(@Nullable Replay replay) {
            return new Stored(Standing.Phase.RUNNING, replay, 0, Instant.EPOCH, false, null, 0, List.of(), 0);
        }
    }

    Lifecycle(Site site, Stored stored) {
        this.site = site;
        phase = stored.phase();
        replay = stored.replay();
        allowedSteps = stored.allowedSteps();
        notBefore = stored.notBefore();
        awaitsPlan = stored.awaitsPlan();
        failure = stored.failure();
        reports = stored.reports();
        alerts = new ArrayList<>(stored.alerts());
        waited = stored.waited();
    }

    Stored stored() {
        return new Stored(phase, replay, allowedSteps, notBefore, awaitsPlan, failure, reports, alerts(), waited);
    }

    Standing standing(long done, long liveSteps) {
        Replay current = replay;
        if (current == null) {
            return new Standing(phase, null, done, liveSteps, null, failure);
        }
        boolean paused = isRunning() && current.pace().paused();
        return new Standing(
                paused ? Standing.Phase.PAUSED : phase,
                current.title(),
                done,
                current.steps(),
                current.pace(),
                failure);
    }

    boolean isRunning() {
        return phase == Standing.Phase.RUNNING;
    }

    /** 0 for a live site. */
    int itemsOrderedTogether(LocalDate date) {
        return replay == null ? 0 : replay.itemsOn(date);
    }

    boolean isLastStep(long done) {
        return replay != null && done >= replay.steps();
    }

    void end(Standing.Phase ending, @Nullable String why) {
        phase = ending;
        failure = why;
        alerts().forEach(alert -> clear(alert.cause()));
    }

    void reopen() {
        phase = Standing.Phase.RUNNING;
    }

    /** Only a replay waits for the plan. */
    void planAsked() {
        awaitsPlan = replay != null;
    }

    void planCame() {
        awaitsPlan = false;
        clear(Alert.Cause.PLAN_REFUSED);
    }

    boolean awaitsPlan() {
        return awaitsPlan;
    }

    void pace(PaceSet change) {
        Replay current = replay;
        if (current == null) {
            throw EventType.of(change).onlyReplay();
        }
        replay = new Replay(current.title(), current.steps(), change.pace(), current.delay(), current.together());
        allowedSteps = change.pace().paused()
                ? Math.clamp((long) allowedSteps + change.steps(), 0, current.delay() + current.steps())
                : 0;
        notBefore = Instant.EPOCH;
    }

    /** Counts a step as taken if its turn has come, and otherwise sets the timer for it. */
    boolean takeTurn() {
        // A site that joins late lets as many turns pass, so that all of a replay stand on one date.
        for (int delay = replay == null ? 0 : replay.delay(); waited < delay; waited++) {
            if (!takeOneTurn()) {
                return false;
            }
        }
        return takeOneTurn();
    }

    private boolean takeOneTurn() {
        Pace pace = replay == null ? Pace.FULL : replay.pace();
        if (pace.paused() && allowedSteps == 0) {
            return false;
        }
        if (stepsTaken == MOST_STEPS_AT_ONCE || (!pace.paused() && notBefore.isAfter(site.now()))) {
            site.wakeAt(Collections.max(List.of(notBefore, site.now())));
            return false;
        }
        stepsTaken++;
        if (pace.paused()) {
            allowedSteps--;
        } else if (pace.speed() > 0) {
            // A short delay is made up for; a long one, as after a pause, is not.
            Instant last = notBefore.isBefore(site.now().minusSeconds(1)) ? site.now() : notBefore;
            notBefore = last.plusNanos((long) (1e9 / pace.speed()));
        }
        return true;
    }

    /** Records what a person reported or decided, which only a running live site takes. Returns its number. */
    long record(Payload report) {
        if (!site.isLive()) {
            throw EventType.of(report).onlyLive();
        }
        if (!isRunning()) {
            throw new BadInputException(site.name(), "it is retired", "Register it again");
        }
        site.write(
                Book.REPORTS,
                reports,
                new ReportEntry(site.now(), EventType.of(report).id(), Json.tree(report)));
        return reports++;
    }

    List<Alert> alerts() {
        return List.copyOf(alerts);
    }

    /** A site that has ended needs nobody, whatever still arrives for it. */
    void raise(Alert.Cause cause, String message) {
        if (isRunning()
                && alerts.stream()
                        .noneMatch(alert ->
                                alert.cause() == cause && alert.message().equals(message))) {
            alerts.removeIf(alert -> alert.cause() == cause);
            alerts.add(announce(cause, message, false));
        }
    }

    void clear(Alert.Cause cause) {
        if (alerts.removeIf(alert -> alert.cause() == cause)) {
            announce(cause, "Resolved.", true);
        }
    }

    private Alert announce(Alert.Cause cause, String message, boolean cleared) {
        var alert = new Alert(site.timeline(), site.name(), cause, message, site.now(), cleared);
        if (site.isLive()) {
            site.publish(alert, cause, cleared, site.now());
        }
        return alert;
    }
}
