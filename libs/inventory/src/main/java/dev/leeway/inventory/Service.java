package dev.leeway.inventory;

import dev.leeway.core.BadInputException;

/** A promise to customers, with its target between 0 and 1. */
public record Service(Measure measure, double target) {

    /** What is promised. */
    public enum Measure {
        /** The share of each period's demand served from stock. */
        FILL_RATE_PER_PERIOD,
        /** The share of demand served from stock between two deliveries. */
        FILL_RATE_PER_CYCLE,
        /** The chance of ending each period without a shortage. */
        IN_STOCK
    }

    public Service {
        if (!(target > 0 && target < 1)) {
            throw new BadInputException("The service level is " + target + ". Give one above 0 and below 1.");
        }
    }
}
