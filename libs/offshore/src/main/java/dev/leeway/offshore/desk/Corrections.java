package dev.leeway.offshore.desk;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.internal.life.Sea;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Books and corrects visits that are named by their jobs' ids. {@link Watch} says what each call means. */
final class Corrections {
    private final Roster roster;
    private final Rules rules;
    private final Books books;
    private final Sea sea;
    private final JobOrders orders;

    Corrections(Roster roster, Season season, JobOrders orders) {
        this.orders = orders;
        this.roster = roster;
        rules = season.rules;
        books = season.books;
        sea = season.sea;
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
                && (rules.corrective[task] || rules.assetOfYearly(task, number) == roster.turbine(visit.turbine()));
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
                        rules.grid.names.get(queue.turbine[at]),
                        rules.farm.tasks().get(task).id(),
                        Math.max(1, rules.visits[task] - queue.visitsLeft[at] + 1),
                        rules.visits[task],
                        rules.byTask.byHours[task]
                                ? Math.min(rules.visitHours[task], books.hoursNeeded(-1, task, queue.state(at)))
                                : null));
            }
        }
        return Optional.empty();
    }

    void book(Dispatch dispatch, Predicate<Dispatch.Visit> made, ShiftWeather weather) {
        for (int vessel = 0; vessel < rules.vessels; vessel++) {
            String name = roster.vessels.get(vessel);
            if (rules.onRequest[rules.routeOfVessel[vessel]] && books.shift >= books.leaves[vessel]) {
                if (dispatch.extended().contains(name) && books.shift == books.leaves[vessel]) {
                    books.leaves[vessel]++;
                } else if (dispatch.requested().contains(name)) {
                    books.charter(vessel);
                }
            }
        }
        List<Route> routes = Route.all(rules.farm);
        for (Dispatch.Trip trip : dispatch.trips()) {
            routes.stream().filter(route -> route.name().equals(routeOf(trip))).forEach(route -> charge(trip, route));
            books.ledger[Ledger.ABORTED_TRIPS] += trip.aborted() ? 1 : 0;
        }
        List<String> inFleet = rules.routeList.stream().map(Route::name).toList();
        books.visits.count = 0;
        for (int task = 0; task < rules.tasks; task++) {
            for (Dispatch.Trip trip : dispatch.trips()) {
                for (Dispatch.Visit visit : trip.visits()) {
                    int place = books.queues[task].placeOf(numberOf(visit.job(), task));
                    if (place >= 0 && !trip.aborted() && made.test(visit)) {
                        double hours = visit.hours() != null && rules.byTask.byHours[task]
                                ? visit.hours()
                                : rules.visitHours[task];
                        books.visits.add(task, place, inFleet.indexOf(routeOf(trip)), hours);
                    }
                }
            }
        }
        books.work(sea.set(weather));
    }

    private void charge(Dispatch.Trip trip, Route route) {
        if (trip.km() == null) {
            books.correctTrips(route, 1);
        } else {
            books.ledger[Ledger.TRIPS] += trip.cost();
            books.ledger[Ledger.CO2_KG] += trip.km() * route.type().co2KgPerKm();
            books.ledger[Ledger.TRIP_COUNT]++;
        }
    }

    private static String routeOf(Dispatch.Trip trip) {
        return trip.base() + ":" + trip.vesselType();
    }

    /** The number of a job of this task, or 0 if it has had no such job. */
    private int numberOf(String job, int task) {
        int number = orders.numberOf(job, task);
        return number <= books.queues[task].opened || DeskState.Job.isExtra(number) ? number : 0;
    }
}
