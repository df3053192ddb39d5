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
 */
public record ReplayDescribed(
        String timeline,
        String fingerprint,
        List<Input> inputs,
        @Default("[]") List<String> together,
        @Default("[]") List<String> warnings,
        @Nullable Baseline baseline)
        implements Payload {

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
