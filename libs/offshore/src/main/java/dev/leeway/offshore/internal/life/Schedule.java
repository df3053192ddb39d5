package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Interval;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Timetable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** What the calendar brings in a season: assets are commissioned, and preventive jobs open. Any thread may use it. */
public final class Schedule {
    /**
     * A preventive job opens.
     *
     * @param number that of a yearly job; 0 for a job at intervals, which takes the next
     * @param hour when its window opens, which may be before the season
     */
    public record Due(int shift, int task, int asset, int number, double hour, double dueHour) {}

    public final List<Due> jobs = new ArrayList<>();
    /** By shift, and one more: the first of the jobs that opens then or later. */
    public final int[] firstJob;

    private final Rules rules;
    private final Timetable timetable;
    /** By asset: its first shift. */
    private final int[] commissioned;

    private final boolean[] commissions;

    /** Intervals count from {@code origin} on assets without a day of commissioning. */
    public Schedule(Rules rules, Timetable timetable, Instant origin) {
        this.rules = rules;
        this.timetable = timetable;
        commissioned = new int[rules.grid.assets];
        commissions = new boolean[timetable.shifts + 1];
        for (int a = 0; a < commissioned.length; a++) {
            Instant day = rules.grid.commissioned[a];
            commissioned[a] = day == null ? 0 : timetable.shiftAtOrAfter(timetable.hourOf(day));
            commissions[commissioned[a]] = true;
        }
        for (int i = 0; i < rules.tasks; i++) {
            Interval every = rules.farm.tasks().get(i).every();
            if (every == null) {
                addYearly(i);
                continue;
            }
            for (int asset : rules.byTask.assets[i]) {
                addAtIntervals(i, asset, every, Objects.requireNonNullElse(rules.grid.commissioned[asset], origin));
            }
        }
        jobs.sort(Comparator.comparingInt(Due::shift));
        firstJob = new int[timetable.shifts + 2];
        jobs.forEach(job -> firstJob[job.shift() + 1]++);
        for (int shift = 1; shift < firstJob.length; shift++) {
            firstJob[shift] += firstJob[shift - 1];
        }
    }

    /** An asset that is not yet commissioned misses its turn. */
    private void addYearly(int task) {
        int number = 0;
        for (int shift = 0; shift < timetable.shifts; shift = timetable.yearEnd(shift)) {
            int upTo = rules.farm.plannedJobs(rules.farm.tasks().get(task), timetable.yearEnd(shift));
            while (number < upTo) {
                int asset = rules.assetOfYearly(task, ++number);
                if (commissioned[asset] <= shift) {
                    jobs.add(new Due(shift, task, asset, number, timetable.startHour[shift], Double.NaN));
                }
            }
        }
    }

    private void addAtIntervals(int task, int asset, Interval every, Instant origin) {
        double length = 24 * every.days();
        double anchor = timetable.hourOf(origin);
        double end = timetable.startHour[timetable.shifts];
        // A window by the calendar can open before its interval begins.
        for (long k = Math.max(0, (long) Math.floor(-anchor / length) - 1); anchor + (k - 1) * length < end; k++) {
            double due = anchor + (k + 1) * length;
            double opens = due - 24 * every.windowDays();
            if (every.from() != null && every.to() != null) {
                LocalDate begins = intervalStart(origin, every, k);
                LocalDate last = every.to().atYear(begins.getYear());
                last = last.isBefore(begins) ? every.to().atYear(begins.getYear() + 1) : last;
                LocalDate first =
                        every.from().atYear(last.getYear() - (every.from().isAfter(every.to()) ? 1 : 0));
                // An interval that begins within a window leaves only the rest of it to its first job.
                opens = Math.max(anchor, hourOf(first));
                due = hourOf(last.plusDays(1));
            }
            int shift = timetable.shiftAtOrAfter(opens);
            if (due > 0 && shift < timetable.shifts) {
                jobs.add(new Due(shift, task, asset, 0, JobState.rounded(opens), JobState.rounded(due)));
            }
        }
    }

    /** Whole years go by the calendar, or leap days would in time give one window two jobs. */
    private LocalDate intervalStart(Instant origin, Interval every, long count) {
        LocalDate first = LocalDate.ofInstant(origin, rules.farm.timeZone());
        long days = Math.round(count * every.days());
        return first.plusYears(days / 365).plusDays(days % 365);
    }

    private double hourOf(LocalDate day) {
        return timetable.hourOf(rules.farm
                .calendar()
                .start(day.toEpochDay() * rules.farm.shifts().perDay()));
    }

    public boolean isThere(int asset, double hour) {
        return commissioned[asset] == 0 || hour >= timetable.startHour[commissioned[asset]];
    }

    public boolean commissionsIn(int shift) {
        return commissions[shift];
    }

    /** Has just those assets there that are commissioned by this shift. */
    public void commission(int shift, Output output) {
        for (int a = 0; a < commissioned.length; a++) {
            output.setAbsent(a, commissioned[a] > shift, timetable.startHour[shift]);
        }
    }
}
