package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.orders;
import static dev.leeway.planning.fleet.sailing.Copies.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The referee finds no rule broken on mornings that are too large to enumerate. */
class LargeMorningsTest {
    private final Seeds seeds = new Seeds();

    @Test
    void noDraftBreaksARule() {
        seeds.check(120, seed -> {
            SailingRequest request = Mornings.large(seed);
            SailingPlan plan = Seeds.firstDraft(seed);
            var facts = new Facts(request);
            note(
                    "a service vessel",
                    plan,
                    trip -> facts.boat(trip.vessel()).type().staysOffshore());
            note("a daughter craft", plan, trip -> facts.boat(trip.vessel()).mother() != null);
            note(
                    "a vessel that needs daylight",
                    plan,
                    trip -> facts.boat(trip.vessel()).type().daylight());
            note(
                    "a vessel with its own crew",
                    plan,
                    trip -> facts.boat(trip.vessel()).ownCrew());
            note(
                    "limits under way",
                    plan,
                    trip -> facts.boat(trip.vessel()).type().transit() != null);
            note("names", plan, trip -> !trip.names().isEmpty());
            note("a night", plan, _ -> !facts.firstShift);
            note(
                    "rough or unknown hours",
                    plan,
                    trip -> !facts.isWithin(facts.boat(trip.vessel()).atWork(), 0, facts.length));
            note(
                    "a vessel that is held for a time",
                    plan,
                    trip -> facts.isHeld(facts.boat(trip.vessel()), 0, facts.length));
            List<Job> done =
                    plan.drops().stream().map(drop -> facts.job(drop.job())).toList();
            seeds.note("part of a long job", plan.drops().stream().anyMatch(drop -> drop.hoursLeft() > 0));
            seeds.note("a priced job", done.stream().anyMatch(job -> job.order().value() == null));
            seeds.note(
                    "an urgent job", done.stream().anyMatch(job -> job.order().priority() == Priority.URGENT));
            seeds.note("a lift", done.stream().anyMatch(job -> facts.farm.isLift(job.task())));
            seeds.note("a cable", done.stream().anyMatch(job -> job.asset().endsWith("-cable")));
        });
        seeds.assertEachCameUp(3);
    }

    private void note(String what, SailingPlan plan, Predicate<Trip> sails) {
        seeds.note(what, plan.trips().stream().anyMatch(sails));
    }

    @Test
    void aThoroughPlanBreaksNoRuleAndItsBoundHoldsForTheDraftToo() {
        seeds.check(3, seed -> {
            SailingRequest request = orders(
                    Mornings.large(seed),
                    order -> order.priority() == Priority.URGENT && seed % 2 == 0
                            ? with(order, "priority", Priority.HIGH)
                            : order);
            SailingPlan plan = Seeds.plan(request);
            SailingPlan draft = Seeds.draft(request);
            assertThat(plan.bound()).isNotNull();
            // The bound is for plans that do the urgent jobs, and a draft may not have found room for them all.
            if (request.orders().stream().noneMatch(order -> order.priority() == Priority.URGENT)) {
                assertThat(plan.bound()).isGreaterThanOrEqualTo(draft.value() - draft.tripCost() - 0.01);
            }
            seeds.note(
                    "an outlook",
                    plan.outlook().stream().anyMatch(day -> !day.work().isEmpty()));
        });
        seeds.assertEachCameUp(1);
    }

    @Test
    void theSameRequestGivesTheSamePlan() {
        seeds.check(10, seed -> assertThat(Seeds.firstDraft(seed)).isEqualTo(Seeds.draft(Mornings.large(seed))));
        seeds.check(
                1,
                seed -> assertThat(Seeds.plan(Mornings.large(seed + 7)))
                        .isEqualTo(Seeds.plan(Mornings.large(seed + 7))));
    }
}
