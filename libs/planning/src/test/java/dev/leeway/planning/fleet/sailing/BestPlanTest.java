package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.orders;
import static dev.leeway.planning.fleet.sailing.Copies.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On mornings that are small enough to enumerate, the plan is the best that there is. */
class BestPlanTest {
    static final int SMALL = 200;
    static final int NAMED = 100;

    private final Seeds seeds = new Seeds();

    private static SailingPlan assertBest(SailingRequest request, double best) {
        SailingPlan plan = Seeds.plan(request);
        assertThat(plan.value() - plan.tripCost()).as("value less trip cost").isCloseTo(best, within(0.01));
        assertThat(plan.bound()).as("bound").isGreaterThanOrEqualTo(best - 0.01);
        return plan;
    }

    @ParameterizedTest
    @CsvSource({"1, 20859.26", "2, 27967.18"})
    void theReferenceMorningHasItsKnownValue(int vessels, double expected) {
        assertBest(GridFarm.morning(vessels), expected);
    }

    @Test
    void equalsTheEnumeration() {
        seeds.check(SMALL, seed -> {
            SailingRequest request = Mornings.small(seed);
            SailingPlan plan = assertBest(request, new Enumeration(request).best());
            note(plan);
            seeds.note("five jobs or more are done", plan.drops().size() >= 5);
            seeds.note(
                    "two bases",
                    plan.trips().stream().map(Trip::base).distinct().count() > 1);
            seeds.note(
                    "two types",
                    plan.trips().stream().map(Trip::vesselType).distinct().count() > 1);
            seeds.note(
                    "no coordinates",
                    request.terms().farm().layout().isEmpty() && !plan.trips().isEmpty());
        });
        seeds.assertEachCameUp(10);
    }

    @Test
    void equalsTheEnumerationOfTeams() {
        seeds.check(NAMED, seed -> {
            SailingRequest request = Mornings.named(seed);
            note(assertBest(request, new Enumeration(request).best()));
        });
        seeds.assertEachCameUp(3);
    }

    private void note(SailingPlan plan) {
        seeds.note("several vessels sail", plan.trips().size() > 1);
        seeds.note(
                "some jobs are left", !plan.leftOut().isEmpty() && !plan.trips().isEmpty());
        seeds.note(
                "technicians are dropped again",
                plan.drops().stream().mapToInt(Stop::technicians).sum()
                        > plan.trips().stream().mapToInt(Trip::technicians).sum());
    }

    @Test
    void anUrgentJobIsDoneWheneverItCanBeWithTheBestOfTheRest() {
        seeds.check(40, seed -> {
            SailingRequest plain = Mornings.small(seed);
            WorkOrder least = Collections.min(plain.orders(), Comparator.comparing(WorkOrder::value));
            var all = new Enumeration(plain);
            double best = all.best(vessels -> vessels.containsKey(least.id())).orElse(all.best());
            assertBest(orders(plain, order -> order == least ? with(order, "priority", Priority.URGENT) : order), best);
            seeds.note("it costs something", best < all.best() - 1);
        });
        seeds.assertEachCameUp(5);
    }

    @Test
    void isTheBestOfThePlansThatKeepAMove() {
        seeds.check(40, seed -> {
            SailingRequest plain = Mornings.small(seed);
            String vessel =
                    seed % 4 == 0 ? null : new Facts(plain).boats.getLast().name();
            var all = new Enumeration(plain);
            OptionalDouble kept = all.best(vessels -> Objects.equals(vessels.get("WO01"), vessel));
            SailingRequest moved =
                    plain.toBuilder().move(new Move("WO01", vessel, null, null)).build();
            if (kept.isPresent()) {
                assertBest(moved, kept.getAsDouble());
            } else {
                Seeds.plan(moved);
            }
            seeds.note("it costs something", kept.isPresent() && kept.getAsDouble() < all.best() - 1);
            seeds.note("it cannot be kept", kept.isEmpty());
        });
        seeds.assertEachCameUp(3);
    }
}
