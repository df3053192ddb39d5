package dev.leeway.simulation.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.random.PhiloxStream;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Histories have one shift a day here, so a drawn place names its date. */
class WeatherDrawsTest {
    private static final LocalDate START = LocalDate.of(2031, 1, 1);

    private static History history(int years, Predicate<LocalDate> kept) {
        int[] days = LocalDate.of(2010, 1, 1)
                .datesUntil(LocalDate.of(2010 + years, 1, 1))
                .filter(kept)
                .mapToInt(day -> (int) day.toEpochDay())
                .toArray();
        double[] none = new double[days.length];
        return new History(days, none, none, none, none, List.of());
    }

    private static List<LocalDate> draw(History history, int days, int scenario) {
        int[] source = new int[days];
        new WeatherDraws(history, 1, START.toEpochDay(), days).draw(new PhiloxStream(1, scenario), source);
        return Arrays.stream(source)
                .mapToObj(place -> LocalDate.ofEpochDay(history.days()[place]))
                .toList();
    }

    @Test
    void eachYearCopiesOnePastYearAndAllAreAsLikely() {
        History history = history(4, _ -> true);
        Map<Integer, Integer> copied = new TreeMap<>();
        int repeats = 0;
        for (int scenario = 0; scenario < 100; scenario++) {
            List<LocalDate> drawn = draw(history, 3652, scenario);
            int before = 0;
            for (int year = 0; year < 10; year++) {
                int first = (int) ChronoUnit.DAYS.between(START, START.plusYears(year));
                int past = drawn.get(first + 180).getYear();
                assertThat(ChronoUnit.DAYS.between(drawn.get(first + 30), drawn.get(first + 330)))
                        .isBetween(299L, 301L);
                copied.merge(past, 1, Integer::sum);
                repeats += past == before ? 1 : 0;
                before = past;
            }
        }
        assertThat(copied).hasSize(4).allSatisfy((_, count) -> assertThat(count).isCloseTo(250, within(45)));
        assertThat(repeats).as("years are drawn independently").isCloseTo(225, within(45));
    }

    @Test
    void aGapIsFilledFromTheSameWeeksOfOtherYears() {
        History history = history(3, day -> day.getYear() != 2011 || day.getMonthValue() / 2 != 3);
        Map<Integer, Long> standIns = IntStream.range(0, 300)
                .mapToObj(scenario -> draw(history, 365, scenario))
                .peek(drawn -> IntStream.range(20, 345)
                        .forEach(
                                day -> assertThat(drawn.get(day).getDayOfYear()).isCloseTo(day + 1, within(15))))
                .filter(drawn -> drawn.get(60).getYear() == 2011)
                .collect(Collectors.groupingBy(drawn -> drawn.get(180).getYear(), Collectors.counting()));
        assertThat(standIns).containsOnlyKeys(2010, 2012);
        assertThat(Scenarios.warnings(history)).isEmpty();
    }

    @Test
    void aMonthThatNoYearHasComesFromTheNearestWeeks() {
        History history = history(3, day -> day.getMonthValue() != 7);
        assertThat(draw(history, 365, 0).get(196).getMonthValue()).isIn(6, 8);
    }

    @Test
    void withTooFewYearsWeeksAreMixedAndTheUserIsTold() {
        History history = history(3, day -> day.isBefore(LocalDate.of(2012, 6, 1)));
        assertThat(draw(history, 365, 0).subList(30, 330).stream()
                        .map(LocalDate::getYear)
                        .distinct())
                .hasSizeGreaterThan(1);
        assertThat(Scenarios.warnings(history)).singleElement().asString().contains("P10 and P90 may be too close");
    }

    @Test
    void aLongerSeasonStartsAsAShorterOneDoes() {
        History history = history(5, _ -> true);
        assertThat(draw(history, 2000, 7)).startsWith(draw(history, 700, 7).toArray(LocalDate[]::new));
    }
}
