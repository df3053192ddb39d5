package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** An item or a farm as it stands, cut down to what totals and lists of rows need. A farm's ledger is empty. */
@Entity
@Table(name = "standings")
class StandingRow extends LedgerRow {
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

    StandingRow() {}

    StandingRow(Site site, ItemView item) {
        this(site, item.standing(), item.routine().timeZone(), item.ledger());
        latestOrder = item.order() == null ? null : site.rowId(item.order().date());
        bookedUntil = item.today().minusDays(1);
        exceptions = Texts.storable(String.join("\n", item.exceptions()));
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
}
