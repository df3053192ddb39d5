package dev.leeway.offshore.engine;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.weather.History;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weather and failures of one season. Shift t has the weather at place {@code source[t]} of the weather tables, so
 * that resampled seasons share one history. It can be refilled, on one thread.
 */
public final class Scenario {
    private static final int FIRST_ROOM = 1024;

    public final int[] source;
    public final double[] incomePerHour;
    public final double[] powerKw;
    public final double[] windMs;
    /** By place and vessel type. */
    public final double[] calmHours;

    // By failure, in order of time.
    public double[] failureHour = new double[FIRST_ROOM];
    public int[] failureTurbine = new int[FIRST_ROOM];
    public int[] failureTask = new int[FIRST_ROOM];
    public int failures;
    /** Whether they were drawn at random. */
    public boolean drawn = true;
    /** Draws the failures of tasks with a {@code weibull}; null if they are among the others. */
    public @Nullable Long wearSeed;

    final History weather;

    public Scenario(History weather, int shifts) {
        this.weather = weather;
        source = new int[shifts];
        incomePerHour = weather.incomePerHour();
        powerKw = weather.powerKw();
        windMs = weather.windMs();
        calmHours = weather.calmHours();
    }

    /** A season as it was. Failures outside it are left out. */
    public static Scenario of(Farm farm, Timetable timetable, List<ShiftWeather> weather, List<Failure> failures) {
        var scenario = new Scenario(History.ofShifts(new int[0], weather, List.of()), timetable.shifts);
        Arrays.setAll(scenario.source, t -> t);
        scenario.drawn = failures.stream().anyMatch(Failure::drawn);
        List<String> assets = farm.assets();
        List<String> tasks = farm.tasks().stream().map(Task::id).toList();
        for (Failure failure : Failure.inOrder(failures)) {
            farm.check(failure);
            double hour = timetable.hourOf(failure.time());
            if (hour >= 0 && hour < timetable.startHour[timetable.shifts]) {
                scenario.add(hour, assets.indexOf(failure.turbine()), tasks.indexOf(failure.task()));
            }
        }
        return scenario;
    }

    public void add(double hour, int turbine, int task) {
        if (failures == failureHour.length) {
            failureHour = Arrays.copyOf(failureHour, 2 * failures);
            failureTurbine = Arrays.copyOf(failureTurbine, 2 * failures);
            failureTask = Arrays.copyOf(failureTask, 2 * failures);
        }
        failureHour[failures] = hour;
        failureTurbine[failures] = turbine;
        failureTask[failures++] = task;
    }
}
