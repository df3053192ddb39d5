package dev.leeway.offshore;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A harbour from which vessels sail.
 *
 * @param technicians how many can be at sea from here in one shift
 * @param technicianSalary a year's pay for each of them, charged while the base is in use
 * @param berths the most vessels of each type that it holds
 */
public record Base(
        String id,
        double distanceKm,
        double annualCost,
        int technicians,
        double technicianSalary,
        Map<String, Integer> berths,
        @Nullable Position position) {
    public Base {
        Checks.id(id);
        Checks.between("distanceKm", distanceKm, 0, 5000);
        Checks.money("annualCost", annualCost);
        Checks.between("technicians", technicians, 0, 100_000);
        Checks.money("technicianSalary", technicianSalary);
        berths.values().forEach(count -> Checks.between("berths", count, 0, 1000));
        berths = Collections.unmodifiableMap(new TreeMap<>(berths));
    }

    public Base(
            String id,
            double distanceKm,
            double annualCost,
            int technicians,
            double technicianSalary,
            Map<String, Integer> berths) {
        this(id, distanceKm, annualCost, technicians, technicianSalary, berths, null);
    }

    int berthsFor(VesselType type) {
        return berths.getOrDefault(type.id(), 0);
    }

    public double salaries() {
        return technicians * technicianSalary;
    }
}
