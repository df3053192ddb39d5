package dev.leeway.messaging.store;

import dev.leeway.events.Event;

/**
 * What a service does with its sites. A call may be repeated from the same state, so it acts through the {@link Site}
 * alone. If it throws, its changes are undone and the event becomes a dead letter.
 */
public interface Rules {
    void take(Site site, Event event);

    /** Called once the time given to {@link Site#wakeAt} has come. */
    void wake(Site site);
}
