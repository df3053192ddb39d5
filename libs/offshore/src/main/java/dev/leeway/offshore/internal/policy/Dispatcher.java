package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Trips;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * A policy at work in one season. It must carry nothing from one shift to the next but what {@link #tune} gave it, since
 * a live season is rebuilt from its stored state for each shift.
 */
public abstract class Dispatcher {
    final Season season;
    final Outlook outlook;
    final Rules rules;
    final Trips trips;

    /**
     * What is known of a policy outside a season.
     *
     * @param summary a few words for a menu
     * @param wantsPlans whether the optimiser should be asked for its parameters
     */
    public record Kind(String summary, boolean wantsPlans, BiFunction<Season, Outlook, Dispatcher> start) {}

    Dispatcher(Season season, Outlook outlook) {
        this.season = season;
        this.outlook = outlook;
        rules = season.rules;
        trips = season.trips;
    }

    /** Fills the shift's trips from what is known at its start. */
    public abstract void dispatch(double incomePerHour, double windMs);

    /** Why a trip of the shift just worked was made. */
    public abstract String whySent(int trip, double incomePerHour);

    /** Why a route's vessel stayed in, though it had the weather, a crew and work that it could do. */
    public String whyKept(int route, double incomePerHour) {
        return trips.declined[route] > 0
                ? format(
                        "The best visits left are worth %,.0f, and the trip costs %,.0f",
                        trips.declined[route], rules.tripCost[route])
                : format("The jobs left can wait for a calmer shift: a turbine now earns %,.0f an hour", incomePerHour);
    }

    /** Whether to request a vessel that enough jobs wait for, given what finishing them would gain. */
    public boolean charters(double gain, double cost) {
        return true;
    }

    /** Takes a plan's parameters, and the failures an asset-year that it expects of each task. */
    public void tune(Tuning parameters, List<Double> failureRates) {}

    /** How many of a task's jobs could be visited in this shift, as far as the fleet's size goes. */
    final int workableJobs(int task) {
        return season.offers.count(task);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
