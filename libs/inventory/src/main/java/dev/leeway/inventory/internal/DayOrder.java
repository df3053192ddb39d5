package dev.leeway.inventory.internal;

import dev.leeway.inventory.desk.Decision;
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
