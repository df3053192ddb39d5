package dev.leeway.messaging.store;

import dev.leeway.events.Event;
import dev.leeway.events.Payload;

/**
 * What a service does with its sites. A call may be repeated from the same state, so it acts through the {@link Site}
 * alone. If it throws, its changes are undone and the event becomes a dead letter.
 */
public interface Rules {
    void take(Site site, Event event);

    /** Called once the time given to {@link Site#wakeAt} has come. */
    void wake(Site site);

    /**
     * Whether the event must not be acted on before the reports that were accepted earlier. While any are unread, its
     * site {@linkplain Site#isDue is due}, and is woken once they have been taken.
     */
    default boolean followsReports(Payload payload) {
        return false;
    }

    /** Called once in each transaction in which the site was {@linkplain Site#show shown}, to put rows that follow from it. */
    default void shown(Site site, Object summary) {}

    /** Called once for a site that 0.1.0 stored, before it takes anything else, to put the rows of its past. */
    default void upgrade(Site site) {}
}
