package dev.leeway.weather;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.Pace;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmScript;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.messaging.store.MemorySites;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What is drawn for a replay reaches the scheduler, and none of it does for a live farm. */
class FarmLifeTest {
    private static final String FARM = "test";

    private final Farm farm = LifeFarm.withEverything(new Random(1)).farm().withForecastError(0.3);
    private final Instant start = farm.calendar().firstAtOrAfter(START);
    private final List<Failure> backlog = List.of(new Failure(START.minusSeconds(9000), "OSS", "switchgear", false));
    private final SeasonTerms season = SeasonTerms.of(farm, Fleet.NONE, Policy.PRICED, start, 6, List.of(), 0)
            .withBacklog(backlog)
            .withWearSeed(7L);
    private final WeatherTerms weather = WeatherTerms.of(farm, List.of(), start);

    @Test
    void aReplayKeepsItsBacklogItsWearAndItsForecasts() {
        List<Reading> readings = LifeFarm.readings(new Random(1), START.minusSeconds(86_400), 140);
        var sites = new MemorySites(new WeatherRules(), "fleet-1", START);
        FarmScript.of(
                        FarmScript.registration("fleet-1", FARM, season, weather, new Pace(0, false)),
                        readings,
                        List.of(),
                        _ -> List.of())
                .flatMap(List<Event>::stream)
                .forEach(sites::take);

        MemorySite site = sites.site(Names.farm(FARM));
        SeasonTerms opened = site.published(FarmShifts.Opened.class).getFirst().season();
        assertThat(opened.backlog()).isEqualTo(backlog);
        assertThat(opened.wearSeed()).isEqualTo(7);
        assertThat(site.published(FarmShifts.ShiftOpened.class))
                .extracting(each -> each.shift().weather())
                .isEqualTo(weather.shifts(start, 6, readings))
                .allMatch(each -> each.expected() != null);
    }

    @Test
    void aLiveFarmDrawsNothingAndTakesFailuresOfAnyAsset() {
        var site = new MemorySite(new WeatherRules(), Names.farm(FARM), start.minusSeconds(600));
        var registered = new FarmInputs.Registered(Names.LIVE, FARM, season, weather, FarmInputs.Routine.USUAL, null);
        site.take(registered);
        site.take(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, 1.0));
        site.take(new FarmInputs.Failed(Names.LIVE, FARM, site.now(), "T002-cable", "splice", false));
        assertThatThrownBy(() -> site.take(new FarmInputs.Failed(Names.LIVE, FARM, site.now(), "OSS", "reset", false)))
                .hasMessage("reset is not done on OSS. Name one that is: switchgear.");
        site.take(registered);
        assertThat(site.warnings()).singleElement().asString().startsWith("The backlog was not used");
        site.runUntil(start);

        assertThat(site.published(FarmShifts.Opened.class))
                .extracting(FarmShifts.Opened::season)
                .allMatch(each -> each.wearSeed() == null)
                .extracting(SeasonTerms::backlog)
                .containsExactly(backlog, List.of());
        FarmShifts.ShiftOpened shift =
                site.published(FarmShifts.ShiftOpened.class).getFirst();
        assertThat(shift.shift().weather().expected()).isNull();
        assertThat(shift.shift().failures()).extracting(Failure::turbine).containsExactly("T002-cable");
    }
}
