package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A work order in one shift, with what it leaves to its task filled in. */
public final class Job {
    /** What cutting a job short leaves of its hours' worth, if it would have been finished. */
    private static final double CUT_SHORT = 0.5;
    /** A repair that is made late in the shift keeps at least this share of its worth. */
    private static final double LATE = 0.25;

    public final int crew;
    public final double hours;
    public final double setup;
    public final boolean stays;
    /** Whether it fits a shift, and so is done whole or left. */
    public final boolean whole;

    final WorkOrder order;
    final Task task;
    final List<String> skills;
    final double earliest;
    /** The drop of its team, if that is out. */
    final SailingPlan.@Nullable Stop dropped;
    /** The longest visit that it could get in a calm shift. */
    final double longestVisit;
    /** The soonest that a vessel could be there. */
    final double soonest;

    /** Of all its hours. */
    double value;
    /** What each hour costs by which its team is dropped later than {@link #soonest}. */
    double lossPerHour;

    /** {@code longest} gives the longest that a vessel may be at sea. */
    Job(
            WorkOrder order,
            SailingPlan.@Nullable Stop dropped,
            Farm farm,
            List<Boat> boats,
            ToDoubleFunction<Boat> longest,
            Places places,
            ShiftClock shift) {
        this.order = order;
        this.dropped = dropped;
        task = farm.task(order.task()).orElseThrow();
        crew = dropped != null
                ? dropped.technicians()
                : Objects.requireNonNullElse(order.technicians(), task.technicians());
        hours = hoursOf(order, farm);
        setup = task.setupHours();
        stays = task.vesselStays();
        skills = order.skills().isEmpty() ? task.skills() : order.skills();
        earliest = order.earliest() == null ? Double.NEGATIVE_INFINITY : shift.hour(order.earliest());
        double most = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (Boat boat : boats) {
            if (suits(boat)) {
                double passage = places.km(boat.route, null, order.asset()) / boat.speed;
                double room = longest.applyAsDouble(boat) - 2 * (passage + boat.dock) - setup;
                most = Math.max(most, Math.min(room, mostHours(boat)));
                nearest = Math.min(nearest, passage);
            }
        }
        longestVisit = most;
        soonest = nearest;
        whole = hours <= most + Span.SLACK;
    }

    static double hoursOf(WorkOrder order, Farm farm) {
        return Objects.requireNonNullElse(
                order.hours(), farm.task(order.task()).orElseThrow().hours());
    }

    String id() {
        return order.id();
    }

    String asset() {
        return order.asset();
    }

    boolean suits(Boat boat) {
        return boat.route.type().canDo(task) && crew <= boat.route.type().technicians();
    }

    /** A task that gives no limit of its own has its hours as one, which says nothing of a work order with more. */
    double mostHours(Boat boat) {
        boolean limited = boat.route.type().workHours() != null || task.maxHoursPerVisit() != task.hours();
        return limited ? Math.min(hours, boat.route.mostWorkHours(task)) : hours;
    }

    public boolean isOut() {
        return dropped != null;
    }

    /** Whether a plan chooses its hours. */
    public boolean isElastic() {
        return !whole || dropped != null;
    }

    public double leastHours() {
        return dropped != null ? 0 : whole ? hours : Math.min(hours, Route.LEAST_VISIT_HOURS);
    }

    boolean isFinishedBy(double worked) {
        return worked >= hours - Hours.SLACK;
    }

    /** Of so many hours, if it loses nothing by waiting for them. */
    public double worth(double worked) {
        return isFinishedBy(worked) ? value : value * worked / hours * (whole ? CUT_SHORT : 1);
    }

    /** Of the longest visit that it could get. */
    double visitWorth() {
        return worth(Math.min(hours, longestVisit));
    }

    double worth(double worked, double drop) {
        double worth = worth(worked);
        return lossPerHour > 0 && drop > soonest && isFinishedBy(worked)
                ? Math.max(LATE * worth, worth - lossPerHour * (drop - soonest))
                : worth;
    }
}
