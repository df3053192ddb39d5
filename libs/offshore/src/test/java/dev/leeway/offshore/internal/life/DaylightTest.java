package dev.leeway.offshore.internal.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Position;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaylightTest {
    private static final long SLACK_SECONDS = 90;

    /** Boston is from the US Naval Observatory's tables. Rome and Cape Town are from the manual of Zerynth's suntime. */
    @ParameterizedTest
    @CsvSource({
        "42.3,-71.1,2014-02-12T06:45-05:00,2014-02-12T17:12-05:00",
        "41.9028,12.4964,2000-01-01T06:38Z,2000-01-01T15:49Z",
        "-33.9252,18.4241,2016-12-21T03:32Z,2016-12-21T17:57Z"
    })
    void theSunRisesAndSetsAtThePublishedTimes(double north, double east, OffsetDateTime rises, OffsetDateTime sets) {
        var place = new Position(north, east);
        assertThat(Daylight.at(place, rises.toEpochSecond() - SLACK_SECONDS)).isFalse();
        assertThat(Daylight.at(place, rises.toEpochSecond() + SLACK_SECONDS)).isTrue();
        assertThat(Daylight.at(place, sets.toEpochSecond() - SLACK_SECONDS)).isTrue();
        assertThat(Daylight.at(place, sets.toEpochSecond() + SLACK_SECONDS)).isFalse();
    }

    @Test
    void theArcticHasMidnightSunAndPolarNight() {
        assertThat(lightHours("2030-06-21T00:00:00Z")).isEqualTo(24);
        assertThat(lightHours("2030-12-21T00:00:00Z")).isZero();
    }

    private static long lightHours(String day) {
        long midnight = Instant.parse(day).getEpochSecond();
        return LongStream.range(0, 24)
                .filter(hour -> Daylight.at(new Position(70, 19), midnight + 3600 * hour))
                .count();
    }
}
