package dev.leeway.events;

import dev.leeway.core.Default;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a replay was given. It is a site of its own on the replay's timeline.
 *
 * @param fingerprint equal for replays of one season, whatever their method or policy
 * @param together the timelines that were started to be compared, this one among them
 * @param baseline null for a farm, whose baseline is a replay by repairs-first
 * @param rivals empty for a farm
 */
public record ReplayDescribed(
        String timeline,
        String fingerprint,
        List<Input> inputs,
        @Default("[]") List<String> together,
        @Default("[]") List<String> warnings,
        @Nullable Baseline baseline,
        @Default("[]") List<Rival> rivals)
        implements Payload {

    /** Without rivals. */
    public ReplayDescribed(
            String timeline,
            String fingerprint,
            List<Input> inputs,
            List<String> together,
            List<String> warnings,
            @Nullable Baseline baseline) {
        this(timeline, fingerprint, inputs, together, warnings, baseline, List.of());
    }

    /**
     * What a planner could have done without Leeway, as in a backtest.
     *
     * @param strongest the saving is taken against this one: the cheapest that keeps the service levels
     * @param items of the strongest alone
     */
    public record Rival(
            String name,
            boolean strongest,
            boolean keepsService,
            Ledger ledger,
            @Default("[]") List<BaselineDay> days,
            @Default("[]") List<RivalItem> items) {
        /** Without its days and items. */
        public Rival total() {
            return new Rival(name, strongest, keepsService, ledger, List.of(), List.of());
        }
    }

    public record RivalItem(String item, Ledger ledger) {}

    /** What the best par levels, chosen in hindsight, make of the same sales. */
    public record Baseline(List<BaselineDay> days, List<BaselineItem> items) {
        public Ledger total() {
            return items.stream().map(BaselineItem::ledger).reduce(Ledger.EMPTY, Ledger::plus);
        }
    }

    /** {@code ledger} is of this day alone, over all items. */
    public record BaselineDay(LocalDate date, Ledger ledger) {}

    public record BaselineItem(String item, int level, Ledger ledger) {}

    @Override
    public String site() {
        return Names.replay(timeline);
    }
}
