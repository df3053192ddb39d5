package dev.leeway.inventory.desk;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.Stock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One day's order, with what it rested on.
 *
 * @param method that of the plan; the one asked for if there was none
 * @param planFrom the first day of the plan used; null without one
 * @param fallback there was no plan for this day, so a safe rule decided
 * @param forecastMean of the day on which the order arrives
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
        String reason) {}
