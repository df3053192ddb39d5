package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import java.util.List;
import java.util.Optional;

/** Which work of one version of a farm another still has. */
public record Counterparts(Farm before, Farm after) {

    /** What an earlier task is now, if that is done on this asset. */
    public Optional<Task> on(String asset, String oldTask) {
        return after.counterpart(before, oldTask)
                .filter(task -> after.assetsOf(task).contains(asset));
    }

    /** The same for an open job. A remote task has none. */
    public Optional<Task> ofJob(String asset, String oldTask) {
        return on(asset, oldTask).filter(task -> !task.remote());
    }

    /** A reported failure's task. It is refused unless it is done on that asset. */
    public static Task requireDoneOn(Farm farm, Failure failure) {
        List<Task> able = farm.tasks().stream()
                .filter(task -> task.corrective() && farm.assetsOf(task).contains(failure.turbine()))
                .toList();
        return able.stream()
                .filter(task -> task.id().equals(failure.task()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(failure.task() + " is not done on " + failure.turbine() + ". "
                        + (able.isEmpty()
                                ? "No repair is; add one to the farm's tasks."
                                : "Name one that is: "
                                        + Words.list(able.stream().map(Task::id).toList()) + ".")));
    }

    /** Whether two preventive tasks' jobs fall due in the same way, so that those of one can stand for the other's. */
    public static boolean fallDueAlike(Task old, Task task) {
        return old.every() != null ? task.every() != null : task.every() == null && old.perYear() > 0;
    }
}
