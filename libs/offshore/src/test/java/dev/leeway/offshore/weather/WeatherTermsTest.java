package dev.leeway.offshore.weather;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Price;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeatherTermsTest {
    private static ShiftWeather shift(Farm farm, List<Reading> readings) {
        return WeatherTerms.of(farm, readings, START).shift(START, readings);
    }

    private static Instant hour(double hours) {
        return START.plusSeconds((long) (hours * 3600));
    }

    @Test
    void averagesReadingsPerClockHourBeforeComparingThemWithTheLimit() {
        List<Reading> readings = TestFarm.calm(START, 12);
        readings.add(new Reading(hour(3.5), null, 2.0));
        assertThat(shift(TestFarm.plain(), readings).calmHours()).containsExactly(12.0);
        readings.add(new Reading(hour(3.75), null, 1.6));
        assertThat(shift(TestFarm.plain(), readings).calmHours()).containsExactly(0.0);
    }

    @Test
    void interpolatesThreeMissingHoursEvenAcrossTheShiftsEnd() {
        List<Reading> readings = TestFarm.calm(START, 11);
        readings.add(new Reading(hour(14), 14.0, 1.0));
        ShiftWeather weather = shift(TestFarm.plain(), readings);
        assertThat(weather.gap()).isFalse();
        assertThat(weather.incomePerHour()).isCloseTo((11 * 100 + 110) / 12.0, within(1e-9));
    }

    @Test
    void inALongerGapNobodySailsAndProductionIsTheMonthsMean() {
        List<Reading> readings = TestFarm.calm(START, 8);
        readings.add(new Reading(hour(12), 10.0, 1.0));
        Instant yearBefore = Instant.parse("2023-03-05T00:00:00Z");
        TestFarm.calm(yearBefore, 100).forEach(each -> readings.add(new Reading(each.time(), 4.0, 1.0)));
        ShiftWeather weather = shift(TestFarm.plain(), readings);
        assertThat(weather.gap()).isTrue();
        assertThat(weather.calmHours()).containsExactly(0.0);
        assertThat(weather.incomePerHour()).isCloseTo((8 * 100 + 4 * 40) / 12.0, within(1e-9));
    }

    @Test
    void aShiftNeedsOnlyTheReadingsWithinItsMargin() {
        var random = new SplittableRandom(1);
        List<Reading> readings = IntStream.range(0, 500)
                .mapToObj(_ ->
                        new Reading(hour(random.nextDouble(-10, 610)), random.nextDouble(20), random.nextDouble(1.6)))
                .toList();
        WeatherTerms terms = WeatherTerms.of(TestFarm.plain(), readings, START);
        for (ShiftWeather whole : terms.shifts(START, 50, readings)) {
            List<Reading> near = readings.reversed().stream()
                    .filter(each -> !each.time().isBefore(whole.start().minus(WeatherTerms.MARGIN))
                            && each.time().isBefore(whole.end().plus(WeatherTerms.MARGIN)))
                    .toList();
            assertThat(terms.shift(whole.start(), near)).isEqualTo(whole);
        }
    }

    @Test
    void aCalmWindowIsTheLongestRunOfCalmHours() {
        List<Reading> readings = TestFarm.calm(START, 12);
        readings.set(4, new Reading(hour(4), 21.0, 1.0));
        Farm farm = TestFarm.of(ZoneOffset.UTC, true, List.of(), List.of(TestFarm.RESET));
        assertThat(shift(farm, readings).calmHours()).containsExactly(7.0);
    }

    @Test
    void aPriceSeriesSetsIncomeWhereItReaches() {
        List<Price> prices = List.of(new Price(hour(6), -20), new Price(hour(8), 300));
        Farm farm = TestFarm.of(ZoneOffset.UTC, false, prices, List.of(TestFarm.RESET));
        assertThat(shift(farm, TestFarm.calm(START, 12)).incomePerHour())
                .isCloseTo((8 * 100 - 2 * 20 + 2 * 300) / 12.0, within(1e-9));
    }

    @Test
    void shiftsFollowTheClockAndLoseNoHourWhenItChanges() {
        Farm farm = TestFarm.of(ZoneId.of("Europe/Berlin"), false, List.of(), List.of(TestFarm.RESET));
        assertThat(farm.calendar().starts(Instant.parse("2024-03-30T06:00:00Z"), 3))
                .extracting(Instant::toString)
                .containsExactly(
                        "2024-03-30T06:00:00Z", "2024-03-30T18:00:00Z", "2024-03-31T05:00:00Z", "2024-03-31T17:00:00Z");
    }

    @Test
    void aYearWithTooManyGapsIsLeftOutOfTheHistory() {
        List<Reading> readings = TestFarm.calm(Instant.parse("2022-01-01T00:00:00Z"), 2 * 8760);
        readings.subList(1000, 5000).clear();
        History history = History.of(TestFarm.plain(), readings);
        assertThat(history.leftOut()).singleElement().asString().startsWith("2022 is left out");
        assertThat(LocalDate.ofEpochDay(history.days()[0])).isEqualTo("2023-01-01");
    }
}
