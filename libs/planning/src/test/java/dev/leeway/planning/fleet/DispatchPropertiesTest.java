package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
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
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DispatchPropertiesTest {
    @ParameterizedTest
    @EnumSource(Policy.class)
    void noDispatchBreaksARuleAndTheBooksAgreeWithAReferee(Policy policy) {
        double visits = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.values()[seed % 2], 70);
            var referee = new Referee(season);
            SeasonResult result = season.run(policy, referee::check);
            assertThat(result.totalCost()).as("seed " + seed).isCloseTo(referee.totalCost(), within(0.005));
            assertThat(result.availability()).as("seed " + seed).isCloseTo(referee.availability(), within(1e-9));
            visits += result.visits();
        }
        assertThat(visits).isGreaterThan(500);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void changingTheFutureChangesNoEarlierDecision(Policy policy) {
        int changed = 0;
        for (int seed = 100; seed < 108; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.MERGE, 70);
            int kept = season.shifts() / 2;
            List<Instant> starts = season.farm().calendar().starts(season.start(), season.shifts());
            Instant known = starts.get(kept);
            Instant decided = starts.get(kept - 1);
            var readings = new ArrayList<>(season.readings());
            readings.removeIf(each -> !each.time().isBefore(known));
            readings.addAll(RandomSeason.weather(new SplittableRandom(seed), known, starts.getLast()));
            var failures = new ArrayList<>(season.failures());
            failures.removeIf(each -> each.time().isAfter(decided));
            failures.addAll(FailureDraws.of(season.farm(), decided, starts.getLast(), seed, 1));
            var other = new RandomSeason(
                    season.farm(), season.fleet(), season.start(), season.shifts(), readings, failures);
            var first = new ArrayList<Dispatch>();
            var second = new ArrayList<Dispatch>();
            season.run(policy, first::add);
            other.run(policy, second::add);
            assertThat(second.subList(0, kept)).isEqualTo(first.subList(0, kept));
            changed += first.equals(second) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(3);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aSeasonResumedAtEveryStepIsTheSameSeasonAsInAStudy(Policy policy) {
        for (int seed = 200; seed < 215; seed++) {
            RandomSeason season = RandomSeason.of(seed, Farm.Overlap.MERGE, 70);
            SeasonTerms terms = season.terms(policy);
            List<Failure> failures = FailureDraws.of(season.farm(), season.start(), terms.end(), seed, 0);
            var desk = new Desk(terms);
            DeskState state = desk.start().state();
            Instant before = Instant.MIN;
            for (ShiftWeather weather : season.weather()) {
                var shift = new Shift(weather, between(failures, before, weather.start()), List.of());
                Watch watch = desk.resume(state);
                watch.observe(shift);
                watch = desk.resume(watch.state());
                watch.decide(shift);
                state = watch.state();
                before = weather.start();
            }
            var timetable = new Timetable(season.farm(), season.start(), season.shifts());
            var climate = new Climate(season.farm(), terms.history());
            var direct = new Season(new Outlook(new Rules(season.farm(), season.fleet()), timetable, climate), policy);
            direct.books.begin();
            direct.finish(Scenario.of(season.farm(), timetable, season.weather(), failures));
            assertThat(desk.resume(state).close(between(failures, before, Instant.MAX)))
                    .isEqualTo(SeasonResult.of(direct.books.ledger, 0));
        }
    }

    private static List<Failure> between(List<Failure> failures, Instant after, Instant upTo) {
        return failures.stream()
                .filter(each -> each.time().isAfter(after) && !each.time().isAfter(upTo))
                .toList();
    }
}
