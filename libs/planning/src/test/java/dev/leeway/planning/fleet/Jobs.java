package dev.leeway.planning.fleet;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Task;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens the jobs that a {@link Referee} expects, as time passes. Times are in seconds from the season's start. */
final class Jobs {
    static final double DAY = 86_400;

    static final class Job {
        final String id;
        final Task task;
        final String asset;
        final double opened;

        /** When it has its part, or is mended in port. */
        double ready;

        double due;
        double hoursDone;
        double hoursJacked;
        Outages.@Nullable Outage fault;

        /** Set once it has begun, if it keeps its asset stopped. */
        Outages.@Nullable Outage hold;

        Job(String id, Task task, String asset, double opened) {
            this.id = id;
            this.task = task;
            this.asset = asset;
            this.opened = opened;
        }
    }

    private record Window(Task task, String asset, double opens, double due) {}

    final Map<String, Job> open = new LinkedHashMap<>();
    final Outages outages;

    private final RandomSeason season;
    private final Farm farm;
    private final TrueWeather weather;
    private final Scorecard card;
    private final Lifetimes lifetimes;
    private final Deque<Failure> failures;
    private final List<Window> windows = new ArrayList<>();
    private final Map<String, Integer> numbered = new HashMap<>();
    private final Map<String, List<Double>> partsOrdered = new HashMap<>();

    Jobs(RandomSeason season, TrueWeather weather, Scorecard card) {
        this.season = season;
        this.weather = weather;
        this.card = card;
        farm = season.farm();
        outages = new Outages(farm, weather, card);
        lifetimes = new Lifetimes(season, outages, card);
        failures = new ArrayDeque<>(Failure.inOrder(season.failures()));
        for (Task task : farm.tasks()) {
            if (task.every() != null) {
                farm.assetsOf(task).forEach(asset -> listWindows(task, task.every(), asset));
            }
        }
        windows.removeIf(window -> window.due() <= 0);
        for (Failure failure : Failure.inOrder(season.backlog())) {
            open(farm.task(failure.task()).orElseThrow(), failure.turbine(), weather.seconds(failure.time()));
        }
    }

    private void listWindows(Task task, Interval every, String asset) {
        double origin = Objects.requireNonNullElse(outages.commissioned(asset), 0.0);
        double end = weather.startOf(season.shifts());
        MonthDay from = every.from();
        MonthDay to = every.to();
        if (from == null || to == null) {
            for (int count = 1; origin + (count - 1) * every.days() * DAY < end; count++) {
                double due = origin + count * every.days() * DAY;
                windows.add(new Window(task, asset, due - every.windowDays() * DAY, due));
            }
            return;
        }
        LocalDate born = LocalDate.ofInstant(season.start().plusSeconds((long) origin), farm.timeZone());
        int first = born.getYear() + (to.atYear(born.getYear()).isBefore(born) ? 1 : 0);
        for (int year = first; year < first + 40; year += (int) (every.days() / 365)) {
            double opens = weather.startOf(from.atYear(from.isAfter(to) ? year - 1 : year));
            windows.add(new Window(
                    task,
                    asset,
                    Math.max(origin, opens),
                    weather.startOf(to.atYear(year).plusDays(1))));
        }
    }

    /** Lets time pass up to a shift's start, with the failures on the way. */
    void passTo(int shift) {
        double end = weather.startOf(shift);
        while (true) {
            while (!failures.isEmpty() && weather.seconds(failures.element().time()) <= outages.now) {
                fail(failures.remove());
            }
            if (outages.now >= end) {
                return;
            }
            double failure = failures.isEmpty()
                    ? end
                    : weather.seconds(failures.element().time());
            double next = Math.min(Math.min(end, failure), outages.nextEnd());
            Optional<Lifetimes.Clock> clock = lifetimes.next();
            double worn = clock.map(each -> (double) (Math.round(outages.now) + each.secondsLeft()))
                    .orElse(Double.POSITIVE_INFINITY);
            lifetimes.pass(Math.min(next, worn));
            outages.pass(Math.min(next, worn));
            if (worn <= next) {
                card.note(Seen.WORN_OUT, true);
                card.failures++;
                lifetimes.draw(clock.orElseThrow());
                open(clock.orElseThrow().task, clock.orElseThrow().asset, worn);
            }
        }
    }

    private void fail(Failure failure) {
        String asset = failure.turbine();
        boolean stands = farm.overlap() == Farm.Overlap.MERGE && outages.output(asset) == 0;
        if (failure.drawn() && (stands || !outages.isThere(asset))) {
            card.note(Seen.FAILURE_DROPPED, true);
        } else {
            card.failures++;
            open(farm.task(failure.task()).orElseThrow(), asset, outages.now);
        }
    }

    /** Opens the services of a shift that has just begun. */
    void enter(int shift) {
        outages.enter(shift);
        int year = farm.shifts().perYear();
        for (Task task : farm.tasks()) {
            if (!task.corrective() && shift % year == 0) {
                List<String> assets = farm.assetsOf(task);
                long count = Math.round(task.perYear() * Math.min(season.shifts(), shift + year) / year);
                for (int number = numbered.getOrDefault(task.id(), 0); number < count; number++) {
                    String asset = assets.get(number % assets.size());
                    if (outages.isThere(asset)) {
                        open(task, asset, outages.now);
                    } else {
                        numbered.merge(task.id(), 1, Integer::sum);
                    }
                }
            }
        }
        for (Window window : windows) {
            if (window.opens() <= outages.now) {
                open(window.task(), window.asset(), outages.now).due = window.due();
            }
        }
        windows.removeIf(window -> window.opens() <= outages.now);
    }

    private Job open(Task task, String asset, double time) {
        var job = new Job(task.id() + "-" + numbered.merge(task.id(), 1, Integer::sum), task, asset, time);
        if (task.remote()) {
            card.note(task.corrective() ? Seen.REMOTE_RESET : Seen.REMOTE_SERVICE, true);
            card.parts += task.cost();
            if (task.stopsAsset()) {
                outages.beginRemotely(asset, 3600 * task.hours());
            }
            lifetimes.renew(asset, task);
            return job;
        }
        job.ready = task.part() == null ? time : partFor(task, task.part(), time);
        if (task.corrective()) {
            job.fault = outages.begin(asset, task.outputLoss(), task.outputLoss(), Double.POSITIVE_INFINITY);
        }
        open.put(job.id, job);
        return job;
    }

    /** With a stock of s, each job gets the part that was ordered s jobs before it. */
    private double partFor(Task task, Part part, double time) {
        List<Double> orders = partsOrdered.computeIfAbsent(task.id(), _ -> new ArrayList<>());
        orders.add(time);
        int order = orders.size() - 1 - part.stock();
        return order < 0 ? time : Math.max(time, orders.get(order) + part.leadDays() * DAY);
    }

    /** Call it at the start of the job's last visit. */
    void finish(Job job) {
        open.remove(job.id);
        if (job.fault != null) {
            job.fault.until = outages.now;
        }
        if (job.hold != null) {
            job.hold.until = outages.now;
        }
        lifetimes.renew(job.asset, job.task);
    }

    /** A job that falls due within a shift of the end counts as due. */
    void close() {
        passTo(season.shifts());
        for (Job job : open.values()) {
            boolean due = job.due <= outages.now + 3600 * farm.shifts().hours();
            card.note(Seen.SERVICE_NOT_DUE_AT_THE_END, !due);
            card.penalties += due ? job.task.penalty() : 0;
            card.unfinishedRepairs += job.task.corrective() ? 1 : 0;
            card.unfinishedServices += due && !job.task.corrective() ? 1 : 0;
        }
    }
}
