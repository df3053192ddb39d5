package dev.leeway.offshore.engine;

/** Prices the visits, then sends the trip that gains most over its cost, for as long as one gains. */
final class Priced implements Dispatcher {
    private final Rules rules;
    private final Trips trips;
    private final PatternSearch search;
    private final Prices prices;
    private final int[] chosen;

    Priced(Season season) {
        rules = season.rules;
        trips = season.trips;
        search = new PatternSearch(rules, trips);
        prices = new Prices(season, search);
        chosen = new int[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        prices.set(incomePerHour);
        while (true) {
            int route = -1;
            double mostGain = 0;
            for (int r = 0; r < rules.routes; r++) {
                if (trips.free[r] > 0) {
                    trips.declined[r] = search.search(r);
                    if (trips.declined[r] - rules.tripCost[r] > mostGain) {
                        route = r;
                        mostGain = trips.declined[r] - rules.tripCost[r];
                        System.arraycopy(search.best, 0, chosen, 0, chosen.length);
                    }
                }
            }
            if (route < 0) {
                return;
            }
            search.send(route, chosen, trips.declined[route]);
        }
    }
}
