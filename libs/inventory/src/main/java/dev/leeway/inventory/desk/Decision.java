package dev.leeway.inventory.desk;

import dev.leeway.core.Default;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Stock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One day's order, with what it rested on.
 *
 * @param method that of the plan; the one asked for if there was none
 * @param planFrom the first day of the plan used; null without one
 * @param fallback there was no plan for this day, so a safe rule decided
 * @param forecastMean of the period in which the order arrives
 * @param needsReview a person should look at it before it is sent
 * @param doubts why, in whole sentences, with which the reason ends too
 * @param deliveryDate the first day of the period in which it arrives; null if it was decided by version 0.1.0
 * @param band of that period's demand; null if no forecast went into it, or it was decided by version 0.1.0
 */
public record Decision(
        String item,
        LocalDate date,
        int quantity,
        Method method,
        @Nullable LocalDate planFrom,
        boolean fallback,
        Stock stock,
        double forecastMean,
        double forecastSd,
        String reason,
        boolean needsReview,
        @Default("[]") List<String> doubts,
        @Nullable LocalDate deliveryDate,
        @Nullable Band band) {

    /** The 80% band: the units that suffice with a chance of 10%, and of 90%. */
    public record Band(int low, int high) {
        static final double TAIL = 0.1;

        static Band of(DemandLaw law) {
            return new Band(law.quantile(TAIL), law.quantile(1 - TAIL));
        }
    }

    public Decision {
        doubts = List.copyOf(doubts);
    }

    /** A decision that nothing is known against. */
    public Decision(
            String item,
            LocalDate date,
            int quantity,
            Method method,
            @Nullable LocalDate planFrom,
            boolean fallback,
            Stock stock,
            double forecastMean,
            double forecastSd,
            String reason) {
        this(
                item,
                date,
                quantity,
                method,
                planFrom,
                fallback,
                stock,
                forecastMean,
                forecastSd,
                reason,
                false,
                List.of(),
                null,
                null);
    }
}
