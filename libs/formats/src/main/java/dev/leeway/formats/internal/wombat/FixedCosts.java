package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a project's fixed costs. A heading that has an amount stands in for all that lies under it. */
final class FixedCosts {
    private static final Map<String, List<String>> UNDER = Map.of(
            "operations",
            List.of(
                    "operations_management_administration",
                    "insurance",
                    "annual_leases_fees",
                    "operating_facilities",
                    "environmental_health_safety_monitoring",
                    "onshore_electrical_maintenance",
                    "labor"),
            "operations_management_administration",
            List.of(
                    "project_management_administration",
                    "marine_management",
                    "weather_forecasting",
                    "condition_monitoring"),
            "insurance",
            List.of(
                    "brokers_fee",
                    "operations_all_risk",
                    "business_interruption",
                    "third_party_liability",
                    "storm_coverage"),
            "annual_leases_fees",
            List.of("submerge_land_lease_costs", "transmission_charges_rights"));

    private final Section costs;
    private final double factor;
    private final Notes notes;
    private final Map<String, Double> found = new LinkedHashMap<>();

    private FixedCosts(Section costs, double capacityKw, Notes notes) {
        this.costs = costs;
        this.notes = notes;
        this.factor = costs.find("units")
                .map(units -> switch (units.text().toLowerCase(Locale.ROOT)) {
                    case "$/kw/yr" -> capacityKw;
                    case "$/yr" -> 1.0;
                    default -> throw units.fault(Words.quote(units.text()) + " is unknown", "Give $/kw/yr or $/yr");
                })
                .orElse(capacityKw);
    }

    /** What a year costs, by name. */
    static Map<String, Double> read(Library library, Section config, double capacityKw, Notes notes) {
        return config.find("fixed_costs")
                .map(value -> value.isMapping()
                        ? value
                        : YamlFile.read(library.file(Library.CONFIGS, value.text(), value.place())))
                .map(value -> {
                    var reader = new FixedCosts(notes.section(value), capacityKw, notes);
                    reader.add("operations", null);
                    return reader.found;
                })
                .orElseGet(LinkedHashMap::new);
    }

    private void add(String key, @Nullable String coveredBy) {
        double amount = costs.amount(key, 0);
        if (amount > 0 && coveredBy != null) {
            notes.add(costs.get(key).place(), "it was left out, as in WOMBAT, since '" + coveredBy + "' covers it");
        } else if (amount > 0) {
            found.put(key.replace('_', '-'), amount * factor);
        }
        for (String below : UNDER.getOrDefault(key, List.of())) {
            add(below, coveredBy == null && amount > 0 ? key : coveredBy);
        }
    }
}
