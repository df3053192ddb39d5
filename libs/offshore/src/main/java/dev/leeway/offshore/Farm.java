package dev.leeway.offshore;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * A wind farm, with the bases and vessel types that could serve it.
 *
 * @param turbines the turbines' names
 */
public record Farm(
        String name,
        List<String> turbines,
        Production production,
        Overlap overlap,
        ZoneId timeZone,
        Shifts shifts,
        List<Base> bases,
        List<VesselType> vessels,
        List<Task> tasks) {
    static final int MOST_TURBINES = 20_000;

    private static final double HOURS_PER_YEAR = 8760;

    /** How stoppages of one turbine that overlap are charged. */
    public enum Overlap {
        /** Each on its own, as in the thesis. */
        ADD,
        /** Once; and a drawn failure on a stopped turbine is dropped. */
        MERGE
    }

    public Farm {
        turbines = List.copyOf(turbines);
        bases = List.copyOf(bases);
        vessels = List.copyOf(vessels);
        tasks = List.copyOf(tasks);
        List<String> vesselIds = vessels.stream().map(VesselType::id).toList();
        List<String> taskIds = tasks.stream().map(Task::id).toList();
        Checks.distinct("turbines", turbines, MOST_TURBINES);
        Checks.distinct("bases", bases.stream().map(Base::id).toList(), 20);
        Checks.distinct("vessels", vesselIds, 30);
        Checks.distinct("tasks", taskIds, 64);
        for (Base base : bases) {
            base.berths().keySet().forEach(id -> Checks.indexOf("bases", "vessel type", id, vesselIds));
        }
        for (VesselType vessel : vessels) {
            vessel.tasks().forEach(id -> Checks.indexOf("vessels", "task", id, taskIds));
        }
    }

    public ShiftCalendar calendar() {
        return new ShiftCalendar(shifts, timeZone);
    }

    /** How many jobs of a task are open when a season of so many shifts begins. */
    public int plannedJobs(Task task, int seasonShifts) {
        return task.corrective() ? 0 : (int) Math.floor(task.perYear() * seasonShifts / shifts.perYear() + 0.5);
    }

    /** Failures a turbine-year for each task, and 0 for the preventive ones. */
    public List<Double> failureRates() {
        return tasks.stream()
                .map(task -> task.corrective() ? task.perYear() : 0)
                .toList();
    }

    /** The whole farm's failures an hour, at so many a turbine-year. */
    public double failuresPerHour(double rate) {
        return rate * turbines.size() / HOURS_PER_YEAR;
    }

    /** The mean hours from one failure on the farm to the next, at so many a turbine-year. */
    public double hoursBetweenFailures(double rate) {
        return HOURS_PER_YEAR / (rate * turbines.size());
    }

    public List<String> correctiveTasks() {
        return tasks.stream().filter(Task::corrective).map(Task::id).toList();
    }

    /** Refuses a failure of a turbine or a task that the farm does not have. */
    public void check(Failure failure) {
        String place = "the failure at " + failure.time();
        Checks.indexOf(place, "turbine of " + name, failure.turbine(), turbines);
        Checks.indexOf(place, "corrective task of " + name, failure.task(), correctiveTasks());
    }

    /**
     * What a task of another version of this farm is in this one: the task with its id and kind, or else its renamed
     * self, which is the only new task with the same kind, hours and crew.
     */
    public Optional<Task> counterpart(Farm other, String taskId) {
        return other.task(taskId).flatMap(old -> {
            if (task(taskId).isPresent()) {
                return task(taskId).filter(task -> task.kind() == old.kind());
            }
            List<Task> added = onlyHere(other, old);
            return added.size() == 1 && other.onlyHere(this, old).size() == 1
                    ? Optional.of(added.getFirst())
                    : Optional.empty();
        });
    }

    private List<Task> onlyHere(Farm other, Task like) {
        return tasks.stream()
                .filter(task -> other.task(task.id()).isEmpty()
                        && task.kind() == like.kind()
                        && task.hours() == like.hours()
                        && task.technicians() == like.technicians())
                .toList();
    }

    public Optional<Task> task(String id) {
        return tasks.stream().filter(task -> task.id().equals(id)).findFirst();
    }

    public Farm withTurbines(List<String> names) {
        return new Farm(name, names, production, overlap, timeZone, shifts, bases, vessels, tasks);
    }

    public Farm withOverlap(Overlap rule) {
        return new Farm(name, turbines, production, rule, timeZone, shifts, bases, vessels, tasks);
    }

    /** The farm without its price series, for messages in which incomes are already worked out. */
    public Farm withoutPrices() {
        var flat =
                new Production(production.powerCurve(), production.hubHeightM(), production.pricePerMwh(), List.of());
        return new Farm(name, turbines, flat, overlap, timeZone, shifts, bases, vessels, tasks);
    }
}
