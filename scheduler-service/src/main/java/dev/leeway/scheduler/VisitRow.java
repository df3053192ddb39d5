package dev.leeway.scheduler;

import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.views.DispatchLine;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import dev.leeway.offshore.desk.Dispatch;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** One visit of a dispatch. The database deletes it with the dispatch's row. */
@Entity
@Table(name = "visits")
class VisitRow extends Row {
    String dispatch;

    /** Its place among the dispatch's visits. */
    int number;

    String base;
    String vessel;
    String job;
    String turbine;
    String task;
    int visit;
    int visits;

    @Enumerated(EnumType.STRING)
    FarmReports.@Nullable Outcome outcome;

    @Nullable
    Double hours;

    VisitRow() {}

    VisitRow(Site site, String dispatch, int number, Dispatch.Trip trip, Dispatch.Visit made, ShiftEntry entry) {
        super(site, dispatch + "\n" + number);
        this.dispatch = dispatch;
        this.number = number;
        this.base = Texts.storable(trip.base());
        this.vessel = Texts.storable(trip.vessel());
        this.job = Texts.storable(made.job());
        this.turbine = Texts.storable(made.turbine());
        this.task = Texts.storable(made.task());
        this.visit = made.visit();
        this.visits = made.visits();
        this.outcome = entry.outcomes().get(made.job());
        this.hours = entry.hoursWorked().containsKey(made.job())
                ? entry.hoursWorked().get(made.job())
                : made.hours();
    }

    DispatchLine.Visit view() {
        return new DispatchLine.Visit(base, vessel, job, turbine, task, visit, visits, outcome, hours);
    }
}
