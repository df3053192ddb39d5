package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a schedule's visits their teams. Skills are placed first, by a search that is limited by work; the other places
 * are then filled in the order of the drops, with people who are on board wherever one is free. For one thread.
 */
final class Staffing {
    /** How many looks at a person may follow the first try: within a search for trips, and for a plan that is written down. */
    static final int QUICK = 8_000;

    static final int THOROUGH = 100_000;

    /** A person, by their index among those at work, on a job. */
    record Place(int person, int job) {}

    /** Its work so far, as {@link TripSearch.Limit} counts it. */
    long steps;

    private final Morning morning;
    private final List<ShiftCrew.Person> people;
    /** Whether there is more to it than counting. */
    private final boolean binds;
    // By person.
    private final int[] base;
    private final boolean[][] has;
    private final int[] boatOf;
    /** The legs of their trip during which they are off it, as bits. */
    private final long[] busy;
    // By job.
    private final int[][] skills;
    private final int[] scarcity;
    private final int[][] team;
    private final int[] size;
    private final long[] legs;

    private final int[] aboard;
    private final int[] taken;
    /** The jobs that need skills, the scarcest first. */
    private final int[] skilled;

    private final List<Place> oldPlaces;

    private Schedule schedule;
    private int skilledCount;
    private int budget;
    /** By person: their vessel in the plan before, or -1; empty if that does not matter. */
    private int[] oldBoat = {};

    Staffing(Morning morning) {
        this.morning = morning;
        people = morning.crew.atWork;
        List<String> bases =
                morning.request.farm().bases().stream().map(Base::id).toList();
        List<String> names = morning.jobs.stream()
                .flatMap(job -> job.skills.stream())
                .distinct()
                .toList();
        base = people.stream()
                .mapToInt(each -> bases.indexOf(each.technician().base()))
                .toArray();
        has = new boolean[people.size()][names.size()];
        int[] holders = new int[names.size()];
        for (int p = 0; p < people.size(); p++) {
            for (int s = 0; s < names.size(); s++) {
                has[p][s] = people.get(p).skills().contains(names.get(s));
                holders[s] += has[p][s] ? 1 : 0;
            }
        }
        skills = morning.jobs.stream()
                .map(job -> job.skills.stream()
                        .map(names::indexOf)
                        .sorted(Comparator.comparingInt((Integer s) -> holders[s])
                                .thenComparingInt(s -> s))
                        .mapToInt(s -> s)
                        .toArray())
                .toArray(int[][]::new);
        scarcity = Arrays.stream(skills)
                .mapToInt(each -> each.length == 0 ? 0 : holders[each[0]])
                .toArray();
        team = morning.jobs.stream().map(job -> new int[job.crew]).toArray(int[][]::new);
        size = new int[team.length];
        legs = new long[team.length];
        skilled = new int[team.length];
        boatOf = new int[people.size()];
        busy = new long[people.size()];
        aboard = new int[morning.boats.size()];
        taken = new int[morning.pools.size.length];
        binds = morning.crew.isNamed()
                && (!names.isEmpty()
                        || morning.crew.hasPartTimers()
                        || !morning.request.atSea().isEmpty());
        oldPlaces = IntStream.range(0, morning.boats.size())
                .filter(b -> morning.boats.get(b).named)
                .mapToObj(morning::stopsAhead)
                .flatMap(List::stream)
                .filter(stop -> stop.action() == SailingPlan.Action.DROP)
                .flatMap(stop -> stop.names().stream()
                        .map(name -> new Place(morning.crew.indexOf(name), morning.indexOf(stop.job()))))
                .filter(place -> place.person >= 0 && place.job >= 0)
                .toList();
        schedule = Schedule.least(morning);
    }

    boolean isPossible(Schedule trips) {
        return !binds || staff(trips, QUICK);
    }

    /** Whether any teams were found. The search may miss them, so it first tries those of the plan before. */
    boolean staff(Schedule trips, int work) {
        if (!oldPlaces.isEmpty()) {
            begin(trips, new int[0], work);
            for (Place place : oldPlaces) {
                if (trips.boatOf(place.job) == morning.oldBoat[place.job]) {
                    take(place);
                }
            }
            if (placeSkills(0)) {
                return true;
            }
        }
        return staff(trips, List.of(), new int[0], work);
    }

    /** Whether teams were found with these people in their places. {@code before} is as {@link #oldBoat}. */
    boolean staff(Schedule trips, List<Place> places, int[] before, int work) {
        begin(trips, before, work);
        return places.stream().allMatch(this::take) && placeSkills(0);
    }

    private boolean take(Place place) {
        boolean free = size[place.job] < team[place.job].length && canJoin(place.person, place.job);
        if (free) {
            join(place.person, place.job);
        }
        return free;
    }

    private void begin(Schedule trips, int[] before, int work) {
        schedule = trips;
        oldBoat = before;
        budget = work;
        Arrays.fill(boatOf, -1);
        Arrays.fill(busy, 0);
        Arrays.fill(taken, 0);
        skilledCount = 0;
        for (Trip trip : trips.trips) {
            enter(trip);
        }
    }

    /** The people of a visit, after {@link #staff} has succeeded. */
    List<String> team(int job) {
        return Arrays.stream(team[job], 0, size[job])
                .mapToObj(p -> people.get(p).name())
                .sorted()
                .toList();
    }

    private void enter(Trip trip) {
        Boat boat = morning.boats.get(trip.boat);
        aboard[trip.boat] = 0;
        count(trip.boat, boat.named && !boat.isAtSea() ? 0 : trip.technicians());
        for (String name : boat.underWay == null ? List.<String>of() : boat.underWay.trip.names()) {
            if (morning.crew.indexOf(name) >= 0) {
                boatOf[morning.crew.indexOf(name)] = trip.boat;
            }
        }
        for (int at = 0; at < trip.stops.length; at++) {
            if (Trip.isDrop(trip.stops[at])) {
                continue;
            }
            int j = trip.stops[at] >> 1;
            size[j] = 0;
            budget += team[j].length * people.size();
            legs[j] = (-1L >>> (Long.SIZE - 1 - at)) & (-1L << (trip.mate[at] + 1));
            SailingPlan.Stop dropped = morning.jobs.get(j).dropped;
            if (dropped != null) {
                dropped.names().stream()
                        .mapToInt(morning.crew::indexOf)
                        .filter(p -> p >= 0)
                        .forEach(p -> busy[p] |= legs[j]);
            } else if (boat.named && skills[j].length > 0) {
                int place = skilledCount++;
                for (; place > 0 && scarcity[skilled[place - 1]] > scarcity[j]; place--) {
                    skilled[place] = skilled[place - 1];
                }
                skilled[place] = j;
            }
        }
    }

    private void count(int boat, int more) {
        aboard[boat] += more;
        for (int pool : morning.pools.of[boat]) {
            taken[pool] += more;
        }
    }

    private boolean canJoin(int p, int job) {
        int b = schedule.boatOf(job);
        Boat boat = morning.boats.get(b);
        Trip trip = schedule.trips[b];
        if (boatOf[p] == b) {
            return (busy[p] & legs[job]) == 0 && (!boat.isAtSea() || isFit(people.get(p)));
        }
        return boatOf[p] < 0
                && base[p] == boat.route.baseIndex()
                && hasRoom(b)
                && people.get(p).canSail(trip.depart, trip.back);
    }

    private boolean hasRoom(int boat) {
        for (int pool : morning.pools.of[boat]) {
            if (taken[pool] >= morning.pools.size[pool]) {
                return false;
            }
        }
        return !morning.boats.get(boat).isAtSea() && aboard[boat] < morning.boats.get(boat).seats;
    }

    /** Someone at sea who has been reported absent since is dropped nowhere. */
    private boolean isFit(ShiftCrew.Person person) {
        return person.canSail(morning.now, morning.now + Hours.SLACK);
    }

    private void join(int p, int job) {
        if (boatOf[p] < 0) {
            boatOf[p] = schedule.boatOf(job);
            count(boatOf[p], 1);
        }
        busy[p] |= legs[job];
        team[job][size[job]++] = p;
    }

    /** Takes back the last who joined. */
    private void leave(int job) {
        int p = team[job][--size[job]];
        busy[p] &= ~legs[job];
        if (busy[p] == 0 && !morning.boats.get(boatOf[p]).isAtSea()) {
            count(boatOf[p], -1);
            boatOf[p] = -1;
        }
    }

    private boolean placeSkills(int from) {
        int at = from;
        while (at < skilledCount && lacking(skilled[at]) < 0) {
            at++;
        }
        if (at == skilledCount) {
            return fill();
        }
        int job = skilled[at];
        if (size[job] == team[job].length) {
            return false;
        }
        int skill = skills[job][lacking(job)];
        var tried = new BitSet();
        while (budget > 0) {
            int p = choose(job, skill, tried);
            if (p < 0) {
                return false;
            }
            tried.set(keyOf(p));
            join(p, job);
            if (placeSkills(at)) {
                return true;
            }
            leave(job);
        }
        return false;
    }

    /** People ashore who are of one kind need only one try. */
    private int keyOf(int p) {
        return boatOf[p] < 0 ? people.size() + people.get(p).kind() : p;
    }

    /** Where the first of a job's skills stands that its team has too few holders of; or -1. */
    private int lacking(int job) {
        int[] needed = skills[job];
        for (int at = 0; at < needed.length; at++) {
            int holders = 0;
            for (int k = 0; k < size[job]; k++) {
                holders += has[team[job][k]][needed[at]] ? 1 : 0;
            }
            // A skill that is needed twice stands twice in a row.
            if (at >= holders && needed[at - holders] == needed[at]) {
                return at;
            }
        }
        return -1;
    }

    /** The best holder of a skill who has not been tried, or with a skill of -1 the best of anyone. */
    private int choose(int job, int skill, @Nullable BitSet tried) {
        int boat = schedule.boatOf(job);
        int best = -1;
        int bestRank = Integer.MIN_VALUE;
        boolean room = hasRoom(boat);
        budget -= boatOf.length;
        steps += 4L * boatOf.length;
        for (int p = 0; p < boatOf.length; p++) {
            boolean free = boatOf[p] == boat ? (busy[p] & legs[job]) == 0 : room && boatOf[p] < 0;
            if (!free || (skill >= 0 && !has[p][skill])) {
                continue;
            }
            // Of those on board, someone who is wanted later can fill fewer places, and so goes first.
            int rank = boatOf[p] == boat
                    ? 2000
                            + (skill < 0 && Long.numberOfLeadingZeros(busy[p]) < Long.numberOfLeadingZeros(legs[job])
                                    ? 1
                                    : 0)
                    : oldBoat.length == 0 || oldBoat[p] < 0 ? 0 : oldBoat[p] == boat ? 1000 : 500;
            for (int at = 0; skill >= 0 && at < skills[job].length; at++) {
                rank += has[p][skills[job][at]] ? 1 : 0;
            }
            if (rank > bestRank && (tried == null || !tried.get(keyOf(p))) && canJoin(p, job)) {
                best = p;
                bestRank = rank;
            }
        }
        return best;
    }

    /** The longest trip goes first, as the fewest people can make it. Nothing is changed if it fails. */
    private boolean fill() {
        Trip[] order = schedule.trips.clone();
        Arrays.sort(order, Comparator.comparingDouble(trip -> trip.depart - trip.back));
        List<Integer> filled = new ArrayList<>();
        for (Trip trip : order) {
            for (int stop : trip.stops) {
                int job = stop >> 1;
                while (morning.boats.get(trip.boat).named && Trip.isDrop(stop) && size[job] < team[job].length) {
                    int p = choose(job, -1, null);
                    if (p < 0) {
                        filled.reversed().forEach(this::leave);
                        return false;
                    }
                    join(p, job);
                    filled.add(job);
                }
            }
        }
        return true;
    }
}
