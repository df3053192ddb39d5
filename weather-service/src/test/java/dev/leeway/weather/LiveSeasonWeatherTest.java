package dev.leeway.weather;

import static dev.leeway.offshore.BuoySeason.SHIFTS;
import static dev.leeway.offshore.BuoySeason.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.BuoySeason;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveSeasonWeatherTest {

    /** The scheduler's {@code LiveFarmSeasonTest} goes on from these shifts to the backtest's dispatches. */
    @Test
    void aRealYearOfTrueForecastsOpensTheBacktestsShifts() {
        BuoySeason season = BuoySeason.load();
        Farm farm = season.farm();
        var site = new MemorySite(new WeatherRules(), Names.farm("test"), START.minusSeconds(7200));
        site.take(new FarmInputs.Registered(
                Names.LIVE,
                "test",
                SeasonTerms.of(farm, Fleet.NONE, Policy.PRICED, START, SHIFTS, List.of(), 0),
                WeatherTerms.of(farm, season.readings(), START),
                FarmInputs.Routine.USUAL,
                null));
        for (ShiftWeather shift : season.weather().subList(0, SHIFTS)) {
            site.runUntil(shift.start().minusSeconds(3600));
            site.take(new FarmInputs.Forecast(Names.LIVE, "test", site.now(), season.hours(site.now(), 40)));
            site.runUntil(shift.start());
        }

        List<FarmShifts.ShiftOpened> opened = site.published(FarmShifts.ShiftOpened.class);
        assertThat(opened).hasSize(SHIFTS);
        for (int shift = 0; shift < SHIFTS; shift++) {
            ShiftWeather weather = season.weather().get(shift);
            assertThat(opened.get(shift).shift().weather()).isEqualTo(weather);
            assertThat(opened.get(shift).hours())
                    .startsWith(season.hours(weather.start(), 35).toArray(Reading[]::new));
            assertThat(opened.get(shift).shift().forecast())
                    .isEqualTo(season.weather().subList(shift + 1, shift + 3));
        }
    }
}
