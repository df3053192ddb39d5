package dev.leeway.weather;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.FarmShifts.Basis;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The hours that a farm with sailing plans is given. */
class SailingWeatherTest {
    private static final String FARM = "test";

    private final MemorySite site = new MemorySite(new WeatherRules(), Names.farm(FARM), hour(-1));

    private static Instant hour(int afterStart) {
        return START.plus(Duration.ofHours(afterStart));
    }

    private void register(boolean sailingPlans) {
        Farm farm = TestFarm.plain();
        SeasonTerms season = SeasonTerms.of(farm, Fleet.NONE, Policy.PRICED, START, 730, List.of(), 0)
                .withSailingPlans(sailingPlans);
        site.take(new FarmInputs.Registered(
                Names.LIVE, FARM, season, WeatherTerms.of(farm, List.of(), START), FarmInputs.Routine.USUAL, null));
    }

    private void forecast(IntStream hours) {
        site.take(new FarmInputs.Forecast(
                Names.LIVE,
                FARM,
                site.now(),
                hours.mapToObj(hour -> new Reading(hour(hour), 8.0, 1.0)).toList()));
    }

    private FarmShifts.ShiftOpened opened() {
        site.runUntil(START);
        return site.published(FarmShifts.ShiftOpened.class).getLast();
    }

    private static List<Instant> known(List<Reading> hours) {
        return hours.stream()
                .filter(hour -> hour.windMs() != null || hour.waveM() != null)
                .map(Reading::time)
                .toList();
    }

    private static List<Instant> hours(IntStream hours) {
        return hours.mapToObj(SailingWeatherTest::hour).toList();
    }

    @Test
    void theHoursReachEightDaysPastTheShiftAndEndWithTheForecast() {
        register(true);
        forecast(IntStream.range(0, 100));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 5.0, 0.4));

        List<Reading> given = opened().hours();
        assertThat(given).extracting(Reading::time).isEqualTo(hours(IntStream.range(0, 12 + 8 * 24)));
        assertThat(known(given)).isEqualTo(hours(IntStream.range(0, 100)));
        assertThat(site.shown(Feed.class).forecastDays()).isEqualTo(11);
    }

    @Test
    void aCalmReadingDoesNotFillAHoleInTheForecast() {
        register(true);
        forecast(IntStream.concat(IntStream.range(0, 4), IntStream.range(10, 12)));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 5.0, 0.4));

        FarmShifts.ShiftOpened shift = opened();
        assertThat(known(shift.hours())).isEqualTo(hours(IntStream.of(0, 1, 2, 3, 10, 11)));
        assertThat(shift.basis()).isEqualTo(Basis.FORECAST);
    }

    @Test
    void aReadingAloneLastsUntilItIsStale() {
        register(true);
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 5.0, 0.4));

        FarmShifts.ShiftOpened shift = opened();
        assertThat(known(shift.hours())).containsExactly(hour(0), hour(1));
        assertThat(shift.basis()).isEqualTo(Basis.LATEST_READING);
    }

    @Test
    void switchingThemOnRevisesTheShiftThatIsOpen() {
        register(false);
        forecast(IntStream.range(0, 100));
        assertThat(opened().hours()).hasSize(12 + 24);

        register(true);
        assertThat(known(site.published(FarmShifts.WeatherRevised.class)
                        .getLast()
                        .hours()))
                .hasSize(100);
    }

    @Test
    void withNothingKnownTheShiftIsStale() {
        register(true);

        assertThat(opened().basis()).isEqualTo(Basis.STALE);
    }

    @Test
    void aMeasuredStormHoldsForEveryHourThatBeginsWithinThreeOfIt() {
        register(true);
        forecast(IntStream.range(0, 24));
        site.runUntil(START.minusSeconds(600));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, 3.0));

        assertThat(opened().hours().subList(0, 4)).extracting(Reading::waveM).containsExactly(3.0, 3.0, 3.0, 1.0);
    }

    @Test
    void aShortHoleInAnHourlyForecastStaysOne() {
        register(true);
        forecast(IntStream.of(0, 1, 2, 3, 5, 6, 9, 10, 11));

        assertThat(known(opened().hours())).isEqualTo(hours(IntStream.of(0, 1, 2, 3, 5, 6, 9, 10, 11)));
        assertThat(known(site.published(FarmShifts.Watched.class).getLast().forecast()))
                .doesNotContain(hour(4));
    }

    @Test
    void regularStepsOfThreeHoursAreBridged() {
        register(true);
        forecast(IntStream.of(0, 1, 2, 5, 8, 11, 15));

        assertThat(known(opened().hours()))
                .isEqualTo(hours(IntStream.concat(IntStream.rangeClosed(0, 11), IntStream.of(15))));
    }

    @Test
    void aHoleThatWasFilledOpensWhenTheyAreSwitchedOn() {
        register(false);
        forecast(IntStream.of(0, 1, 2, 3, 5, 6));
        assertThat(known(opened().hours())).contains(hour(4));

        register(true);
        assertThat(known(site.published(FarmShifts.WeatherRevised.class)
                        .getLast()
                        .hours()))
                .isEqualTo(hours(IntStream.of(0, 1, 2, 3, 5, 6)));
    }

    @Test
    void aCalmReadingMakesNoWindowOfAHoleInAStorm() {
        register(true);
        site.take(new FarmInputs.Forecast(
                Names.LIVE,
                FARM,
                site.now(),
                IntStream.of(0, 2, 3, 4)
                        .mapToObj(hour -> new Reading(hour(hour), 8.0, 3.0))
                        .toList()));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 5.0, 0.4));

        assertThat(opened().hours().get(1).waveM()).isEqualTo(3.0);
    }

    @Test
    void ofSeveralStepsInAnHourTheWorstCounts() {
        register(true);
        site.take(new FarmInputs.Forecast(
                Names.LIVE,
                FARM,
                site.now(),
                List.of(new Reading(hour(0), 9.0, 1.3), new Reading(hour(0).plusSeconds(1800), 8.0, 1.7))));

        assertThat(opened().hours().getFirst()).isEqualTo(new Reading(hour(0), 9.0, 1.7));
    }
}
