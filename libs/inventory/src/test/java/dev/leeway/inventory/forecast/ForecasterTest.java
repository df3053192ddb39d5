package dev.leeway.inventory.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.internal.Holidays;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecasterTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final double[] WEEK = {20, 20, 25, 30, 40, 60, 15};

    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void itFindsTheWeeklySeasonAndTheOverDispersion() {
        Forecast forecast = next(days(280, day -> draw(WEEK[day % 7], 3)));

        for (int day = 0; day < 7; day++) {
            assertThat(forecast.day(day).mean()).isCloseTo(WEEK[day], withinPercentage(18));
            assertThat(forecast.day(day).sd()).isCloseTo(Math.sqrt(3 * WEEK[day]), withinPercentage(30));
        }
    }

    @Test
    void aSlowSellerGetsAFlatWeek() {
        Forecast forecast = next(days(350, _ -> draw(0.2, 1)));

        assertThat(forecast.means()).allSatisfy(mean -> assertThat(mean).isBetween(0.1, 0.35));
    }

    @Test
    void oddHistoriesGiveSensibleForecasts() {
        assertThat(next(days(60, _ -> 0)).means()).containsOnly(0.0);
        assertThat(next(days(60, _ -> 10)).means()).containsOnly(10.0);
        assertThat(next(days(60, _ -> 10)).day(0).sd()).isLessThan(0.5);
        assertThat(next(days(1, _ -> 4)).day(0).mean()).isEqualTo(4);
        assertThat(next(days(60, day -> day == 30 ? 1 : 0)).day(0).mean()).isBetween(0.0, 0.1);
        assertThat(next(days(32, day -> day < 30 ? 0 : day == 30 ? 1 : 158)).means())
                .allSatisfy(mean -> assertThat(mean).isBetween(0.01, 30.0));
        assertThat(next(days(30, day -> day == 29 ? -5 : 0.4)).day(0).mean()).isBetween(0.2, 0.5);
    }

    @Test
    void soldOutDaysDoNotDragTheForecastDown() {
        Forecaster censored = Forecaster.after(days(28, _ -> draw(30, 2)));
        Forecaster naive = censored;
        for (int day = 28; day < 300; day++) {
            LocalDate date = MONDAY.plusDays(day);
            double demand = draw(30, 2);
            double shelf =
                    Math.round(censored.forecast(date, Ahead.NOTHING).day(0).mean());
            var sales = new SalesDay(date, Math.min(demand, shelf), demand >= shelf, false, false, false);
            censored = censored.close(sales, Ahead.NOTHING).forecaster();
            double naiveShelf =
                    Math.round(naive.forecast(date, Ahead.NOTHING).day(0).mean());
            naive = naive.close(SalesDay.of(date, Math.min(demand, naiveShelf)), Ahead.NOTHING)
                    .forecaster();
        }

        assertThat(weekMean(censored.forecast(MONDAY.plusDays(300), Ahead.NOTHING)))
                .isBetween(27.0, 33.0);
        assertThat(weekMean(naive.forecast(MONDAY.plusDays(300), Ahead.NOTHING)))
                .isLessThan(24);
    }

    @Test
    void promotionsHolidaysAndClosuresAreLearntAndApplied() {
        List<SalesDay> history = IntStream.range(0, 350)
                .mapToObj(day -> {
                    boolean promotion = day % 11 == 0;
                    boolean holiday = day % 29 == 5;
                    double mean = 40 * (promotion ? 2 : 1) * (holiday ? 0.5 : 1);
                    boolean closed = day % 7 == 6;
                    return new SalesDay(
                            MONDAY.plusDays(day), closed ? 0 : draw(mean, 1), false, closed, holiday, promotion);
                })
                .toList();
        LocalDate from = MONDAY.plusDays(350);
        var ahead = new Ahead(
                List.of(
                        new CalendarDay(from.plusDays(1), false, false, true),
                        new CalendarDay(from.plusDays(2), false, true, false),
                        new CalendarDay(from.plusDays(3), true, false, false)),
                List.of(new ForecastDay(from.plusDays(4), 123, 9)));

        Forecast forecast = Forecaster.after(history).forecast(from, ahead);

        assertThat(forecast.day(0).mean()).isCloseTo(40, withinPercentage(10));
        assertThat(forecast.day(1).mean()).isCloseTo(80, withinPercentage(12));
        assertThat(forecast.day(2).mean()).isCloseTo(20, withinPercentage(20));
        assertThat(forecast.day(3).mean()).isZero();
        assertThat(forecast.day(4)).isEqualTo(new ForecastDay(from.plusDays(4), 123, 9));
        assertThat(forecast.day(6).mean()).isZero();
    }

    @Test
    void aClosureOfAnyLengthLeavesTheWeekAsItWas() {
        for (int first = 70; first < 77; first++) {
            for (int length = 1; length <= 60; length++) {
                int from = first;
                int to = first + length;
                for (int end = to; end < to + 7; end++) {
                    IntPredicate away = day -> day >= from && day < to;
                    int today = end;

                    assertThat(next(shop(end, away)).means()).containsOnly(10.0);
                    assertThat(next(shop(end, away.or(day -> day % 7 == 6))).means())
                            .as("closed on Sundays and from day %d to %d, on day %d", from, to, end)
                            .isEqualTo(IntStream.range(today, today + Forecaster.DAYS_AHEAD)
                                    .mapToObj(day -> day % 7 == 6 ? 0.0 : 10.0)
                                    .toList());
                }
            }
        }
    }

    @Test
    void aWeekdayIsExpectedClosedAfterThreeTimesOrTwiceIfItNeverOpened() {
        IntPredicate sundays = day -> day % 7 == 6;
        IntPredicate laterSundays = sundays.and(day -> day > 28);

        assertThat(next(shop(7, sundays)).day(6).mean()).isEqualTo(10);
        assertThat(next(shop(14, sundays)).day(6).mean()).isZero();
        assertThat(next(shop(42, laterSundays)).day(6).mean()).isEqualTo(10);
        assertThat(next(shop(49, laterSundays)).day(6).mean()).isZero();
    }

    @Test
    void aStallThatOpensOnSaturdaysKeepsToThemAfterABreak() {
        Forecast forecast = next(shop(105, day -> day % 7 != 5 || day > 70));

        assertThat(forecast.means()).startsWith(0.0, 0.0, 0.0, 0.0, 0.0, 10.0, 0.0);
    }

    @Test
    void monthsOfClosureDoNotCloseTheNextChristmas() {
        Forecaster forecaster = Forecaster.after(shop(650, day -> day >= 240 && day < 330));

        assertThat(forecaster
                        .forecast(LocalDate.of(2025, 12, 20), Ahead.NOTHING)
                        .means())
                .containsOnly(10.0);
    }

    @Test
    void aShiftIsFlaggedAndFollowedWithinDaysAndSteadyDemandRarelyIs() {
        Forecaster forecaster = Forecaster.after(List.of());
        List<Integer> flagged = new ArrayList<>();
        for (SalesDay day : days(510, day -> draw(day < 500 ? 30 : 60, 2))) {
            Forecaster.Closing closing = forecaster.close(day, Ahead.NOTHING);
            forecaster = closing.forecaster();
            if (closing.period().drifted()) {
                flagged.add((int) ChronoUnit.DAYS.between(MONDAY, day.date()));
            }
        }

        assertThat(flagged).filteredOn(day -> day < 500).hasSizeLessThan(5);
        assertThat(flagged).anyMatch(day -> day >= 500 && day < 504);
        assertThat(weekMean(forecaster.forecast(MONDAY.plusDays(510), Ahead.NOTHING)))
                .isBetween(50.0, 70.0);
    }

    @Test
    void oneFreakDayLeavesTheForecastAsItWas() {
        for (double freak : new double[] {0, 3000}) {
            Forecast forecast = next(days(140, day -> day == 138 ? freak : draw(30, 2)));

            assertThat(forecast.means()).allSatisfy(mean -> assertThat(mean).isBetween(24.0, 38.0));
        }
    }

    @Test
    void anUnannouncedChristmasClosureIsExpectedTheNextYear() {
        LocalDate christmas = LocalDate.of(2024, 12, 25);
        List<SalesDay> history = days(655, day -> MONDAY.plusDays(day).equals(christmas) ? 0 : draw(30, 2));

        Forecast forecast =
                Forecaster.after(history).forecast(christmas.plusYears(1).minusDays(5), Ahead.NOTHING);

        assertThat(forecast.day(5).mean()).isLessThan(4);
        assertThat(forecast.day(0).mean()).isGreaterThan(24);
    }

    @Test
    void aClosureOnGoodFridayMovesWithEaster() {
        List<SalesDay> history =
                days(380, day -> MONDAY.plusDays(day).equals(LocalDate.of(2024, 3, 29)) ? 0 : draw(30, 2));

        Forecast forecast = Forecaster.after(history).forecast(LocalDate.of(2025, 3, 29), Ahead.NOTHING);

        assertThat(forecast.day(0).mean()).isGreaterThan(24);
        assertThat(forecast.day(20).mean()).isLessThan(4);
        assertThat(IntStream.of(1954, 1981, 2000, 2008, 2038)
                        .mapToObj(year -> Holidays.easter(year).toString()))
                .containsExactly("1954-04-18", "1981-04-19", "2000-04-23", "2008-03-23", "2038-04-25");
    }

    private double draw(double mean, double dispersion) {
        return DemandLaw.counts(mean, mean * dispersion, 1e-9).quantile(random.nextDouble());
    }

    private static double weekMean(Forecast forecast) {
        return forecast.means().stream()
                .limit(7)
                .mapToDouble(mean -> mean)
                .average()
                .orElseThrow();
    }

    private static List<SalesDay> days(int count, IntToDoubleFunction quantity) {
        return IntStream.range(0, count)
                .mapToObj(day -> SalesDay.of(MONDAY.plusDays(day), quantity.applyAsDouble(day)))
                .toList();
    }

    /** Sells 10 on each day that is open. */
    private static List<SalesDay> shop(int count, IntPredicate closed) {
        return IntStream.range(0, count)
                .mapToObj(day -> new SalesDay(
                        MONDAY.plusDays(day), closed.test(day) ? 0 : 10, false, closed.test(day), false, false))
                .toList();
    }

    private static Forecast next(List<SalesDay> history) {
        return Forecaster.after(history).forecast(MONDAY.plusDays(history.size()), Ahead.NOTHING);
    }

    @Test
    void aWeekdayThatWasShutMakesNoAnniversaryOfItsReopening() {
        LocalDate today = LocalDate.of(2022, 5, 24);
        List<SalesDay> history = LocalDate.of(2021, 1, 2)
                .datesUntil(today)
                .map(date -> SalesDay.of(
                        date,
                        date.getDayOfWeek() == DayOfWeek.WEDNESDAY && date.isBefore(LocalDate.of(2021, 4, 10))
                                ? 0
                                : date.equals(LocalDate.of(2021, 5, 12)) ? 300 : 150))
                .toList();
        assertThat(Forecaster.after(history)
                        .forecast(today, Ahead.NOTHING)
                        .day(1)
                        .mean())
                .isBetween(140.0, 350.0);
    }
}
