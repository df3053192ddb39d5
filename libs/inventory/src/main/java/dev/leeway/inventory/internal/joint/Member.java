package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.supply.Proposal;
import java.time.LocalDate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One item of a {@link JointProblem}. All but {@code terms} counts in steps.
 *
 * @param demand by period, from today on
 */
record Member(
        Item terms,
        Item plain,
        Stock stock,
        IntFunction<Demand> demand,
        @Nullable Integer settled) {
    private static final int WEEK = 7;

    static Member of(Proposal proposal) {
        Item terms = proposal.terms().emptied();
        return new Member(
                terms,
                PlainTerms.of(terms),
                PlainTerms.of(proposal.stock(), terms.step()),
                t -> PlainTerms.of(FirmDemand.expected(terms, proposal.forecast(), t), terms.step()),
                proposal.settled());
    }

    /** With its own stock and demand. */
    static Member of(Item item, LocalDate first) {
        Item plain = PlainTerms.of(item);
        return new Member(
                item.emptied(),
                plain.emptied(),
                plain.stock(),
                t -> item.schedule().closedIn(item.period().plus(first, t), item.period())
                        ? Demand.NONE
                        : plain.demand().get(t % plain.demand().size()),
                null);
    }

    /** The mean demand of a period, over a week from one of them. */
    double rate(int from) {
        double sum = 0;
        for (int t = from; t < from + WEEK; t++) {
            sum += demand.apply(t).mean();
        }
        return sum / WEEK;
    }

    /** Roughly what it costs to buy a step one period early, with the risk of its going to waste. */
    double earliness() {
        double spoiling = plain.expires()
                ? (plain.costs().unit() + plain.costs().waste()) / plain.shelfLife() / plain.shelfLife()
                : 0;
        return plain.costs().holding()
                + spoiling
                + (1 - plain.discount()) * plain.costs().unit();
    }

    int life() {
        return plain.expires() ? plain.shelfLife() : Item.LONGEST_SHELF_LIFE;
    }
}
