package dev.leeway.offshore.desk;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Books and corrects visits that are named by their jobs' ids. {@link Watch} says what each call means. */
final class Corrections {
    private final Roster roster;
    private final Rules rules;
    private final Books books;

    Corrections(Roster roster, Rules rules, Books books) {
        this.roster = roster;
        this.rules = rules;
        this.books = books;
    }

    void abort(Dispatch.Visit visit) {
        if (!hasBooked(visit)) {
            throw new BadInputException(
                    visit.job(),
                    "it has had no such visit, or the farm has changed since",
                    "Report only visits that were dispatched");
        }
        int task = roster.task(visit.task());
        books.correct(task, numberOf(visit.job(), task), roster.turbine(visit.turbine()), -1);
    }

    boolean hasBooked(Dispatch.Visit visit) {
        if (!roster.has(visit.turbine(), visit.task())) {
            return false;
        }
        int task = roster.task(visit.task());
        int number = numberOf(visit.job(), task);
        int at = books.queues[task].placeOf(number);
        return number > 0
                && (at < 0 || books.queues[task].visitsLeft[at] < rules.visits[task])
                && (rules.corrective[task] || books.turbineOfPlanned(number) == roster.turbine(visit.turbine()));
    }

    boolean isOpen(String job) {
        return IntStream.range(0, rules.tasks).anyMatch(task -> books.queues[task].placeOf(numberOf(job, task)) >= 0);
    }

    Dispatch.Visit credit(String job) {
        Dispatch.Visit visit = nextVisit(job)
                .orElseThrow(() -> new BadInputException(
                        "job", "'" + job + "' is not open", "Name an open job as a dispatch does"));
        int task = roster.task(visit.task());
        books.correct(task, numberOf(job, task), roster.turbine(visit.turbine()), 1);
        return visit;
    }

    Optional<Dispatch.Visit> nextVisit(String job) {
        for (int task = 0; task < rules.tasks; task++) {
            JobQueue queue = books.queues[task];
            int at = queue.placeOf(numberOf(job, task));
            if (at >= 0) {
                return Optional.of(new Dispatch.Visit(
                        job,
                        rules.farm.turbines().get(queue.turbine[at]),
                        rules.farm.tasks().get(task).id(),
                        rules.visits[task] - queue.visitsLeft[at] + 1,
                        rules.visits[task]));
            }
        }
        return Optional.empty();
    }

    void setAside(String job) {
        nextVisit(job).ifPresent(visit -> {
            int task = roster.task(visit.task());
            books.remove(task, books.queues[task].placeOf(numberOf(job, task)));
        });
    }

    void book(Dispatch dispatch, Predicate<Dispatch.Visit> made, ShiftWeather weather) {
        for (String name : dispatch.requested()) {
            int vessel = roster.vessels.indexOf(name);
            if (vessel >= 0 && rules.onRequest[rules.routeOfVessel[vessel]] && books.shift >= books.leaves[vessel]) {
                books.charter(vessel);
            }
        }
        List<Route> routes = Route.all(rules.farm);
        List<Route> trips = dispatch.trips().stream()
                .flatMap(trip ->
                        routes.stream().filter(route -> route.name().equals(trip.base() + ":" + trip.vesselType())))
                .toList();
        List<Dispatch.Visit> visits = dispatch.visits().stream()
                .filter(visit -> made.test(visit) && isOpen(visit.job()))
                .toList();
        int[][] jobs = new int[rules.tasks][];
        Arrays.setAll(
                jobs,
                task -> visits.stream()
                        .mapToInt(visit -> numberOf(visit.job(), task))
                        .filter(number -> number > 0)
                        .toArray());
        books.book(trips, jobs, weather.incomePerHour(), weather.powerKw());
    }

    /** The number of a job of this task, or 0 if it has had no such job. */
    private int numberOf(String job, int task) {
        int number = DeskState.Job.numberIn(job, rules.farm.tasks().get(task).id());
        return number <= books.queues[task].opened ? number : 0;
    }
}
