package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.desk.Carried;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Timetable;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Weibull clocks. Each counts the seconds that its asset has run since it was renewed, in whole numbers, so that a
 * stored season goes on exactly. A repair that does not renew leaves the asset as old as it was.
 */
public final class Wear {
    private static final double SECONDS_PER_YEAR = 8760 * 3600.0;
    private static final long NEVER = Long.MAX_VALUE / 4;

    /** Hears a failure. */
    public interface Sink {
        void fail(double hour, int asset, int task);
    }

    /** The earliest that an asset can next fail. Stoppages only put that off, so it is checked when it comes. */
    private record Alarm(long second, int asset) {}

    private final Rules rules;
    private final Grid grid;
    private final Timetable timetable;
    private final Output output;
    /** By task: those whose clocks it restarts. */
    private final int[][] renews;
    /** By asset, and one more: where its clocks start. */
    private final int[] firstClock;
    // By clock. Times are in its asset's seconds of running.
    private final int[] task;
    private final long[] key;
    private final long[] renewedAt;
    private final long[] drawnAt;
    private final long[] failsAt;
    private final int[] draws;
    // By asset.
    private final long[] ran;
    private final long[] countedTo;
    private final long[] alarmAt;

    private final PriorityQueue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparingLong(Alarm::second).thenComparingInt(Alarm::asset));
    private @Nullable Long seed;

    public Wear(Rules rules, Timetable timetable, Output output) {
        this.rules = rules;
        this.timetable = timetable;
        this.output = output;
        grid = rules.grid;
        List<Task> tasks = rules.farm.tasks();
        List<String> ids = tasks.stream().map(Task::id).toList();
        renews = tasks.stream()
                .map(each -> each.renews().stream().mapToInt(ids::indexOf).toArray())
                .toArray(int[][]::new);
        List<int[]> clocks = IntStream.range(0, rules.tasks)
                .filter(i -> tasks.get(i).weibull() != null)
                .boxed()
                .flatMap(i -> Arrays.stream(rules.byTask.assets[i]).mapToObj(asset -> new int[] {asset, i}))
                .sorted(Comparator.comparingInt(clock -> clock[0]))
                .toList();
        firstClock = new int[grid.assets + 1];
        clocks.forEach(clock -> firstClock[clock[0] + 1]++);
        Arrays.parallelPrefix(firstClock, Integer::sum);
        task = clocks.stream().mapToInt(clock -> clock[1]).toArray();
        key = clocks.stream()
                .mapToLong(clock -> Draws.of(grid.names.get(clock[0]), ids.get(clock[1])))
                .toArray();
        renewedAt = new long[task.length];
        drawnAt = new long[task.length];
        failsAt = new long[task.length];
        draws = new int[task.length];
        ran = new long[grid.assets];
        countedTo = new long[grid.assets];
        alarmAt = new long[grid.assets];
        if (task.length > 0) {
            output.drive(this);
        }
    }

    /** Each asset is as old as its commissioning makes it, and nothing is drawn. */
    public void clear() {
        seed = null;
        alarms.clear();
        for (int a = 0; a < grid.assets && task.length > 0; a++) {
            Instant since = grid.commissioned[a];
            ran[a] = since == null ? 0 : Math.max(0, -second(timetable.hourOf(since)));
            countedTo[a] = 0;
            Arrays.fill(renewedAt, firstClock[a], firstClock[a + 1], 0);
            Arrays.fill(drawnAt, firstClock[a], firstClock[a + 1], ran[a]);
            Arrays.fill(draws, firstClock[a], firstClock[a + 1], 0);
        }
    }

    /** Draws failures from this hour on, given that each asset has lasted until then. With null it draws none. */
    public void drawFrom(@Nullable Long from, double hour) {
        for (int a = 0; a < grid.assets && task.length > 0; a++) {
            settle(a, hour);
            Arrays.fill(drawnAt, firstClock[a], firstClock[a + 1], ran[a]);
        }
        draw(from);
    }

    private void draw(@Nullable Long from) {
        seed = from;
        alarms.clear();
        for (int a = 0; a < grid.assets && from != null && task.length > 0; a++) {
            for (int clock = firstClock[a]; clock < firstClock[a + 1]; clock++) {
                draw(clock, from);
            }
            setAlarm(a, countedTo[a]);
        }
    }

    private void draw(int clock, long from) {
        Weibull life =
                Objects.requireNonNull(rules.farm.tasks().get(task[clock]).weibull());
        double scale = life.scaleYears() * SECONDS_PER_YEAR;
        double lived = (double) (drawnAt[clock] - renewedAt[clock]);
        double hazard = StrictMath.pow(lived / scale, life.shape())
                + Draws.exponential(Draws.stream(from, key[clock]), draws[clock]);
        double age = Math.min((double) NEVER, scale * StrictMath.pow(hazard, 1 / life.shape()));
        failsAt[clock] = Math.max(drawnAt[clock] + 1, renewedAt[clock] + (long) Math.ceil(age));
    }

    /** Counts an asset's running up to this hour. Call it before its output changes. */
    void settle(int asset, double hour) {
        long to = second(hour);
        if (to > countedTo[asset]) {
            ran[asset] = ranBy(asset, to);
            countedTo[asset] = to;
        }
    }

    private long ranBy(int asset, long second) {
        return ran[asset] + (isHalted(asset) ? 0 : Math.max(0, second - runsFrom(asset)));
    }

    private boolean isHalted(int asset) {
        return output.share[asset] == 0 || output.absent[asset];
    }

    private long runsFrom(int asset) {
        return Math.max(countedTo[asset], second(output.restartHour[asset]));
    }

    /** Gives the failures up to this hour, in order. */
    public void failUntil(double hour, Sink sink) {
        while (!alarms.isEmpty() && alarms.peek().second() <= second(hour) && seed != null) {
            Alarm alarm = alarms.remove();
            int a = alarm.asset();
            if (alarm.second() != alarmAt[a]) {
                continue;
            }
            int clock = next(a);
            long fails = runsFrom(a) + failsAt[clock] - ran[a];
            if (isHalted(a)) {
                setAlarm(a, second(hour) + (failsAt[clock] > ran[a] ? 0 : 1));
            } else if (fails > alarm.second()) {
                setAlarm(a, runsFrom(a));
            } else {
                settle(a, fails / 3600.0);
                drawAgain(clock, a);
                setAlarm(a, fails);
                sink.fail(fails / 3600.0, a, task[clock]);
            }
        }
    }

    /** Restarts the clocks that a finished job of this task renews. */
    public void renew(int asset, int done, double hour) {
        for (int renewed : renews[done]) {
            for (int clock = firstClock[asset]; clock < firstClock[asset + 1]; clock++) {
                if (task[clock] == renewed) {
                    settle(asset, hour);
                    renewedAt[clock] = ran[asset];
                    drawAgain(clock, asset);
                    setAlarm(asset, countedTo[asset]);
                }
            }
        }
    }

    private void drawAgain(int clock, int asset) {
        drawnAt[clock] = ran[asset];
        draws[clock]++;
        if (seed != null) {
            draw(clock, seed);
        }
    }

    private void setAlarm(int asset, long runsFrom) {
        if (seed != null && firstClock[asset] < firstClock[asset + 1]) {
            alarmAt[asset] = runsFrom + failsAt[next(asset)] - ran[asset];
            alarms.add(new Alarm(alarmAt[asset], asset));
        }
    }

    private int next(int asset) {
        int next = firstClock[asset];
        for (int clock = next + 1; clock < firstClock[asset + 1]; clock++) {
            next = failsAt[clock] < failsAt[next] ? clock : next;
        }
        return next;
    }

    /** The ages at this hour, or as much later as they have been counted. Null on a farm where nothing wears. */
    public Carried.@Nullable Ages save(double hour) {
        if (task.length == 0) {
            return null;
        }
        var ages = new TreeMap<String, Carried.Age>();
        for (int a = 0; a < grid.assets; a++) {
            var clocks = new TreeMap<String, Carried.Clock>();
            for (int clock = firstClock[a]; clock < firstClock[a + 1]; clock++) {
                if (draws[clock] > 0) {
                    clocks.put(idOf(clock), new Carried.Clock(renewedAt[clock], drawnAt[clock], draws[clock]));
                }
            }
            if (firstClock[a] < firstClock[a + 1]) {
                long at = Math.max(countedTo[a], second(hour));
                ages.put(grid.names.get(a), new Carried.Age(timetable.timeOf(at / 3600.0), ranBy(a, at), clocks));
            }
        }
        return new Carried.Ages(seed, ages);
    }

    /** After {@link #clear}. An asset that is not among them is new at this hour, unless it was commissioned before. */
    public void load(Carried.@Nullable Ages saved, double hour) {
        for (int a = 0; a < grid.assets && task.length > 0; a++) {
            Carried.Age age = saved == null ? null : saved.assets().get(grid.names.get(a));
            Instant since = grid.commissioned[a];
            countedTo[a] = second(age == null ? hour : timetable.hourOf(age.at()));
            ran[a] = age != null
                    ? age.seconds()
                    : since == null ? 0 : Math.max(0, countedTo[a] - second(timetable.hourOf(since)));
            for (int clock = firstClock[a]; clock < firstClock[a + 1] && age != null; clock++) {
                Carried.Clock kept = age.clocks().get(idOf(clock));
                if (kept != null) {
                    renewedAt[clock] = kept.renewedAt();
                    drawnAt[clock] = kept.drawnAt();
                    draws[clock] = kept.draws();
                }
            }
        }
        draw(saved == null ? null : saved.seed());
    }

    private String idOf(int clock) {
        return rules.farm.tasks().get(task[clock]).id();
    }

    private static long second(double hour) {
        return Math.round(hour * 3600);
    }
}
