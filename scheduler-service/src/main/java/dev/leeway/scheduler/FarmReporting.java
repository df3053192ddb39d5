package dev.leeway.scheduler;

import dev.leeway.events.Event;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Fleet;
import java.util.Objects;

/** Takes what people report and decide about a live farm. */
record FarmReporting(Site site, FarmDesk desk) {
    void take(Event event) {
        desk.lifecycle.record(event.payload());
        switch (event.payload()) {
            case FarmReports.Visit visit -> new VisitReporting(site, desk).take(visit, event.id());
            case FarmReports.Unavailable absence -> note(absence);
            case FarmReports.Reviewed review -> new DispatchReviewing(site, desk).take(review, event.id());
            case FarmReports.FleetAccepted accepted -> accept(Fleet.parse(accepted.fleet(), desk.farm()));
            default -> throw new IllegalStateException("Not an event of a farm: " + event);
        }
    }

    /** Accepting the present fleet only dismisses a recommendation; a new plan would repeat it at once. */
    private void accept(Fleet fleet) {
        if (fleet.equals(desk.terms.season().fleet())) {
            desk.adopt(desk.watch.state().plan().withoutRecommendation());
        } else {
            desk.revise(desk.terms.season().withFleet(fleet), desk.terms.routine());
        }
    }

    private void note(FarmReports.Unavailable absence) {
        boolean replaces = desk.unavailable.removeIf(old -> Objects.equals(old.vessel(), absence.vessel())
                && Objects.equals(old.base(), absence.base())
                && old.from().equals(absence.from()));
        // A report can be withdrawn even after its vessel has left the fleet.
        if (!replaces && absence.vessel() != null) {
            Known.require("vessel", absence.vessel(), desk.desk().vessels());
        } else if (!replaces) {
            Known.require(
                    "base",
                    Objects.requireNonNull(absence.base()),
                    desk.farm().bases().stream().map(Base::id).toList());
        }
        if (absence.until().isAfter(absence.from())) {
            desk.unavailable.add(absence);
        }
    }
}
