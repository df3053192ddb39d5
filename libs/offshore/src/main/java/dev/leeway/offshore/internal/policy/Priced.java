package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Season;
import java.util.List;

/**
 * Prices the visits, then sends the trip that gains most over its cost, for as long as one gains.
 *
 * <p>That greedy order can scatter the visits that a vessel stays for over several trips, each of which they half fill.
 * So where there are some, it also tries packing them first, and keeps the better of the two.
 */
public final class Priced extends Dispatcher {
    public static final Kind KIND = new Kind("each visit by its worth", true, Priced::new);

    private final PatternSearch search;
    private final Prices prices;
    private final int[] chosen;

    private Priced(Season season, Outlook outlook) {
        super(season, outlook);
        search = new PatternSearch(season);
        prices = new Prices(this, search);
        chosen = new int[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        prices.set(incomePerHour);

        double plain = pack(0);
        if (!staysAreScattered()) {
            return;
        }
        trips.clear(season.technicians);
        double staysFirst = pack(plain);
        if (staysFirst + pack(0) < plain) {
            trips.clear(season.technicians);
            pack(0);
        }
    }

    @Override
    public String whySent(int trip, double incomePerHour) {
        return format(
                "worth %,.0f against a trip of %,.0f, with a turbine earning %,.0f an hour",
                trips.worth[trip], rules.tripCost[rules.routeOfVessel[trips.vessel[trip]]], incomePerHour);
    }

    @Override
    public String whyKept(int route, double incomePerHour) {
        return trips.declined[route] > 0 || prices.anyCanWait(route)
                ? super.whyKept(route, incomePerHour)
                : "The jobs left cannot pay: a visit would cost more than it saves by the season's end";
    }

    @Override
    public boolean charters(double gain, double cost) {
        return gain > cost;
    }

    @Override
    public void tune(Tuning parameters, List<Double> failureRates) {
        prices.tune(parameters, failureRates);
    }

    /** Sends trips and returns their gain. With a bonus for each visit stayed for, it stops when none is left. */
    private double pack(double stayBonus) {
        search.stayBonus = stayBonus;
        double total = 0;
        while (stayBonus == 0 || staysLeft() > 0) {
            int route = -1;
            double bestScore = 0;
            for (int r = 0; r < rules.routes; r++) {
                if (trips.free[r] > 0) {
                    double score = search.search(r) - rules.tripCost[r];
                    trips.declined[r] = search.worthOfBest();
                    if (score > bestScore && trips.declined[r] > rules.tripCost[r]) {
                        route = r;
                        bestScore = score;
                        System.arraycopy(search.best, 0, chosen, 0, chosen.length);
                    }
                }
            }
            if (route < 0) {
                break;
            }
            total += trips.declined[route] - rules.tripCost[route];
            search.send(route, chosen, trips.declined[route]);
        }
        return total;
    }

    /** Whether a trip could stay for more visits than it does, while such visits are elsewhere or not made. */
    private boolean staysAreScattered() {
        int partial = staysLeft() > 0 ? 1 : 0;
        for (int trip = 0; trip < trips.count; trip++) {
            int route = rules.routeOfVessel[trips.vessel[trip]];
            double time = 0;
            double shortest = 0;
            for (int i = 0; i < rules.tasks; i++) {
                int visits = trips.pattern[trip * rules.tasks + i];
                if (rules.stays[i] && visits > 0 && !rules.byRoute.byHours[route]) {
                    double one = rules.timeAfter(0, route, i, 1);
                    time += visits * one;
                    shortest = shortest == 0 || one < shortest ? one : shortest;
                }
            }
            partial += time > 0 && time + shortest <= trips.siteHours[route] ? 1 : 0;
        }
        return partial > 1;
    }

    private int staysLeft() {
        int visits = 0;
        for (int i = 0; i < rules.tasks; i++) {
            visits += rules.stays[i] && !rules.byTask.byHours[i] ? search.wanted[i] - trips.visits[i] : 0;
        }
        return visits;
    }
}
