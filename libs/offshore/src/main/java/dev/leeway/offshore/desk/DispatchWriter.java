package dev.leeway.offshore.desk;

import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Trips;
import dev.leeway.offshore.internal.life.Visits;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes down the shift that was just worked, with a reason for each trip and each idle vessel. */
final class DispatchWriter {
    private final Desk desk;
    private final Season season;
    private final Rules rules;
    private final Trips trips;
    private final ShiftWeather weather;
    private final int shift;
    private final IdleReasons reasons;
    private final JobOrders orders;

    DispatchWriter(Desk desk, Season season, ShiftWeather weather, JobOrders orders) {
        this.orders = orders;
        this.desk = desk;
        this.season = season;
        this.weather = weather;
        rules = season.rules;
        trips = season.trips;
        shift = season.books.shift - 1;
        reasons = new IdleReasons(season, weather);
    }

    Dispatch write(String plan) {
        var made = new ArrayList<Dispatch.Trip>();
        boolean[] sailed = new boolean[rules.vessels];
        for (int k = 0; k < trips.count; k++) {
            made.add(trip(k));
            sailed[trips.vessel[k]] = true;
        }
        var idle = new ArrayList<Dispatch.Idle>();

        for (int v = 0; v < rules.vessels; v++) {
            int r = rules.routeOfVessel[v];
            Route route = rules.routeList.get(r);
            String name = desk.roster.vessels.get(v);
            if (!sailed[v]) {
                IdleReasons.Why why = reasons.of(v, r);
                idle.add(new Dispatch.Idle(route.base().id(), route.type().id(), name, why.cause(), why.reason()));
            }
        }
        return new Dispatch(
                shift,
                weather.start(),
                desk.terms.policy().label(),
                plan,
                made,
                idle,
                named(season.requested),
                named(season.extended));
    }

    private List<String> named(boolean[] vessels) {
        return IntStream.range(0, rules.vessels)
                .filter(v -> vessels[v])
                .mapToObj(desk.roster.vessels::get)
                .toList();
    }

    private Dispatch.Trip trip(int trip) {
        int r = rules.routeOfVessel[trips.vessel[trip]];
        Route route = rules.routeList.get(r);
        int[] pattern = Arrays.copyOfRange(trips.pattern, trip * rules.tasks, (trip + 1) * rules.tasks);
        var visits = new ArrayList<Dispatch.Visit>();
        var work = new StringJoiner(", ");
        for (int i : rules.packingOrder) {
            for (int k = 0; k < season.books.visits.count && pattern[i] > 0; k++) {
                Visits.Visit visit = season.books.visits.get(k);
                if (visit.trip == trip && visit.task == i) {
                    visits.add(named(visit));
                }
            }
            if (pattern[i] > 0) {
                work.add((rules.byTask.tow[i] ? "Tow for " : pattern[i] + " × ")
                        + rules.farm.tasks().get(i).id());
            }
        }
        String reason = work + ": " + season.dispatcher().whySent(trip, season.sea.expectedIncome)
                + (season.extended[trips.vessel[trip]] ? ". Its charter is extended" : "")
                + (trips.aborted[trip] ? ". Aborted: " + reasons.weatherAgainst(r) : "");
        return new Dispatch.Trip(
                route.base().id(),
                route.type().id(),
                desk.roster.vessels.get(trips.vessel[trip]),
                trips.hours(trip),
                route.technicians(pattern),
                route.tripCost(),
                visits,
                reason,
                0,
                trips.aborted[trip]);
    }

    private Dispatch.Visit named(Visits.Visit visit) {
        String task = rules.farm.tasks().get(visit.task).id();
        int visits = rules.visits[visit.task];
        return new Dispatch.Visit(
                orders.id(visit.task, visit.number),
                rules.grid.names.get(visit.asset),
                task,
                Math.max(1, visits - visit.visitsLeft + (visit.made ? 0 : 1)),
                visits,
                rules.byTask.byHours[visit.task] ? visit.hours : null);
    }
}
