package dev.leeway.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Pace;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineProgressTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 3, 1);

    @Test
    void anItemThatStartsOnTheEighthDayDoesNotShortenTheSeason() {
        TimelineProgress progress = of(item(8, 15, 15), item(1, 22, 22));

        assertThat(progress.standing().done()).isEqualTo(22);
        assertThat(progress.standing().steps()).isEqualTo(22);
        assertThat(progress.until()).isEqualTo(LocalDate.of(2026, 3, 22));
        assertThat(progress.even()).isTrue();
    }

    @Test
    void totalsStopAtTheDateThatAllItemsHaveReached() {
        TimelineProgress progress = of(item(1, 3, 22), item(8, 3, 15));

        assertThat(progress.standing().done()).isEqualTo(3);
        assertThat(progress.until()).isEqualTo(LocalDate.of(2026, 3, 3));
        assertThat(progress.even()).isFalse();
    }

    @Test
    void anItemThatHasNotBegunOrHasEndedHoldsNothingBack() {
        TimelineProgress progress = of(item(8, 0, 15), item(1, 5, 22), item(1, 2, 2));

        assertThat(progress.until()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(progress.even()).isTrue();
        assertThat(of(item(1, 0, 22), item(8, 0, 15)).standing().done()).isZero();
    }

    @Test
    void weeksCountAsTheirDays() {
        var standing = new Standing(Standing.Phase.RUNNING, "season", 2, 5, Pace.FULL, null);
        TimelineProgress progress = of(new TimelineProgress.Position(standing, FIRST.plusDays(13), Period.WEEK));

        assertThat(progress.from()).isEqualTo(FIRST);
        assertThat(progress.standing())
                .extracting(Standing::done, Standing::steps)
                .containsExactly(14L, 35L);
    }

    private static TimelineProgress of(TimelineProgress.Position... items) {
        return TimelineProgress.of(List.of(items), false);
    }

    private static TimelineProgress.Position item(int startsOn, int done, int steps) {
        var phase = done == steps ? Standing.Phase.FINISHED : Standing.Phase.RUNNING;
        return new TimelineProgress.Position(
                new Standing(phase, "season", done, steps, Pace.FULL, null),
                FIRST.plusDays(startsOn + done - 2L),
                Period.DAY);
    }
}
