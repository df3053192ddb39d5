package dev.leeway.offshore.engine;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.internal.life.Ahead;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.Offers;
import dev.leeway.offshore.internal.life.OpenTasks;
import dev.leeway.offshore.internal.life.RouteRules;
import dev.leeway.offshore.internal.life.Sea;
import dev.leeway.offshore.internal.policy.Dispatcher;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Steps one season (the thesis's Algorithm 4). For each shift, give {@link Books#fail} its failures and call {@link
 * #work}; after the last, give the failures that are left and call {@link Books#close}. It can be reused, on one thread.
 */
public final class Season {
    /** The longest forecast that is used. */
    public static final int MOST_FORECAST_SHIFTS = 32;

    public final Rules rules;
    public final Timetable timetable;
    public final Books books;
    public final Trips trips;
    /** By vessel: whether it is out of service. */
    public final boolean[] away;
    /** By vessel: whether it is on site for its daughter craft though it is {@link #away}. It is no part of the public API. */
    public final boolean[] engaged;
    /** By base: the technicians who are at work. */
    public final int[] technicians;
    // By vessel: whether it was requested in the latest shift, and whether it was kept on for it.
    public final boolean[] requested;
    public final boolean[] extended;

    // No part of the public API.
    public final Sea sea;
    public final Ahead ahead;
    public final Offers offers;
    public final OpenTasks open;
    /** By route on request: the jobs that were last found to be ready for a charter, and left to it by other vessels. */
    public final double[] jobsForCharter;
    /** Whether it has only the thesis's rules, as {@link FarmFeatures#beyondKernel} lists them. */
    public final boolean plain;

    final Outlook outlook;
    final Dispatcher dispatcher;
    private final @Nullable Charters charters;

    public Season(Outlook outlook, Policy policy) {
        this.outlook = outlook;
        rules = outlook.rules;
        timetable = outlook.timetable;
        plain = outlook.plain;
        books = new Books(outlook);
        open = new OpenTasks(books.queues);
        trips = new Trips(rules, books);
        away = new boolean[rules.vessels];
        engaged = new boolean[rules.vessels];
        requested = new boolean[rules.vessels];
        extended = new boolean[rules.vessels];
        jobsForCharter = new double[rules.routes];
        technicians = rules.baseTechnicians.clone();
        sea = new Sea(rules.grid.models, rules.types);
        ahead = new Ahead(rules, timetable);
        offers = new Offers(this);
        dispatcher = policy.kind().start().apply(this, outlook);
        charters = rules.routes > 0 && rules.onRequest[rules.routes - 1] ? new Charters(this) : null;
        tune(Tuning.DEFAULT, outlook.failureRates);
    }

    /** Gives the policy a plan's parameters, and the failures an asset-year that it expects of each task. */
    public void tune(Tuning parameters, List<Double> failureRates) {
        dispatcher.tune(parameters, failureRates);
    }

    /** The policy, for its reasons. */
    public Dispatcher dispatcher() {
        return dispatcher;
    }

    /** Gives the forecast for the shifts that directly follow the one about to be worked. */
    public void foresee(List<ShiftWeather> forecast) {
        ahead.set(books.shift, forecast);
    }

    /** Decides and carries out one shift, whose calm hours by vessel type start at {@code calmHours[offset]}. */
    public void work(double incomePerHour, double powerKw, double windMs, double[] calmHours, int offset) {
        sea.set(incomePerHour, powerKw, windMs, calmHours, offset);
        work();
        trips.findJobs();
    }

    /** Decides and carries out one shift in the weather that {@link #sea} has been given. */
    public void work() {
        open.find();
        if (charters != null) {
            charters.decide();
        }
        boolean anyReady = findReady();
        trips.clear(technicians);
        offers.open();
        if (anyReady) {
            do {
                dispatcher.dispatch(sea.expectedIncome, sea.expectedWindMs);
            } while (offers.clash());
        }
        trips.finish();
        for (int k = 0; k < trips.count; k++) {
            int route = rules.routeOfVessel[trips.vessel[k]];
            trips.aborted[k] = sea.forecast && trips.hours(k) > window(route, sea.calmHours) + JobState.SLACK_HOURS;
            books.ledger[Ledger.TRIPS] += rules.tripCost[route];
            books.ledger[Ledger.CO2_KG] += rules.tripCo2Kg[route];
            books.ledger[Ledger.ABORTED_TRIPS] += trips.aborted[k] ? 1 : 0;
        }
        books.ledger[Ledger.TRIP_COUNT] += trips.count;
        trips.list(open, books.visits);
        books.work(sea);
    }

    private double window(int route, double[] calmHours) {
        return rules.window(timetable, books.shift, route, calmHours[rules.type[route]]);
    }

    private boolean findReady() {
        for (int r = 0; r < rules.routes && rules.byRoute.anyDaughter; r++) {
            int onSite = 0;
            for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                boolean there = isAtHand(v) || (engaged[v] && isOnHire(v));
                onSite += there && timetable.inSeason[books.shift * rules.types + rules.type[r]] ? 1 : 0;
            }
            trips.carried[r] = onSite * rules.seats[r];
        }
        boolean any = false;
        for (int r = 0; r < rules.routes; r++) {
            double window = hasMother(r) ? window(r, sea.expectedCalmHours) : 0;
            trips.siteHours[r] = window > 0 ? window - rules.travelHours[r] + Route.SLACK_HOURS : 0;
            for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                trips.ready[v] = trips.siteHours[r] > 0 && isAtHand(v);
                any |= trips.ready[v];
            }
        }
        return any;
    }

    private boolean isAtHand(int vessel) {
        return !away[vessel] && isOnHire(vessel);
    }

    private boolean isOnHire(int vessel) {
        return !rules.onRequest[rules.routeOfVessel[vessel]] || books.isOnCharter(vessel);
    }

    /** Whether a route needed no mother in the latest shift, or had one on hire. */
    public boolean hasMother(int route) {
        int mother = rules.byRoute.mother[route];
        return mother == RouteRules.NONE || (mother >= 0 && trips.carried[mother] > 0);
    }

    /** Works the shifts that are left of a scenario, and closes the books. */
    public void finish(Scenario scenario) {
        finish(scenario, new int[0], _ -> {});
    }

    /**
     * The same, with a look at the books on the way.
     *
     * @param marks rising shifts, of which the last may be the season's end
     * @param reached hears the index of each mark, when all before that shift is charged and no penalty is
     */
    public void finish(Scenario scenario, int[] marks, IntConsumer reached) {
        books.wear.drawFrom(scenario.wearSeed, books.now());
        int mark = 0;
        int next = 0;
        while (true) {
            double now = timetable.startHour[books.shift];
            for (; next < scenario.failures && scenario.failureHour[next] <= now; next++) {
                books.fail(
                        scenario.failureHour[next],
                        scenario.failureTurbine[next],
                        scenario.failureTask[next],
                        scenario.drawn);
            }
            books.wearUntil(now);
            for (; mark < marks.length && marks[mark] <= books.shift; mark++) {
                reached.accept(mark);
            }
            if (books.shift == timetable.shifts) {
                books.close();
                return;
            }
            sea.set(scenario.weather, scenario.source[books.shift]);
            work();
        }
    }
}
