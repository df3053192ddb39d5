package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.simulation.season.FailureDraws;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DispatchPropertiesTest {
    private static final int LIVES = Integer.getInteger("lives", 90);

    /** Plain farms, and then farms with everything, of which every fifteenth runs for over two years. */
    private static Stream<RandomSeason> seasons(int firstSeed, int plain, int lives) {
        return Stream.concat(
                IntStream.range(firstSeed, firstSeed + plain)
                        .mapToObj(seed -> RandomSeason.of(seed, Farm.Overlap.values()[seed % 2], 70)),
                IntStream.range(firstSeed, firstSeed + lives)
                        .mapToObj(seed -> RandomLife.of(seed, seed % 15 == 0 ? 800 : 60)));
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void noDispatchBreaksARuleAndTheBooksAgreeWithAReferee(Policy policy) {
        Set<Seen> seen = EnumSet.noneOf(Seen.class);
        var broken = new ArrayList<String>();
        seasons(0, 30, LIVES).forEach(season -> {
            var referee = new Referee(season);
            try {
                seen.addAll(referee.compare(season.run(policy, referee::check)));
            } catch (AssertionError error) {
                broken.add(season.farm().name() + ": " + error.getMessage());
            }
        });
        assertThat(String.join("\n", broken)).isEmpty();
        assertThat(seen).containsExactly(Seen.values());
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void changingTheFutureChangesNoEarlierDecision(Policy policy) {
        assertThat(seasons(100, 6, LIVES / 6)
                        .filter(season -> futureMatters(season, policy))
                        .count())
                .isGreaterThan(10);
    }

    private static boolean futureMatters(RandomSeason season, Policy policy) {
        int kept = season.shifts() / 2;
        List<Instant> starts = season.farm().calendar().starts(season.start(), season.shifts());
        Instant known = starts.get(kept);
        Instant decided = starts.get(kept - 1);
        var readings = new ArrayList<>(season.readings());
        readings.removeIf(each -> !each.time().isBefore(known));
        readings.addAll(RandomSeason.weather(new SplittableRandom(kept), known, starts.getLast()));
        var failures = new ArrayList<>(season.failures());
        failures.removeIf(each -> each.time().isAfter(decided));
        failures.addAll(FailureDraws.of(season.farm(), decided, starts.getLast(), kept, 1));
        var first = new ArrayList<Dispatch>();
        var second = new ArrayList<Dispatch>();
        season.run(policy, first::add);
        season.with(readings, failures).run(policy, second::add);
        assertThat(second.subList(0, kept)).as(season.farm().name()).isEqualTo(first.subList(0, kept));
        return !first.equals(second);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aSeasonResumedAtEveryStepIsTheSameSeasonAsInAStudy(Policy policy) {
        seasons(200, 10, LIVES / 3).forEach(season -> {
            RandomSeason fresh = season.withoutBacklog();
            assertThat(resumed(fresh, policy)).as(season.farm().name()).isEqualTo(studied(fresh, policy));
            // A study starts without a backlog.
            if (!season.backlog().isEmpty()) {
                assertThat(resumed(season, policy)).as(season.farm().name()).isEqualTo(season.run(policy, null));
            }
        });
    }

    private static SeasonResult resumed(RandomSeason season, Policy policy) {
        var desk = new Desk(season.terms(policy));
        DeskState state = desk.start().state();
        Instant before = Instant.MIN;
        for (ShiftWeather weather : season.weather()) {
            var shift = new Shift(weather, between(season.failures(), before, weather.start()), List.of());
            Watch watch = desk.resume(state);
            watch.observe(shift);
            watch = desk.resume(watch.state());
            watch.decide(shift);
            state = watch.state();
            before = weather.start();
        }
        return desk.resume(state).close(between(season.failures(), before, Instant.MAX));
    }

    private static SeasonResult studied(RandomSeason season, Policy policy) {
        var timetable = new Timetable(season.farm(), season.start(), season.shifts());
        var climate = new Climate(season.farm(), season.terms(policy).history());
        var direct = new Season(new Outlook(new Rules(season.farm(), season.fleet()), timetable, climate), policy);
        Scenario scenario = Scenario.of(season.farm(), timetable, season.weather(), season.failures());
        scenario.wearSeed = season.wearSeed();
        direct.books.begin();
        direct.finish(scenario);
        return SeasonResult.of(direct.books.ledger, 0);
    }

    private static List<Failure> between(List<Failure> failures, Instant after, Instant upTo) {
        return failures.stream()
                .filter(each -> each.time().isAfter(after) && !each.time().isAfter(upTo))
                .toList();
    }
}
