package dev.leeway.planning.fleet;

import static dev.leeway.planning.fleet.PlainFarm.repair;
import static dev.leeway.planning.fleet.PlainFarm.vessel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.core.Progress;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fleet studies on farms whose best fleet is plain, but not to a short or a one-step search. */
class FleetSearchTest {
    private static StudyResult study(Farm farm, int years, int scenarios) {
        var request = new StudyRequest(
                farm,
                History.of(farm, PlainFarm.CALM),
                PlainFarm.START,
                StudyRequest.Method.SIMULATION,
                scenarios,
                0,
                1,
                0.01,
                60,
                years);
        return FleetStudy.run(request, new LocalRunner(Backend.SCALAR), Progress.NONE);
    }

    private static Farm farm(int turbines, List<VesselType> vessels, List<Task> tasks) {
        return PlainFarm.of(turbines, Farm.Overlap.MERGE, vessels, tasks, Map.of());
    }

    @Test
    void figuresAreOfOneYearHoweverLongTheRuns() {
        Farm farm = farm(
                10, List.of(vessel("boat", Hire.allYear(500_000), 12)), List.of(repair("repair", 10, 4, 10_000, 100)));

        StudyResult result = study(farm, 0, 500);

        Alternative best = result.alternatives().getFirst();
        assertThat(result.years()).isEqualTo(5);
        assertThat(result.warnings()).isEmpty();
        assertThat(best.costs().vessels()).isCloseTo(500_000, within(1e-3));
        // A turbine runs 876 hours to each failure and then stands for 16, so 98.2 fail in a year.
        assertThat(best.simulatedCost()).isCloseTo(1_000_000 + 98.2 * 11_600, withinPercentage(1));
        assertThat(best.p90() - best.p10()).isCloseTo(2 * 1.2816 * 11_600 * Math.sqrt(95), withinPercentage(12));
        assertThat(best.expectedCost()).isCloseTo(best.simulatedCost() + best.afterSeason(), within(1e-3));
    }

    /** A dead turbine loses 876,000 a year, and two die each year. Over N years that averages N times as much. */
    @Test
    void runsAreLengthenedWhileTheWinnersBacklogGrows() {
        Farm farm = farm(
                200,
                List.of(vessel("crane", Hire.allYear(6_500_000), 12)),
                List.of(repair("gearbox", 0.01, 6, 100_000, 300_000)));

        StudyResult oneYear = study(farm, 1, 20);
        StudyResult chosen = study(farm, 0, 20);

        assertThat(oneYear.fleet()).isEqualTo("none");
        assertThat(chosen.fleet()).isEqualTo("port:crane=1");
        assertThat(chosen.years()).isEqualTo(10);
        assertThat(chosen.warnings()).singleElement().asString().contains("backlog of none", "lengthened to 10");
        assertThat(study(farm, 4, 20).warnings()).singleElement().asString().contains("Give more --years");
    }

    @Test
    void findsOneVesselForEachKindOfTaskAmongManyTypes() {
        List<Task> tasks = IntStream.range(0, 4)
                .mapToObj(kind -> repair("task" + kind, 3, 4, 0, 100))
                .toList();
        List<VesselType> vessels = new ArrayList<>(List.of(vessel("any", Hire.allYear(2_000_000), 12)));
        for (int kind = 0; kind < 4; kind++) {
            for (int price = 4; price > 0; price--) {
                vessels.add(vessel("v" + kind + "-" + price, Hire.allYear(price * 200_000), 12, "task" + kind));
            }
        }

        assertThat(study(farm(10, vessels, tasks), 2, 6).fleet())
                .isEqualTo("port:v0-1=1,port:v1-1=1,port:v2-1=1,port:v3-1=1");
    }

    @Test
    void findsAMotherThatOnlyPaysWithHerDaughter() {
        var mother = new VesselType(
                "mother",
                Hire.allYear(900_000),
                12,
                12,
                0,
                0,
                0,
                2,
                25,
                List.of("rare"),
                true,
                true,
                false,
                null,
                0,
                null,
                null,
                List.of("daughter"),
                null,
                false,
                null);
        List<VesselType> vessels = List.of(
                vessel("boat", Hire.allYear(1_200_000), 12),
                mother,
                vessel("daughter", Hire.allYear(50_000), 8, "reset"));
        List<Task> tasks = List.of(repair("reset", 8, 2, 0, 100), repair("rare", 0.001, 2, 0, 100));

        StudyResult result = study(farm(10, vessels, tasks), 2, 6);

        assertThat(result.fleet()).isEqualTo("port:daughter=1,port:mother=1");
        assertThat(result.alternatives())
                .allMatch(
                        each -> each.fleet().contains("mother") || !each.fleet().contains("daughter"));
        assertThat(result.warnings()).anyMatch(each -> each.contains("does not cover a farm with 'daughterCraft'"));
    }
}
