package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.plus;
import static dev.leeway.planning.fleet.sailing.Copies.with;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes a request on the {@link GridFarm} from a seed. */
final class Mornings {
    private static final List<String> SKILLS = List.of("hv", "rope", "blade");
    private static final List<String> LIGHT_TASKS = List.of("check", "repair", "service", "swap", "hoist", "switch");

    private final SplittableRandom random;
    private final long seed;
    private final boolean large;
    private final boolean named;
    private final Shifts shifts;
    private final ZoneId zone;
    private final LocalDate day;
    private final boolean night;
    private final Instant start;
    private final List<Asset> layout;

    private Mornings(long seed, boolean large, boolean named) {
        this.seed = seed;
        this.large = large;
        this.named = named;
        random = new SplittableRandom(seed * 4 + (large ? 2 : 0) + (named ? 1 : 0));
        night = large && oneIn(6);
        shifts = new Shifts(pick(LocalTime.of(7, 0), LocalTime.of(6, 30)), night ? 12 : pick(12, 12, 10), oneIn(2));
        zone = ZoneId.of(pick("Z", "Europe/London", "Europe/Berlin"));
        day = night && oneIn(2)
                ? pick(LocalDate.of(2026, 3, 28), LocalDate.of(2026, 10, 24))
                : LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365));
        start = day.atTime(shifts.firstStart())
                .plusHours(night ? 12 : 0)
                .atZone(zone)
                .toInstant();
        layout = oneIn(large ? 8 : 4) ? List.of() : GridFarm.grid();
    }

    /** Up to seven whole jobs with given values, for one to three crew boats. Every other seed has seven. */
    static SailingRequest small(long seed) {
        var mornings = new Mornings(seed, false, false);
        return mornings.request(seed % 2 == 0 ? 7 : mornings.random.nextInt(2, 7));
    }

    /** The same with up to five jobs, and a crew list of up to seven. */
    static SailingRequest named(long seed) {
        var mornings = new Mornings(seed, false, true);
        return mornings.request(mornings.random.nextInt(3, 6));
    }

    /** From 10 to 40 jobs, with all that a farm and a request can have. Two in three have a crew list. */
    static SailingRequest large(long seed) {
        var mornings = new Mornings(seed, true, seed % 3 > 0);
        return mornings.request(mornings.random.nextInt(10, 41));
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Instant quarterBetween(int from, int until) {
        return start.plusSeconds(900L * random.nextInt(4 * from, 4 * until));
    }

    private SailingRequest request(int jobs) {
        List<VesselType> types = types();
        Map<String, Integer> berths = types.stream().collect(Collectors.toMap(VesselType::id, _ -> 6));
        var bases = new ArrayList<>(List.of(base("port", new Position(53.1, 1.15), berths)));
        if (oneIn(named && !large ? 5 : 2)) {
            bases.add(base("quay", new Position(53.55, 1.0), berths));
        }
        Farm farm = GridFarm.farm("morning-" + seed, zone, shifts, layout, bases, types, tasks());
        SailingRequest bare = GridFarm.begin(farm, fleet(bases), start)
                .hours(weather())
                .crew(named ? crew(bases) : List.of())
                .from(oneIn(8) ? quarterBetween(0, 3) : start)
                .days(large ? pick(0, 2, 7) : 0)
                .build();
        var orders = new ArrayList<WorkOrder>();
        for (int j = 1; j <= jobs; j++) {
            orders.add(order(String.format(Locale.ROOT, "WO%02d", j), bare, orders));
        }
        return bare.toBuilder()
                .orders(orders)
                .blocked(oneIn(large ? 2 : 10) ? Map.of(any(orders).id(), "Its part has not come") : Map.of())
                .unavailable(unavailable(new Facts(bare)))
                .build();
    }

    private Base base(String id, Position place, Map<String, Integer> berths) {
        int technicians = large ? random.nextInt(10, 45) : random.nextInt(5, 15);
        boolean placed = !oneIn(5) || (large && layout.isEmpty());
        return new Base(id, random.nextInt(20, 60), 0, technicians, 0, berths, placed ? place : null);
    }

    private Fleet fleet(List<Base> bases) {
        var counts = new TreeMap<String, Integer>();
        for (int v = large ? random.nextInt(2, 6) : random.nextInt(1, 4); v > 0; v--) {
            counts.merge(any(bases).id() + ":" + pick("ctv", "ses"), 1, Integer::sum);
        }
        if (large && oneIn(3)) {
            counts.put("port:sov", oneIn(8) ? 0 : 1);
            counts.put("port:dc", random.nextInt(3));
        }
        counts.put("port:juv", large && oneIn(4) ? 1 : 0);
        return new Fleet(counts.entrySet().stream()
                .map(each -> new Fleet.Berthed(
                        each.getKey().substring(0, 4), each.getKey().substring(5), each.getValue()))
                .toList());
    }

    private List<VesselType> types() {
        var types = new ArrayList<>(List.of(type("ctv", 18, 1.5), type("ses", 26, 1.8)));
        if (large) {
            VesselType sov = with(with(type("sov", 10, 2.5), "staysOffshore", true), "daughterCraft", List.of("dc"));
            sov = with(sov, "portCall", oneIn(2) ? new PortCall(random.nextInt(2, 5), random.nextInt(1, 20)) : null);
            types.add(with(with(sov, "technicians", random.nextInt(8, 25)), "tasks", plus(LIGHT_TASKS, "overhaul")));
            types.add(type("dc", 22, 1.2));
            VesselType jackUp = with(with(type("juv", 8, 2), "staysOffshore", true), "jackingHours", 3.0);
            types.add(with(jackUp, "tasks", List.of("gearbox")));
        }
        return types;
    }

    private VesselType type(String id, int knots, double waveM) {
        MonthDay opens = MonthDay.from(day.plusDays(random.nextInt(-1, 2)));
        Hire hire =
                oneIn(large ? 8 : 20) ? new Hire(0, 0, opens, MonthDay.from(day.plusDays(40)), null) : Hire.allYear(0);
        var tasks = new ArrayList<>(large ? plus(LIGHT_TASKS, "overhaul") : LIGHT_TASKS);
        if (oneIn(3)) {
            tasks.remove(random.nextInt(1, tasks.size()));
        }
        return new VesselType(
                id,
                hire,
                knots + random.nextInt(6),
                large ? pick(8, 12, 12) : random.nextInt(4, 11),
                random.nextInt(3, 15),
                0,
                pick(0.1, 0.25, 0.25, 1 / 3.0),
                waveM,
                pick(14, 18),
                tasks,
                !oneIn(4),
                false,
                oneIn(10),
                oneIn(5) ? Double.valueOf(random.nextInt(4, 9)) : null,
                0,
                null,
                null,
                List.of(),
                oneIn(3) ? new Limits(large && oneIn(4) ? waveM - 0.2 : waveM + 0.6, 22) : null,
                large && oneIn(5),
                oneIn(3) ? Double.valueOf(random.nextInt(6, 25)) : null);
    }

    private List<Task> tasks() {
        var tasks = new ArrayList<>(List.of(
                task("check", 1, 1, 2),
                task("repair", 3, 3, 3),
                with(with(task("service", 5, 5, 2), "kind", Task.Kind.PREVENTIVE), "dayOnly", true),
                with(task("swap", 2, 2, 2), "vesselStays", true),
                with(task("hoist", 3, 3, 3), oneIn(2) ? "lift" : "keepsStopped", true),
                with(
                        with(task("switch", 4, 4.5, 2), "responseMinutes", (double) random.nextInt(5, 20)),
                        "assets",
                        layout.isEmpty() ? List.of() : List.of(Task.CABLE, Task.SUBSTATION))));
        if (large) {
            tasks.add(task("overhaul", 30, pick(30.0, 6.0), 3));
            tasks.add(with(task("gearbox", 40, 8, 4), "vesselStays", true));
            tasks.add(with(task("reset", 1, 1, 1), "remote", true));
        }
        return tasks;
    }

    private Task task(String id, double hours, double perVisit, int team) {
        var task = new Task(
                id,
                Task.Kind.CORRECTIVE,
                2,
                hours,
                perVisit,
                team,
                pick(0.0, 0.0, 0.5, 1.0),
                500,
                40_000,
                false,
                false);
        return with(task, "skills", oneIn(2) ? List.of(any(SKILLS)) : List.of());
    }

    /** Calm, but for spells that stop some vessels or all, and perhaps a hole. */
    private List<Reading> weather() {
        Instant first = start.truncatedTo(ChronoUnit.HOURS).minusSeconds(6 * 3600);
        var hours = new ArrayList<Reading>();
        for (int h = 0; h < (large ? 200 : 24); h++) {
            hours.add(new Reading(first.plusSeconds(3600L * h), random.nextDouble(5, 12), random.nextDouble(0.4, 1)));
        }
        for (int today = 0; today < hours.size() - 23; today += 24) {
            for (int spell = pick(0, 1, 1, 2); spell > 0; spell--) {
                int from = today + pick(5, 6, 15, 16, random.nextInt(6, 18));
                double waveM = pick(1.4, 1.5, 1.7, 2.0, 3.2);
                for (int h = from + random.nextInt(3); h >= from; h--) {
                    hours.set(
                            h, waveM == 1.4 ? with(hours.get(h), "windMs", 16.0) : with(hours.get(h), "waveM", waveM));
                }
            }
        }
        int hole = random.nextInt(6, 18);
        switch (random.nextInt(14)) {
            case 0 -> hours.remove(hole);
            case 1 -> hours.set(hole, with(hours.get(hole), pick("waveM", "windMs"), null));
            case 2 -> hours.removeIf(hour -> hour.time().getEpochSecond() / 3600 % 3 > 0);
            case 3 -> hours.subList(Math.max(hole, 13), hours.size()).clear();
            default -> {}
        }
        return hours;
    }

    private List<SailingRequest.Unavailable> unavailable(Facts facts) {
        var all = new ArrayList<SailingRequest.Unavailable>();
        if (oneIn(large ? 3 : 6)) {
            Instant from = quarterBetween(-2, 11);
            Instant until = from.plusSeconds(3600L * pick(2, 3, 20));
            all.add(new SailingRequest.Unavailable(any(facts.boats).name(), null, from, until, "Held for a survey"));
        }
        if (!named && oneIn(6)) {
            String base = any(facts.boats).base().id();
            all.add(new SailingRequest.Unavailable(
                    base, random.nextInt(1, 4), facts.time(-1), facts.time(14), "On a course"));
        }
        return all;
    }

    private List<Technician> crew(List<Base> bases) {
        var crew = new ArrayList<Technician>();
        for (int p = large ? random.nextInt(12, 45) : random.nextInt(5, 8); p > 0; p--) {
            Instant leaves = large ? quarterBetween(-6, 11) : start;
            crew.add(new Technician(
                    String.format(Locale.ROOT, "Tech %02d", p),
                    oneIn(2) ? "port" : any(bases).id(),
                    SKILLS.stream().filter(_ -> random.nextInt(5) < 2).toList(),
                    oneIn(6) ? new Technician.Rotation(2, 1, day.plusDays(random.nextInt(-9, 9))) : null,
                    oneIn(14)
                            ? List.of(new Technician.Absence(
                                    leaves, leaves.plusSeconds(large ? 28_800 : 86_400), "leave"))
                            : List.of(),
                    oneIn(5) ? Map.of(pick("medical", any(SKILLS)), day.plusDays(random.nextInt(-1, 2))) : Map.of(),
                    oneIn(4) ? Double.valueOf(random.nextInt(5, 11)) : null,
                    oneIn(16) != night));
        }
        // A skill that nobody has is a typing error, which is not what these mornings are about.
        crew.set(0, with(crew.getFirst(), "skills", SKILLS));
        return crew;
    }

    private WorkOrder order(String id, SailingRequest bare, List<WorkOrder> others) {
        Farm farm = bare.terms().farm();
        Task task = oneIn(3) ? farm.tasks().get(1) : any(farm.tasks());
        String shared = others.isEmpty() || !oneIn(3) ? "" : any(others).asset();
        var order = new WorkOrder(
                id,
                farm.assetsOf(task).contains(shared) ? shared : any(farm.assetsOf(task)),
                task.id(),
                oneIn(4) ? null : Double.valueOf(random.nextInt(2, large && oneIn(5) ? 90 : 24) / pick(4.0, 4.0, 3.7)),
                oneIn(3) ? null : Integer.valueOf(named && !large ? random.nextInt(1, 4) : random.nextInt(2, 6)),
                named && oneIn(3) ? pick(List.of("hv", "hv"), List.of("hv", "rope"), List.of("blade")) : List.of(),
                large && oneIn(2) ? quarterBetween(-300, 0) : null,
                oneIn(5) ? quarterBetween(-1, large ? 20 : 8) : null,
                large && oneIn(3) ? quarterBetween(-24, 200) : null,
                large && oneIn(4) ? pick(Priority.values()) : Priority.NORMAL,
                large && (seed % 2 == 0 || oneIn(4)) ? null : Double.valueOf(random.nextInt(-20_000, 600_000) / 100.0),
                named && large && oneIn(6) ? List.of(any(bare.crew()).name()) : List.of());
        if (order.skills().size() > Objects.requireNonNullElse(order.technicians(), 2)) {
            order = with(order, "technicians", 2);
        }
        return large ? order : whole(order, bare);
    }

    /** Shortened until it fits a shift, or is too short to be cut. */
    private static WorkOrder whole(WorkOrder order, SailingRequest bare) {
        var facts = new Facts(with(bare, "orders", List.of(order)));
        Job job = facts.jobs.getFirst();
        return facts.fitsShift(job) || job.hours() <= 1 ? order : whole(with(order, "hours", job.hours() - 0.5), bare);
    }
}
