package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.bases;
import static dev.leeway.planning.fleet.sailing.Copies.crew;
import static dev.leeway.planning.fleet.sailing.Copies.hours;
import static dev.leeway.planning.fleet.sailing.Copies.orders;
import static dev.leeway.planning.fleet.sailing.Copies.tasks;
import static dev.leeway.planning.fleet.sailing.Copies.types;
import static dev.leeway.planning.fleet.sailing.Copies.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Technician;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the oracle to known values, and its mornings to being tight. */
class EnumerationTest {
    private final Seeds seeds = new Seeds();

    @ParameterizedTest
    @CsvSource({"1, 20859.26", "2, 27967.18"})
    void findsTheValuesOfASeparateProgram(int vessels, double expected) {
        assertThat(new Enumeration(GridFarm.morning(vessels)).best()).isCloseTo(expected, within(0.005));
    }

    @Test
    void losesNothingByDroppingOrdersThatOthersAreAsGoodAs() {
        seeds.check(60, seed -> {
            SailingRequest request = Mornings.small(seed);
            request = with(request, "orders", request.orders().stream().limit(5).toList());
            assertThat(new Enumeration(request).best()).isCloseTo(new Enumeration(request, true).best(), within(1e-6));
        });
    }

    @Test
    void namesChangeNothingWhereAllAreAlike() {
        seeds.check(20, seed -> {
            SailingRequest request = bases(
                    Mornings.named(seed),
                    base -> with(base, "technicians", base.id().equals("port") ? 5 : 3));
            List<Technician> alike = IntStream.range(0, 8)
                    .mapToObj(p -> Technician.of("T" + p, p < 5 ? "port" : "quay", List.of("hv", "rope", "blade")))
                    .toList();
            assertThat(new Enumeration(with(request, "crew", alike)).best())
                    .isCloseTo(new Enumeration(with(request, "crew", List.of())).best(), within(1e-6));
        });
    }

    @Test
    void eachRuleDecidesSomeOfTheSmallMornings() {
        var waived = new TreeMap<String, UnaryOperator<SailingRequest>>();
        waived.put("seats", r -> types(r, type -> with(type, "technicians", type.technicians() + 2)));
        waived.put("base technicians", r -> bases(r, base -> with(base, "technicians", 99)));
        waived.put("docking", r -> types(r, type -> with(type, "dockHours", 0.0)));
        waived.put("vessel's tasks", r -> types(r, type -> with(type, "tasks", List.of())));
        waived.put("work hours", r -> types(r, type -> with(type, "workHours", 24.0)));
        waived.put("vessel's response", r -> types(r, type -> with(type, "responseMinutes", null)));
        waived.put("transit", r -> types(r, type -> with(type, "transit", null)));
        waived.put("task's response", r -> tasks(r, task -> with(task, "responseMinutes", null)));
        waived.put("vessel stays", r -> tasks(r, task -> with(task, "vesselStays", false)));
        waived.put("setup", r -> tasks(r, task -> with(task, "setupHours", 0.0)));
        waived.put("lifts", r -> tasks(r, task -> with(with(task, "lift", false), "keepsStopped", false)));
        waived.put("earliest", r -> orders(r, order -> with(order, "earliest", null)));
        waived.put("waves", r -> hours(r, hour -> hour.waveM() == null ? hour : with(hour, "waveM", 0.0)));
        waived.put("wind", r -> hours(r, hour -> hour.windMs() == null ? hour : with(hour, "windMs", 0.0)));
        waived.put("unavailable", r -> with(r, "unavailable", List.of()));
        waived.put("blocked", r -> with(r, "blocked", Map.of()));
        waived.put("late start", r -> with(r, "from", r.terms().start()));
        assertEachDecides(BestPlanTest.SMALL, Mornings::small, waived);
    }

    @Test
    void eachRuleDecidesSomeOfTheMorningsWithNames() {
        var waived = new TreeMap<String, UnaryOperator<SailingRequest>>();
        waived.put("skills", r -> crew(r, person -> with(person, "skills", List.of("hv", "rope", "blade"))));
        waived.put("rotation", r -> crew(r, person -> with(person, "rotation", null)));
        waived.put("absences", r -> crew(r, person -> person.withAbsences(List.of())));
        waived.put("certificates", r -> crew(r, person -> with(person, "certificates", Map.of())));
        waived.put("hours", r -> crew(r, person -> with(person, "hours", null)));
        waived.put("nights", r -> crew(r, person -> with(person, "nights", false)));
        waived.put(
                "a skill twice",
                r -> orders(
                        r,
                        order -> with(
                                order,
                                "skills",
                                order.skills().stream().distinct().toList())));
        assertEachDecides(BestPlanTest.NAMED, Mornings::named, waived);
    }

    /** A rule decides a morning if the best plan is another without it. */
    private void assertEachDecides(
            int count, IntFunction<SailingRequest> mornings, Map<String, UnaryOperator<SailingRequest>> waived) {
        int often = 3;
        seeds.check(count, seed -> {
            if (waived.keySet().stream().anyMatch(rule -> seeds.count(rule) < often)) {
                SailingRequest request = mornings.apply(seed);
                double best = new Enumeration(request).best();
                waived.forEach((rule, waive) -> seeds.note(
                        rule,
                        seeds.count(rule) < often
                                && Math.abs(new Enumeration(waive.apply(request)).best() - best) > 1));
            }
        });
        seeds.assertEachCameUp(often);
    }
}
