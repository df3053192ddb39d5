package dev.leeway.offshore.desk;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.internal.Counterparts;
import dev.leeway.offshore.internal.OpenJobs;
import dev.leeway.offshore.internal.life.TaskRules;
import java.util.Optional;

/** Gives an open job its task's new name, and the same share of its new work. */
record JobHandover(Counterparts counterparts, OpenJobs old, Rules rules) {

    /** Empty if the farm no longer has such work. */
    Optional<DeskState.Job> carry(DeskState.Job job) {
        return counterparts.ofJob(job.turbine(), job.task()).map(task -> rescaled(job, task));
    }

    private DeskState.Job rescaled(DeskState.Job job, Task task) {
        int index = rules.farm.tasks().indexOf(task);
        TaskRules tasks = rules.byTask;
        double hours = hoursLeft(job, index);
        DeskState.Progress was = job.progress();
        DeskState.Progress progress = null;
        if (tasks.detailed[index]) {
            boolean towedIn = tasks.tow[index] && old.isTowedIn(job);
            boolean partGone = task.part() == null
                    && counterparts.before().task(job.task()).map(Task::part).isPresent();
            // A part's order and a repair in port keep their dates, as long as the task has them.
            boolean waits = old.isTowedIn(job) ? towedIn : !partGone;
            progress = new DeskState.Progress(
                    hours,
                    was != null && waits ? was.ready() : job.since(),
                    was == null ? null : was.due(),
                    was == null ? 0 : was.jackedHours(),
                    towedIn);
        }
        return job.as(task.id(), job.number(), job.since(), tasks.visitsFor(index, hours), progress);
    }

    /** A job starts afresh if it was a tow and is none now, or the other way round. */
    private double hoursLeft(DeskState.Job job, int task) {
        TaskRules tasks = rules.byTask;
        if (old.isTow(job) != tasks.tow[task]) {
            return tasks.hours[task];
        }
        if (!tasks.tow[task]) {
            boolean ownHours = job.order() != null && job.order().given().hours() != null;
            return ownHours ? old.hoursLeft(job) : old.shareLeft(job) * tasks.hours[task];
        }
        double back = tasks.returnHours[task];
        return old.isTowedIn(job) ? old.wayLeft(job) * back : back + old.wayLeft(job) * (tasks.hours[task] - back);
    }
}
