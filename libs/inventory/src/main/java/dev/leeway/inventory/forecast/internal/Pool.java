package dev.leeway.inventory.forecast.internal;

import java.time.LocalDate;
import java.util.Map;

/**
 * What some items have shown together: all of a shop, those of a location, or one product everywhere.
 *
 * @param ratios for each period from {@code first} on, their sales over what their sluggish levels, weekdays and effects
 *     had expected; 0 if too little was expected
 * @param noise the variance of the logarithm of a ratio, by chance alone
 * @param shut for each period, the share that did not trade, against their habit
 */
public record Pool(
        LocalDate first, float[] ratios, float noise, float[] shut, double[] weekdays, Map<String, Estimate> effects) {}
