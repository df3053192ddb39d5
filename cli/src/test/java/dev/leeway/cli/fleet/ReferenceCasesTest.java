package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.Progress;
import dev.leeway.core.RealData;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BoundResult;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.planning.fleet.Replanner;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.Backtest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The values that separate programs computed for the two reference farms. */
class ReferenceCasesTest {
    private static final Map<String, SeasonFacts> LOADED = new HashMap<>();

    private static SeasonFacts season(String name) {
        boolean small = name.equals("small");
        Path weather = RealData.file("metocean-44014.csv");
        return LOADED.computeIfAbsent(
                name,
                _ -> SeasonFacts.of(
                        FarmFile.read(Source.of(RealData.referenceCase("farm-" + name + ".yaml")), ReadOptions.DEFAULT)
                                .value(),
                        WeatherFiles.read(List.of(Source.of(weather)), ReadOptions.DEFAULT, 80)
                                .value(),
                        Source.of(RealData.referenceCase(small ? "failures-small.csv" : "failures-2017.csv")),
                        ReadOptions.DEFAULT,
                        Instant.parse(small ? "2016-03-01T07:00:00Z" : "2017-01-01T07:00:00Z"),
                        small ? 60 : 730,
                        _ -> {}));
    }

    private static BoundResult bound(String name, @Nullable String fleet, double gap) {
        SeasonFacts facts = season(name);
        Fleet given = fleet == null ? null : Fleet.parse(fleet, facts.farm());
        List<Failure> failures = Objects.requireNonNull(facts.recorded());
        return FleetBound.solve(
                new BoundRequest(facts.farm(), given, facts.weather(), failures, gap, 600), Progress.NONE);
    }

    private static double cost(String name, String fleet, Policy policy) {
        SeasonFacts facts = season(name);
        SeasonTerms terms =
                facts.terms(Fleet.parse(fleet, facts.farm()), policy, SeasonTerms.DEFAULT_REPLAN_DAYS, _ -> {});
        var runner = new LocalRunner(Backend.SCALAR);
        return Backtest.of(terms, facts.weather(), facts.recorded(), 1)
                .run(policy, request -> Replanner.retune(request, runner), Progress.NONE, null)
                .totalCost();
    }

    @ParameterizedTest
    @CsvSource({"small,0,27", "small,1,44", "125,0,520", "125,1,608", "125,2,455", "125,3,662"})
    void shiftsFitToSail(String farm, int type, long shifts) {
        assertThat(season(farm).weather().stream()
                        .filter(each -> each.calmHours().get(type) > 0)
                        .count())
                .isEqualTo(shifts);
    }

    @ParameterizedTest
    @CsvSource({
        "small,near:ctv,12,4", "small,near:ses,23,6", "small,far:ctv,10,4", "small,far:ses,21,6",
        "125,B1:V1,5,2", "125,B1:V2,5,2", "125,B1:V3,45,17", "125,B1:V4,98,17"
    })
    void patterns(String name, String pair, int all, int maximal) {
        Farm farm = FarmFile.read(Source.of(RealData.referenceCase("farm-" + name + ".yaml")), ReadOptions.DEFAULT)
                .value();
        Route route = Fleet.parse(pair + "=1", farm).routes(farm).getFirst();
        assertThat(route.patterns(12, 1000).orElseThrow())
                .hasSize(all)
                .filteredOn(pattern -> route.isMaximal(pattern, 12))
                .hasSize(maximal);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void costWithNoVessel(Policy policy) {
        assertThat(cost("small", "none", policy)).isCloseTo(4_834_367.85, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({",far:ses=1,622131.11", "far:ctv=1,far:ctv=1,641129.22", "near:ses=1,near:ses=1,654231.33"})
    void optimaOfTheSmallFarm(@Nullable String given, String fleet, double optimum) {
        BoundResult result = bound("small", given, 0);
        assertThat(result.fleet()).isEqualTo(fleet);
        assertThat(result.bestCost()).isCloseTo(optimum, within(0.005));
        assertThat(result.lowerBound()).isCloseTo(optimum, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"B1:V3=3,17585967", "B1:V3=4,17969264", "'B1:V3=3,B1:V1=1',17615573"})
    void linearRelaxations(String fleet, double relaxation) {
        assertThat(bound("125", fleet, 0.5).relaxation()).isCloseTo(relaxation, within(0.501));
    }

    @Test
    void theBracketOfAYearHoldsItsIntegerOptimum() {
        BoundResult result = bound("125", "B1:V3=4", 0.01);
        assertThat(result.lowerBound()).isBetween(0.99 * result.bestCost(), 18_232_602.0);
        assertThat(result.bestCost()).isBetween(18_220_401.0, 1.002 * 18_232_602);
    }

    @Test
    void policiesAgainstTheRelaxation() {
        double relaxation = 17_969_264;
        assertThat(cost("125", "B1:V3=4", Policy.REPAIRS_FIRST) / relaxation).isCloseTo(1.082, within(0.0005));
        assertThat(cost("125", "B1:V3=4", Policy.PRICED)).isBetween(18_220_401.0, 1.03 * relaxation);
        assertThat(cost("125", "B1:V3=4", Policy.THESIS) / relaxation).isBetween(1.03, 1.082);
    }
}
