package dev.leeway.offshore.engine;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.internal.policy.Dispatcher;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import java.util.function.IntConsumer;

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
    /** By base: the technicians who are at work. */
    public final int[] technicians;

    final Outlook outlook;
    final Dispatcher dispatcher;

    private final boolean hasCharters;

    public Season(Outlook outlook, Policy policy) {
        this.outlook = outlook;
        rules = outlook.rules;
        timetable = outlook.timetable;
        books = new Books(rules, timetable);
        trips = new Trips(rules);
        away = new boolean[rules.vessels];
        technicians = rules.baseTechnicians.clone();
        hasCharters = rules.routes > 0 && rules.onRequest[rules.routes - 1];
        dispatcher = policy.kind().start().apply(this, outlook);
        tune(Tuning.DEFAULT, rules.farm.failureRates());
    }

    /** Gives the policy a plan's parameters, and the failures a turbine-year that it expects of each task. */
    public void tune(Tuning parameters, List<Double> failureRates) {
        dispatcher.tune(parameters, failureRates);
    }

    /** The policy, for its reasons. */
    public Dispatcher dispatcher() {
        return dispatcher;
    }

    /** Gives the forecast for the shifts that directly follow the one about to be worked. */
    public void foresee(List<ShiftWeather> forecast) {
        dispatcher.foresee(forecast);
    }

    /** Decides and carries out one shift, whose calm hours by vessel type start at {@code calmHours[offset]}. */
    public void work(double incomePerHour, double powerKw, double windMs, double[] calmHours, int offset) {
        if (hasCharters) {
            Charters.request(this);
        }
        int shift = books.shift;
        boolean anyReady = false;
        for (int r = 0; r < rules.routes; r++) {
            double window = timetable.window(shift, rules.type[r], calmHours[offset + rules.type[r]]);
            trips.siteHours[r] = window > 0 ? window - rules.travelHours[r] + Route.SLACK_HOURS : 0;
            for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                trips.ready[v] = trips.siteHours[r] > 0 && !away[v] && (!rules.onRequest[r] || books.isOnCharter(v));
                anyReady |= trips.ready[v];
            }
        }
        trips.clear(technicians);
        if (anyReady) {
            dispatcher.dispatch(incomePerHour, windMs);
        }
        books.work(trips, incomePerHour, powerKw);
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
            for (; mark < marks.length && marks[mark] <= books.shift; mark++) {
                reached.accept(mark);
            }
            if (books.shift == timetable.shifts) {
                books.close();
                return;
            }
            int at = scenario.source[books.shift];
            work(
                    scenario.incomePerHour[at],
                    scenario.powerKw[at],
                    scenario.windMs[at],
                    scenario.calmHours,
                    at * rules.types);
        }
    }
}
