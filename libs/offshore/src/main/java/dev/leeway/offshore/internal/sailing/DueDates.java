package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the due dates that a plan and its outlook may miss. */
final class DueDates {
    /** A date that is kept with less than this chance is at risk. */
    private static final double SAFE = 0.8;

    private record Access(Instant start, double chance) {}

    private final Morning today;
    private final List<Access> accesses = new ArrayList<>();
    // By job.
    private final Map<String, Instant> finished = new HashMap<>();
    private final Map<String, Integer> pencilled = new HashMap<>();

    DueDates(Morning today) {
        this.today = today;
    }

    /** A shift in which nobody works is no chance. */
    void mayUse(Morning morning, double chance) {
        if (!morning.crew.isNamed() || !morning.crew.atWork.isEmpty()) {
            accesses.add(new Access(morning.shift.time(morning.shift.hours / 2), chance));
        }
    }

    void worked(String job, Instant ends, boolean later, boolean finishes) {
        pencilled.merge(job, later ? 1 : 0, Integer::sum);
        if (finishes) {
            finished.put(job, ends);
        }
    }

    /** {@code open} are the orders that are left when the outlook ends, which is at {@code until}. */
    List<SailingPlan.Risk> atRisk(Map<String, WorkOrder> open, Instant until) {
        List<SailingPlan.Risk> risks = new ArrayList<>();
        for (Job job : today.jobs) {
            Instant due = job.order.due();
            boolean unrouted = job.longestVisit <= 0
                    && SailedShift.unroutedFor(today.request.terms(), job.task).isPresent();
            if (due != null && !job.task.remote() && !unrouted) {
                why(job, due, open.get(job.id()), until)
                        .ifPresent(why -> risks.add(new SailingPlan.Risk(job.id(), job.asset(), due, why)));
            }
        }
        risks.sort(Comparator.comparing(SailingPlan.Risk::due));
        return risks;
    }

    private Optional<String> why(Job job, Instant due, @Nullable WorkOrder left, Instant until) {
        Instant done = finished.get(job.id());
        int visits = pencilled.getOrDefault(job.id(), 0);
        if (done != null && done.isAfter(due)) {
            return Optional.of((due.isAfter(today.request.from()) ? "It will be late" : "It is overdue")
                    + (visits > 0 ? ", and is pencilled to be finished " : ", and is to be finished by ")
                    + today.shift.text(done));
        }
        if (left == null) {
            double chance = chanceOf(visits, due);
            return chance < SAFE
                    ? Optional.of("It needs " + Words.count(visits, "more shift")
                            + " at sea by then, and the chance of that is " + Math.round(100 * chance) + "%")
                    : Optional.empty();
        }
        double hours = Job.hoursOf(left, today.request.farm());
        String rest = job.longestVisit <= 0
                ? "no vessel with a route can do it"
                : Words.hours(hours) + " of work will be left after "
                        + ShiftClock.text(LocalDate.ofInstant(
                                until.minusNanos(1), today.request.farm().timeZone()));
        if (!due.isAfter(until)) {
            return Optional.of(
                    (due.isAfter(today.request.from()) ? "It will be late: " : "It is overdue, and ") + rest);
        }
        double days = Math.ceil(Hours.between(until, due) / 24);
        boolean nights = today.boats.stream().anyMatch(boat -> boat.route.type().nights()) && !job.task.dayOnly();
        double shifts = days * (nights ? today.request.farm().shifts().perDay() : 1);
        return job.longestVisit <= 0 || hours > shifts * job.longestVisit
                ? Optional.of(Sentences.capital(rest)
                        + (job.longestVisit <= 0 ? "" : ", which is too much for the days until then"))
                : Optional.empty();
    }

    /** That at least so many shifts before a time give access, if each is a matter of its own. */
    private double chanceOf(int needed, Instant before) {
        double[] atLeast = new double[needed + 1];
        atLeast[0] = 1;
        List<Access> early =
                accesses.stream().filter(each -> each.start.isBefore(before)).toList();
        for (Access access : early.size() < needed ? accesses.subList(0, Math.min(needed, accesses.size())) : early) {
            for (int count = needed; count > 0; count--) {
                atLeast[count] += access.chance * (atLeast[count - 1] - atLeast[count]);
            }
        }
        return atLeast[needed];
    }
}
