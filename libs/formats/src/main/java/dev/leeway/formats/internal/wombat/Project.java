package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.formats.yaml.YamlFile;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Asset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A WOMBAT project as it was read.
 *
 * @param fixedCosts a year, by name
 */
record Project(
        String name,
        Workday workday,
        Weather weather,
        Plant plant,
        List<Job> jobs,
        Vessels vessels,
        Optional<Harbour> harbour,
        Map<String, Double> fixedCosts,
        double inflation) {
    static Project read(Library library, Notes notes) {
        Section config = notes.section(YamlFile.read(library.config()));
        if (config.find("layout").isEmpty() && config.find("service_equipment").isEmpty()) {
            throw new BadInputException(
                    library.config().name(),
                    "this is no WOMBAT configuration, as it has no 'layout' and no 'service_equipment'",
                    "Name the project's main file in project/config");
        }
        var plant = new Plant(library, config, notes);
        List<Job> jobs = Jobs.read(plant, config, notes);
        var home = new Equipment.Home(
                Workday.of(config), config.amount("port_distance", 0), Days.operational(config, notes), false);
        Optional<Harbour> harbour = Harbour.read(library, config, home, notes);
        Weather weather = Weather.read(library, config, notes);

        var files = new Definitions(library, config, "vessels", notes);
        var vessels = new Vessels(notes);
        Map<Section, Equipment> read = new HashMap<>();
        int turbines = plant.turbines().size();
        Function<Equipment.Home, Function<YamlValue, Equipment>> reader = from -> name -> read.computeIfAbsent(
                files.get(name.text(), name.place()), vessel -> Equipment.read(vessel, from, turbines, weather, notes));
        vessels.add(config.all("service_equipment"), reader.apply(home));
        read.clear();
        harbour.ifPresent(port -> vessels.add(port.tugs(), reader.apply(port.home())));
        files.noteUnused();
        vessels.assign(jobs);
        check(config, plant, jobs, vessels);

        config.find("random_seed")
                .ifPresent(seed ->
                        notes.add(seed.place(), "it was left out. Leeway draws its own failures, from its own seed"));
        double capacityKw = plant.capacityKw();
        double stated = config.amount("project_capacity", capacityKw / 1000);
        if (Math.abs(stated * 1000 - capacityKw) > 0.001) {
            notes.add(
                    config.get("project_capacity").place(),
                    "the turbines add up to " + Decimals.plain(capacityKw / 1000) + " MW, and fixed costs follow that");
        }
        return new Project(
                config.find("name").map(YamlValue::text).orElse("farm"),
                home.workday(),
                weather,
                plant,
                jobs,
                vessels,
                harbour,
                FixedCosts.read(library, config, capacityKw, notes),
                config.find("inflation_rate").isPresent() ? config.number("inflation_rate", -0.2, 0.5) : 0);
    }

    private static void check(Section config, Plant plant, List<Job> jobs, Vessels vessels) {
        for (Job job : jobs) {
            if (!job.isTowed()) {
                continue;
            }
            if (job.terms().cause() instanceof Job.Service
                    || !plant.turbines().stream().map(Asset::id).toList().containsAll(job.assets())) {
                throw new BadInputException(
                        job.place(),
                        job.id() + " needs TOW, and Leeway tows only turbines that have failed",
                        "Give it another 'service_equipment'");
            }
            if (vessels.firstFor(job).isEmpty()) {
                throw new BadInputException(
                        job.place(),
                        job.id() + " needs TOW, and the project has no port with a tug on request",
                        "Give the configuration a 'port', whose 'tugboats' have the capability TOW");
            }
        }
        if (vessels.types().isEmpty()) {
            throw new BadInputException(
                    config.place(),
                    "no vessel of the project can do any of its jobs",
                    "List one under 'service_equipment' whose 'capability' a failure or maintenance names");
        }
    }
}
