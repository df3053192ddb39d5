package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Holds what is left of a plan, at its own times and with its own names, to the facts as they now are. */
final class Faults {
    private final Morning morning;
    private final ShiftClock shift;
    private final Set<String> found = new LinkedHashSet<>();

    private Faults(Morning morning) {
        this.morning = morning;
        shift = morning.shift;
    }

    static List<String> of(Morning morning) {
        var faults = new Faults(morning);
        int[] taken = new int[morning.pools.size.length];
        for (SailingPlan.Trip trip :
                Objects.requireNonNullElse(morning.request.previous(), List.<SailingPlan.Trip>of())) {
            int b = morning.boatOf(trip.vessel());
            if (b < 0) {
                faults.found.add(trip.vessel() + " has left the fleet.");
            } else if (morning.shift.hour(trip.back()) > morning.now) {
                faults.check(b, trip);
                Arrays.stream(morning.pools.of[b]).forEach(pool -> taken[pool] += trip.technicians());
            }
        }
        for (int pool = 0; pool < taken.length; pool++) {
            if (taken[pool] > morning.pools.size[pool]) {
                faults.found.add("The trips need " + taken[pool] + " technicians " + morning.pools.where[pool]
                        + ", and " + morning.pools.size[pool] + " are to be had.");
            }
        }
        faults.found.addAll(ofTeamsOut(morning));
        return List.copyOf(faults.found);
    }

    /** A plan can fetch a team, but not stop its work. */
    static List<String> ofTeamsOut(Morning morning) {
        Map<String, String> blocked = morning.request.blocked();
        return morning.jobs.stream()
                .filter(job -> job.isOut() && blocked.containsKey(job.id()))
                .map(job -> job.id() + " at " + job.asset() + " has its team out, and cannot go on. "
                        + blocked.get(job.id()) + ". Tell the team to stop.")
                .toList();
    }

    private void check(int b, SailingPlan.Trip trip) {
        Boat boat = morning.boats.get(b);
        List<SailingPlan.Stop> ahead = morning.stopsAhead(b);
        var rest = new Span(Math.max(morning.now, shift.hour(trip.depart())), shift.hour(trip.back()));
        Span site = ahead.isEmpty()
                ? new Span(0, 0)
                : new Span(
                        Math.max(morning.now, shift.hour(trip.stops().getFirst().time())),
                        shift.hour(ahead.getLast().time()) + boat.dock);
        boat.whyNot(rest, site)
                .ifPresent(why -> found.add(boat.name + " is to be at sea " + shift.text(rest) + ". " + why + "."));
        for (String name : trip.names()) {
            morning.crew
                    .find(name)
                    .map(each -> each.base().equals(trip.base())
                            ? morning.crew.whyNot(each, rest, Hours.between(trip.depart(), trip.back()))
                            : Optional.of("now works from " + each.base()))
                    .orElse(Optional.of("is no longer on the crew list"))
                    .ifPresent(why -> found.add(name + ", who is on " + boat.name + ", " + why + "."));
        }
        ahead.stream().filter(stop -> stop.action() == SailingPlan.Action.DROP).forEach(drop -> check(boat, drop));
    }

    private void check(Boat boat, SailingPlan.Stop drop) {
        String name = drop.job() + " at " + drop.asset();
        int j = morning.indexOf(drop.job());
        if (j < 0) {
            found.add(name + " has been closed, so " + boat.name + " need not go there.");
            return;
        }
        Job job = morning.jobs.get(j);
        if (morning.barred[j] != null) {
            found.add(name + " cannot go ahead. " + morning.barred[j] + ".");
        } else if (job.earliest > shift.hour(drop.time()) + Hours.SLACK) {
            found.add(name + " may not begin before " + shift.text(job.earliest) + ".");
        }
        if (!job.asset().equals(drop.asset())) {
            found.add(drop.job() + " is at " + job.asset() + ", not at " + drop.asset() + ".");
        }
        if (job.crew != drop.technicians()) {
            found.add(name + " now needs " + Words.count(job.crew, "technician") + ", not " + drop.technicians() + ".");
        }
        if (job.hours < drop.hours() - Hours.SLACK || (drop.hoursLeft() == 0 && !job.isFinishedBy(drop.hours()))) {
            found.add(name + " now needs " + Words.number(job.hours) + " h, not " + Words.number(drop.hours()) + " h.");
        }
        List<Set<String>> held = drop.names().stream()
                .flatMap(each -> morning.crew.find(each).stream())
                .map(morning.crew::skillsOf)
                .toList();
        if (boat.named && drop.names().isEmpty()) {
            found.add("The teams of " + boat.name + " have no names, as they were planned without the crew list.");
        } else if (boat.named) {
            ShiftCrew.lacking(job.skills, held)
                    .ifPresent(skill -> found.add("The team of " + name + " lacks " + skill + "."));
        }
    }
}
