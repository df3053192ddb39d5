package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Season;
import java.util.Arrays;
import java.util.List;

/**
 * Prices the visits, then sends the trip that gains most over its cost, for as long as one gains.
 *
 * <p>That greedy order can scatter the visits that a vessel stays for over several trips, each of which they half fill.
 * It can also fill a trip with short visits that would have fitted beside long ones, which are then left over, or with
 * visits that an idle vessel could have made. So where one of these has happened it also tries packing those first, and
 * keeps the best of its tries.
 */
public final class Priced extends Dispatcher {
    public static final Kind KIND = new Kind("each visit by its worth", true, Priced::new);

    /** How much more a visit that goes first counts. A power of two, so that it can be undone exactly. */
    private static final double FAVOUR = 8;

    private enum Order {
        BY_GAIN,
        STAYS_FIRST,
        LEFT_OVER_FIRST,
        UNUSED_FIRST
    }

    private static final List<Order> ORDERS = List.of(Order.STAYS_FIRST, Order.LEFT_OVER_FIRST, Order.UNUSED_FIRST);

    final Prices prices;

    private final PatternSearch search;
    private final int[] chosen;
    /** By task: whether it goes first in the try for what was left over. */
    private final boolean[] leftOver;

    private Priced(Season season, Outlook outlook) {
        super(season, outlook);
        search = new PatternSearch(season);
        prices = new Prices(this, search);
        chosen = new int[rules.tasks];
        leftOver = new boolean[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        prices.set(incomePerHour);

        double plain = pack(0);
        boolean scattered = staysAreScattered();
        boolean crowdedOut = findLeftOver();
        int unused = unusedRoute();
        Order best = Order.BY_GAIN;
        Order last = Order.BY_GAIN;
        double most = plain;
        for (Order order : ORDERS) {
            if (order == Order.STAYS_FIRST ? scattered : order == Order.LEFT_OVER_FIRST ? crowdedOut : unused >= 0) {
                double gain = pack(order, plain, unused);
                last = order;
                best = gain > most ? order : best;
                most = gain > most ? gain : most;
            }
        }
        if (last != best) {
            pack(best, plain, unused);
        }
    }

    /** Chooses the trips afresh, and returns their gain. */
    private double pack(Order order, double bonus, int unused) {
        trips.clear(season.technicians);
        return switch (order) {
            case BY_GAIN -> pack(0);
            case STAYS_FIRST -> pack(bonus) + pack(0);
            case LEFT_OVER_FIRST -> packLeftOverFirst();
            case UNUSED_FIRST -> sendFirst(unused) + pack(0);
        };
    }

    private double packLeftOverFirst() {
        search.scale(leftOver, FAVOUR);
        pack(0);
        search.scale(leftOver, 1 / FAVOUR);
        double gain = 0;
        for (int trip = 0; trip < trips.count; trip++) {
            trips.worth[trip] = 0;
            for (int i = 0; i < rules.tasks; i++) {
                trips.worth[trip] += search.worthOn(trip, i);
            }
            gain += trips.worth[trip] - rules.tripCost[rules.routeOfVessel[trips.vessel[trip]]];
        }
        return gain;
    }

    private double sendFirst(int route) {
        search.stayBonus = 0;
        double worth = search.search(route);
        if (worth <= rules.tripCost[route]) {
            return 0;
        }
        search.send(route, search.best, search.worthOfBest());
        return worth - rules.tripCost[route];
    }

    /** A route that has a vessel in harbour and could relieve another which is short of room, or -1. */
    private int unusedRoute() {
        for (int r = 0; r < rules.routes; r++) {
            for (int trip = 0; trip < trips.count && trips.free[r] > 0; trip++) {
                int other = rules.routeOfVessel[trips.vessel[trip]];
                boolean shared = false;
                boolean cramped = rules.byRoute.byHours[other];
                for (int at = 0; at < season.open.count && other != r; at++) {
                    int i = season.open.task[at];
                    shared |= trips.pattern[trip * rules.tasks + i] > 0 && rules.canDo[r * rules.tasks + i];
                    cramped |= leftOver[i] && rules.canDo[other * rules.tasks + i] && !rules.canDo[r * rules.tasks + i];
                }
                if (shared && cramped) {
                    return r;
                }
            }
        }
        return -1;
    }

    /** Whether jobs are left over while a trip carries others that could have gone along with them. */
    private boolean findLeftOver() {
        boolean any = false;
        Arrays.fill(leftOver, false);
        for (int k = 0; k < season.open.count; k++) {
            int i = season.open.task[k];
            leftOver[i] = trips.visits[i] < search.wanted[i];
            for (int j = 0;
                    j < rules.tasks && leftOver[i] && trips.count > 1 && !any && !rules.byTask.byHours[i];
                    j++) {
                int at = i * rules.tasks + j;
                any = trips.visits[j] > 1
                        && trips.visits[j] == search.wanted[j]
                        && 2 * outlook.rivals.crowding[at] < outlook.rivalry[at];
            }
        }
        return any;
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
            for (int at = 0; at < season.open.count && !rules.byRoute.byHours[route]; at++) {
                int i = season.open.task[at];
                int visits = trips.pattern[trip * rules.tasks + i];
                if (rules.stays[i] && visits > 0) {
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
        for (int at = 0; at < season.open.count; at++) {
            int i = season.open.task[at];
            visits += rules.stays[i] && !rules.byTask.byHours[i] ? search.wanted[i] - trips.visits[i] : 0;
        }
        return visits;
    }
}
