package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Names a schedule's teams. As far as the rules allow, people are where a planner put them, then where the plan before
 * had them, and then on the job that they last worked on.
 */
final class Teams {
    private static final String NOBODY = "";

    private final Schedule schedule;
    private final Morning morning;
    private final Staffing staffing;
    private final int[] oldBoat;
    /** By name, who takes their places of the plan before. */
    private final Map<String, String> standIns = new HashMap<>();

    private final Map<Integer, List<String>> teams = new HashMap<>();

    /** The schedule must be {@linkplain Staffing#isPossible possible}. */
    Teams(Schedule schedule) {
        this.schedule = schedule;
        morning = schedule.morning;
        staffing = new Staffing(morning);
        oldBoat = new int[morning.crew.atWork.size()];
        Arrays.fill(oldBoat, -1);
        if (!morning.crew.isNamed()) {
            return;
        }
        findStandIns();
        if (!tryWith(wishes()) && !trySwapping()) {
            if (!staffing.staff(schedule, Staffing.THOROUGH)) {
                throw new IllegalStateException("A schedule that was taken to have teams has none");
            }
            keepTeams();
            List<Staffing.Place> granted = new ArrayList<>();
            for (Staffing.Place wish : wishes()) {
                granted.add(wish);
                if (!tryWith(granted)) {
                    granted.removeLast();
                }
            }
        }
    }

    /** For each who can no longer sail, one who takes all their places, so that only a name changes. */
    private void findStandIns() {
        Set<String> sailing = new LinkedHashSet<>();
        Set<String> missing = new LinkedHashSet<>();
        for (Trip trip : schedule.trips) {
            for (SailingPlan.Stop stop : morning.stopsAhead(trip.boat)) {
                for (String name : stop.names()) {
                    int person = morning.crew.indexOf(name);
                    boolean able = person >= 0
                            && (trip.isEmpty()
                                    || morning.crew.atWork.get(person).canSail(trip.depart, trip.back));
                    (able || morning.boats.get(trip.boat).isAtSea() ? sailing : missing).add(name);
                    if (person >= 0) {
                        oldBoat[person] = trip.boat;
                    }
                }
            }
        }
        missing.forEach(name -> standIns.put(name, NOBODY));
        for (String name : tryWith(wishes()) ? missing : Set.<String>of()) {
            boolean found = morning.crew.atWork.stream()
                    .map(ShiftCrew.Person::name)
                    .filter(spare -> !sailing.contains(spare) && !missing.contains(spare))
                    .anyMatch(spare -> {
                        standIns.put(name, spare);
                        return tryWith(wishes());
                    });
            if (found) {
                sailing.add(standIns.get(name));
            } else {
                standIns.put(name, NOBODY);
            }
        }
    }

    /** Where someone cannot just replace another in one team, the two may change all their places. */
    private boolean trySwapping() {
        Map<String, String> before = Map.copyOf(standIns);
        morning.overrides.replaced.forEach((leaves, job) -> morning.overrides.teams.forEach((comes, to) -> {
            if (to.equals(job)
                    && oldNames(job).contains(leaves)
                    && !oldNames(job).contains(comes)) {
                standIns.put(leaves, comes);
                standIns.put(comes, leaves);
            }
        }));
        if (!standIns.equals(before) && tryWith(wishes())) {
            return true;
        }
        standIns.clear();
        standIns.putAll(before);
        return false;
    }

    private List<String> oldNames(String job) {
        return IntStream.range(0, morning.boats.size())
                .mapToObj(morning::stopsAhead)
                .flatMap(List::stream)
                .filter(stop -> stop.job().equals(job))
                .findFirst()
                .map(SailingPlan.Stop::names)
                .orElse(List.of());
    }

    private List<Staffing.Place> wishes() {
        Set<Staffing.Place> wishes = new LinkedHashSet<>();
        morning.overrides.teams.reversed().forEach((name, job) -> wish(wishes, List.of(name), job));
        // A team that stays on its vessel has the better claim to its people.
        for (boolean stayed : List.of(true, false)) {
            for (int b = 0; b < morning.boats.size(); b++) {
                for (SailingPlan.Stop stop : morning.stopsAhead(b)) {
                    int job = morning.indexOf(stop.job());
                    if (job >= 0 && (schedule.boatOf(job) == b) == stayed) {
                        wish(
                                wishes,
                                stop.names().stream()
                                        .map(name -> standIns.getOrDefault(name, name))
                                        .toList(),
                                stop.job());
                    }
                }
            }
        }
        IntStream.range(0, morning.jobs.size())
                .filter(j -> morning.oldBoat[j] < 0)
                .mapToObj(morning.jobs::get)
                .forEach(job -> wish(wishes, job.order.team(), job.id()));
        return List.copyOf(wishes);
    }

    private void wish(Set<Staffing.Place> wishes, List<String> names, String id) {
        int job = morning.indexOf(id);
        if (job >= 0
                && schedule.boatOf(job) >= 0
                && morning.boats.get(schedule.boatOf(job)).named
                && !morning.jobs.get(job).isOut()) {
            names.stream()
                    .filter(name -> !id.equals(morning.overrides.replaced.get(name)))
                    .mapToInt(morning.crew::indexOf)
                    .filter(person -> person >= 0)
                    .forEach(person -> wishes.add(new Staffing.Place(person, job)));
        }
    }

    private boolean tryWith(List<Staffing.Place> places) {
        if (!staffing.staff(schedule, places, oldBoat, Staffing.THOROUGH)
                && !staffing.staff(schedule, places, new int[0], Staffing.THOROUGH)) {
            return false;
        }
        keepTeams();
        return true;
    }

    private void keepTeams() {
        for (Trip trip : schedule.trips) {
            Arrays.stream(trip.jobs()).forEach(job -> teams.put(job, staffing.team(job)));
        }
    }

    List<String> of(int job) {
        SailingPlan.Stop dropped = morning.jobs.get(job).dropped;
        return dropped != null ? dropped.names() : teams.getOrDefault(job, List.of());
    }
}
