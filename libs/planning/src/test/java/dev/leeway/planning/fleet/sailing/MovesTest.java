package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.after;
import static dev.leeway.planning.fleet.sailing.Copies.plus;
import static dev.leeway.planning.fleet.sailing.Copies.renamed;
import static dev.leeway.planning.fleet.sailing.Copies.storm;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A planner's move is made and nothing else, or is refused for a true reason. */
class MovesTest {
    private final Seeds seeds = new Seeds();

    /** Empty if it is refused. */
    private Optional<SailingPlan> attempt(Desk desk, SailingRequest request, Move move, Consumer<String> refused) {
        try {
            SailingPlan plan = Sailing.move(desk, request, move);
            assertThat(SailingReferee.check(request.toBuilder().move(move).build(), plan))
                    .as(move.inWords())
                    .isEmpty();
            assertThat(PaperReferee.isKept(move, plan.trips()))
                    .as(move.inWords() + " has taken effect")
                    .isTrue();
            if (move.technician() == null) {
                assertThat(SailingReferee.vesselByJob(plan.trips()))
                        .as(move.inWords())
                        .isEqualTo(wanted(request, move));
            } else {
                var others = new TreeMap<>(SailingReferee.vesselByJob(plan.trips()));
                others.keySet()
                        .removeIf(job -> job.equals(move.job())
                                && !SailingReferee.vesselByJob(request.previous())
                                        .containsKey(job));
                assertThat(others).as(move.inWords()).isEqualTo(SailingReferee.vesselByJob(request.previous()));
            }
            seeds.note(kind(move) + " is made", true);
            return Optional.of(plan);
        } catch (BadInputException refusal) {
            seeds.note(kind(move) + " is refused", true);
            refused.accept(move.inWords() + " is refused: " + refusal.getMessage());
            return Optional.empty();
        }
    }

    private static String kind(Move move) {
        return move.technician() == null ? "a job's move" : "a technician's move";
    }

    /** The vessel of each job once a job has moved. */
    private static Map<String, String> wanted(SailingRequest request, Move move) {
        Map<String, String> vessels = SailingReferee.vesselByJob(request.previous());
        vessels.compute(move.job(), (_, _) -> move.vessel());
        return vessels;
    }

    private static <T> T any(SplittableRandom random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private static Move anyMove(SplittableRandom random, SailingRequest request, SailingPlan plan) {
        String job = any(random, request.orders()).id();
        List<Stop> named =
                plan.drops().stream().filter(drop -> !drop.names().isEmpty()).toList();
        if (named.isEmpty() || random.nextBoolean()) {
            return new Move(
                    job,
                    random.nextInt(4) == 0
                            ? null
                            : any(random, new Facts(request).boats).name(),
                    null,
                    null);
        }
        Stop drop = any(random, named);
        String person = any(random, request.crew()).name();
        return switch (random.nextInt(3)) {
            case 0 -> new Move(null, null, any(random, drop.names()), null);
            case 1 -> new Move(drop.job(), null, person, null);
            default -> new Move(drop.job(), null, person, any(random, drop.names()));
        };
    }

    @Test
    void chainsOfMovesBreakNoRuleAndTheNextDraftKeepsThem() {
        seeds.check(40, seed -> {
            var random = new SplittableRandom(seed);
            SailingRequest request = Mornings.large(seed);
            var desk = new Desk(request.terms());
            SailingPlan plan = Seeds.firstDraft(seed);
            for (int m = 0; m < 15; m++) {
                Move move = anyMove(random, request, plan);
                Optional<SailingPlan> moved = attempt(desk, after(request, plan), move, _ -> {});
                if (moved.isPresent()) {
                    plan = moved.get();
                    request = request.toBuilder().move(move).build();
                }
            }
            Seeds.assertStands(plan, Seeds.draft(after(request, plan)), "in the draft after the moves");
            Seeds.draft(after(storm(request, 8, 12), plan));
        });
        seeds.assertEachCameUp(10);
    }

    @Test
    void aJobsMoveIsRefusedOnlyIfNoOrderOfStopsAllowsIt() {
        seeds.check(60, seed -> assertRefusalsAreTrue(Mornings.small(seed)));
        seeds.assertEachCameUp(30);
    }

    @Test
    void aJobsMoveIsRefusedOnlyIfNoTeamsAllowIt() {
        seeds.check(40, seed -> assertRefusalsAreTrue(Mornings.named(seed)));
        seeds.assertEachCameUp(20);
    }

    private void assertRefusalsAreTrue(SailingRequest first) {
        var all = new Enumeration(first);
        var desk = new Desk(first.terms());
        SailingRequest request = after(first, Seeds.draft(first));
        for (WorkOrder order : request.orders()) {
            for (String vessel : plus(desk.vessels(), null)) {
                var move = new Move(order.id(), vessel, null, null);
                Map<String, String> wanted = wanted(request, move);
                if (!wanted.equals(SailingReferee.vesselByJob(request.previous()))) {
                    attempt(
                            desk,
                            request,
                            move,
                            why -> assertThat(all.best(wanted::equals)).as(why).isEmpty());
                }
            }
        }
    }

    @Test
    void someoneAshoreMayTakeAPlaceIfTheRefereeAllowsIt() {
        seeds.check(40, seed -> {
            SailingRequest first = Mornings.large(3 * seed + 1);
            SailingPlan plan = Seeds.firstDraft(3 * seed + 1);
            SailingRequest request = after(first, plan);
            var desk = new Desk(first.terms());
            var random = new SplittableRandom(seed);
            List<Stop> named = plan.drops().stream()
                    .filter(drop -> !drop.names().isEmpty())
                    .toList();
            for (int m = 0; m < 6 && !named.isEmpty() && !plan.ashore().isEmpty(); m++) {
                Stop drop = any(random, named);
                var move = new Move(drop.job(), null, any(random, plan.ashore()).name(), any(random, drop.names()));
                List<Trip> swapped = renamed(plan.trips(), move.replaces(), move.technician());
                attempt(
                                desk,
                                request,
                                move,
                                why -> assertThat(SailingReferee.check(first, swapped))
                                        .as(why)
                                        .isNotEmpty())
                        .ifPresent(moved -> assertThat(Facts.one(
                                                moved.drops(),
                                                each -> each.job().equals(move.job()))
                                        .names())
                                .as(move.inWords())
                                .doesNotContain(move.replaces()));
            }
        });
        seeds.assertEachCameUp(10);
    }
}
