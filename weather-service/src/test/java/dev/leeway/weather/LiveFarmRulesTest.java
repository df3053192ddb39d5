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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
                .hasMessageContaining("neither 'windMs' nor 'waveM'");
        site.runUntil(hour(24));
        assertThat(shifts())
                .extracting(FarmShifts.ShiftOpened::basis)
                .containsExactly(Basis.FORECAST, Basis.FORECAST, Basis.STALE);
        assertThat(site.published(FarmShifts.Watched.class).getLast().silent()).isTrue();
    }
}
