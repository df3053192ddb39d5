package dev.leeway.events.views;

import dev.leeway.events.Input;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ReplayDescribed} with only the total of its baseline. The whole baseline is the one entry of its book {@code terms}.
 */
public record ReplayView(
        String timeline,
        String fingerprint,
        List<Input> inputs,
        List<String> together,
        List<String> warnings,
        @Nullable Ledger baseline) {}
