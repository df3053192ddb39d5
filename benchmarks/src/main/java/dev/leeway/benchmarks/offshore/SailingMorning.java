package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Places;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded morning on the Dudgeon wind farm's layout, as files. Its base, vessels, jobs and people are made up.
 *
 * @param full whether it has a crew list, skills, long jobs, due dates, a response time and a short weather window, and
 *     leaves values to the policy. Otherwise its jobs are whole and have given values.
 */
record SailingMorning(Path folder, int vessels, boolean full) {
    private static final Instant DAY = Instant.parse("2026-06-08T00:00:00Z");
    private static final List<String> SKILLS = List.of("electrical", "mechanical", "hv", "rope-access");
    /** The share of the technicians who hold each. */
    private static final double[] HOLDERS = {0.45, 0.55, 0.15, 0.15};

    static SailingMorning write(long seed, int jobs, int vessels, boolean full) throws IOException {
        var morning = new SailingMorning(Files.createTempDirectory("sailing"), vessels, full);
        var random = new SplittableRandom(seed);
        Files.copy(Places.data("formats/dudgeon_array.csv"), morning.file("layout.csv"));
        Files.writeString(morning.file("farm.yaml"), morning.settings());
        Files.writeString(morning.file("work-orders.csv"), morning.orders(random, jobs));
        Files.writeString(morning.file("crew.csv"), morning.crew(random));
        Files.writeString(morning.file("forecast.csv"), morning.forecast(random));
        return morning;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    private String settings() {
        return """
            name: dudgeon
            layout: layout.csv
            pricePerMwh: 80
            hubHeightM: 110
            powerCurve: [[3, 0], [6, 950], [9, 3300], [12, 5800], [13, 6000], [25, 6000]]
            shifts: {firstStart: '07:00', hours: 12, nights: false}
            bases:
              - {id: port, latitude: 52.98, longitude: 0.86, annualCost: 0, technicians: %d, berths: {ctv: 10}}
            vessels:
              - {id: ctv, annualCost: 0, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20%s}
            tasks:
              - {id: repair, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 3, setupHours: 0.25, cost: 0, penalty: 50000}
              - {id: hoist, kind: corrective, perTurbineYear: 0.3, hours: 2, technicians: 3, cost: 0, penalty: 50000, vesselStays: true}
              - {id: service, kind: preventive, perYear: 67, hours: 40, maxHoursPerVisit: 8, technicians: 3, setupHours: 0.25, cost: 0, penalty: 100000}
            """.formatted(10 * vessels, full ? ", responseMinutes: 15" : "");
    }

    private Farm farm() {
        return FarmFile.read(Source.of(file("farm.yaml")), ReadOptions.DEFAULT).value();
    }

    private String orders(SplittableRandom random, int jobs) {
        List<String> turbines = farm().turbines();
        var text = new StringBuilder("id,asset,task,hours,technicians," + (full ? "skills,due\n" : "value\n"));
        for (int job = 1; job <= jobs; job++) {
            int kind = random.nextInt(10);
            boolean service = full && kind >= 7;
            double hours = service
                    ? random.nextInt(10, 41)
                    : kind == 0 ? random.nextInt(2, 6) / 2.0 : random.nextInt(2, 15) / 2.0;
            text.append(String.join(
                    ",",
                    "WO" + job,
                    turbines.get(random.nextInt(turbines.size())),
                    service ? "service" : kind == 0 ? "hoist" : "repair",
                    "" + hours,
                    "" + random.nextInt(2, 6),
                    ""));
            text.append(
                    full
                            ? SKILLS.get(random.nextInt(2))
                                    + (random.nextInt(3) == 0 ? ";" + SKILLS.get(random.nextInt(2, 4)) : "") + ","
                                    + (service ? "2026-06-" + random.nextInt(12, 30) : "")
                            : "" + 100 * random.nextInt(10, 61));
            text.append('\n');
        }
        return text.toString();
    }

    private String crew(SplittableRandom random) {
        var text = new StringBuilder("name,base,skills\n");
        for (int person = 1; person <= 10 * vessels; person++) {
            text.append("T" + person + ",port,"
                    + IntStream.range(0, SKILLS.size())
                            .filter(skill -> random.nextDouble() < HOLDERS[skill])
                            .mapToObj(SKILLS::get)
                            .collect(Collectors.joining(";"))
                    + "\n");
        }
        return text.toString();
    }

    private String forecast(SplittableRandom random) {
        var text = new StringBuilder("time,wind_ms,wave_m\n");
        int rises = full ? random.nextInt(17, 20) : 24;
        for (int hour = 0; hour < 8 * 24; hour++) {
            boolean rough = (hour >= rises && hour < 40) || hour / 24 == 5;
            text.append(DAY.plus(Duration.ofHours(hour)) + (rough ? ",13,2.1\n" : ",6,0.8\n"));
        }
        return text.toString();
    }

    /** For the leeway command. */
    List<Object> command() {
        var command = new ArrayList<Object>(List.of(
                "fleet",
                "sail",
                file("farm.yaml"),
                "--fleet",
                "port:ctv=" + vessels,
                "--work-orders",
                file("work-orders.csv"),
                "--forecast",
                file("forecast.csv"),
                "--date",
                "2026-06-08",
                "--json"));
        command.addAll(full ? List.of("--crew", file("crew.csv")) : List.of());
        return command;
    }

    /** What that command plans from, without the outlook. */
    SailingRequest request() {
        Farm farm = farm();
        SeasonTerms terms = SeasonTerms.of(
                        farm,
                        Fleet.parse("port:ctv=" + vessels, farm),
                        Policy.PRICED,
                        farm.calendar().firstAtOrAfter(DAY),
                        farm.shifts().perYear(),
                        List.of(),
                        0)
                .withSailingPlans(true);
        return SailingRequest.builder(terms, new Desk(terms).start().state())
                .orders(WorkOrderFile.read(Source.of(file("work-orders.csv")), ReadOptions.DEFAULT, farm)
                        .value()
                        .open())
                .crew(
                        full
                                ? CrewFile.read(Source.of(file("crew.csv")), ReadOptions.DEFAULT, farm)
                                        .value()
                                : List.of())
                .hours(WeatherFiles.read(
                                List.of(Source.of(file("forecast.csv"))),
                                ReadOptions.DEFAULT,
                                farm.production().hubHeightM())
                        .value())
                .build();
    }

    void delete() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
