package dev.leeway.events.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the model that a timeline's items share comes about. The items report to one site of demand-service, the shop.
 * It asks the optimiser for each model, keeps the answer, and tells the items.
 */
public final class Models {
    private Models() {}

    /** An event about a timeline's shop. */
    public interface ShopEvent extends Payload {
        @Override
        default String site() {
            return Names.SHOP;
        }
    }

    /**
     * What each item of a replay must know of the whole.
     *
     * @param items how many the replay has
     * @param days a model is trained on all their sales before each of these, and holds from that day on
     */
    public record Season(int items, List<LocalDate> days) {
        public Season {
            Amounts.require("items", items, 1, Integer.MAX_VALUE);
            days = days.stream().distinct().sorted().toList();
        }
    }

    /**
     * An item is new, or has a new history.
     *
     * @param name as the model knows it
     * @param lenders the names of the items whose history it may borrow
     */
    public record Joined(
            String timeline,
            @Nullable String location,
            String item,
            String name,
            @Default("[]") List<String> lenders) implements ShopEvent {}

    /** An item of a replay of so many {@code items} has all its sales before these days of models. */
    public record Reached(String timeline, int items, List<LocalDate> days) implements ShopEvent {}

    /**
     * @param version counts a timeline's models from 1
     * @param series the items' terms, sales and calendars, packed. Its form is Leeway's own.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only ever unpacked.
    public record Wanted(String timeline, long version, LocalDate asOf, byte[] series) implements ShopEvent {
        public Trained failed(String reason) {
            return new Trained(timeline, version, asOf, 0, null, reason);
        }
    }

    /**
     * The answer: a model that was learnt from the sales of so many {@code items} before {@code asOf}, or a failure.
     *
     * @param model packed. Its form is Leeway's own.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only ever unpacked.
    public record Trained(
            String timeline,
            long version,
            LocalDate asOf,
            @Default("0") int items,
            byte @Nullable [] model,
            @Nullable String failure)
            implements ShopEvent {

        public Trained {
            if ((model == null) == (failure == null)) {
                throw new BadInputException("An answer has either a 'model' or a 'failure'. Give one of the two.");
            }
        }
    }

    /**
     * The shop has a new model for this item.
     *
     * @param redraft whether it is the first to have been trained since the item joined
     */
    public record Ready(String timeline, @Nullable String location, String item, long version, boolean redraft)
            implements ItemEvent {}
}
