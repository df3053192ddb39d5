package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.Input;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ReplayDescribed} with only the totals of its baseline and its rivals. Its book {@code terms} has the whole baseline, and then each rival.
 */
public record ReplayView(
        String timeline,
        String fingerprint,
        List<Input> inputs,
        List<String> together,
        List<String> warnings,
        @Nullable Ledger baseline,
        @Default("[]") List<ReplayDescribed.Rival> rivals) {
    /** Without rivals. */
    public ReplayView(
            String timeline,
            String fingerprint,
            List<Input> inputs,
            List<String> together,
            List<String> warnings,
            @Nullable Ledger baseline) {
        this(timeline, fingerprint, inputs, together, warnings, baseline, List.of());
    }
}
