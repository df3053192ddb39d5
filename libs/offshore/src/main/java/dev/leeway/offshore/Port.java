package dev.leeway.offshore;

/**
 * Where towed turbines are repaired.
 *
 * @param berths how many turbines it takes at once. One is held from unmooring until the turbine is reconnected.
 * @param hoursPerDay of work on each turbine
 * @param dayRate paid for each turbine and day at the quay
 */
public record Port(double distanceKm, int berths, double hoursPerDay, double dayRate, double annualCost) {
    public Port {
        Checks.between("distanceKm", distanceKm, 0, 5000);
        Checks.between("berths", berths, 1, 1000);
        Checks.between("hoursPerDay", hoursPerDay, 1, 24);
        Checks.money("dayRate", dayRate);
        Checks.money("annualCost", annualCost);
    }
}
