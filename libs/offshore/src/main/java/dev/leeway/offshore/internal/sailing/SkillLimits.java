package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import java.util.Collections;
import java.util.List;

/** For each base and skill, how many hold it and how many a trip needs at once. Trips that need more cannot be crewed. */
public final class SkillLimits {
    private record Limit(Base base, String skill) {}

    private final Morning morning;
    private final List<Limit> limits;

    public SkillLimits(Morning morning) {
        this.morning = morning;
        limits = morning.boats.stream()
                .filter(boat -> boat.named)
                .flatMap(boat -> morning.jobs.stream()
                        .flatMap(job -> job.skills.stream())
                        .map(skill -> new Limit(boat.route.base(), skill)))
                .distinct()
                .toList();
    }

    public int count() {
        return limits.size();
    }

    public long holders(int limit) {
        return morning.crew.of(limits.get(limit).base).stream()
                .filter(person -> person.skills().contains(limits.get(limit).skill))
                .count();
    }

    public int needed(int limit, Trip trip) {
        Boat boat = morning.boats.get(trip.boat);
        int out = 0;
        int most = 0;
        if (boat.named && !boat.isAtSea() && boat.route.base().equals(limits.get(limit).base)) {
            for (int stop : trip.stops) {
                int team = Collections.frequency(morning.jobs.get(stop >> 1).skills, limits.get(limit).skill);
                out += Trip.isDrop(stop) ? team : -team;
                most = Math.max(most, out);
            }
        }
        return most;
    }
}
