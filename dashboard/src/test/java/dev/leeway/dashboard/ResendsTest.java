package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.DeadLetterResent;
import dev.leeway.events.DeadLetterResent.Outcome;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ResendsTest {
    private final Resends resends = new Resends();

    @Test
    void aLetterCountsUntilItIsMended() {
        resent(1, Outcome.WAITING, null);
        assertThat(resends.open(0, 3)).isEqualTo(3);
        resent(1, Outcome.APPLIED, null);
        resent(2, Outcome.ALREADY_APPLIED, null);
        assertThat(resends.open(0, 3)).isEqualTo(1);
        assertThat(resends.waiting()).isEmpty();
    }

    @Test
    void anEventThatIsRefusedAgainCountsOnceAndIsMendedWithItsRepeats() {
        resent(0, Outcome.REFUSED, 1L);
        resent(0, Outcome.REFUSED, 2L);
        assertThat(resends.open(0, 3)).isEqualTo(1);
        assertThat(resends.open(1, 3)).as("once the first has expired").isEqualTo(1);
        resent(0, Outcome.APPLIED, null);
        assertThat(resends.open(0, 3)).isZero();
        assertThat(resends.isMended(2)).isTrue();
    }

    @Test
    void aLateWordDoesNotUndoASuccess() {
        resent(0, Outcome.APPLIED, null);
        resent(0, Outcome.WAITING, null);
        assertThat(resends.outcome(0)).contains(Outcome.APPLIED);
    }

    private void resent(long letter, Outcome outcome, @Nullable Long refusal) {
        resends.add(new DeadLetterResent(
                "live", "items/bun", letter, "demand-service", new UUID(0, letter), 0, outcome, refusal));
    }
}
