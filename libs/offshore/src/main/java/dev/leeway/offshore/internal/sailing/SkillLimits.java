package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import java.util.Collections;
import java.util.List;

/** For each base and skill, how many hold it and how many a trip needs at once. Trips that need more cannot be crewed. */
public final class SkillLimits {
    private record Limit(Base base, String skill) {}

    // By limit.
    private final int[] holders;
    /** And by vessel: whether it has yet to take its people from that base's list. */
    private final boolean[][] binds;
    /** And by job. */
    private final int[][] needed;

    public SkillLimits(Morning morning) {
        List<Limit> limits = morning.boats.stream()
                .filter(boat -> boat.named)
                .flatMap(boat -> morning.jobs.stream()
                        .flatMap(job -> job.skills.stream())
                        .map(skill -> new Limit(boat.route.base(), skill)))
                .distinct()
                .toList();
        holders = new int[limits.size()];
        binds = new boolean[limits.size()][morning.boats.size()];
        needed = new int[limits.size()][];
        for (int at = 0; at < holders.length; at++) {
            Limit limit = limits.get(at);
            holders[at] = (int) morning.crew.of(limit.base).stream()
                    .filter(person -> person.skills().contains(limit.skill))
                    .count();
            needed[at] = morning.jobs.stream()
                    .mapToInt(job -> Collections.frequency(job.skills, limit.skill))
                    .toArray();
            for (int b = 0; b < morning.boats.size(); b++) {
                Boat boat = morning.boats.get(b);
                binds[at][b] =
                        boat.named && !boat.isAtSea() && boat.route.base().equals(limit.base);
            }
        }
    }

    public int count() {
        return holders.length;
    }

    public int holders(int limit) {
        return holders[limit];
    }

    public boolean bindsOn(int limit, int boat) {
        return binds[limit][boat];
    }

    public int needed(int limit, int job) {
        return needed[limit][job];
    }

    public int needed(int limit, Trip trip) {
        int out = 0;
        int most = 0;
        for (int at = 0; at < trip.stops.length && binds[limit][trip.boat]; at++) {
            int team = needed[limit][trip.stops[at] >> 1];
            out += Trip.isDrop(trip.stops[at]) ? team : -team;
            most = Math.max(most, out);
        }
        return most;
    }

    /** Whether there are holders enough of one job's skills. */
    boolean admit(Schedule schedule, int job) {
        for (int limit = 0; limit < holders.length; limit++) {
            int sum = 0;
            for (int b = 0; b < schedule.trips.length && needed[limit][job] > 0; b++) {
                sum += needed(limit, schedule.trips[b]);
            }
            if (sum > holders[limit]) {
                return false;
            }
        }
        return true;
    }
}
