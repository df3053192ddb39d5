package dev.leeway.formats.failures;

import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.offshore.Failure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Folds alarms into failures. One that repeats or overlaps an earlier alarm for the same turbine and task opens no new
 * job. In a status export, where a turbine trips again minutes after each automatic restart, nor does one within an hour.
 */
final class Alarms {
    private static final Duration SOON = Duration.ofHours(1);

    private final List<Alarm> alarms = new ArrayList<>();

    record Alarm(
            Source source,
            long line,
            boolean export,
            Instant start,
            @Nullable Instant end,
            String turbine,
            String task,
            String code) {
        Instant until() {
            return end == null ? start : later(start, end);
        }

        Map<String, String> shown() {
            Map<String, String> cells = new LinkedHashMap<>();
            cells.put("Time", start.toString());
            cells.put("Turbine", turbine);
            cells.put("Task", task);
            return cells;
        }
    }

    void add(Alarm alarm) {
        alarms.add(alarm);
    }

    int size() {
        return alarms.size();
    }

    /** Called once, after the last row. */
    List<Job> jobs(Warnings warnings) {
        alarms.sort(Comparator.comparing(Alarm::start));
        Map<List<String>, Job> latest = new HashMap<>();
        List<Job> jobs = new ArrayList<>();
        for (Alarm alarm : alarms) {
            List<String> key = List.of(alarm.turbine, alarm.task);
            Job job = latest.get(key);
            boolean soon = job != null && !alarm.start.isAfter(job.until.plus(SOON));
            if (job != null && (alarm.export ? soon : !alarm.start.isAfter(job.until))) {
                warn(warnings, "repeat", alarm, "repeats or overlaps an earlier alarm, so they open one job");
                job.add(alarm);
            } else {
                if (soon) {
                    warn(
                            warnings,
                            "soon",
                            alarm,
                            "comes within an hour of the last, and opens its own job. Remove it if it is a repeat");
                }
                jobs.add(new Job(alarm));
                latest.put(key, jobs.getLast());
            }
        }
        return jobs;
    }

    boolean haveEnds() {
        return alarms.stream().anyMatch(alarm -> alarm.end != null);
    }

    /** The alarms that make one failure. */
    static final class Job {
        private final Failure failure;
        private Instant until;

        /** The alarm that lasts longest. Of a row that is given twice, the one with an end. */
        private Alarm last;

        Job(Alarm first) {
            failure = new Failure(first.start, first.turbine, first.task, false);
            until = first.until();
            last = first;
        }

        private void add(Alarm alarm) {
            if (alarm.until().isAfter(until) || (alarm.until().equals(until) && alarm.end != null)) {
                last = alarm;
            }
            until = later(until, alarm.until());
        }

        Failure failure() {
            return failure;
        }

        boolean isOpenAt(Instant time, Clearings clearings) {
            return failure.time().isBefore(time) && (until.isAfter(time) || (last.end == null && !clearings.end(last)));
        }
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private static void warn(Warnings warnings, String kind, Alarm alarm, String what) {
        warnings.count(
                kind,
                () -> alarm.source.place(alarm.line) + ": " + Words.quote(alarm.task) + " on "
                        + Words.quote(alarm.turbine) + " " + what + ".");
    }
}
