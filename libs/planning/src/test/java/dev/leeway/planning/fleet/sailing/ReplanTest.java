package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.after;
import static dev.leeway.planning.fleet.sailing.Copies.renamed;
import static dev.leeway.planning.fleet.sailing.Copies.sick;
import static dev.leeway.planning.fleet.sailing.Copies.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import dev.leeway.planning.fleet.sailing.SailingReferee.Broken;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A new plan changes what it must, before the vessels leave and after. */
class ReplanTest {
    private static final List<News> AT_SEA = List.of(
            News.STORM,
            News.NEW_FAILURE,
            News.HOLE_IN_THE_FORECAST,
            News.VESSEL_HELD,
            News.TECHNICIANS_MISSING,
            News.JOB_BLOCKED);

    private final Seeds seeds = new Seeds();

    @Test
    void withNothingNewThePlanStands() {
        seeds.check(40, seed -> {
            SailingRequest request = Mornings.large(seed);
            SailingPlan plan = Seeds.firstDraft(seed);
            SailingPlan again = Seeds.draft(after(request, plan));
            assertThat(again.trips()).isEqualTo(plan.trips());
            assertThat(again.changes()).isEmpty();
            SailingRequest later = atSea(request, plan, 0.7 + seed % 11);
            Seeds.assertStands(plan, Seeds.draft(later), "at sea at " + later.from());
            assertThat(Sailing.faults(new Desk(later.terms()), later))
                    .as("faults at sea")
                    .isEmpty();
        });
    }

    @Test
    void withNothingNewAThoroughPlanStands() {
        seeds.check(20, seed -> {
            SailingRequest request = seed % 2 == 0 ? Mornings.small(seed) : Mornings.named(seed);
            SailingPlan plan = Seeds.plan(request);
            assertThat(Seeds.plan(after(request, plan)).trips()).isEqualTo(plan.trips());
            assertThat(Seeds.draft(after(request, plan)).trips()).isEqualTo(plan.trips());
        });
    }

    @Test
    void aSickTechnicianWithAFitSpareChangesOnlyThatName() {
        seeds.check(40, seed -> {
            SailingRequest request = Mornings.large(3 * seed + 2);
            SailingPlan plan = Seeds.firstDraft(3 * seed + 2);
            List<String> sailing =
                    plan.trips().stream().flatMap(trip -> trip.names().stream()).toList();
            if (sailing.isEmpty()) {
                return;
            }
            String name = sailing.get(seed % sailing.size());
            SailingRequest sick = sick(request, name);
            List<List<String>> swaps = plan.ashore().stream()
                    .map(spare -> renamed(plan.trips(), name, spare.name()))
                    .filter(trips -> SailingReferee.check(sick, trips).isEmpty())
                    .map(Seeds::manifest)
                    .toList();
            SailingPlan next = Seeds.draft(after(sick, plan));
            if (!swaps.isEmpty()) {
                assertThat(swaps.contains(Seeds.manifest(next.trips())))
                        .as("%s is sick, and %s", name, next.changes())
                        .isTrue();
            }
            assertThat(next.changes()).isNotEmpty();
            seeds.note("a fit spare", !swaps.isEmpty());
            seeds.note("no fit spare", swaps.isEmpty());
        });
        seeds.assertEachCameUp(3);
    }

    @Test
    void faultsAreFoundJustWhereTheRefereeFindsThemAndTheNextDraftHasNone() {
        seeds.check(40, seed -> {
            SailingRequest request = Mornings.large(seed);
            SailingPlan plan = Seeds.firstDraft(seed);
            var desk = new Desk(request.terms());
            var random = new SplittableRandom(seed);
            for (News news : News.values()) {
                SailingRequest next = after(news.befall(request, random), plan);
                List<Broken> broken = SailingReferee.check(next, plan.trips());
                List<String> faults = Sailing.faults(desk, next);
                assertThat(faults.isEmpty())
                        .as("after %s, %s against the referee's %s", news, faults, broken)
                        .isEqualTo(broken.isEmpty());
                assertThat(SailingReferee.check(next, Sailing.draft(desk, next)))
                        .as("the draft after %s", news)
                        .isEmpty();
                seeds.note(news + " does no harm", broken.isEmpty());
                if (news != News.NEW_FAILURE) {
                    seeds.note(news + " breaks the plan", !broken.isEmpty());
                }
            }
        });
        seeds.assertEachCameUp(1);
    }

    /** So many hours into the shift, with all on time. */
    private static SailingRequest atSea(SailingRequest request, SailingPlan plan, double hours) {
        Instant now = Collections.max(List.of(request.from(), new Facts(request).time(hours)));
        var made = new TreeMap<String, Integer>();
        for (Trip trip : plan.trips()) {
            if (trip.depart().isBefore(now) || request.atSea().containsKey(trip.vessel())) {
                made.put(trip.vessel(), (int) trip.stops().stream()
                        .filter(stop -> stop.time().isBefore(now))
                        .count());
            }
        }
        return request.toBuilder().after(plan).from(now).atSea(made).build();
    }

    /** One vessel has not yet made the stop that it should have made last. */
    private static SailingRequest late(SailingRequest request, SailingRequest earlier, SplittableRandom random) {
        var made = new TreeMap<>(request.atSea());
        if (!made.isEmpty()) {
            String vessel = List.copyOf(made.keySet()).get(random.nextInt(made.size()));
            made.put(vessel, Math.max(earlier.atSea().getOrDefault(vessel, 0), made.get(vessel) - 1));
        }
        return with(request, "atSea", made);
    }

    @Test
    void atSeaThePastIsKeptNobodyJoinsAndEveryTeamIsFetched() {
        seeds.check(50, seed -> sailThroughNews(Mornings.large(seed), Seeds.firstDraft(seed), seed, Sailing::draft));
        seeds.assertEachCameUp(3);
    }

    @Test
    void aThoroughPlanKeepsTheRulesAtSeaToo() {
        seeds.check(20, seed -> {
            SailingRequest request = seed % 2 == 0 ? Mornings.small(seed) : Mornings.named(seed);
            sailThroughNews(request, Seeds.plan(request), seed, SailingPlanner::plan);
        });
    }

    private void sailThroughNews(
            SailingRequest first,
            SailingPlan morning,
            int seed,
            BiFunction<Desk, SailingRequest, SailingPlan> planner) {
        var random = new SplittableRandom(seed);
        var desk = new Desk(first.terms());
        SailingRequest request = first;
        SailingPlan plan = morning;
        for (double hour = random.nextDouble(0.2, 4); hour < 9; hour += random.nextDouble(1, 4)) {
            SailingRequest now = atSea(request, plan, hour);
            News news = AT_SEA.get(Math.min(random.nextInt(AT_SEA.size()), random.nextInt(AT_SEA.size())));
            boolean late = random.nextInt(3) == 0;
            request = late ? late(now, request, random) : news.befall(now, random);
            SailingPlan next = planner.apply(desk, request);
            String what =
                    String.format(Locale.ROOT, "%s at hour %.2f with %s", late ? "late" : news, hour, request.atSea());
            assertThat(SailingReferee.check(request, next)).as(what).isEmpty();
            assertAsSafeAsCanBe(request, next, what);
            Map<String, String> vessels = SailingReferee.vesselByJob(next.trips());
            Map<String, Double> hours = plan.drops().stream().collect(Collectors.toMap(Stop::job, Stop::hours));
            seeds.note("a late vessel", late && !next.trips().equals(plan.trips()));
            seeds.note(
                    "a team is fetched early",
                    next.drops().stream()
                            .anyMatch(drop -> drop.time().isBefore(now.from())
                                    && drop.hours() < hours.getOrDefault(drop.job(), 0.0)));
            seeds.note(
                    "a vessel at sea takes a new failure",
                    vessels.keySet().stream()
                            .anyMatch(job -> job.startsWith("NEW")
                                    && !hours.containsKey(job)
                                    && now.atSea().containsKey(vessels.get(job))));
            plan = next;
        }
    }

    /** A vessel at sea stays out in bad weather only if fetching its teams at once would not get it home before. */
    private static void assertAsSafeAsCanBe(SailingRequest request, SailingPlan plan, String what) {
        var facts = new Facts(request);
        double now = facts.at(request.from());
        for (Trip trip : plan.trips()) {
            int made = request.atSea().getOrDefault(trip.vessel(), 0);
            if (made == 0 || made == trip.stops().size()) {
                continue;
            }
            Boat boat = facts.boat(trip.vessel());
            Stop at = trip.stops().get(made - 1);
            double atOnce = Math.max(now, facts.at(at.time()) + boat.type().dockHours());
            for (Stop next : trip.stops().subList(made, trip.stops().size())) {
                atOnce += boat.hoursFor(facts.km(at.asset(), next.asset()))
                        + boat.type().dockHours();
                at = next;
            }
            double lastEnd = facts.at(at.time()) + boat.type().dockHours() - SailingReferee.ROUNDING;
            double back = facts.at(trip.back()) - SailingReferee.ROUNDING;
            double home = atOnce + boat.hoursFor(facts.kmFromHome(boat, at.asset()));
            boolean safe = facts.isWithin(boat.atWork(), now, lastEnd)
                    && facts.isWithin(boat.underWay(), lastEnd + 2 * SailingReferee.ROUNDING, back)
                    && back <= facts.length;
            boolean couldBe = facts.isWithin(boat.atWork(), now, home)
                    && facts.isWithin(boat.underWay(), now, home)
                    && home <= facts.length;
            assertThat(safe || !couldBe)
                    .as("%s: %s could be home by hour %.2f, not %.2f", what, boat.name(), home, back)
                    .isTrue();
            if (!safe) {
                assertThat(plan.warnings())
                        .as("%s: the warning for %s", what, boat.name())
                        .anyMatch(each -> each.contains(boat.name()));
            }
        }
    }
}
