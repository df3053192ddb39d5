package dev.leeway.scheduler;

import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.views.DispatchLine;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.desk.Dispatch;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One farm's dispatch of one shift. */
@Entity
@Table(name = "dispatches")
class DispatchRow extends Row {
    String farm;
    Instant start;

    @Enumerated(EnumType.STRING)
    Status status;

    int trips;

    /** One on each line. */
    String warnings;

    @Nullable
    ReviewColumns review;

    @Transient
    private List<Row> visits = List.of();

    DispatchRow() {}

    DispatchRow(Site site, ShiftEntry entry) {
        super(site, site.rowId(entry.dispatched().dispatch().start()));
        FarmDecisions.Dispatched dispatched = entry.dispatched();
        farm = dispatched.farm();
        start = dispatched.dispatch().start();
        status = dispatched.status();
        trips = dispatched.dispatch().trips().size();
        warnings = String.join("\n", dispatched.warnings());
        review = ReviewColumns.of(dispatched.review());
        visits = new ArrayList<>();
        for (Dispatch.Trip trip : dispatched.dispatch().trips()) {
            for (Dispatch.Visit visit : trip.visits()) {
                visits.add(new VisitRow(site, id, visits.size(), trip, visit, entry));
            }
        }
    }

    @Override
    protected List<Row> parts() {
        return visits;
    }

    DispatchLine view(ZoneId zone, List<DispatchLine.Visit> made) {
        return new DispatchLine(
                site,
                farm,
                LocalDate.ofInstant(start, zone),
                start,
                zone,
                status,
                trips,
                warnings.lines().toList(),
                review == null ? null : review.review(),
                made);
    }
}
