package dev.leeway.formats.internal.wombat;

import java.time.MonthDay;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A failure or a maintenance of WOMBAT's, and the assets that have it.
 *
 * @param place that of its first definition
 */
record Job(String id, String place, Terms terms, Set<String> assets) {
    /** @param part the subassembly, whose lifetimes a replacement starts again */
    record Terms(
            String part,
            String description,
            boolean onCable,
            Set<Capability> needs,
            double hours,
            double materials,
            Cause cause) {}

    sealed interface Cause {}

    record Breakdown(double scaleYears, double shape, double outputLoss, boolean replacement) implements Cause {
        boolean wears() {
            return shape != 1;
        }
    }

    /** @param first the day of the year on which its jobs open; null for the end of each interval */
    record Service(int count, String unit, @Nullable MonthDay first) implements Cause {}

    boolean isTowed() {
        return terms.needs.contains(Capability.TOW);
    }

    boolean isFor(Set<Capability> capabilities) {
        return !Collections.disjoint(terms.needs, capabilities);
    }
}
