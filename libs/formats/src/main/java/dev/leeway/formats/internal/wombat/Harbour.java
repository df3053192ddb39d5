package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import java.util.List;
import java.util.Optional;

/**
 * A project's port.
 *
 * @param dayRate for a turbine at the quay, with the salaries of the port's crew
 * @param hourlyPay of that crew
 */
record Harbour(
        Equipment.Home home, List<YamlValue> tugs, int berths, double dayRate, double hourlyPay, double annualFee) {
    static Optional<Harbour> read(Library library, Section config, Equipment.Home project, Notes notes) {
        return config.find("port").map(value -> {
            Section port = notes.section(
                    value.isMapping()
                            ? value
                            : YamlFile.read(library.file("project/port/", value.text(), value.place())));
            port.passOver("name");
            Section crew = notes.section(port.get("crew"));
            int berths = (int) Math.max(1, port.amount("max_operations", 1));
            if (port.amount("n_crews", 1) < berths) {
                notes.add(port.place(), "it has fewer crews than berths, and Leeway works in all berths at once");
            }
            double useFee = port.amount("daily_use_fee", 0);
            if (useFee > 0 && berths > 1) {
                notes.add(
                        port.get("daily_use_fee").place(),
                        "Leeway charges it for each turbine at the quay, and WOMBAT once for all");
            }
            double distance = port.amount("site_distance", 0);
            return new Harbour(
                    new Equipment.Home(
                            project.workday().orOwn(port),
                            distance > 0 ? distance : project.distanceKm(),
                            project.days().and(Days.operational(port, notes)),
                            true),
                    port.all("tugboats"),
                    berths,
                    useFee + Equipment.salaries(crew),
                    Equipment.hourlyPay(crew),
                    port.amount("annual_fee", 0) + 12 * port.amount("monthly_fee", 0));
        });
    }
}
