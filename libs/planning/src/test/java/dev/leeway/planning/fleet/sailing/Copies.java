package dev.leeway.planning.fleet.sailing;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Copies of records with one thing changed. */
final class Copies {
    private Copies() {}

    @SuppressWarnings("unchecked")
    static <R extends Record> R with(R record, String component, Object value) {
        RecordComponent[] all = record.getClass().getRecordComponents();
        int index = Stream.of(all).map(RecordComponent::getName).toList().indexOf(component);
        try {
            var values = new Object[all.length];
            for (int i = 0; i < all.length; i++) {
                values[i] = all[i].getAccessor().invoke(record);
            }
            values[index] = value;
            Class<?>[] types = Stream.of(all).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException error) {
            throw new AssertionError(component + " cannot be " + value, error);
        }
    }

    static <T> List<T> each(List<T> all, UnaryOperator<T> change) {
        return all.stream().map(change).toList();
    }

    static <T> List<T> plus(List<T> all, T more) {
        return Stream.concat(all.stream(), Stream.of(more)).toList();
    }

    static <T> List<T> at(List<T> all, int index, UnaryOperator<T> change) {
        var changed = new ArrayList<>(all);
        changed.set(index, change.apply(all.get(index)));
        return changed;
    }

    static SailingRequest types(SailingRequest request, UnaryOperator<VesselType> change) {
        return farm(request, "vessels", each(request.terms().farm().vessels(), change));
    }

    static SailingRequest tasks(SailingRequest request, UnaryOperator<Task> change) {
        return farm(request, "tasks", each(request.terms().farm().tasks(), change));
    }

    static SailingRequest bases(SailingRequest request, UnaryOperator<Base> change) {
        return farm(request, "bases", each(request.terms().farm().bases(), change));
    }

    static SailingRequest farm(SailingRequest request, String component, Object value) {
        return with(
                request,
                "terms",
                with(request.terms(), "farm", with(request.terms().farm(), component, value)));
    }

    static SailingRequest orders(SailingRequest request, UnaryOperator<WorkOrder> change) {
        return with(request, "orders", each(request.orders(), change));
    }

    static SailingRequest crew(SailingRequest request, UnaryOperator<Technician> change) {
        return with(request, "crew", each(request.crew(), change));
    }

    static SailingRequest hours(SailingRequest request, UnaryOperator<Reading> change) {
        return with(request, "hours", each(request.hours(), change));
    }

    /** With waves that stop every vessel in the clock hours that begin between these hours of the shift. */
    static SailingRequest storm(SailingRequest request, double from, double until) {
        var facts = new Facts(request);
        return hours(
                request,
                hour -> facts.at(hour.time()) >= from && facts.at(hour.time()) < until
                        ? with(hour, "waveM", 6.0)
                        : hour);
    }

    static SailingRequest sick(SailingRequest request, String name) {
        var facts = new Facts(request);
        var away = new Technician.Absence(facts.time(-1), facts.time(30), "sick");
        return crew(request, person -> person.name().equals(name) ? person.withAbsences(List.of(away)) : person);
    }

    static SailingRequest after(SailingRequest request, SailingPlan plan) {
        return request.toBuilder().after(plan).build();
    }

    /** The trips with someone else in all of a technician's places. */
    static List<Trip> renamed(List<Trip> trips, String name, String other) {
        UnaryOperator<List<String>> swap = names -> each(names, each -> each.equals(name) ? other : each);
        return each(
                trips,
                trip -> with(
                        with(trip, "names", swap.apply(trip.names())),
                        "stops",
                        each(trip.stops(), stop -> with(stop, "names", swap.apply(stop.names())))));
    }
}
