package dev.leeway.offshore.engine;

import java.util.List;

/**
 * The positions of a season's running totals in an array. Stored states hold them by position, so a new one goes at the
 * end, and into {@link #COSTS} if it is money.
 */
public final class Ledger {
    public static final int BASES = 0;
    public static final int VESSELS = 1;
    public static final int TECHNICIANS = 2;
    public static final int CHARTERS = 3;
    public static final int TRIPS = 4;
    public static final int VISITS = 5;
    public static final int PREVENTIVE_DOWNTIME = 6;
    public static final int CORRECTIVE_DOWNTIME = 7;
    public static final int PENALTIES = 8;
    public static final int STOPPED_HOURS = 9;
    public static final int TURBINE_HOURS = 10;
    public static final int LOST_KWH = 11;
    public static final int POSSIBLE_KWH = 12;
    public static final int CO2_KG = 13;
    public static final int TRIP_COUNT = 14;
    public static final int VISIT_COUNT = 15;
    public static final int FAILURE_COUNT = 16;
    public static final int UNFINISHED_PREVENTIVE = 17;
    public static final int UNFINISHED_CORRECTIVE = 18;
    public static final int FIXED = 19;
    /** What finishing the jobs left open would cost beyond their penalties. It is no part of {@link #cost}. */
    public static final int AFTER_SEASON = 20;

    public static final int ABORTED_TRIPS = 21;
    public static final int SIZE = 22;

    private static final int[] COSTS = {
        BASES, VESSELS, TECHNICIANS, CHARTERS, TRIPS, VISITS, PREVENTIVE_DOWNTIME, CORRECTIVE_DOWNTIME, PENALTIES, FIXED
    };

    private Ledger() {}

    /** A stored ledger, with 0 for each total that has been added since. */
    public static double[] of(List<Double> stored) {
        double[] ledger = new double[SIZE];
        for (int at = 0; at < stored.size(); at++) {
            ledger[at] = stored.get(at);
        }
        return ledger;
    }

    /** The total cost of the ledger that starts at this offset. */
    public static double cost(double[] ledgers, int offset) {
        double sum = 0;
        for (int part : COSTS) {
            sum += ledgers[offset + part];
        }
        return sum;
    }
}
