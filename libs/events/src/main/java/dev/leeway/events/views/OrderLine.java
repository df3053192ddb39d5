package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item's order of one day, with what came of it.
 *
 * @param proposed what Leeway decided; {@code quantity} differs where a planner overrode it
 * @param onHand the stock that the decision rested on
 * @param forecastMean of the day on which the order arrives
 * @param exceptions why a planner should look at it
 * @param reason the planner's for an override, and else Leeway's
 * @param ledger the day's, once it is closed
 * @param period what {@code date} is the first day of
 * @param deliveryDate the first day of the period in which it arrives; null if 0.1.0 decided it
 * @param needsReview whether it is in doubt, and nobody has accepted or overridden it
 * @param doubts why it is in doubt, in whole sentences
 * @param step the units in one of the steps that {@code quantity} and {@code proposed} count
 * @param amount the quantity in units
 * @param unit such as kg; null for pieces
 */
public record OrderLine(
        String site,
        @Nullable String location,
        String item,
        LocalDate date,
        Status status,
        int quantity,
        int proposed,
        double onHand,
        double forecastMean,
        double forecastSd,
        List<String> exceptions,
        @Nullable Review review,
        String reason,
        @Nullable Ledger ledger,
        @Default("DAY") Period period,
        @Nullable LocalDate deliveryDate,
        boolean needsReview,
        @Default("[]") List<String> doubts,
        @Default("1") double step,
        @Default("0") double amount,
        @Default("0") double proposedAmount,
        @Nullable String unit,
        @Nullable String supplier) {}
