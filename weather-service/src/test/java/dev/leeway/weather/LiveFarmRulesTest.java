package dev.leeway.weather;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.FarmShifts.Basis;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveFarmRulesTest {
    private static final String FARM = "test";

    private final MemorySite site = new MemorySite(new WeatherRules(), Names.farm(FARM), hour(-6));

    private static Instant hour(int afterStart) {
        return START.plus(Duration.ofHours(afterStart));
    }

    private void register(Farm farm) {
        register(farm, FarmInputs.Routine.USUAL);
    }

    private void register(Farm farm, FarmInputs.Routine routine) {
        Instant start = farm.calendar().firstAtOrAfter(site.now());
        SeasonTerms season = SeasonTerms.of(farm, Fleet.NONE, Policy.PRICED, start, 730, List.of(), 0);
        site.take(new FarmInputs.Registered(
                Names.LIVE, FARM, season, WeatherTerms.of(farm, List.of(), start), routine, null));
    }

    private void fail(int hour, String turbine) {
        site.take(new FarmInputs.Failed(Names.LIVE, FARM, hour(hour), turbine, "reset", false));
    }

    private void forecast(int stepHours, double waveM) {
        List<Reading> readings = IntStream.iterate(-6, hour -> hour < 48, hour -> hour + stepHours)
                .mapToObj(hour -> new Reading(site.now().plus(Duration.ofHours(hour)), 8.0, waveM))
                .toList();
        site.take(new FarmInputs.Forecast(Names.LIVE, FARM, site.now(), readings));
    }

    private List<FarmShifts.ShiftOpened> shifts() {
        return site.published(FarmShifts.ShiftOpened.class);
    }

    private List<String> failedTurbines() {
        return shifts().stream()
                .flatMap(opened -> opened.shift().failures().stream())
                .map(Failure::turbine)
                .toList();
    }

    @Test
    void aFailureOpensOnceHoweverLateAndOftenItIsSent() {
        register(TestFarm.plain());
        fail(-7, "T001");
        for (int hour : new int[] {1, 13, 25}) {
            site.runUntil(hour(hour));
            fail(-7, "T001");
            fail(-8, "T002");
        }
        site.runUntil(hour(48));

        assertThat(failedTurbines()).containsExactly("T001", "T002");
    }

    @Test
    void waitingFailuresOutlastRetirementAndNewShiftTimesButNotTheirTurbine() {
        register(TestFarm.plain());
        fail(-7, "T001");
        fail(-7, "T010");
        site.take(new FarmInputs.Retired(Names.LIVE, FARM));
        site.runUntil(hour(100));
        register(TestFarm.of(ZoneId.of("Europe/Oslo"), false, List.of(), List.of(TestFarm.RESET))
                .withTurbines(TurbineNames.numbered(9)));

        assertThat(site.published(FarmShifts.Watched.class).getLast().waiting()).hasSize(1);
        site.runUntil(hour(140));
        assertThat(failedTurbines()).containsExactly("T001");
    }

    private FarmShifts.WeatherRevised revised() {
        return site.published(FarmShifts.WeatherRevised.class).getLast();
    }

    @Test
    void aShiftThatIsOpenHearsOfNewWeatherUntilItEnds() {
        register(TestFarm.plain());
        site.runUntil(hour(3));
        assertThat(shifts().getFirst().basis()).isEqualTo(Basis.STALE);

        forecast(1, 1);
        forecast(1, 1);
        assertThat(site.published(FarmShifts.WeatherRevised.class)).hasSize(1);
        assertThat(revised().basis()).isEqualTo(Basis.FORECAST);
        for (double waveM : new double[] {0.8, 0.8, 0.8, 0.8, 0.8, 5}) {
            site.runUntil(site.now().plusSeconds(300));
            site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, waveM));
        }
        assertThat(revised().weather().mostWaveM()).isEqualTo(5);
        assertThat(site.published(FarmShifts.Watched.class).getLast().forecast())
                .hasSize(48);

        site.runUntil(hour(13));
        forecast(1, 2);
        assertThat(revised().weather().start()).isEqualTo(hour(12));
    }

    @Test
    void aTypedReadingThatIsWithdrawnLeavesTheFeedsOfTheSameMinute() {
        register(TestFarm.plain());
        site.runUntil(hour(-1));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, 0.8));
        site.take(new FarmInputs.ReadingsEnded(Names.LIVE, FARM, START, List.of()));
        UUID typed = site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, 15.0), "Ana");
        assertThat(site.warnings()).containsExactly("Waves of 15 m are rare at sea. Is it in metres?");
        assertThat(revised().weather().mostWaveM()).isEqualTo(15);
        assertThat(site.published(FarmShifts.ReadingHeard.class))
                .extracting(FarmShifts.ReadingHeard::fact)
                .containsExactly(typed);

        site.take(new FarmInputs.ReadingAmended(Names.LIVE, FARM, typed, null));
        assertThat(revised().weather()).isEqualTo(shifts().getFirst().shift().weather());
    }

    @Test
    void aFailureOrAReadingAnHourAheadIsRefusedOnTheFarmsClock() {
        register(TestFarm.of(ZoneId.of("America/New_York"), false, List.of(), List.of(TestFarm.RESET)));

        assertThatThrownBy(() -> fail(-5, "T001"))
                .hasMessageStartingWith("The failure's time, Thu 29 Feb 21:00 on the farm's clock, is in the future.");
        assertThatThrownBy(() -> site.take(new FarmInputs.Measured(Names.LIVE, FARM, hour(-5), 8.0, 1.0)))
                .hasMessageContaining("Thu 29 Feb 21:00");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void shiftsThatMoveByAnHourGoOnWithinAnHourOfWhenTheyWould(int hours) {
        register(TestFarm.plain());
        site.runUntil(hour(3));
        register(TestFarm.of(ZoneOffset.ofHours(-hours), false, List.of(), List.of(TestFarm.RESET)));
        assertThat(site.warnings())
                .singleElement()
                .asString()
                .startsWith("The next shift starts at Fri 1 Mar 19:00 instead of");
        forecast(1, 1);
        site.runUntil(hour(14));

        assertThat(List.of(revised().weather().start(), revised().weather().end()))
                .containsExactly(START, hour(12));
        assertThat(shifts())
                .extracting(opened -> opened.shift().weather().start())
                .containsExactly(START, hour(12 + hours));
    }

    @Test
    void ofTwoChangesToTheSameRegistrationTheSecondIsRefused() {
        register(TestFarm.plain());
        SeasonTerms season = site.published(FarmShifts.Opened.class).getFirst().season();
        var change = new FarmInputs.Registered(
                Names.LIVE,
                FARM,
                season,
                WeatherTerms.of(season.farm(), List.of(), START),
                FarmInputs.Routine.USUAL,
                null,
                0L);

        site.take(change);
        assertThatThrownBy(() -> site.take(change)).hasMessageContaining("changed by someone else");
    }

    @Test
    void shiftsFollowTheClockOverItsChange() {
        register(TestFarm.of(ZoneId.of("Europe/Oslo"), false, List.of(), List.of(TestFarm.RESET)));
        site.runUntil(Instant.parse("2024-03-31T05:00:00Z"));

        assertThat(shifts().reversed().subList(0, 3))
                .extracting(opened -> opened.shift().weather().start().toString())
                .containsExactly("2024-03-31T05:00:00Z", "2024-03-30T18:00:00Z", "2024-03-30T06:00:00Z");
    }

    @Test
    void aForecastReplacesOlderOnesWhateverTheirSteps() {
        register(TestFarm.plain());
        for (int minute = 0; minute < 100; minute += 7) {
            site.runUntil(hour(-6).plusSeconds(60L * minute));
            forecast(1, 3);
        }
        site.runUntil(hour(-2));
        forecast(3, 1);
        site.runUntil(START);

        assertThat(shifts().getFirst().shift().weather().mostWaveM()).isEqualTo(1);
        assertThat(site.state(FarmWeather.class).forecast()).hasSizeLessThan(2 * 60);
    }

    @Test
    void aMeasuredStormOutweighsACalmForecastOfTheNextShiftOnly() {
        register(TestFarm.plain());
        forecast(1, 1);
        site.runUntil(START.minusSeconds(600));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 9.0, 3.2));
        site.runUntil(hour(12));

        assertThat(shifts())
                .extracting(opened -> opened.shift().weather().mostWaveM())
                .containsExactly(3.2, 1.0);
        assertThat(shifts().getFirst().shift().weather().calmHours()).containsExactly(0.0);
    }

    @Test
    void aMeasuredStormCountsAlsoWhenTheNoticeIsLongerThanAReadingStaysFresh() {
        register(
                TestFarm.plain(),
                new FarmInputs.Routine(Duration.ofMinutes(120), Duration.ofMinutes(90), true, null, null));
        forecast(1, 1);
        site.runUntil(hour(-2).minusSeconds(60));
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 9.0, 3.2));
        site.runUntil(START);

        assertThat(shifts().getFirst().shift().weather().mostWaveM()).isEqualTo(3.2);
    }

    @Test
    void anOldForecastAndAnEmptyReadingSayNothing() {
        register(TestFarm.plain());
        forecast(1, 1);
        site.runUntil(hour(23));

        assertThatThrownBy(() -> site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), null, null)))
                .hasMessageContaining("neither wind nor waves");
        site.runUntil(hour(24));
        assertThat(shifts())
                .extracting(FarmShifts.ShiftOpened::basis)
                .containsExactly(Basis.FORECAST, Basis.FORECAST, Basis.STALE);
        assertThat(site.published(FarmShifts.Watched.class).getLast().silent()).isTrue();
    }
}
