package dev.leeway.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.PaceSet;
import dev.leeway.events.Replay;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.messaging.store.Rules;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ReplayPaceTest {
    private static final Pace PAUSED = new Pace(0, true);

    /** Takes every turn that it is given, as an item with 15 days that begins on the 8th of 22. */
    private static final class LateItem implements Rules {
        private int days;

        @Override
        public void take(Site site, Event event) {
            var lifecycle = new Lifecycle(
                    site,
                    site.state(Lifecycle.Stored.class).orElse(Lifecycle.Stored.of(new Replay("late", 15, PAUSED, 7))));
            lifecycle.pace((PaceSet) event.payload());
            while (!lifecycle.isLastStep(days) && lifecycle.takeTurn()) {
                days++;
            }
            site.keep(lifecycle.stored());
            site.show(lifecycle.standing(days, 0), 0);
        }

        @Override
        public void wake(Site site) {
            throw new AssertionError("A paused replay sets no timer.");
        }
    }

    private final MemorySite site = new MemorySite(new LateItem(), "items/rye", Instant.EPOCH);

    @Test
    void anItemThatStartsLateStandsOnTheSameDateAsTheOthers() {
        assertThat(step(5).done()).isZero();
        assertThat(step(2).done()).isZero();
        assertThat(step(1).done()).isEqualTo(1);
        assertThat(step(100).done()).isEqualTo(15);
    }

    private Standing step(int days) {
        site.take(new PaceSet("replay", "items/rye", PAUSED, days));
        return site.shown(Standing.class);
    }
}
