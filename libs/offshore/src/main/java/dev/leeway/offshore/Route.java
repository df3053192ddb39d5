package dev.leeway.offshore;

import dev.leeway.core.Decimals;
import dev.leeway.offshore.internal.TripRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vessel type working from one base: what its trip costs, and which patterns fit in it.
 *
 * <p>A pattern counts the visits of each task, in the farm's order of tasks. Visits that the vessel does not stay for
 * form one bundle, taken by ascending length: time becomes max(time, length) + handling (the thesis's Algorithm 1).
 * Each other visit adds its length and handling. Any part of a pattern that fits also fits. A vessel that
 * {@link #countsHours} has visits of any length, and a pattern fits it if the shortest would.
 *
 * <p>{@link #fits} is the reference for this rule. TripRuleTest holds every faster form of it to that.
 */
public final class Route {
    /** Sums of hours that should just fit may miss by a rounding error. */
    public static final double SLACK_HOURS = 1e-9;

    public static final double KM_PER_NAUTICAL_MILE = 1.852;
    /** A vessel that {@link #countsHours} sends no crew for less, unless that finishes the job. */
    public static final double LEAST_VISIT_HOURS = 1;

    /** How long a vessel that stays offshore is taken to be under way in a shift of work. */
    private static final double FIELD_HOURS = 2;

    private final Farm farm;
    private final int baseIndex;
    private final int typeIndex;
    private final int[] order;
    private final boolean tug;
    private final @Nullable VesselType mother;

    Route(Farm farm, int baseIndex, int typeIndex) {
        this.farm = farm;
        this.baseIndex = baseIndex;
        this.typeIndex = typeIndex;
        this.order = packingOrder(farm.tasks());
        tug = farm.isTug(type());
        mother = farm.motherOf(type()).orElse(null);
    }

    /** Every pair of a base and a vessel type that it has a berth for. */
    public static List<Route> all(Farm farm) {
        var routes = new ArrayList<Route>();
        for (int base = 0; base < farm.bases().size(); base++) {
            for (int type = 0; type < farm.vessels().size(); type++) {
                routes.add(new Route(farm, base, type));
            }
        }
        return routes.stream().filter(route -> route.berths() > 0).toList();
    }

    /** The tasks of the bundle by ascending length of visit, then those that the vessel stays for. */
    public static int[] packingOrder(List<Task> tasks) {
        return IntStream.range(0, tasks.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> tasks.get(i).vesselStays())
                        .thenComparingDouble(i -> tasks.get(i).visitHours()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public Base base() {
        return farm.bases().get(baseIndex);
    }

    public VesselType type() {
        return farm.vessels().get(typeIndex);
    }

    public int baseIndex() {
        return baseIndex;
    }

    public int typeIndex() {
        return typeIndex;
    }

    public String name() {
        return base().id() + ":" + type().id();
    }

    public int berths() {
        return base().berthsFor(type());
    }

    /** Whether it sets the length of its visits, so that jobs' progress counts in hours. */
    public boolean countsHours() {
        return tug || type().workHours() != null || type().jackingHours() > 0;
    }

    /** The longest that a crew of it works on a visit, if the trip leaves the time. */
    public double mostWorkHours(Task task) {
        return tug ? Double.POSITIVE_INFINITY : Objects.requireNonNullElse(type().workHours(), task.maxHoursPerVisit());
    }

    /** The length of a visit, or the least if it {@link #countsHours}. */
    public double visitHours(Task task) {
        return countsHours()
                ? Math.min(LEAST_VISIT_HOURS, Math.min(task.hours(), mostWorkHours(task)))
                : task.visitHours();
    }

    /** Whether it takes no technicians from the base. */
    public boolean ownCrew() {
        return (mother == null ? type() : mother).ownCrew();
    }

    private boolean isAtFarm() {
        return type().staysOffshore() || mother != null || tug;
    }

    /** A tug's fuel is charged with each way of a tow. */
    private double tripKm() {
        double inField = FIELD_HOURS * KM_PER_NAUTICAL_MILE * type().speedKnots();
        return tug ? 0 : isAtFarm() ? Objects.requireNonNullElse(type().fieldKm(), inField) : 2 * base().distanceKm();
    }

    public double travelHours() {
        return isAtFarm() ? 0 : tripKm() / (KM_PER_NAUTICAL_MILE * type().speedKnots());
    }

    public double tripCost() {
        return tripKm() * type().costPerKm();
    }

    public double tripCo2Kg() {
        return tripKm() * type().co2KgPerKm();
    }

    public double handlingHours(Task task) {
        return tug ? 0 : 2 * type().dockHours() + task.setupHours();
    }

    /** How long a trip with this pattern takes, harbour to harbour. */
    public double hours(int[] pattern) {
        double time = 0;
        for (int i : order) {
            Task task = farm.tasks().get(i);
            if (pattern[i] > 0) {
                time = TripRule.timeAfter(time, task.vesselStays(), visitHours(task), handlingHours(task), pattern[i]);
            }
        }
        return time + travelHours();
    }

    public int technicians(int[] pattern) {
        int sum = 0;
        for (int i = 0; i < pattern.length; i++) {
            sum += pattern[i] * farm.tasks().get(i).technicians();
        }
        return sum;
    }

    /** Whether the vessel may do these visits, has the seats, and is back within the window. */
    public boolean fits(int[] pattern, double windowHours) {
        for (int i = 0; i < pattern.length; i++) {
            if (pattern[i] > 0 && !type().canDo(farm.tasks().get(i))) {
                return false;
            }
        }
        return (!tug || IntStream.of(pattern).sum() <= 1)
                && technicians(pattern) <= type().technicians()
                && hours(pattern) <= windowHours + SLACK_HOURS;
    }

    /** Whether one visit of this task fits a whole shift, and there are technicians for it. */
    public boolean canDo(int task) {
        return fits(single(task), farm.shifts().hours())
                && isCrewed(farm.tasks().get(task));
    }

    public boolean canWork() {
        return IntStream.range(0, order.length).anyMatch(this::canDo);
    }

    /** Says why the task that comes nearest does not fit. */
    public String whyNoWork() {
        String why = IntStream.range(0, order.length)
                .filter(i -> type().canDo(farm.tasks().get(i)))
                .boxed()
                .min(Comparator.comparingDouble(i -> hours(single(i))))
                .map(this::whyNot)
                .orElse("its tasks are remote, and need no vessel");
        return "vessel " + type().id() + " from base " + base().id() + " can do no task: " + why;
    }

    /** Says why {@link #canDo} is false. */
    String whyNot(int index) {
        Task task = farm.tasks().get(index);
        if (!type().canDo(task)) {
            return "its 'tasks' do not list " + task.id();
        }
        if (task.technicians() > type().technicians() || !isCrewed(task)) {
            return task.id() + " needs " + task.technicians() + " technicians, and it has " + type().technicians()
                    + " seats and the base " + base().technicians() + " technicians";
        }
        return String.format(
                Locale.ROOT,
                "the round trip takes %.1f h of the %s h shift, and a visit of %s needs %.1f h",
                travelHours(),
                Decimals.plain(farm.shifts().hours()),
                task.id(),
                visitHours(task) + handlingHours(task));
    }

    private boolean isCrewed(Task task) {
        return ownCrew() || task.technicians() <= base().technicians();
    }

    private int[] single(int task) {
        int[] pattern = new int[order.length];
        pattern[task] = 1;
        return pattern;
    }

    /** Every pattern with a visit that fits the window (Algorithms 2 and 3), unless there are more than so many. */
    public Optional<List<int[]>> patterns(double windowHours, int most) {
        var found = new ArrayList<int[]>();
        return extend(new int[order.length], 0, windowHours, most, found) ? Optional.of(found) : Optional.empty();
    }

    private boolean extend(int[] pattern, int firstTask, double windowHours, int most, List<int[]> found) {
        for (int i = firstTask; i < pattern.length; i++) {
            pattern[i]++;
            if (fits(pattern, windowHours)) {
                found.add(pattern.clone());
                if (found.size() > most || !extend(pattern, i, windowHours, most, found)) {
                    return false;
                }
            }
            pattern[i]--;
        }
        return true;
    }

    /** Whether no further visit fits. */
    public boolean isMaximal(int[] pattern, double windowHours) {
        int[] larger = pattern.clone();
        for (int i = 0; i < larger.length; i++) {
            larger[i]++;
            if (fits(larger, windowHours)) {
                return false;
            }
            larger[i]--;
        }
        return true;
    }
}
