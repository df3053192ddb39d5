package dev.leeway.offshore;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * An asset fails and needs a corrective task.
 *
 * @param turbine the name of the turbine, substation or cable, as its owner spells it
 * @param task the id of a corrective task of the farm
 * @param drawn whether it was drawn at random and not recorded; where stoppages merge, a drawn failure on a stopped
 *     turbine is dropped
 */
public record Failure(Instant time, String turbine, String task, boolean drawn) {
    /** Without repeats, and in an order that does not depend on the order in which they were reported. */
    public static List<Failure> inOrder(Collection<Failure> failures) {
        return failures.stream()
                .distinct()
                .sorted(Comparator.comparing(Failure::time)
                        .thenComparing(Failure::turbine)
                        .thenComparing(Failure::task))
                .toList();
    }
}
