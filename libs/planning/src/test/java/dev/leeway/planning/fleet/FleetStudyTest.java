package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.Workload;
import dev.leeway.simulation.season.Scenarios;
import dev.leeway.simulation.season.Seasons;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FleetStudyTest {
    private static final Instant START = Instant.parse("2024-01-01T07:00:00Z");
    private static final BatchRunner RUNNER = new LocalRunner(Backend.SCALAR);
    private static final List<Reading> READINGS =
            RandomSeason.weather(new SplittableRandom(5), START.minus(Duration.ofDays(730)), START);
    private static final Farm FARM = new Farm(
            "study",
            TurbineNames.numbered(12),
            new Production(
                    List.of(new PowerPoint(3, 0), new PowerPoint(12, 5000), new PowerPoint(25, 5000)),
                    90,
                    80,
                    List.of()),
            Farm.Overlap.ADD,
            ZoneOffset.UTC,
            new Shifts(LocalTime.of(7, 0), 24, false),
            List.of(new Base("port", 40, 200_000, 20, 0, Map.of("small", 2, "hardy", 1))),
            List.of(vessel("small", 200_000, 1.8), vessel("hardy", 2_500_000, 4)),
            List.of(
                    new Task("service", Task.Kind.PREVENTIVE, 12, 18, 6, 3, 0, 5000, 60_000, false, false),
                    new Task("reset", Task.Kind.CORRECTIVE, 6, 3, 6, 2, 0, 0, 20_000, false, false)));

    private static VesselType vessel(String id, double cost, double maxWaveM) {
        return new VesselType(id, Hire.allYear(cost), 25, 8, 10, 20, 0.25, maxWaveM, 25, List.of(), true, false, false);
    }

    private static StudyResult study(double minAvailability, BatchRunner runner) {
        return FleetStudy.run(StudyRequest.of(FARM, READINGS, 200, minAvailability), runner, Progress.NONE);
    }

    @Test
    void choosesTheFleetThatTryingThemAllWouldChooseWhateverTheThreads() {
        var all = new ArrayList<Candidate>();
        for (int fleet = 0; fleet < 6; fleet++) {
            all.add(new Candidate(
                    Fleet.parse("port:small=" + fleet % 3 + ",port:hardy=" + fleet / 3, FARM), Tuning.DEFAULT));
        }
        var trials = new Trials(StudyRequest.of(FARM, READINGS, 1, 0).seasons(1), Policy.DEFAULT, RUNNER, 0);
        Trial best = Collections.min(trials.run(all, 5000, 200), Comparator.comparingDouble(Trial::meanCost));

        StudyResult result = study(0, RUNNER);
        assertThat(result.fleet()).isEqualTo(best.candidate().fleet().text()).isEqualTo("port:small=1");
        assertThat(result.alternatives()).extracting(Alternative::expectedCost).isSorted();
        Alternative chosen = result.alternatives().getFirst();
        assertThat(List.of(
                        chosen.p10(),
                        chosen.confidenceInterval().getFirst(),
                        chosen.expectedCost(),
                        chosen.confidenceInterval().getLast(),
                        chosen.p90()))
                .isSorted();
        assertThat(chosen.foresightCost()).isBetween(1.0, 0.2 * chosen.expectedCost());
        assertThat(study(0, new LocalRunner(Backend.SCALAR, 1))).isEqualTo(result);
    }

    @Test
    void aLeastAvailabilityBuysAHardierVesselOrIsRefusedWithTheMostThatCanBeHad() {
        StudyResult result = study(0.982, RUNNER);
        assertThat(result.fleet()).contains("hardy");
        assertThat(result.alternatives()).allMatch(each -> each.availability() >= 0.982);
        assertThatThrownBy(() -> study(0.9999, RUNNER))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("--min-availability", "the most is", "hardy");
    }

    @Test
    void theProgrammeProvesItsGapAndCostsLessThanRunningBlind() {
        var request =
                new StudyRequest(FARM, History.of(FARM, READINGS), START, StudyRequest.Method.MILP, 2, 0, 1, 0.01, 600);
        StudyResult result = FleetStudy.run(request, RUNNER, Progress.NONE);
        assertThat(result.fleet()).isEqualTo("port:small=1");
        assertThat(result.gap()).isBetween(0.0, 0.010001);
        assertThat(result.alternatives().getFirst().foresightCost()).isPositive();
    }

    @Test
    void aPlanRecommendsAnotherFleetOnlyWhenOneIsClearlyBetter() {
        assertThat(plan("port:small=1").recommendation()).isNull();
        Plan.Recommendation advice = Objects.requireNonNull(plan("port:small=2").recommendation());
        assertThat(advice.fleet().text()).isEqualTo("port:small=1");
        assertThat(advice.saving()).isBetween(100_000.0, 200_000.0);
    }

    @Test
    void aLaterPlanSimulatesOnlyIfTheFarmIsNotAsPlanned() {
        SeasonTerms terms =
                SeasonTerms.of(FARM, Fleet.parse("port:small=1", FARM), Policy.PRICED, START, 365, READINGS, 90);
        DeskState state = new Desk(terms).start().state();
        List<Double> rates =
                FARM.failureRates().stream().map(rate -> 1.1 * rate).toList();
        var batches = new AtomicInteger();
        BatchRunner counting = new BatchRunner() {
            @Override
            public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
                batches.incrementAndGet();
                return RUNNER.run(workload, tasks);
            }
        };

        for (var trigger : List.of(PlanRequest.Trigger.CALENDAR, PlanRequest.Trigger.BACKLOG)) {
            assertThat(Replanner.retune(new PlanRequest(terms, state, rates, trigger), counting)
                            .failureRates())
                    .isEqualTo(rates);
        }
        assertThat(batches).hasValue(0);

        Replanner.retune(new PlanRequest(terms, state, rates, PlanRequest.Trigger.FAILURE_RATE), counting);
        assertThat(batches).hasPositiveValue();
    }

    private static Plan plan(String fleet) {
        SeasonTerms terms = SeasonTerms.of(FARM, Fleet.parse(fleet, FARM), Policy.PRICED, START, 365, READINGS, 90);
        var request = new PlanRequest(
                terms, new Desk(terms).start().state(), FARM.failureRates(), PlanRequest.Trigger.SEASON_START);
        Plan plan = Replanner.plan(request, RUNNER);
        assertThat(plan.tuning()).isEqualTo(Replanner.retune(request, RUNNER).tuning());
        return plan;
    }

    @Test
    void scenariosKeepTheTimeOfYearAndTheFailureRate() {
        Seasons seasons = StudyRequest.of(FARM, READINGS, 1, 0).seasons(1);
        var scenarios = new Scenarios(seasons);
        Scenario scenario = scenarios.blank();
        int failures = 0;
        for (int k = 0; k < 200; k++) {
            failures += scenarios.draw(k, scenario).failures;
            for (int day = 0; day < 365; day += 30) {
                int drawn = LocalDate.ofEpochDay(seasons.history().days()[scenario.source[day]])
                        .getDayOfYear();
                assertThat(Math.floorMod(drawn - (day + 1) + 12, 365)).isLessThanOrEqualTo(24);
            }
        }
        assertThat(failures / 200.0).isCloseTo(72, within(2.0));
    }
}
