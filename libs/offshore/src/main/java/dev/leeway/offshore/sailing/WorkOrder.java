package dev.leeway.offshore.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.core.Default;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open job. What it leaves out comes from its task.
 *
 * @param hours the work that is still to do
 * @param skills each must be held by someone of its team, and one that stands twice by two; empty means the task's
 * @param earliest no team is dropped for it before this
 * @param value what all its hours are worth in this shift; null leaves it to the priced policy
 * @param team those who last worked on it, and are kept on it where possible
 */
public record WorkOrder(
        String id,
        String asset,
        String task,
        @Nullable Double hours,
        @Nullable Integer technicians,
        @Default("[]") List<String> skills,
        @Nullable Instant opened,
        @Nullable Instant earliest,
        @Nullable Instant due,
        @Default("NORMAL") Priority priority,
        @Nullable Double value,
        @Default("[]") List<String> team) {

    private static final double MOST_HOURS = 10_000;
    private static final int MOST_TECHNICIANS = 1000;
    private static final double MOST_VALUE = 1e10;

    public enum Priority {
        /** Halves the policy's value. */
        LOW,
        NORMAL,
        /** Doubles it. */
        HIGH,
        /** Goes before all others whenever it can be done, whatever it is worth. */
        URGENT
    }

    public WorkOrder {
        if (id.isBlank()) {
            throw new BadInputException("id", "it is empty", "Give the work order's number");
        }
        if (hours != null && !(hours > 0 && hours <= MOST_HOURS)) {
            throw new BadInputException(
                    "hours",
                    Decimals.plain(hours) + " is out of range",
                    "Give the hours still to do, above 0 and up to 10000, or close the work order");
        }
        if (technicians != null && (technicians < 1 || technicians > MOST_TECHNICIANS)) {
            throw new BadInputException("technicians", technicians + " is out of range", "Give 1 to 1000");
        }
        if (value != null && !(Math.abs(value) <= MOST_VALUE)) {
            throw new BadInputException(
                    "value", Decimals.plain(value) + " is out of range", "Give what the job is worth in this shift");
        }
        skills = List.copyOf(skills);
        team = List.copyOf(team);
    }

    /** One that takes all else from its task. */
    public static WorkOrder of(String id, String asset, String task) {
        return new WorkOrder(
                id, asset, task, null, null, List.of(), null, null, null, Priority.NORMAL, null, List.of());
    }

    /** Refuses an asset or a task that the farm does not have, and a task that is not done on that asset. */
    public void check(Farm farm) {
        if (!farm.assets().contains(asset)) {
            throw new BadInputException(
                    "asset",
                    "'" + asset + "' of work order " + id + " is no turbine, substation or cable of " + farm.name(),
                    Closest.remedy(asset, farm.assets()));
        }
        Task kind = farm.task(task)
                .orElseThrow(() -> new BadInputException(
                        "task",
                        "'" + task + "' of work order " + id + " is no task of " + farm.name(),
                        Closest.remedy(task, farm.tasks().stream().map(Task::id).toList())));
        List<String> able = farm.assetsOf(kind);
        if (!able.contains(asset)) {
            throw new BadInputException(
                    "task",
                    task + " of work order " + id + " is not done on " + asset + ", but on assets such as "
                            + able.getFirst(),
                    "Name another task, or change the task's 'asset'");
        }
    }

    public WorkOrder renamed(String newId, String newTask) {
        return new WorkOrder(
                newId, asset, newTask, hours, technicians, skills, opened, earliest, due, priority, value, team);
    }

    /** As it stands after a visit that left so many hours. A value that was given shrinks with them. */
    public WorkOrder after(double hoursBefore, double hoursLeft, List<String> names) {
        return new WorkOrder(
                id,
                asset,
                task,
                hoursLeft,
                technicians,
                skills,
                opened,
                earliest,
                due,
                priority,
                value == null ? null : value * hoursLeft / hoursBefore,
                names);
    }
}
