package dev.leeway.inventory.desk;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Problem;
import java.time.LocalDate;

/** Asks for a plan that holds from the first day of the forecast, for an item that then has this stock. */
public record PlanRequest(Item item, Method method, Stock stock, Forecast forecast, Cause cause) {

    /** Why a plan is wanted. */
    public enum Cause {
        NO_PLAN,
        /** The last plan's days are over. */
        CALENDAR,
        /** Demand has left its forecast, or the forecast has left the plan's. */
        DRIFT,
        /** The stock is in a state that the last plan did not foresee. */
        STOCK
    }

    public LocalDate from() {
        return forecast.from();
    }

    public Problem problem() {
        return Problem.daily(item, stock, forecast);
    }
}
