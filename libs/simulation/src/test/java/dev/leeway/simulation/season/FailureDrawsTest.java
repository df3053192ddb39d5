package dev.leeway.simulation.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FailureDrawsTest {
    private static final Instant START = Instant.parse("2024-03-01T07:00:00Z");

    private static Task task(String id, double perYear) {
        return new Task(id, Task.Kind.CORRECTIVE, perYear, 2, 6, 2, 0, 0, 0, false, false);
    }

    private static List<Failure> draw(List<String> turbines, int days, int run, Task... tasks) {
        var farm = new Farm(
                "draws",
                turbines,
                new Production(List.of(new PowerPoint(0, 0), new PowerPoint(25, 2500)), 100, 100, List.of()),
                Farm.Overlap.MERGE,
                ZoneOffset.UTC,
                new Shifts(LocalTime.of(7, 0), 12, false),
                List.of(new Base("port", 30, 0, 12, 0, Map.of("ctv", 1))),
                List.of(new VesselType("ctv", Hire.allYear(0), 20, 12, 0, 0, 0, 2, 20, List.of(), true, false, false)),
                List.of(tasks));
        return FailureDraws.of(farm, START, START.plus(Duration.ofDays(days)), 5, run);
    }

    private static List<Failure> ofTask(List<Failure> failures, String task) {
        return failures.stream().filter(each -> each.task().equals(task)).toList();
    }

    @Test
    void eachTurbinesCountIsPoisson() {
        int turbines = 4000;
        for (double rate : new double[] {0.1, 3}) {
            List<Failure> failures = draw(TurbineNames.numbered(turbines), 365, 0, task("a", rate));
            double squares =
                    failures.stream()
                            .collect(Collectors.groupingBy(Failure::turbine, Collectors.counting()))
                            .values()
                            .stream()
                            .mapToDouble(count -> (double) count * count)
                            .sum();
            double mean = (double) failures.size() / turbines;
            assertThat(mean).isCloseTo(rate, within(4 * Math.sqrt(rate / turbines)));
            assertThat((squares / turbines - mean * mean) / mean).isCloseTo(1, within(0.1));
            assertThat(failures).isSortedAccordingTo(Comparator.comparing(Failure::time));
        }
    }

    @Test
    void aChangeToOneTaskLeavesTheOthersFailures() {
        List<String> turbines = TurbineNames.numbered(20);
        List<Failure> before = draw(turbines, 365, 0, task("a", 3), task("b", 3));
        List<Failure> after = draw(turbines, 365, 0, task("new", 1), task("b", 6), task("a", 3));
        assertThat(ofTask(after, "a")).isNotEmpty().isEqualTo(ofTask(before, "a"));
        assertThat(ofTask(after, "b")).hasSizeGreaterThan(ofTask(before, "b").size());
        assertThat(before).extracting(Failure::time).doesNotHaveDuplicates();
    }

    @Test
    void anotherTurbineLeavesTheOthersFailures() {
        assertThat(draw(List.of("new", "B", "A"), 365, 0, task("a", 9)))
                .filteredOn(each -> !each.turbine().equals("new"))
                .isNotEmpty()
                .isEqualTo(draw(List.of("A", "B"), 365, 0, task("a", 9)));
    }

    @Test
    void aLongerSeasonStartsWithTheSameFailuresAndAnotherRunHasOthers() {
        List<String> turbines = TurbineNames.numbered(50);
        List<Failure> month = draw(turbines, 30, 0, task("a", 5));
        assertThat(draw(turbines, 900, 0, task("a", 5)))
                .filteredOn(each -> each.time().isBefore(START.plus(Duration.ofDays(30))))
                .isEqualTo(month);
        assertThat(draw(turbines, 30, 1, task("a", 5))).doesNotContainAnyElementsOf(month);
    }
}
