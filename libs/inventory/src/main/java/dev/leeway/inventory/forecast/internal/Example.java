package dev.leeway.inventory.forecast.internal;

/**
 * One past period, as the learner saw it coming and as it turned out.
 *
 * @param units 0 if the item did not trade
 * @param shut the chance, in hindsight, that it did not
 * @param grain the smallest amount that sells
 */
record Example(
        float[] clues,
        int fold,
        double mean,
        double variance,
        double expectedShut,
        double units,
        double shut,
        double grain) {}
