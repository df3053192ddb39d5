package dev.leeway.offshore.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastErrorsTest {
    private static final int SHIFTS = 5000;

    /** By shift and hour from its start: the logarithm of the factor. A forecast is 12 hours old at that start. */
    private static final double[][] ERRORS = IntStream.range(0, SHIFTS)
            .mapToObj(shift -> {
                Instant start = TestFarm.START.plus(Duration.ofHours(12L * shift));
                var errors = new ForecastErrors(0.15, start, start.plus(Duration.ofHours(84)));
                return IntStream.range(0, 84)
                        .mapToDouble(hour -> Math.log(errors.factor(HourlyWeather.hourOf(start) + hour)))
                        .toArray();
            })
            .toArray(double[][]::new);

    private static double covariance(int hour, int other) {
        return Arrays.stream(ERRORS)
                .mapToDouble(errors -> errors[hour] * errors[other])
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0,0.1104", "11,0.15", "41,0.225", "83,0.3"})
    void theErrorIsTheFarmsADayAheadAndGrowsWithTheRootOfTheLeadTime(int hour, double deviation) {
        assertThat(Math.sqrt(covariance(hour, hour))).isCloseTo(deviation, withinPercentage(4));
        assertThat(Arrays.stream(ERRORS).filter(errors -> errors[hour] > 0).count() / (double) SHIFTS)
                .isCloseTo(0.5, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"1,0.95,0.01", "12,0.54,0.04", "72,0.025,0.06"})
    void itPersistsForHoursAndNotForDays(int apart, double correlation, double slack) {
        assertThat(covariance(5, 5 + apart) / Math.sqrt(covariance(5, 5) * covariance(5 + apart, 5 + apart)))
                .isCloseTo(correlation, within(slack));
    }

    @Test
    void itLeavesTheTrueWeatherAsItIsAndDoesNotDependOnTheSeason() {
        List<Reading> readings = TestFarm.calm(TestFarm.START, 1200);
        Farm farm = TestFarm.plain();
        List<ShiftWeather> known =
                WeatherTerms.of(farm, readings, TestFarm.START).shifts(TestFarm.START, 100, readings);
        WeatherTerms terms = WeatherTerms.of(farm.withForecastError(0.3), readings, TestFarm.START);
        List<ShiftWeather> forecast = terms.shifts(TestFarm.START, 100, readings);

        assertThat(known).allMatch(shift -> shift.expected() == null);
        assertThat(forecast)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("expected")
                .isEqualTo(known);
        assertThat(forecast)
                .extracting(shift ->
                        Objects.requireNonNull(shift.expected()).calmHours().getFirst())
                .contains(0.0, 12.0);
        assertThat(terms.shift(forecast.get(50).start(), readings)).isEqualTo(forecast.get(50));
    }
}
