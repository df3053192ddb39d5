package dev.leeway.scheduler;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Book;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the scheduler stores and sends of a live farm's facts. The step's own rules are tested in its library. */
class FarmFactsTest {
    private static final String FARM = "test";
    private static final String SITE = Names.farm(FARM);

    private final MemorySite site = new MemorySite(new SchedulerRules(new SimpleMeterRegistry()), SITE, hour(-1));
    private final Farm farm = TestFarm.plain();
    private final FarmShifts.Opened terms = new FarmShifts.Opened(
            Names.LIVE,
            FARM,
            SeasonTerms.of(farm, Fleet.parse("port:ctv=2", farm), Policy.REPAIRS_FIRST, START, 730, List.of(), 0),
            FarmInputs.Routine.USUAL,
            null);

    private static Instant hour(int afterStart) {
        return START.plus(Duration.ofHours(afterStart));
    }

    private ShiftWeather weather(int hour, double waveM) {
        return WeatherTerms.of(farm, List.of(), START).shift(hour(hour), hours(hour, waveM));
    }

    private static List<Reading> hours(int from, double waveM) {
        return IntStream.range(from, from + 36)
                .mapToObj(hour -> new Reading(hour(hour), 10.0, waveM))
                .toList();
    }

    private FarmShifts.ShiftOpened shift(int hour) {
        return new FarmShifts.ShiftOpened(
                Names.LIVE,
                FARM,
                new Shift(weather(hour, 1), List.of(), List.of()),
                FarmShifts.Basis.FORECAST,
                site.now(),
                hours(hour, 1),
                true);
    }

    private UUID fail(String turbine) {
        UUID fact = UUID.nameUUIDFromBytes(Json.bytes(turbine));
        site.take(
                new FarmShifts.FailureHeard(
                        Names.LIVE, FARM, fact, site.now(), new Failure(site.now(), turbine, "reset", false)),
                "Ana");
        return fact;
    }

    private UUID abort(int shift, String job) {
        return site.take(new FarmReports.Visit(Names.LIVE, FARM, hour(shift), job, FarmReports.Outcome.ABORTED), "Bo");
    }

    private FarmView view() {
        return site.shown(FarmView.class);
    }

    private List<String> record() {
        return site.rows(ChangeRow.class).stream()
                .map(row -> row.author + ": " + row.summary)
                .toList();
    }

    private ShiftEntry entry(int shift) {
        List<ShiftEntry> found = new ArrayList<>();
        site.transact(open -> open.read(Book.DISPATCHES, hour(shift).getEpochSecond(), ShiftEntry.class)
                .ifPresent(found::add));
        return found.getFirst();
    }

    @Test
    void theTimerCommitsADraftWhenItsShiftStarts() {
        site.take(terms);
        site.take(shift(0));
        fail("T001");
        site.runUntil(hour(1));

        assertThat(site.published(FarmDecisions.Dispatched.class))
                .extracting(
                        FarmDecisions.Dispatched::status,
                        each -> each.dispatch().visits().size())
                .containsExactly(tuple(Status.DRAFT, 0), tuple(Status.DRAFT, 1), tuple(Status.COMMITTED, 1));
    }

    @Test
    void weatherThatComesWhileItsShiftWaitsBehindReportsIsNotLost() {
        site.take(terms);
        fail("T001");
        site.takeBehind(site.now(), shift(0));
        site.take(new FarmShifts.WeatherRevised(
                Names.LIVE, FARM, weather(0, 5), FarmShifts.Basis.FORECAST, hours(0, 5), List.of()));
        site.runUntil(hour(1));

        assertThat(site.published(FarmDecisions.Dispatched.class))
                .isNotEmpty()
                .allMatch(each -> each.dispatch().trips().isEmpty());
    }

    @Test
    void correctionsAndWithdrawalsGoOnRecordAndToWeatherService() {
        site.take(terms, "Ana");
        UUID failure = fail("T001");
        UUID reading = new UUID(7, 7);
        site.take(
                new FarmShifts.ReadingHeard(Names.LIVE, FARM, reading, site.now(), new Reading(site.now(), 8.0, 5.0)),
                "Ana");
        site.take(
                new Facts.Corrected(
                        Names.LIVE,
                        SITE,
                        reading,
                        Json.tree(new FarmInputs.Measured(Names.LIVE, FARM, site.now(), 8.0, 0.5)),
                        "typo"),
                "Bo");
        site.take(new Facts.Withdrawn(Names.LIVE, SITE, failure, "false alarm"), "Bo");

        assertThat(view().waiting()).isEmpty();
        assertThat(record())
                .containsExactly(
                        "Ana: Farm registered",
                        "Ana: T001 stopped Fri 1 Mar 06:00 and needs reset",
                        "Ana: Reading of Fri 1 Mar 06:00: waves 5 m, wind 8 m/s",
                        "Bo: Corrected: Reading of Fri 1 Mar 06:00: waves 5 m, wind 8 m/s",
                        "Bo: Withdrawn: T001 stopped Fri 1 Mar 06:00 and needs reset");
        assertThat(site.published(FarmInputs.ReadingAmended.class))
                .containsExactly(
                        new FarmInputs.ReadingAmended(Names.LIVE, FARM, reading, new Reading(site.now(), 8.0, 0.5)));
        assertThat(site.published(FarmInputs.FailureAmended.class))
                .extracting(FarmInputs.FailureAmended::failure)
                .containsOnlyNulls();
        assertThatThrownBy(() -> site.take(new Facts.Withdrawn(Names.LIVE, SITE, failure, "")))
                .hasMessageContaining("withdrawn already");
    }

    @Test
    void aLateReportRewritesTheEntriesOfEveryShiftSince() {
        site.take(terms);
        fail("T001");
        for (int hour = 0; hour <= 24; hour += 12) {
            site.runUntil(hour(hour));
            site.take(shift(hour));
        }
        ShiftEntry before = entry(12);

        UUID report = abort(0, "reset-1");
        assertThat(entry(0).outcomes()).containsEntry("reset-1", FarmReports.Outcome.ABORTED);
        assertThat(entry(12).openRepairs()).isEqualTo(1);
        assertThat(entry(12).totalCost() - before.totalCost()).isCloseTo(100 * 22, within(1e-6));
        site.take(new Facts.Withdrawn(Names.LIVE, SITE, report, ""));
        assertThat(entry(12)).isEqualTo(before);
    }

    /** Two shifts, each of which reset one turbine, stored as the first release did. */
    private DeskState storeFormatOne(boolean withUndo) {
        Watch watch = new Desk(terms.season()).start();
        site.transact(open -> {
            open.writeTerms(0, terms);
            ShiftEntry latest = null;
            DeskState undo = null;
            for (int hour : new int[] {0, 12}) {
                var shift = new Shift(
                        weather(hour, 1),
                        List.of(new Failure(hour(hour), hour == 0 ? "T001" : "T002", "reset", false)),
                        List.of());
                watch.observe(shift);
                undo = withUndo ? watch.state() : null;
                var dispatched = new FarmDecisions.Dispatched(
                        Names.LIVE,
                        FARM,
                        watch.decide(shift),
                        shift.weather(),
                        FarmShifts.Basis.FORECAST,
                        hour(hour),
                        null);
                latest = new ShiftEntry(
                        dispatched,
                        Map.of(),
                        0,
                        0,
                        watch.result().totalCost(),
                        watch.result().availability());
                open.write(Book.DISPATCHES, hour(hour).getEpochSecond(), latest);
            }
            var absence = new FarmReports.Unavailable(Names.LIVE, FARM, null, "port", 2, hour(0), hour(99));
            var watched = new FarmShifts.Watched(
                    Names.LIVE, FARM, null, false, List.of(new Failure(hour(13), "T003", "reset", false)));
            open.keep(new FarmV1(
                    0,
                    hour(-1),
                    Lifecycle.Stored.of(null),
                    watch.state(),
                    false,
                    latest,
                    undo,
                    List.of(absence),
                    watched));
        });
        site.runUntil(hour(14));
        return watch.state();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFarmOfFormatOneKeepsItsBooksAndAllItsShiftsTakeReports(boolean withUndo) {
        DeskState stored = storeFormatOne(withUndo);
        site.take(new FarmShifts.Watched(Names.LIVE, FARM, null, false, List.of()));
        UUID old = abort(0, "reset-1");
        UUID latest = abort(12, "reset-2");
        assertThat(view().backlog()).extracting(DeskState.Job::turbine).containsExactly("T001", "T002");
        assertThat(entry(0).outcomes()).containsEntry("reset-1", FarmReports.Outcome.ABORTED);

        site.take(new Facts.Withdrawn(Names.LIVE, SITE, old, ""));
        site.take(new Facts.Withdrawn(Names.LIVE, SITE, latest, ""));
        assertThat(view().backlog()).isEmpty();
        assertThat(view().result())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
                .isEqualTo(stored.result());
        assertThat(view().unavailable()).hasSize(1);

        var review = new Review("Ana", site.now(), true, "engine");
        site.take(new FarmReports.Reviewed(
                Names.LIVE, FARM, hour(12), review, List.of("port-ctv-1"), List.of(), List.of(), null));
        assertThat(entry(12).dispatched().dispatch().trips())
                .extracting(Dispatch.Trip::vessel)
                .containsExactly("port-ctv-2");
        site.runUntil(hour(24));
        site.take(shift(24));
        assertThat(entry(24).dispatched().dispatch().visits())
                .containsExactly(new Dispatch.Visit("reset-3", "T003", "reset", 1, 1));
    }
}
