package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.RealData;
import dev.leeway.events.Json;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Dispatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveFarmTest {
    private final Http api = RunningStack.shared().api();
    private final String farm = RunningStack.fresh("Outer Bank");
    private final String live = "live/farms/" + Http.encode(farm);
    /** Shifts start hours from now, so that only the test opens them. */
    private final Instant shift = Instant.now().plus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS);

    @TempDir
    Path folder;

    @Test
    void aFailureIsDispatchedOverriddenAndCompleted() {
        register(Map.of());
        read(8, 0.6);
        fail("T007", "repair");
        FarmView view = open();
        assertThat(view.latest().basis()).isEqualTo(FarmShifts.Basis.LATEST_READING);
        Dispatch.Trip trip = tripTo(view, "T007");
        String job = view.backlog().getFirst().id();
        assertThat(view.backlog().getFirst().visitsLeft()).isEqualTo(1);

        assertThat(review(Map.of("hold", List.of("near ferry"))).problem(422)).contains("'near ferry' is no vessel");
        review(Map.of("hold", List.of(trip.vessel()))).ok();
        String second = tripTo(view(), "T007").vessel();
        assertThat(second).isNotEqualTo(trip.vessel());
        assertThat(view().latest().review().reason()).isEqualTo("engine noise");

        review(Map.of("skip", List.of(job))).ok();
        assertThat(view().backlog().getFirst().visitsLeft()).isEqualTo(2);

        review(Map.of("add", List.of(Map.of("vessel", second, "job", job)))).ok();
        assertThat(view().backlog().getFirst().visitsLeft()).isEqualTo(1);

        report("visit", Map.of("job", job, "outcome", "ABORTED")).ok();
        report("visit", Map.of("job", job, "outcome", "ABORTED")).ok();
        assertThat(view().backlog().getFirst().visitsLeft()).isEqualTo(2);
        report("visit", Map.of("job", job, "outcome", "DONE")).ok();
        assertThat(view().backlog().getFirst().visitsLeft()).isEqualTo(1);
        assertThat(view().outcomes()).containsEntry(job, FarmReports.Outcome.DONE);
    }

    @Test
    void withStaleWeatherNobodyIsSentOut() {
        register(Map.of("staleAfterMinutes", 30));
        Feeds.reading(api, farm, Instant.now().minusSeconds(3600), 5, 0.3);
        fail("T001", "reset");
        FarmView view = open();
        assertThat(view.latest().basis()).isEqualTo(FarmShifts.Basis.STALE);
        assertThat(view.latest().dispatch().trips()).isEmpty();
        assertThat(view.latest().dispatch().idle())
                .extracting(Dispatch.Idle::cause)
                .containsOnly(Dispatch.Cause.NO_WEATHER_DATA);
    }

    @Test
    void aForecastStormOutweighsACalmReading() {
        register(Map.of());
        read(8, 0.6);
        String storm = IntStream.range(-3, 30)
                .mapToObj(hour -> shift.plus(hour, ChronoUnit.HOURS) + ",9,3.1")
                .collect(Collectors.joining("\n", "time,wind_ms,wave_m\n", "\n"));
        api.form(live + "/weather", Map.of("file", new Http.Upload("storm.csv", storm), "forecast", true))
                .ok();
        FarmView view = open();
        assertThat(view.latest().basis()).isEqualTo(FarmShifts.Basis.FORECAST);
        assertThat(view.latest().dispatch().idle())
                .extracting(Dispatch.Idle::cause)
                .containsExactly(Dispatch.Cause.WEATHER, Dispatch.Cause.WEATHER);
    }

    @Test
    void aForecastWithoutAZoneIsOnTheFarmsClockAndARefusedFileSaysWhy() {
        register(Map.of("farm", new Http.Upload("farm.yaml", terms() + "timeZone: America/New_York\n")));
        String storm =
                "time,wind_ms,wave_m\n" + LocalDateTime.ofInstant(shift, ZoneId.of("America/New_York")) + ",9,4.2\n";
        Map<String, Object> form = Map.of("file", new Http.Upload("local.csv", storm), "forecast", true);

        assertThat(api.form(live + "/weather/preview", form)
                        .ok()
                        .at("/readings/0/time")
                        .asText())
                .isEqualTo(shift.toString());
        assertThat(view().forecast()).isEmpty();
        api.form(live + "/weather", form).ok();
        eventually(() -> assertThat(view().forecast()).containsExactly(new Reading(shift, 9.0, 4.2)));
        assertThat(api.form(live + "/weather", Map.of("file", new Http.Upload("local.csv", storm)))
                        .problem(422))
                .contains("local.csv: it holds no reading of the last 36 hours");
    }

    @Test
    void aChangeKeepsTheSettingsThatItLeavesOut() {
        register(Map.of("policy", "repairs-first", "noticeMinutes", 45, "unreportedIsDone", false));
        FarmView before = view();
        api.form("live/farms", Map.of("farm", new Http.Upload("farm.yaml", terms()), "staleAfterMinutes", 60))
                .ok();

        eventually(() -> assertThat(view().routine())
                .isEqualTo(new FarmInputs.Routine(Duration.ofMinutes(45), Duration.ofHours(1), false, null, null)));
        assertThat(List.of(view().policy(), view().fleet())).containsExactly(before.policy(), before.fleet());
    }

    @Test
    void absencesAndAnAcceptedFleetShapeTheNextShift() {
        register(Map.of());
        read(8, 0.6);
        api.send("PUT", live + "/fleet", Map.of("fleet", "near:ctv=1,far:ses=1"))
                .ok();
        assertThat(api.send("PUT", live + "/fleet", Map.of("fleet", "near:ctv=9"))
                        .problem(422))
                .contains("berths");
        report("unavailable", Map.of("base", "far", "technicians", 20, "from", shift, "until", shift.plusSeconds(60)))
                .ok();
        fail("T002", "reset");
        FarmView view = open();
        assertThat(view.fleet()).isEqualTo("far:ses=1,near:ctv=1");
        assertThat(view.latest().dispatch().trips())
                .extracting(Dispatch.Trip::base)
                .containsExactly("near");
    }

    @Test
    void theClockOpensOverdueShiftsAndALateFailureStillCounts() {
        Instant dayAgo = shift.minus(24, ChronoUnit.HOURS);
        register(Map.of("from", shift.minus(12, ChronoUnit.HOURS)));
        eventually(() -> assertThat(view().nextShift()).isEqualTo(shift));
        // It stopped before the season began, and is heard of late.
        Feeds.failure(api, farm, dayAgo, "T003", "reset");
        eventually(() -> assertThat(view().backlog()).hasSize(1));
        read(8, 0.6);

        assertThat(tripTo(open(), "T003")).isNotNull();
        assertThat(view().backlog()).isEmpty();
        assertThat(api.post(live + "/open", Map.of("shift", shift.plus(12, ChronoUnit.HOURS)))
                        .problem(422))
                .contains("is not the next shift");
    }

    @Test
    void aBuoyAndOpenMeteoArePolledThroughFaults() {
        WeatherMock mock = WeatherMock.shared();
        var asked = new AtomicInteger();
        String row = DateTimeFormatter.ofPattern("uuuu MM dd HH mm")
                .format(Instant.now().minusSeconds(1200).atOffset(ZoneOffset.UTC));
        String buoy = "#YY  MM DD hh mm WDIR WSPD GST  WVHT\n#yr  mo dy hr mn degT m/s  m/s     m\n" + row
                + " 200  6.0  8.0   0.7\n";
        mock.serve(
                "/data/realtime2/TEST1.txt",
                () -> asked.incrementAndGet() == 1
                        ? new WeatherMock.Reply(503, new byte[0])
                        : WeatherMock.Reply.of(buoy));
        mock.serve("/v1/forecast", () -> hourly("wind_speed_80m", "m/s", 11));
        mock.serve("/v1/marine", () -> hourly("wave_height", "m", 1.1));
        register(Map.of("buoy", "test1", "windHeight", 5, "latitude", 54.5, "longitude", -0.25));
        eventually(() -> assertThat(view().reading()).isNotNull());
        assertThat(view().reading().windMs()).isCloseTo(6 * Math.pow(80 / 5.0, 0.11), within(1e-6));
        assertThat(mock.requests).anyMatch(url -> url.startsWith("/v1/marine?latitude=54.5000&longitude=-0.2500&"));
        FarmView view = open();
        assertThat(view.latest().basis()).isEqualTo(FarmShifts.Basis.FORECAST);
        assertThat(List.of(
                        view.latest().weather().mostWindMs(),
                        view.latest().weather().mostWaveM()))
                .containsExactly(11.0, 1.1);
        api.send("DELETE", live, null).ok();
    }

    @Test
    void aBuoysHistoryIsFetched() throws IOException {
        var gzip = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(gzip)) {
            out.write(
                    "#YY  MM DD hh mm WDIR WSPD GST  WVHT\n2016 01 01 00 50 200 6.0 8.0 0.70\n2016 01 01 01 50 200 8.0 9.0 0.90\n"
                            .getBytes(StandardCharsets.UTF_8));
        }
        WeatherMock mock = WeatherMock.shared();
        mock.serve("/data/historical/stdmet/test2h2016.txt.gz", () -> new WeatherMock.Reply(200, gzip.toByteArray()));
        var fetched = RunningStack.local(
                "weather", "fetch", "TEST2", "--years", "2016-2017", "--out", folder, "--server", mock.url());
        assertThat(fetched.err()).contains("no file of TEST2 for 2017");
        assertThat(RunningStack.local("check", fetched.json().at("/files/0").asText())
                        .json()
                        .path("meanWindMs")
                        .asDouble())
                .isEqualTo(7);
        assertThat(RunningStack.local(
                                "weather", "fetch", "NONE1", "--years", "2016", "--out", folder, "--server", mock.url())
                        .exit())
                .isEqualTo(2);
    }

    private WeatherMock.Reply hourly(String variable, String unit, double value) {
        List<String> times = IntStream.range(-6, 40)
                .mapToObj(hour -> LocalDateTime.ofInstant(shift.plus(hour, ChronoUnit.HOURS), ZoneOffset.UTC)
                        .toString())
                .toList();
        return WeatherMock.Reply.of(Json.text(Map.of(
                "latitude",
                54.5,
                "longitude",
                -0.25,
                "utc_offset_seconds",
                0,
                "timezone",
                "GMT",
                "hourly_units",
                Map.of("time", "iso8601", variable, unit),
                "hourly",
                Map.of("time", times, variable, Collections.nCopies(times.size(), value)))));
    }

    private String terms() {
        return Http.Upload.of(RealData.referenceCase("farm-small.yaml"))
                .content()
                .replace("name: farm-small", "name: " + farm)
                .replace("07:00", LocalTime.ofInstant(shift, ZoneOffset.UTC).toString());
    }

    private void register(Map<String, Object> more) {
        Map<String, Object> form =
                new HashMap<>(Map.of("farm", new Http.Upload("farm.yaml", terms()), "fleet", "near:ctv=2"));
        form.putAll(more);
        api.form("live/farms", form).ok();
        eventually(this::view);
    }

    private void read(double windMs, double waveM) {
        Feeds.reading(api, farm, Instant.now(), windMs, waveM);
    }

    private void fail(String turbine, String task) {
        Feeds.failure(api, farm, Instant.now(), turbine, task);
        eventually(() -> assertThat(view().waiting()).hasSize(1));
    }

    private FarmView open() {
        api.post(live + "/open", Map.of("shift", shift)).ok();
        eventually(() -> assertThat(view().nextShift()).isAfter(shift));
        return view();
    }

    private FarmView view() {
        return api.get("timelines/" + live, FarmView.class);
    }

    private static Dispatch.Trip tripTo(FarmView view, String turbine) {
        return view.latest().dispatch().trips().stream()
                .filter(trip -> trip.visits().stream()
                        .anyMatch(visit ->
                                visit.turbine().equals(turbine) && !visit.task().equals("service")))
                .findFirst()
                .orElseThrow();
    }

    private Http.Answer review(Map<String, Object> change) {
        Map<String, Object> body = new HashMap<>(change);
        body.putAll(Map.of("shift", shift, "reason", "engine noise"));
        return api.post(live + "/review", body);
    }

    private Http.Answer report(String kind, Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("timeline", "live", "farm", farm));
        return api.post("reports/" + kind, body);
    }
}
