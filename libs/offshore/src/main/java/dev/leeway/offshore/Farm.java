package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A wind farm, with the bases and vessel types that could serve it.
 *
 * @param turbines the turbines' names, in the layout's order if there is one
 * @param layout its turbines and substations; empty if only the turbines are modelled
 * @param port where towed turbines are repaired
 * @param fixedCosts by name, what a year costs whatever the fleet
 * @param inflation the share by which prices rise each year in a budget
 * @param forecastError the standard deviation of the relative error in wind and waves a day ahead, where the weather is
 *     simulated or replayed; with 0 the dispatcher knows each shift's weather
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
        List<Task> tasks,
        @Default("[]") List<Asset> layout,
        @Default("[]") List<TurbineModel> models,
        @Nullable Port port,
        @Default("{}") Map<String, Double> fixedCosts,
        @Default("0") double inflation,
        @Default("0") double forecastError) {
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
        Checks.distinct("tasks", taskIds, 200);
        for (Base base : bases) {
            base.berths().keySet().forEach(id -> Checks.indexOf("bases", "vessel type", id, vesselIds));
        }
        for (VesselType vessel : vessels) {
            vessel.tasks().forEach(id -> Checks.indexOf("vessels", "task", id, taskIds));
            FarmChecks.vessel(vessel, vessels, tasks, position(layout, bases).isPresent());
        }
        layout = List.copyOf(layout);
        models = List.copyOf(models);
        if (!models.isEmpty()) {
            Checks.distinct("models", models.stream().map(TurbineModel::id).toList(), 20);
        }
        Layouts.check(layout, turbines, models);
        for (Task task : tasks) {
            FarmChecks.task(task, tasks, layout, turbines, port != null);
        }
        fixedCosts.values().forEach(cost -> Checks.money("fixedCosts", cost));
        fixedCosts = Collections.unmodifiableMap(new TreeMap<>(fixedCosts));
        Checks.between("inflation", inflation, -0.2, 0.5);
        Checks.between("forecastError", forecastError, 0, 1);
    }

    public Farm(
            String name,
            List<String> turbines,
            Production production,
            Overlap overlap,
            ZoneId timeZone,
            Shifts shifts,
            List<Base> bases,
            List<VesselType> vessels,
            List<Task> tasks) {
        this(
                name,
                turbines,
                production,
                overlap,
                timeZone,
                shifts,
                bases,
                vessels,
                tasks,
                List.of(),
                List.of(),
                null,
                Map.of(),
                0,
                0);
    }

    /** The names of all that can fail: the turbines, then the substations, then the cables. */
    public List<String> assets() {
        return Layouts.assets(layout, turbines);
    }

    public List<String> assetsOf(Task task) {
        return Layouts.assetsOf(task, layout, turbines);
    }

    /** The middle of a layout's assets, if any has a position. */
    public static Optional<Position> centre(List<Asset> layout) {
        return Layouts.centre(layout.stream()
                .flatMap(each -> Stream.ofNullable(each.position()))
                .toList());
    }

    /** Where the farm lies, or failing that a base. */
    public Optional<Position> position() {
        return position(layout, bases);
    }

    private static Optional<Position> position(List<Asset> layout, List<Base> bases) {
        return centre(layout)
                .or(() -> bases.stream()
                        .flatMap(base -> Stream.ofNullable(base.position()))
                        .findFirst());
    }

    /** Whether a vessel type tows turbines, and so does nothing else. */
    public boolean isTug(VesselType type) {
        return tasks.stream().anyMatch(task -> task.tow() != null && type.canDo(task));
    }

    /** The vessel type that carries this one as a daughter craft. */
    public Optional<VesselType> motherOf(VesselType type) {
        return vessels.stream()
                .filter(each -> each.daughterCraft().contains(type.id()))
                .findFirst();
    }

    /** Unless the task says otherwise, a lift is a job that the vessel stays for and that only offshore vessels do. */
    public boolean isLift(Task task) {
        List<VesselType> able =
                vessels.stream().filter(type -> type.canDo(task)).toList();
        return Objects.requireNonNullElse(
                task.lift(),
                task.vesselStays() && !able.isEmpty() && able.stream().allMatch(VesselType::staysOffshore));
    }

    public ShiftCalendar calendar() {
        return new ShiftCalendar(shifts, timeZone);
    }

    /** How many of a task's {@code perYear} jobs fall due in a season's first so many shifts. */
    public int plannedJobs(Task task, int seasonShifts) {
        return task.corrective() ? 0 : (int) Math.floor(task.perYear() * seasonShifts / shifts.perYear() + 0.5);
    }

    /** Failures an asset-year for each task: 0 for the preventive ones, and one a lifetime for those that wear. */
    public List<Double> failureRates() {
        return tasks.stream()
                .map(task -> task.weibull() != null
                        ? 1 / task.weibull().meanYears()
                        : task.corrective() ? task.perYear() : 0)
                .toList();
    }

    /** The whole farm's failures an hour, at so many a turbine-year. */
    public double failuresPerHour(double rate) {
        return rate * turbines.size() / HOURS_PER_YEAR;
    }

    /** The same for a task, at so many an asset-year. */
    public double failuresPerHour(Task task, double rate) {
        return rate * assetsOf(task).size() / HOURS_PER_YEAR;
    }

    /** The mean hours from one failure on the farm to the next, at so many a turbine-year. */
    public double hoursBetweenFailures(double rate) {
        return HOURS_PER_YEAR / (rate * turbines.size());
    }

    public List<String> correctiveTasks() {
        return tasks.stream().filter(Task::corrective).map(Task::id).toList();
    }

    /** Refuses a failure of an asset or a task that the farm does not have, or of a task that is not done on that asset. */
    public void check(Failure failure) {
        String place = "the failure at " + failure.time();
        Checks.indexOf(
                place,
                (layout.isEmpty() ? "turbine of " : "turbine, substation or cable of ") + name,
                failure.turbine(),
                assets());
        Checks.indexOf(place, "corrective task of " + name, failure.task(), correctiveTasks());
        List<String> able = assetsOf(task(failure.task()).orElseThrow());
        if (!able.contains(failure.turbine())) {
            throw new BadInputException(
                    place,
                    failure.task() + " is not done on " + failure.turbine() + ", but on assets such as "
                            + able.getFirst(),
                    "Name another task, or change the task's 'asset'");
        }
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
        return new Farm(
                name,
                names,
                production,
                overlap,
                timeZone,
                shifts,
                bases,
                vessels,
                tasks,
                layout,
                models,
                port,
                fixedCosts,
                inflation,
                forecastError);
    }

    public Farm withOverlap(Overlap rule) {
        return new Farm(
                name,
                turbines,
                production,
                rule,
                timeZone,
                shifts,
                bases,
                vessels,
                tasks,
                layout,
                models,
                port,
                fixedCosts,
                inflation,
                forecastError);
    }

    public Farm withForecastError(double error) {
        return new Farm(
                name,
                turbines,
                production,
                overlap,
                timeZone,
                shifts,
                bases,
                vessels,
                tasks,
                layout,
                models,
                port,
                fixedCosts,
                inflation,
                error);
    }

    /** The farm without its price series, for messages in which incomes are already worked out. */
    public Farm withoutPrices() {
        var flat =
                new Production(production.powerCurve(), production.hubHeightM(), production.pricePerMwh(), List.of());
        return new Farm(
                name,
                turbines,
                flat,
                overlap,
                timeZone,
                shifts,
                bases,
                vessels,
                tasks,
                layout,
                models,
                port,
                fixedCosts,
                inflation,
                forecastError);
    }
}
