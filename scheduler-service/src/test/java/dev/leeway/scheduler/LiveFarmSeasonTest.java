package dev.leeway.scheduler;

import static dev.leeway.offshore.BuoySeason.SHIFTS;
import static dev.leeway.offshore.BuoySeason.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.BuoySeason;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.internal.FarmState;
import dev.leeway.offshore.weather.ShiftWeather;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real year through the live path under a test clock. weather-service's part in it is held by its {@code LiveSeasonWeatherTest}. */
class LiveFarmSeasonTest {
    private static final String FARM = "test";

    private final BuoySeason season = BuoySeason.load();
    private final MemorySite site =
            new MemorySite(new SchedulerRules(new SimpleMeterRegistry()), Names.farm(FARM), START.minusSeconds(9000));
    private final List<Failure> failures = failures();
    private int heard;
    private FarmState.@Nullable Asked answered;

    /** With notice, each draft is first made on a wrong forecast and without the last failures. */
    @ParameterizedTest
    @ValueSource(ints = {0, 120})
    void theCommittedDispatchesAreTheBacktests(int noticeMinutes) {
        Farm farm = season.farm();
        var terms = SeasonTerms.of(
                farm, Fleet.parse("port:ctv=2", farm), Policy.PRICED, START, SHIFTS, season.readings(), 30);
        List<Dispatch> backtest = new ArrayList<>();
        new Desk(terms).run(season.weather(), failures, this::forecast, LiveFarmSeasonTest::plan, backtest::add);

        Duration notice = Duration.ofMinutes(noticeMinutes);
        site.take(new FarmShifts.Opened(
                Names.LIVE, FARM, terms, new FarmInputs.Routine(notice, Duration.ofHours(3), true, null, null), null));
        for (int shift = 0; shift < SHIFTS; shift++) {
            ShiftWeather weather = season.weather().get(shift);
            List<Reading> hours = season.hours(weather.start(), 37);
            hearFailuresUntil(weather.start().minus(notice));
            List<Reading> expected = notice.isZero()
                    ? hours
                    : hours.stream()
                            .map(hour -> new Reading(hour.time(), 8.0, 0.5))
                            .toList();
            site.take(new FarmShifts.ShiftOpened(
                    Names.LIVE,
                    FARM,
                    new Shift(weather, List.of(), forecast(shift)),
                    FarmShifts.Basis.FORECAST,
                    site.now(),
                    expected,
                    true));
            answer();
            site.take(new FarmShifts.WeatherRevised(
                    Names.LIVE, FARM, weather, FarmShifts.Basis.FORECAST, hours, forecast(shift)));
            hearFailuresUntil(weather.start());
        }

        List<Dispatch> live = site.published(FarmDecisions.Dispatched.class).stream()
                .filter(each -> each.status() == Status.COMMITTED)
                .map(FarmDecisions.Dispatched::dispatch)
                .distinct()
                .toList();
        assertThat(live).hasSize(SHIFTS).isEqualTo(backtest);
        assertThat(backtest.stream().map(Dispatch::plan).distinct())
                .hasSizeGreaterThan(10)
                .doesNotContain("default");
        assertThat(backtest.stream().flatMap(each -> each.visits().stream())).hasSizeGreaterThan(500);
    }

    private void hearFailuresUntil(Instant time) {
        for (; heard < failures.size() && !failures.get(heard).time().isAfter(time); heard++) {
            Failure failure = failures.get(heard);
            site.runUntil(failure.time());
            site.take(new FarmShifts.FailureHeard(Names.LIVE, FARM, new UUID(1, heard), site.now(), failure));
            answer();
        }
        site.runUntil(time);
    }

    /** Plays the optimiser, if the draft has asked. */
    private void answer() {
        FarmState.Asked asked = site.state(StoredFarm.class).farm().asked();
        if (asked != null && !asked.equals(answered)) {
            answered = asked;
            FarmDecisions.PlanWanted wanted =
                    site.published(FarmDecisions.PlanWanted.class).getLast();
            site.take(new FarmDecisions.Planned(Names.LIVE, FARM, wanted.revision(), plan(wanted.request())));
        }
    }

    private List<ShiftWeather> forecast(int shift) {
        return season.weather().subList(shift + 1, shift + 4);
    }

    /** Depends on the request, so that other requests would show in the dispatches. */
    private static Plan plan(PlanRequest request) {
        int shift = request.state().shift();
        int backlog = request.state().jobs().size();
        return new Plan(
                shift + "-" + backlog,
                shift,
                new Tuning(0.5 + backlog / 10.0, 1, 1, 1, 1, 10, 1),
                request.failureRates(),
                null);
    }

    private List<Failure> failures() {
        var random = new Random(1);
        return Failure.inOrder(Stream.generate(() -> new Failure(
                        START.plusSeconds(random.nextInt(365 * 86_400)),
                        season.farm().turbines().get(random.nextInt(60)),
                        random.nextInt(7) < 5 ? "reset" : "repair",
                        false))
                .limit(450)
                .toList());
    }
}
