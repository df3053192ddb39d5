package dev.leeway.offshore.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.engine.Trips;
import dev.leeway.offshore.weather.History;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternSearchTest {
    @Test
    void findsThePatternThatListingThemAllWouldFind() {
        var random = new SplittableRandom(3);
        for (int trial = 0; trial < 300; trial++) {
            List<Task> tasks = IntStream.range(0, random.nextInt(1, 8))
                    .mapToObj(i -> new Task(
                            "task" + i,
                            Task.Kind.CORRECTIVE,
                            1,
                            random.nextInt(1, 16) / 2.0,
                            8,
                            random.nextInt(2, 5),
                            random.nextInt(3) / 4.0,
                            0,
                            0,
                            random.nextInt(4) == 0,
                            false))
                    .toList();
            Farm farm = TestFarm.of(ZoneOffset.UTC, false, List.of(), tasks);
            var rules = new Rules(farm, Fleet.parse("port:ctv=1", farm));
            var outlook = new Outlook(
                    rules, new Timetable(farm, TestFarm.START, 1), new Climate(farm, History.of(farm, List.of())));
            var season = new Season(outlook, Policy.DEFAULT);
            Trips trips = season.trips;
            trips.clear(rules.baseTechnicians);
            trips.siteHours[0] = 12 - rules.travelHours[0] + Route.SLACK_HOURS;
            var search = new PatternSearch(season);
            for (int i = 0; i < tasks.size(); i++) {
                search.wanted[i] = random.nextInt(rules.mostVisits[i] + 1);
                for (int at = search.first[i]; at < search.first[i] + search.wanted[i]; at++) {
                    search.worth[at + 1] = search.worth[at] + random.nextDouble(1, 100);
                }
            }
            ToDoubleFunction<int[]> worth = pattern -> IntStream.range(0, pattern.length)
                    .mapToDouble(i -> search.worth[search.first[i] + Math.min(pattern[i], search.wanted[i])])
                    .sum();
            Route route = rules.routeList.getFirst();
            double listed = route.patterns(12, 100_000).orElseThrow().stream()
                    .mapToDouble(worth)
                    .max()
                    .orElseThrow();
            assertThat(search.search(0)).isCloseTo(listed, within(1e-9));
            assertThat(worth.applyAsDouble(search.best)).isCloseTo(listed, within(1e-9));
            assertThat(route.fits(search.best, 12)).isTrue();
        }
    }
}
