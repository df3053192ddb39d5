package dev.leeway.scheduler;

import dev.leeway.events.Alert;
import dev.leeway.events.Names;
import dev.leeway.events.PlanRefused;
import java.util.Optional;

/** An item or a farm that an event has just been applied to. */
interface Driver {
    Lifecycle lifecycle();

    /** Takes the next step if it can, and says whether another may follow. */
    boolean step();

    /** Ends a replay that cannot go on. */
    void fail(String reason);

    /** Why no decision can be made, although its steps go on. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    void save();

    /** Ignores a refusal of terms that have changed since. */
    default void hear(PlanRefused refused, long revision) {
        if (refused.revision() != null && refused.revision() != revision) {
            return;
        }
        if (refused.timeline().equals(Names.LIVE)) {
            lifecycle().raise(Alert.Cause.PLAN_REFUSED, refused.reason());
        } else {
            fail(refused.reason());
        }
    }
}
