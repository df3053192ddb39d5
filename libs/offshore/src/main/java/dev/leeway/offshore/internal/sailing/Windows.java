package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.Technician;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The windows in which a search places a vessel's trip. */
final class Windows {
    private Windows() {}

    /** Its calm ones from now on, longest first; then the parts that suit a part-timer, or keep its old departure. */
    static List<Window> of(Boat boat, ShiftCrew crew, ShiftClock shift, double now) {
        List<Window> calm = boat.calm.stream()
                .map(each -> each.within(now, shift.hours))
                .filter(each -> each.length() > 0)
                .sorted(Comparator.comparingDouble(Window::length).reversed())
                .toList();
        if (boat.underWay != null) {
            return atSea(boat.underWay, calm, crew, shift, now);
        }
        Set<Window> windows = new LinkedHashSet<>(calm);
        for (Window window : calm) {
            if (boat.previous != null && shift.hour(boat.previous.depart()) > window.depart() + Hours.SLACK) {
                windows.add(window.within(shift.hour(boat.previous.depart()), shift.hours));
            }
            for (ShiftCrew.Person person : boat.named ? crew.of(boat.route.base()) : List.<ShiftCrew.Person>of()) {
                for (Span span : person.present()) {
                    Window part = window.within(span.from(), span.to());
                    windows.add(part.within(part.depart(), part.depart() + person.hours()));
                    windows.add(part.within(part.back() - person.hours(), part.back()));
                }
            }
        }
        return windows.stream().filter(each -> each.length() > 0).toList();
    }

    /** It must be back before the calm that it is in ends, and before the time of anyone on board is up. */
    private static List<Window> atSea(UnderWay way, List<Window> calm, ShiftCrew crew, ShiftClock shift, double now) {
        double end = shift.hours;
        for (String name : way.trip.names()) {
            Technician aboard = crew.find(name).orElse(null);
            if (aboard != null) {
                end = Math.min(end, shift.hour(way.trip.depart()) + Objects.requireNonNullElse(aboard.hours(), 24.0));
                for (Technician.Absence absence : aboard.absences()) {
                    end = shift.hour(absence.from()) > now ? Math.min(end, shift.hour(absence.from())) : end;
                }
            }
        }
        // Its times were rounded to the second.
        double until = end + Hours.SLACK;
        return calm.stream()
                .filter(each -> !way.isBack && each.depart() <= now && (way.out.isEmpty() || each.firstStop() <= now))
                .map(each -> each.within(now, until))
                .toList();
    }
}
