package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item or a farm as it stands, cut down to what totals and lists of rows need. A farm's ledger is empty. */
@Entity
@Table(name = "standings")
class StandingRow extends LedgerRow {
    /** SQL for the sums of the forecast errors, in the order that {@link #forecastError} reads. */
    static final String ERROR_SUMS = """
            cast(sum(scored_periods) as bigint) scored_periods, sum(scored_sold) scored_sold,
            sum(absolute_error) absolute_error, sum(excess_error) excess_error, sum(covered_periods) covered_periods
            """;

    String kind;
    String timeZone;

    /** The site with the lowest stands for its timeline: a failure, and else one that is still under way. */
    int rank;

    long done;

    /** A {@link Standing} as JSON. */
    String standing;

    boolean retired;

    /** The id of an item's latest order. */
    @Nullable
    String latestOrder;

    /** The last day before the item's open one. */
    @Nullable
    LocalDate bookedUntil;

    /** One on each line. */
    String exceptions;

    /** A farm's totals as JSON. */
    @Nullable
    String result;

    @Enumerated(EnumType.STRING)
    Period period = Period.DAY;

    long scoredPeriods;
    double scoredSold;
    double absoluteError;
    double excessError;
    double coveredPeriods;

    StandingRow() {}

    StandingRow(Site site, ItemView item) {
        this(site, item.standing(), item.routine().timeZone(), item.ledger());
        latestOrder = item.order() == null ? null : site.rowId(item.order().date());
        bookedUntil = item.today().minusDays(1);
        exceptions = Texts.storable(String.join("\n", item.exceptions()));
        period = item.terms().period();
        ForecastError error = item.forecastError();
        scoredPeriods = error.periods();
        scoredSold = error.sold();
        absoluteError = error.absolute();
        excessError = error.excess();
        coveredPeriods = error.covered();
    }

    StandingRow(Site site, FarmView farm) {
        this(site, farm.standing(), farm.terms().timeZone(), Ledger.EMPTY);
        result = Json.text(farm.result());
    }

    private StandingRow(Site site, Standing progress, ZoneId zone, Ledger ledger) {
        super(site, Names.key(site.timeline(), site.name()), ledger);
        kind = Names.kind(site.name());
        timeZone = zone.getId();
        rank = progress.failure() == null ? progress.phase().ordinal() : -1;
        done = progress.done();
        standing = Json.text(progress);
        retired = progress.phase() == Standing.Phase.RETIRED;
        exceptions = "";
    }

    /** Reads {@link #ERROR_SUMS} from the last columns of a query's row. */
    static ForecastError forecastError(Object[] columns) {
        double[] sums = Stream.of(columns)
                .skip(columns.length - 5L)
                .mapToDouble(sum -> sum instanceof Number number ? number.doubleValue() : 0)
                .toArray();
        return new ForecastError((long) sums[0], sums[1], sums[2], sums[3], sums[4]);
    }
}
