package dev.leeway.inventory.internal;

import dev.leeway.core.internal.Features;
import dev.leeway.inventory.Item;

/**
 * What each fast form of the day's stock rule supports. An item that uses anything else is planned on the reference,
 * {@link dev.leeway.inventory.desk.TradingDay}, by {@code lookahead} or {@code par}, unless {@link PlainTerms}
 * takes it out or hands it to the joint planner.
 *
 * @param shelf Shelf and Paths, on which every other form builds
 * @param exact the kernels of the dynamic programme
 * @param silver the closed form of an order's aftermath
 * @param paths the scalar, SIMD and CUDA kernels for sample paths
 */
public record ItemFeatures(Features shelf, Features exact, Features silver, Features paths) {
    /** A new field that bears on neither stock nor cost belongs here too. */
    private static final Features ALL_FORMS = Features.of(Item.class, """
            Item: name shelfLife leadTime issuing unmet costs service terms schedule discount parLevel
            Item: stock demand endless period country like deliverTo supplierCode load unit dishes
            Dish: name amount
            Period: DAY WEEK MONTH
            Issuing: FIFO LIFO
            Unmet: LOST BACKLOG
            Costs: order unit holding waste shortage
            Service: measure target
            Measure: FILL_RATE_PER_PERIOD FILL_RATE_PER_CYCLE IN_STOCK
            OrderTerms: packSize minOrder maxOrder
            Schedule: orderDays closedDays closedDates from until
            Stock: onHand onOrder backlog
            Demand: distribution mean sd probabilities mixture
            Mixture: none mean sd firm
            Distribution: POISSON NEGATIVE_BINOMIAL NORMAL GAMMA EMPIRICAL
            """);

    /** A form that learns a feature says so here, with {@link Features#and}. */
    public static final ItemFeatures SUPPORTED = new ItemFeatures(ALL_FORMS, ALL_FORMS, ALL_FORMS, ALL_FORMS);
}
