package dev.leeway.events.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutineTest {
    private static ItemInputs.Routine madrid(String cutOff) {
        return new ItemInputs.Routine(ZoneId.of("Europe/Madrid"), LocalTime.parse(cutOff), Duration.ZERO, true);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00, 2026-03-28T22:59:59Z, 2026-03-28",
        "00:00, 2026-03-28T23:00:00Z, 2026-03-29",
        "00:00, 2026-03-29T22:00:00Z, 2026-03-30",
        "22:00, 2026-07-01T19:59:59Z, 2026-07-01",
        "22:00, 2026-07-01T20:00:00Z, 2026-07-02",
        "03:00, 2026-07-02T00:30:00Z, 2026-07-01",
        "03:00, 2026-07-02T01:00:00Z, 2026-07-02"
    })
    void aSaleBelongsToItsBusinessDay(String cutOff, Instant time, LocalDate day) {
        assertThat(madrid(cutOff).dayOf(time)).isEqualTo(day);
    }

    /** 02:30 does not exist on 29 March, and comes twice on 25 October. */
    @ParameterizedTest
    @CsvSource({"00:00, 2026-03-29, 23", "00:00, 2026-10-25, 25", "02:30, 2026-03-29, 23", "02:30, 2026-10-25, 25"})
    void aDayOverAClockChangeIsAnHourShorterOrLonger(String cutOff, LocalDate day, long hours) {
        ItemInputs.Routine routine = madrid(cutOff);
        assertThat(Duration.between(routine.endOf(day.minusDays(1)), routine.endOf(day)))
                .hasHours(hours);
    }
}
