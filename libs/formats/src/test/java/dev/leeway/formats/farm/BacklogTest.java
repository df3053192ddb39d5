package dev.leeway.formats.farm;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.assertWarned;
import static dev.leeway.formats.Samples.file;
import static dev.leeway.formats.farm.FarmSamples.LAYOUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.ReadOptions;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a season takes from a log: the assets that it names, and the failures that are open at its start. */
class BacklogTest {
    private static final Instant START = Instant.parse("2025-03-10T07:00:00Z");
    private static final String HEADER = "time,turbine,task";

    private final List<String> warnings = new ArrayList<>();
    private Farm farm = FarmSamples.farm(LAYOUT, "turbines: 20\n").value();
    private ReadOptions options = ReadOptions.DEFAULT;
    private @Nullable Integer days;

    private SeasonFacts season(String... log) {
        List<Reading> readings = IntStream.range(0, 48)
                .mapToObj(hour -> new Reading(START.plus(Duration.ofHours(hour)), 8.0, 1.0))
                .toList();
        return SeasonFacts.read(farm, readings, List.of(file(log)), options, START, 2, days, warnings::add);
    }

    private List<String> open(String... log) {
        return season(log).backlog().stream().map(Failure::turbine).toList();
    }

    @Test
    void aFailureWithNoEndBeforeTheStartIsOpenAtIt() {
        SeasonFacts facts = season(
                HEADER + ",end",
                "2025-03-08T10:00Z,T001,reset,2025-03-09T10:00Z",
                "2025-03-08T11:00Z,T002,reset,2025-03-11T10:00Z",
                "2025-03-08T12:00Z,T003,reset,",
                "2025-03-08T13:00Z,T004,reset,9999-12-31",
                "2025-03-08T14:00Z,T005,reset,2025-03-10T07:00Z",
                "2025-03-10T07:00Z,T006,reset,");

        assertThat(facts.backlog()).extracting(Failure::turbine).containsExactly("T002", "T003", "T004");
        assertThat(facts.recorded()).extracting(Failure::turbine).containsExactly("T006");
        assertThat(facts.terms(Fleet.NONE, Policy.DEFAULT, 0, _ -> {}).backlog())
                .isEqualTo(facts.backlog());
        assertWarned(warnings, "5 failures before the season: 3 taken as its opening backlog, 2 had ended");
    }

    @Test
    void alarmsThatOpenOneJobEndWithTheLast() {
        assertThat(open(
                        HEADER + ",end",
                        "2025-03-08T10:00Z,T001,reset,2025-03-09T10:00Z",
                        "2025-03-09T09:00Z,T001,reset,2025-03-12T10:00Z",
                        "2025-03-08T11:00Z,T002,reset,",
                        "2025-03-08T11:00Z,T002,reset,2025-03-08T12:00Z"))
                .containsExactly("T001");
    }

    /** The failure comes 24 hours before the start. */
    @ParameterizedTest
    @CsvSource({
        "duration, 23:59:00, 24:01",
        "Downtime (h), 23.5, 24.5",
        "duration_min, 1439, 1441",
        "Dauer, 0.9 d, 1 day 00:01:00"
    })
    void aDurationIsAnEnd(String header, String shorter, String longer) {
        assertThat(open(
                        HEADER + "," + header,
                        "2025-03-09T07:00Z,T001,reset," + shorter,
                        "2025-03-09T07:00Z,T002,reset," + longer))
                .containsExactly("T002");
        assertThat(warnings).noneMatch(each -> each.contains("not read"));
    }

    @Test
    void aDurationWithoutAUnitIsNotGuessed() {
        String[] log = {HEADER + ",duration", "2025-03-09T07:00Z,T001,reset,90"};

        assertThat(open(log)).containsExactly("T001");
        assertWarned(warnings, "line 2", "--unit duration=h");
        options = ReadOptions.builder().unit("duration", "min").build();
        assertThat(open(log)).isEmpty();
    }

    @Test
    void aLaterRowOfAStatusExportEndsAnAlarm() {
        options = ReadOptions.builder().task("*", "reset").build();

        assertThat(open(
                        "time,turbine,code,state",
                        "2025-03-08T10:00Z,T001,31,Active",
                        "2025-03-08T12:00Z,T001,31,Cleared",
                        "2025-03-08T10:00Z,T002,31,Active",
                        "2025-03-08T12:00Z,T002,31,Acknowledged",
                        "2025-03-10T12:00Z,T002,31,Cleared",
                        "2025-03-08T10:00Z,T003,31,Active",
                        "2025-03-09T10:00Z,T003,0,Running",
                        "2025-03-07T10:00Z,T004,0,Running",
                        "2025-03-08T10:00Z,T004,31,Active"))
                .containsExactly("T002", "T004");
    }

    @Test
    void aLogWithoutEndsThatReachesFarBackIsWarnedOfAndCanBeCutShort() {
        String[] log = {HEADER, "2025-01-09T07:00Z,T001,reset", "2025-03-07T07:00Z,T002,reset"};

        assertThat(open(log)).containsExactly("T001", "T002");
        assertWarned(warnings, "does not say when failures ended", "the oldest 60 days", "--backlog-days");

        warnings.clear();
        days = 3;
        assertThat(open(log)).containsExactly("T002");
        assertWarned(warnings, "1 taken", "1 left out by --backlog-days 3");
        assertThat(warnings).noneMatch(each -> each.contains("too high"));
        days = -1;
        assertRefused(() -> open(log), "--backlog-days", "-1");
    }

    @Test
    void aLogNamesSubstationsAndCablesForTheTasksThatAreDoneOnThem() {
        farm = FarmSamples.farm("asset: turbine", "asset: [cable, OSS]").value();

        assertThat(open("time,asset,task", "2025-03-09T07:00Z,oss,splice", "2025-03-09T08:00Z,A02 cable,splice"))
                .containsExactly("OSS", "A2-cable");
        assertThat(open("time,turbine,asset,task", "2025-03-09T07:00Z,,OSS,splice"))
                .containsExactly("OSS");
        assertRefused(
                () -> open(HEADER, "2025-03-09T07:00Z,A1,reset", "2025-03-09T08:00Z,OSS,reset"),
                "line 3",
                "reset is not done on OSS",
                "Name splice");
        assertRefused(
                () -> open(HEADER, "2025-03-09T07:00Z,T001,reset"), "line 2", "not a turbine, substation or cable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"OSS", "OSS-2", "Offshore substation", "T001-cable"})
    void aFarmThatCountsItsTurbinesTakesNoSubstationOrCableForOne(String name) {
        assertRefused(() -> open(HEADER, "2025-03-09T07:00Z," + name + ",reset"), "line 2", name, "'layout'");
    }

    @Test
    void itWarnsOfOtherNamesThatItCannotCheck() {
        assertThat(open(HEADER, "2025-03-09T07:00Z,WTG07,reset")).containsExactly("WTG07");
        assertThat(warnings).noneMatch(each -> each.contains("taken for a turbine"));
        assertThat(open(HEADER, "2025-03-09T07:00Z,Met mast,reset")).containsExactly("Met mast");
        assertWarned(warnings, "line 2", "'Met mast' was taken for a turbine");
    }

    @Test
    void aDaughterCraftWithoutItsMotherIsWarnedOf() {
        farm = FarmSamples.farm("dayRate: 2", "dayRate: 2, daughterCraft: ctv").value();
        SeasonFacts facts = season(HEADER);

        facts.terms(Fleet.parse("port:ctv=1,port:sov=1", farm), Policy.DEFAULT, 0, warnings::add);
        assertThat(warnings).noneMatch(each -> each.contains("daughter"));
        facts.terms(Fleet.parse("port:ctv=1", farm), Policy.DEFAULT, 0, warnings::add);
        assertWarned(warnings, "ctv is a daughter craft of sov", "port:sov=1");
    }
}
