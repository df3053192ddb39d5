package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One shift's vessels, jobs and people as tables. Nothing changes them after construction, so searches may share one. A
 * stop is twice its job's index for the drop, and one more for the pick-up.
 */
public final class Morning {
    public final List<Boat> boats;
    public final List<Job> jobs;
    public final Pools pools;
    // By vessel and job.
    /** The longest visit that it may make; 0 if it may make none. */
    public final double[][] mostHours;
    /** From where it is. */
    public final double[][] kmOut;

    public final double[][] kmHome;
    /** By job: those that cannot be done in the same shift. */
    public final int[][] clashes;
    /** By vessel: the first that a plan cannot tell from it. */
    public final int[] twin;

    final Desk desk;
    final SailingRequest request;
    final ShiftClock shift;
    /** No vessel leaves earlier. */
    final double now;

    final List<Forecast.Hour> hours;
    final Places places;
    final Overrides overrides;
    final ShiftCrew crew;
    final Preferences preferences;
    /** By vessel and job: how far it may go from the job's team. */
    final double[][] reachKm;
    // By job.
    /** Why it gets no visit on any vessel, if that is settled beforehand. */
    final @Nullable String[] barred;
    /** The vessel that it must go on, or -1. */
    final int[] fixedBoat;
    /** Its vessel in the plan before, or -1. */
    final int[] oldBoat;

    final boolean[] passedOver;
    /** By vessel: whether it must fetch its teams and go home at once. */
    final boolean[] recalled;

    private final List<List<Window>> windows = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] place;
    private final double[][] km;

    /**
     * @param later how many shifts after the request's own it is
     * @param frozen whether every job stays on the vessel that it has, and no other is added but by a move
     */
    Morning(Desk desk, SailingRequest request, Weather weather, int later, boolean frozen) {
        this.desk = desk;
        this.request = request;
        Rules rules = desk.outlook().rules;
        shift = new ShiftClock(request.terms(), request.books().shift() + later);
        now = Math.max(0, shift.hour(request.from()));
        hours = weather.hours(shift, later > 0);
        places = new Places(request.farm());
        overrides = new Overrides(request.moves());
        crew = new ShiftCrew(request, shift, overrides.ashore);
        boats = IntStream.range(0, rules.vessels)
                .filter(v -> SailedShift.isRouted(
                        request.farm(),
                        rules.routeList.get(rules.routeOfVessel[v]).type()))
                .mapToObj(v -> new Boat(rules, v, request, shift, hours, places))
                .toList();
        boats.forEach(boat -> windows.add(Windows.of(boat, crew, shift, now)));
        pools = new Pools(rules, boats, crew, request, shift);
        var open = new JobList(desk, request, shift, boats, crew, places, overrides);
        jobs = open.valued(weather);
        jobs.forEach(job -> indices.put(job.id(), indices.size()));
        barred = open.barred;
        clashes = open.clashes();
        List<String> assets = jobs.stream().map(Job::asset).distinct().toList();
        place = jobs.stream().mapToInt(job -> assets.indexOf(job.asset())).toArray();
        km = assets.stream()
                .map(one -> assets.stream()
                        .mapToDouble(other -> places.km(one, other))
                        .toArray())
                .toArray(double[][]::new);
        oldBoat = new int[jobs.size()];
        fixedBoat = new int[jobs.size()];
        passedOver = new boolean[jobs.size()];
        placeJobs(frozen);
        kmHome = table((boat, j) -> places.km(boat.route, jobs.get(j).asset(), null));
        kmOut = table((boat, j) -> boat.underWay == null
                ? places.km(boat.route, null, jobs.get(j).asset())
                : boat.underWay.kmTo(jobs.get(j).asset()));
        reachKm = table((boat, j) -> responseMinutes(boat, jobs.get(j)) / 60 * boat.speed + Span.SLACK);
        mostHours = table((boat, j) -> mayTake(boat, j, frozen) ? jobs.get(j).mostHours(boat) : 0);
        preferences = new Preferences(this);
        recalled = new boolean[boats.size()];
        twin = new int[boats.size()];
        for (int b = 0; b < boats.size(); b++) {
            recallIfLate(b);
            twin[b] = b > 0 && areAlike(b - 1, b) ? twin[b - 1] : b;
        }
    }

    /** That of the request's own shift. */
    public static Morning of(Desk desk, SailingRequest request, Weather weather) {
        request.orders().forEach(order -> order.check(request.farm()));
        return new Morning(desk, request, weather, 0, false);
    }

    private void placeJobs(boolean frozen) {
        Arrays.fill(oldBoat, -1);
        for (int b = 0; b < boats.size(); b++) {
            for (SailingPlan.Stop stop : stopsAhead(b)) {
                if (indexOf(stop.job()) >= 0) {
                    oldBoat[indexOf(stop.job())] = b;
                }
            }
        }
        Set<String> passed = new HashSet<>(request.passedOver());
        for (int j = 0; j < jobs.size(); j++) {
            int moved = boatOf(overrides.vessels.getOrDefault(jobs.get(j).id(), ""));
            fixedBoat[j] = jobs.get(j).isOut() || (frozen && moved < 0) ? oldBoat[j] : moved;
            passedOver[j] = oldBoat[j] < 0 && passed.contains(jobs.get(j).id());
        }
    }

    private double[][] table(BiFunction<Boat, Integer, Double> entry) {
        return boats.stream()
                .map(boat -> IntStream.range(0, jobs.size())
                        .mapToDouble(j -> entry.apply(boat, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    static double responseMinutes(Boat boat, Job job) {
        return Math.min(
                Objects.requireNonNullElse(boat.route.type().responseMinutes(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(job.task.responseMinutes(), Double.POSITIVE_INFINITY));
    }

    private boolean mayTake(Boat boat, int j, boolean frozen) {
        Job job = jobs.get(j);
        boolean own = fixedBoat[j] >= 0 && boats.get(fixedBoat[j]).name.equals(boat.name);
        if (job.isOut()) {
            return own;
        }

        return barred[j] == null
                && job.suits(boat)
                && job.mostHours(boat) >= job.leastHours()
                && (fixedBoat[j] >= 0 ? own : !frozen && !isKeptOff(boat, j));
    }

    /** Room that a planner has made on a trip is theirs to fill. */
    boolean isKeptOff(Boat boat, int j) {
        return passedOver[j]
                && overrides.movesJobs()
                && boat.previous != null
                && jobs.get(j).order.priority() != WorkOrder.Priority.URGENT;
    }

    /** The same with no job kept off a trip, as a bound must count those too. */
    public Morning withNoJobKeptOff(Weather weather) {
        return overrides.movesJobs() && !request.passedOver().isEmpty()
                ? of(desk, request.toBuilder().passedOver(List.of()).build(), weather)
                : this;
    }

    /** A vessel that cannot have its teams back in time gets a window that is just long enough for that. */
    private void recallIfLate(int b) {
        UnderWay way = boats.get(b).underWay;
        if (way == null) {
            return;
        }
        if (Recovery.asPlanned(this, b) == null) {
            // The response time has been shortened since, and the teams have to be fetched all the same.
            Arrays.setAll(reachKm[b], j -> jobs.get(j).isOut() ? Double.POSITIVE_INFINITY : reachKm[b][j]);
        }
        Trip home = Recovery.quickest(this, b);
        List<Window> enough = windows.get(b).stream()
                .filter(window ->
                        Trip.of(this, b, window, home.stops, home.hours) != null && home.back <= window.back())
                .toList();
        recalled[b] = enough.isEmpty();
        if (recalled[b]) {
            double lastEnd = home.stops.length == 0 ? now : home.time[home.stops.length - 1] + boats.get(b).dock;
            Arrays.setAll(mostHours[b], j -> jobs.get(j).isOut() ? mostHours[b][j] : 0);
            enough = List.of(new Window(now, now, lastEnd, home.back));
        }
        windows.set(b, enough);
    }

    private boolean areAlike(int one, int other) {
        return boats.get(one).route.name().equals(boats.get(other).route.name())
                && boats.get(one).previous == null
                && boats.get(other).previous == null
                && windows.get(one).equals(windows.get(other))
                && Arrays.equals(mostHours[one], mostHours[other]);
    }

    public List<Window> windows(int boat) {
        return windows.get(boat);
    }

    double km(int job, int other) {
        return km[place[job]][place[other]];
    }

    int indexOf(String job) {
        return indices.getOrDefault(job, -1);
    }

    int boatOf(String vessel) {
        return IntStream.range(0, boats.size())
                .filter(b -> boats.get(b).name.equals(vessel))
                .findFirst()
                .orElse(-1);
    }

    /** Those of the plan before that a vessel has yet to make. */
    List<SailingPlan.Stop> stopsAhead(int b) {
        Boat boat = boats.get(b);
        List<SailingPlan.Stop> all = boat.previous == null ? List.of() : boat.previous.stops();
        return all.subList(boat.underWay == null ? 0 : boat.underWay.made.size(), all.size());
    }

    /** -1 if its job is no longer open. */
    int stopOf(SailingPlan.Stop stop) {
        int job = indexOf(stop.job());
        return job < 0 ? -1 : 2 * job + (stop.action() == SailingPlan.Action.DROP ? 0 : 1);
    }

    /** The jobs that a plan could gain by, but for those whose teams are out. */
    public int[] candidates() {
        return IntStream.range(0, jobs.size())
                .filter(j ->
                        !jobs.get(j).isOut() && IntStream.range(0, boats.size()).anyMatch(b -> isWanted(b, j)))
                .toArray();
    }

    private boolean isWanted(int b, int j) {
        double most = mostHours[b][j];
        return most > 0
                && !windows(b).isEmpty()
                && jobs.get(j).worth(most) + Math.max(0, preferences.of(b, j, most)) > 0;
    }

    /** The value of the visits that are over, less the cost of the way that vessels at sea must sail in any case. */
    public double settled() {
        double sum = 0;
        for (Boat boat : boats) {
            UnderWay way = boat.underWay;
            if (way != null) {
                sum -= (way.kmSailed + way.kmTo(null)) * boat.costPerKm;
                sum += way.made.stream()
                        .filter(stop -> stop.action() == SailingPlan.Action.PICK_UP)
                        .mapToDouble(SailingPlan.Stop::value)
                        .sum();
            }
        }
        return sum;
    }
}
