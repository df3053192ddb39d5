package dev.leeway.events.internal;

import dev.leeway.core.Default;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.offshore.desk.SeasonResult;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler tells the dashboard of a timeline as a whole.
 *
 * @param from the first day of a replay of items
 * @param until the last day in the ledger, where that is the same for all items
 * @param ledger null without items
 * @param forecastError of all that the items have closed, whatever {@code until} is
 * @param needingReview the orders that are in doubt and unreviewed: a replay's up to {@code until}, or the live ones of open days
 */
public record TimelineTotals(
        Standing standing,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        @Nullable Ledger ledger,
        List<SeasonResult> farms,
        @Default("{}") ForecastError forecastError,
        @Default("0") long needingReview) {

    /** One site of it. */
    public record Member(String site, Standing standing) {}
}
