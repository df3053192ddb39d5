package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.RealData;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.messaging.client.Sender;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plays weather-service's part, so that a live farm's shifts can pass without waiting for them. */
class LiveSeasonTest {
    private static final Instant START = Instant.parse("2026-05-02T07:00:00Z");

    private final RunningStack stack = RunningStack.shared();
    private final String name = RunningStack.fresh("season");
    private final Farm farm = FarmFile.read(Source.of(RealData.referenceCase("farm-small.yaml")), ReadOptions.DEFAULT)
            .value();

    @Test
    void unreportedWorkIsTakenBackAndOpenRepairsPassToTheNextSeason() {
        SeasonTerms season = SeasonTerms.of(
                farm,
                Fleet.parse("near:ctv=1", farm),
                dev.leeway.offshore.Policy.REPAIRS_FIRST,
                START,
                4,
                List.of(),
                0);
        var routine = new FarmInputs.Routine(Duration.ZERO, Duration.ofHours(3), false, null, null);
        try (var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            sender.sendAll(List.of(Event.of(new FarmShifts.Opened(Names.LIVE, name, season, routine, null))));
            FarmView first = shift(sender, 0, 0.5, "T001", "T002");
            assertThat(first.backlog()).isEmpty();
            stack.api()
                    .post(
                            "reports/visit",
                            Map.of("timeline", "live", "farm", name, "job", "reset-1", "outcome", "DONE"))
                    .ok();

            assertThat(shift(sender, 1, 4).backlog())
                    .extracting(DeskState.Job::turbine)
                    .containsExactly("T002");

            shift(sender, 2, 4);
            shift(sender, 3, 4);
            FarmView nextSeason = shift(sender, 4, 4);
            assertThat(nextSeason.seasonStart()).isEqualTo(START.plus(48, ChronoUnit.HOURS));
            assertThat(nextSeason.backlog()).extracting(DeskState.Job::turbine).containsExactly("T002");

            // Sent out and taken back, sent out again, and only then reported done.
            shift(sender, 5, 0.5);
            assertThat(shift(sender, 6, 0.5).latest().dispatch().trips()).isNotEmpty();
            stack.api()
                    .post(
                            "reports/visit",
                            Map.of(
                                    "timeline",
                                    "live",
                                    "farm",
                                    name,
                                    "shift",
                                    START.plus(60, ChronoUnit.HOURS),
                                    "job",
                                    "reset-2",
                                    "outcome",
                                    "DONE"))
                    .ok();
            assertThat(shift(sender, 7, 4).backlog()).isEmpty();
        }
    }

    private FarmView shift(Sender sender, int index, double waveM, String... failing) {
        Instant start = START.plus(12L * index, ChronoUnit.HOURS);
        List<Reading> readings = IntStream.range(0, 12)
                .mapToObj(hour -> new Reading(start.plusSeconds(3600L * hour), 8.0, waveM))
                .toList();
        var shift = new Shift(
                WeatherTerms.of(farm, List.of(), START).shift(start, readings),
                Stream.of(failing)
                        .map(turbine -> new Failure(start, turbine, "reset", false))
                        .toList(),
                List.of());
        sender.sendAll(List.of(Event.of(
                new FarmShifts.ShiftOpened(Names.LIVE, name, shift, FarmShifts.Basis.MEASURED, start), start)));
        eventually(() -> assertThat(view().nextShift()).isAfter(start));
        return view();
    }

    private FarmView view() {
        return stack.api().get("timelines/live/farms/" + name, FarmView.class);
    }
}
