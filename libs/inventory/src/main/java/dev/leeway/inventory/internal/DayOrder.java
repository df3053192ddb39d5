package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.internal.purchasing.Share;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open day's order: a proposal that follows the facts, until a review or the deadline commits one.
 *
 * @param proposal what the facts call for now; null until it has been worked out
 * @param commitments in the order in which they were made; the last holds
 */
public record DayOrder(@Nullable Decision proposal, List<Commitment> commitments) {
    static final DayOrder NONE = new DayOrder(null, List.of());

    /** The proposal as it stood when the order was committed: by a review, or without one at the deadline. */
    public record Commitment(Decision decision, @Nullable OrderReview review) {
        public int quantity() {
            Integer own = review == null ? null : review.quantity();
            return own == null ? decision.quantity() : own;
        }

        boolean isBy(UUID fact) {
            return review != null && review.id().equals(fact);
        }
    }

    public DayOrder {
        commitments = List.copyOf(commitments);
    }

    public Optional<Order> inForce(boolean retired) {
        if (commitments.isEmpty()) {
            Order.Stage stage = retired ? Order.Stage.CANCELLED : Order.Stage.DRAFT;
            return Optional.ofNullable(proposal).map(draft -> new Order(draft, draft.quantity(), stage, null, null));
        }
        Commitment last = commitments.getLast();
        boolean outdated = !retired
                && proposal != null
                && proposal.quantity() != last.decision().quantity()
                && proposal.quantity() != last.quantity();
        return Optional.of(new Order(
                last.decision(), last.quantity(), Order.Stage.COMMITTED, last.review(), outdated ? proposal : null));
    }

    DayOrder proposing(Decision decision) {
        return new DayOrder(decision, commitments);
    }

    /** Accepting a committed order undoes an override, and never brings in a later proposal unseen. */
    DayOrder reviewed(OrderReview review) {
        boolean acceptsAgain = review.quantity() == null && !commitments.isEmpty();
        return with(new Commitment(
                acceptsAgain ? commitments.getLast().decision() : Objects.requireNonNull(proposal), review));
    }

    DayOrder atDeadline() {
        return commitments.isEmpty() ? with(new Commitment(Objects.requireNonNull(proposal), null)) : this;
    }

    /** As the supplier's order has it. */
    DayOrder following(Share share, Item terms) {
        if (!share.isSettled()) {
            return new DayOrder(proposal, List.of());
        }
        OrderReview review = share.review();
        Commitment last = commitments.isEmpty() ? null : commitments.getLast();
        if (last != null
                && last.quantity() == share.quantity()
                && (review == null ? last.review() == null : last.isBy(review.id()))) {
            return this;
        }
        Decision latest = Objects.requireNonNull(proposal);
        Decision earlier = last == null ? latest : last.decision();
        Decision basis = earlier.quantity() == share.quantity() || (review != null && review.quantity() != null)
                ? earlier
                : latest.quantity() == share.quantity()
                        ? latest
                        : with(
                                latest,
                                share.quantity(),
                                (share.quantity() == 0 ? "No order" : "Order " + Words.amount(terms, share.quantity()))
                                        + ", as on the purchase order that was committed.");
        return new DayOrder(proposal, List.of(new Commitment(basis, review)));
    }

    /** The same amounts in steps of another size: {@code factor} of the new ones make an old one. */
    DayOrder scaled(double factor) {
        return new DayOrder(
                proposal,
                commitments.stream()
                        .map(each -> new Commitment(
                                with(
                                        each.decision,
                                        (int) Math.round(each.decision.quantity() * factor),
                                        each.decision.reason()),
                                each.review == null ? null : each.review.scaled(factor)))
                        .toList());
    }

    private static Decision with(Decision was, int quantity, String reason) {
        return new Decision(
                was.item(),
                was.date(),
                quantity,
                was.method(),
                was.planFrom(),
                was.fallback(),
                was.stock(),
                was.forecastMean(),
                was.forecastSd(),
                reason,
                was.needsReview(),
                was.doubts(),
                was.deliveryDate(),
                was.band());
    }

    boolean hasReview(UUID fact) {
        return commitments.stream().anyMatch(each -> each.isBy(fact));
    }

    DayOrder withoutReview(UUID fact) {
        return new DayOrder(
                proposal, commitments.stream().filter(each -> !each.isBy(fact)).toList());
    }

    private DayOrder with(Commitment commitment) {
        return new DayOrder(
                proposal,
                Stream.concat(commitments.stream(), Stream.of(commitment)).toList());
    }
}
