package dev.leeway.offshore;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@link TestFarm}'s site with a layout: the substation OSS, with T001 to T004 on one string and the rest on another.
 * Change its fields, and then ask for the {@link #farm}.
 */
public final class LifeFarm {
    public final List<Job> tasks = new ArrayList<>();
    public final List<Boat> vessels = new ArrayList<>();
    public int turbines = 8;
    public List<TurbineModel> models = List.of();
    public @Nullable LocalDate commissioned;
    public Shifts shifts = new Shifts(LocalTime.of(7, 0), 12, false);
    public ZoneId zone = ZoneOffset.UTC;
    public Farm.Overlap overlap = Farm.Overlap.MERGE;
    public int berthsInPort = 1;
    public double forecastError;

    /** A task in the making. It takes three technicians, and costs 100 an hour. */
    public static final class Job {
        public String id;
        public double hours;
        public double perYear;
        public double maxHoursPerVisit = 6;
        public double outputLoss = 1;
        public boolean vesselStays;
        public boolean remote;
        public boolean stopsAsset = true;
        public boolean keepsStopped;
        public List<String> assets = List.of();
        public @Nullable Weibull weibull;
        public @Nullable Interval every;
        public @Nullable Part part;
        public @Nullable Tow tow;
        public @Nullable Boolean lift;
        private final Task.Kind kind;

        private Job(String id, Task.Kind kind, double hours) {
            this.id = id;
            this.kind = kind;
            this.hours = hours;
        }

        Task task() {
            return new Task(
                    id,
                    kind,
                    perYear,
                    hours,
                    maxHoursPerVisit,
                    3,
                    0,
                    100 * hours,
                    50_000,
                    vesselStays,
                    false,
                    assets,
                    weibull,
                    weibull == null ? List.of() : List.of(id),
                    outputLoss,
                    every,
                    remote,
                    part,
                    tow,
                    lift,
                    stopsAsset,
                    keepsStopped,
                    List.of(),
                    null);
        }
    }

    /** A vessel type in the making. From port it takes two hours there and back, and half an hour to dock for each visit. */
    public static final class Boat {
        public Hire hire = Hire.allYear(73_000);
        public int seats = 12;
        public double maxWaveM = 1.5;
        public @Nullable Double workHours;
        public double jackingHours;
        public boolean staysOffshore;
        public boolean daylight;
        public @Nullable PortCall portCall;
        public @Nullable Limits transit;
        public List<String> daughterCraft = List.of();
        public List<String> tasks;
        private final String id;

        private Boat(String id, List<String> tasks) {
            this.id = id;
            this.tasks = tasks;
        }

        VesselType type() {
            return new VesselType(
                    id,
                    hire,
                    20,
                    seats,
                    10,
                    5,
                    0.25,
                    maxWaveM,
                    20,
                    tasks,
                    true,
                    staysOffshore,
                    false,
                    workHours,
                    jackingHours,
                    null,
                    portCall,
                    daughterCraft,
                    transit,
                    daylight,
                    null);
        }
    }

    public Job repair(String id, double hours) {
        tasks.add(new Job(id, Task.Kind.CORRECTIVE, hours));
        return tasks.getLast();
    }

    public Job service(String id, double hours) {
        tasks.add(new Job(id, Task.Kind.PREVENTIVE, hours));
        return tasks.getLast();
    }

    /** Without tasks it does all but tows. */
    public Boat vessel(String id, String... does) {
        vessels.add(new Boat(id, List.of(does)));
        return vessels.getLast();
    }

    public static Hire charter(double mobilisationDays, double days) {
        return new Hire(0, 2000, null, null, new Charter(mobilisationDays, 30_000, days, 1));
    }

    public Farm farm() {
        List<String> names = TurbineNames.numbered(turbines);
        Stream<Asset> strings = IntStream.range(0, turbines)
                .mapToObj(at -> new Asset(
                        names.get(at),
                        Asset.Type.TURBINE,
                        null,
                        at == 0 || at == 4 ? "OSS" : names.get(at - 1),
                        commissioned == null ? null : commissioned.plusDays(40L * at),
                        at % 3 == 0 && !models.isEmpty() ? models.getFirst().id() : null));
        var substation = new Asset("OSS", Asset.Type.SUBSTATION, new Position(54, 1), null, null, null);
        return new Farm(
                "test",
                names,
                TestFarm.plain().production(),
                overlap,
                zone,
                shifts,
                List.of(new Base(
                        "port", 37.04, 0, 24, 0, vessels.stream().collect(Collectors.toMap(each -> each.id, _ -> 2)))),
                vessels.stream().map(Boat::type).toList(),
                tasks.stream().map(Job::task).toList(),
                Stream.concat(Stream.of(substation), strings).toList(),
                models,
                new Port(18.52, berthsInPort, 12, 500, 0),
                Map.of("insurance", 100_000.0),
                0,
                forecastError);
    }

    /** The fleet of {@link #withEverything}. */
    public static final String FLEET = "port:boat=1,port:ctv=1,port:sov=1,port:dc=1,port:juv=1,port:tug=2";

    /** A farm with every feature, which fails often. */
    public static LifeFarm withEverything(Random random) {
        var life = new LifeFarm();
        life.models = List.of(new TurbineModel("big", List.of(new PowerPoint(0, 0), new PowerPoint(25, 4100))));
        // The last turbines come during the season.
        life.commissioned = LocalDate.of(2023, 7, 1 + random.nextInt(28));
        life.shifts = new Shifts(LocalTime.of(7, 0), 12, random.nextBoolean());
        life.zone = ZoneId.of(random.nextBoolean() ? "UTC" : "Europe/Oslo");
        life.overlap = random.nextBoolean() ? Farm.Overlap.ADD : Farm.Overlap.MERGE;
        life.forecastError = random.nextBoolean() ? 0.3 : 0;
        life.berthsInPort = 1 + random.nextInt(2);
        life.addTasks(random);
        String[] light = {"yearly", "greasing", "summer", "reset", "converter", "switchgear", "bearing"};
        life.vessel("boat", "yearly", "reset", "converter");
        life.vessel("ctv", light).workHours = 7.5;
        Boat sov = life.vessel("sov", light);
        sov.staysOffshore = true;
        sov.workHours = 10.0;
        sov.maxWaveM = 1.8;
        sov.portCall = new PortCall(7, 13);
        sov.daughterCraft = List.of("dc");
        Boat daughter = life.vessel("dc", "reset", "greasing");
        daughter.seats = 6;
        daughter.daylight = true;
        Boat jackUp = life.vessel("juv", "gearbox", "splice");
        jackUp.hire = charter(3, 1);
        jackUp.staysOffshore = true;
        jackUp.workHours = 11.0;
        jackUp.jackingHours = 5;
        jackUp.maxWaveM = 1.8;
        jackUp.transit = new Limits(1.4, 20);
        Boat tug = life.vessel("tug", "hull");
        tug.hire = random.nextBoolean() ? charter(2, 3) : tug.hire;
        tug.maxWaveM = 1.9;
        return life;
    }

    private void addTasks(Random random) {
        Job yearly = service("yearly", 13);
        yearly.perYear = 11;
        yearly.part = random.nextBoolean() ? new Part(9, 3) : null;
        service("greasing", 5).every = new Interval(45, 20, null, null);
        Job summer = service("summer", 17);
        summer.every = new Interval(365, 365, MonthDay.of(2, 10), MonthDay.of(9, 30));
        summer.keepsStopped = true;
        summer.assets = List.of(Task.TURBINE, Task.SUBSTATION);
        Job update = service("update", 0.5);
        update.every = new Interval(70, 70, null, null);
        update.remote = true;
        repair("restart", 0.25).remote = true;
        repair("reset", 2.2);
        Job converter = repair("converter", 14);
        converter.outputLoss = 0.4;
        converter.keepsStopped = true;
        converter.part = new Part(12.3, 1);
        Job switchgear = repair("switchgear", 9);
        switchgear.assets = List.of(Task.SUBSTATION);
        switchgear.outputLoss = 0.35;
        Job splice = repair("splice", 20);
        splice.assets = List.of(Task.CABLE, Task.EXPORT_CABLE);
        splice.vesselStays = true;
        repair("bearing", 7).weibull = new Weibull(1.5, 0.3);
        Job gearbox = repair("gearbox", 30);
        gearbox.weibull = new Weibull(2.5, 1.2);
        gearbox.vesselStays = true;
        gearbox.part = new Part(6, 0);
        repair("hull", 30).tow = new Tow(7, 5, 1);
        Map<String, Double> rates =
                Map.of("restart", 12.0, "reset", 10.0, "converter", 2.5, "switchgear", 6.0, "splice", 0.4, "hull", 0.8);
        tasks.forEach(job -> job.perYear = rates.getOrDefault(job.id, job.perYear));
    }

    /** About as many as the tasks' rates bring in so many hours, and none of wear. */
    public static List<Failure> failures(Farm farm, Random random, Instant from, int hours, boolean drawn) {
        List<Failure> failures = new ArrayList<>();
        for (Task task : farm.tasks().stream().filter(Task::corrective).toList()) {
            List<String> assets = farm.assetsOf(task);
            for (int left = (int) Math.ceil(farm.failuresPerHour(task, task.perYear()) * hours); left > 0; left--) {
                Instant time = from.plusSeconds(random.nextInt(3600 * hours));
                failures.add(new Failure(time, assets.get(random.nextInt(assets.size())), task.id(), drawn));
            }
        }
        return Failure.inOrder(failures);
    }

    /** Hourly, with calm spells and storms. */
    public static List<Reading> readings(Random random, Instant from, int hours) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> new Reading(
                        from.plusSeconds(3600L * hour),
                        3 + 14 * random.nextDouble(),
                        1.1 + 0.8 * Math.sin(hour / 23.0) + 0.2 * random.nextDouble()))
                .toList();
    }
}
