package dev.leeway.planning.fleet.sailing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import dev.leeway.planning.fleet.sailing.SailingReferee.Broken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a check on many seeds. {@code -Dmornings=10} takes ten times as many, and {@code -Dmorning=17} only that one. */
final class Seeds {
    private static final int TIMES = Integer.getInteger("mornings", 1);
    private static final Integer ONLY = Integer.getInteger("morning");
    private static final Map<Integer, SailingPlan> FIRST_DRAFTS = new ConcurrentSkipListMap<>();

    private final Map<String, Integer> seen = new ConcurrentSkipListMap<>();

    /** Reports the first few that fail, and how many do. */
    void check(int count, IntConsumer check) {
        List<String> failed = (ONLY == null ? IntStream.range(0, count * TIMES) : IntStream.of(ONLY))
                .parallel()
                .mapToObj(seed -> {
                    try {
                        check.accept(seed);
                        return "";
                    } catch (AssertionError error) {
                        return "seed " + seed + ": " + error.getMessage().strip();
                    } catch (RuntimeException error) {
                        return "seed " + seed + ": " + error + " at "
                                + Stream.of(error.getStackTrace()).limit(4).toList();
                    }
                })
                .filter(each -> !each.isEmpty())
                .toList();
        if (!failed.isEmpty()) {
            fail(failed.size() + " mornings fail\n"
                    + String.join("\n", failed.subList(0, Math.min(12, failed.size()))));
        }
    }

    void note(String what, boolean cameUp) {
        seen.merge(what, cameUp ? 1 : 0, Integer::sum);
    }

    int count(String what) {
        return seen.getOrDefault(what, 0);
    }

    /** A rule is tested only if its case has come up. */
    void assertEachCameUp(int times) {
        if (ONLY == null) {
            assertThat(seen)
                    .isNotEmpty()
                    .allSatisfy((what, count) -> assertThat(count).as(what).isGreaterThanOrEqualTo(times));
        }
    }

    /** What a master is told, a line for each trip and stop. */
    static List<String> manifest(List<Trip> trips) {
        var lines = new ArrayList<String>();
        for (Trip trip : trips) {
            lines.add(trip.vessel() + " " + trip.depart() + " to " + trip.back() + " with " + trip.technicians() + " "
                    + new TreeSet<>(trip.names()));
            trip.stops()
                    .forEach(stop -> lines.add(trip.vessel() + " " + stop.time() + " " + stop.action() + " "
                            + stop.job() + " for " + stop.hours() + " h " + new TreeSet<>(stop.names())));
        }
        return lines;
    }

    static void assertStands(SailingPlan before, SailingPlan plan, String when) {
        List<String> was = manifest(before.trips());
        List<String> is = manifest(plan.trips());
        if (!is.equals(was)) {
            fail(when + ", " + was.stream().filter(line -> !is.contains(line)).toList() + " became "
                    + is.stream().filter(line -> !was.contains(line)).toList());
        }
    }

    static SailingPlan judged(SailingRequest request, SailingPlan plan) {
        List<Broken> broken = SailingReferee.check(request, plan);
        if (!broken.isEmpty()) {
            fail("broken: " + broken);
        }
        return plan;
    }

    static SailingPlan draft(SailingRequest request) {
        return judged(request, Sailing.draft(new Desk(request.terms()), request));
    }

    /** Of {@link Mornings#large}. Several tests start from it, so it is made once. */
    static SailingPlan firstDraft(int seed) {
        return FIRST_DRAFTS.computeIfAbsent(seed, _ -> draft(Mornings.large(seed)));
    }

    static SailingPlan plan(SailingRequest request) {
        return judged(request, SailingPlanner.plan(new Desk(request.terms()), request));
    }
}
