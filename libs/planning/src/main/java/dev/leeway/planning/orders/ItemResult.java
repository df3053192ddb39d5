package dev.leeway.planning.orders;

import dev.leeway.core.Default;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;

/**
 * How one item's season went. The decisions may be left out where only the totals are wanted.
 *
 * @param needingReview how many of its orders needed review
 */
public record ItemResult(
        String item,
        Ledger ledger,
        List<Decision> decisions,
        @Default("{}") ForecastError forecastError,
        @Default("0") int needingReview) {

    /** With all its decisions. */
    public ItemResult(String item, Ledger ledger, List<Decision> decisions, ForecastError forecastError) {
        this(item, ledger, decisions, forecastError, (int)
                decisions.stream().filter(Decision::needsReview).count());
    }

    /** Without its forecasts scored. */
    public ItemResult(String item, Ledger ledger, List<Decision> decisions) {
        this(item, ledger, decisions, ForecastError.NONE);
    }
}
