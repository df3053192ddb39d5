package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.supply.Allotment;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item's line of a live purchase order.
 *
 * @param proposed what the facts call for now, with the fee that the item's books are charged
 * @param quantity what is on the order, in steps of {@code step}
 * @param seen the last of the item's {@linkplain Notice#reviews reviews} that it takes into account
 * @param breaches the supplier's terms that the order breaks, if a person has settled this line
 */
public record Share(
        Allotment proposed,
        int quantity,
        double step,
        boolean committed,
        @Nullable OrderReview review,
        long seen,
        List<String> breaches) {
    public LocalDate date() {
        return proposed.date();
    }

    /** Whether the line no longer follows the facts. */
    public boolean isSettled() {
        return committed || review != null;
    }

    /** The same amounts, for an item that has changed its step since. */
    public Share inSteps(double other) {
        double factor = step / other;
        return other == step
                ? this
                : new Share(
                        scaled(proposed, factor),
                        (int) Math.round(quantity * factor),
                        other,
                        committed,
                        review == null ? null : review.scaled(factor),
                        seen,
                        breaches);
    }

    /** In steps of another size: {@code factor} of the new ones make an old one. */
    public static Allotment scaled(Allotment was, double factor) {
        return new Allotment(
                was.date(), (int) Math.round(was.quantity() * factor), was.covers(), was.fee(), was.note());
    }

    /** For an item that is not on the day's order. */
    static Share nothing(Offer offer, boolean committed, long seen) {
        return new Share(
                OpenDay.missed(offer.terms(), offer.proposal().date()),
                0,
                offer.terms().step(),
                committed,
                null,
                seen,
                List.of());
    }
}
