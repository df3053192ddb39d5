package dev.leeway.planning.fleet.sailing;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a request says of its shift, worked out from the records alone. Times are hours from the shift's start. */
final class Facts {
    /** The sun's formula is good to this many minutes. */
    private static final double DOUBT_MINUTES = 6;

    /** {@code mother} is null but for a daughter craft. */
    record Boat(String name, Base base, VesselType type, VesselType mother) {
        boolean atFarm() {
            return type.staysOffshore() || mother != null;
        }

        boolean ownCrew() {
            return (mother == null ? type : mother).ownCrew();
        }

        double hoursFor(double km) {
            return km / (1.852 * type.speedKnots());
        }

        Limits atWork() {
            return new Limits(type.maxWaveM(), type.maxWindMs());
        }

        Limits underWay() {
            return Objects.requireNonNullElse(type.transit(), atWork());
        }
    }

    record Job(WorkOrder order, Task task, double hours, int team, List<String> skills) {
        String id() {
            return order.id();
        }

        String asset() {
            return order.asset();
        }
    }

    final SailingRequest request;
    final Farm farm;
    final Instant start;
    final LocalDate day;
    final boolean firstShift;
    final double length;
    final List<Boat> boats = new ArrayList<>();
    final List<Job> jobs = new ArrayList<>();

    private final Map<String, Position> places = new HashMap<>();
    private final Position middle;
    private final TreeMap<Long, Reading> byHour = new TreeMap<>();
    private final int shiftOfDay;

    Facts(SailingRequest request) {
        this.request = request;
        farm = request.terms().farm();
        start = request.terms().startOf(request.books().shift());
        LocalDateTime local = LocalDateTime.ofInstant(start, farm.timeZone());
        LocalDateTime sinceFirst = local.minusSeconds(farm.shifts().firstStart().toSecondOfDay());
        day = sinceFirst.toLocalDate();
        double into = sinceFirst.toLocalTime().toSecondOfDay() / 3600.0;
        shiftOfDay = (int) Math.round(into / farm.shifts().hours());
        firstShift = shiftOfDay == 0;
        long seconds = Math.round(3600 * Math.min(farm.shifts().hours(), 24 - into));
        length = at(local.plusSeconds(seconds).atZone(farm.timeZone()).toInstant());
        for (Asset asset : farm.layout()) {
            if (asset.position() != null) {
                places.put(asset.id(), asset.position());
                places.put(asset.id() + "-cable", asset.position());
            }
        }
        middle = places.isEmpty() ? null : new Position(mean(Position::latitude), mean(Position::longitude));
        for (Fleet.Berthed each : request.terms().fleet().vessels()) {
            Base base = one(farm.bases(), other -> other.id().equals(each.base()));
            VesselType type = one(farm.vessels(), other -> other.id().equals(each.type()));
            VesselType mother =
                    one(farm.vessels(), other -> other.daughterCraft().contains(each.type()));
            for (int n = 1; n <= each.count(); n++) {
                boats.add(new Boat(base.id() + "-" + type.id() + "-" + n, base, type, mother));
            }
        }
        for (WorkOrder order : request.orders()) {
            Task task = farm.task(order.task()).orElseThrow();
            jobs.add(new Job(
                    order,
                    task,
                    Objects.requireNonNullElse(order.hours(), task.hours()),
                    Objects.requireNonNullElse(order.technicians(), task.technicians()),
                    order.skills().isEmpty() ? task.skills() : order.skills()));
        }
        request.hours().stream()
                .filter(each -> each.waveM() != null && each.windMs() != null)
                .forEach(each -> byHour.put(Math.floorDiv(each.time().getEpochSecond(), 3600), each));
    }

    /** The first that matches, or null. */
    static <T> T one(List<T> all, Predicate<T> wanted) {
        return all.stream().filter(wanted).findFirst().orElse(null);
    }

    private double mean(ToDoubleFunction<Position> degrees) {
        return places.values().stream().mapToDouble(degrees).average().orElseThrow();
    }

    Boat boat(String name) {
        return one(boats, boat -> boat.name().equals(name));
    }

    Job job(String id) {
        return one(jobs, job -> job.id().equals(id));
    }

    Technician person(String name) {
        return one(request.crew(), person -> person.name().equals(name));
    }

    double at(Instant time) {
        return Duration.between(start, time).toMillis() / 3_600_000.0;
    }

    Instant time(double hours) {
        return start.plusSeconds(Math.round(hours * 3600));
    }

    double km(String asset, String other) {
        return places.isEmpty() ? 0 : arc(places.get(asset), places.get(other));
    }

    double kmFromHome(Boat boat, String asset) {
        if (boat.atFarm()) {
            return middle == null ? 0 : arc(middle, places.get(asset));
        }
        return middle == null || boat.base().position() == null
                ? boat.base().distanceKm()
                : arc(boat.base().position(), places.get(asset));
    }

    /** By the chord between two points of a sphere, where the product takes haversines. */
    private static double arc(Position from, Position to) {
        double[] a = point(from);
        double[] b = point(to);
        return 2 * 6371 * Math.asin(Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) / 2);
    }

    private static double[] point(Position place) {
        double north = Math.toRadians(place.latitude());
        double east = Math.toRadians(place.longitude());
        return new double[] {Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)};
    }

    boolean isKnown(double from, double until) {
        return isWithin(new Limits(1000, 1000), from, until);
    }

    /** Whether every clock hour that this stretch touches is known, and within the limits. */
    boolean isWithin(Limits limits, double from, double until) {
        double zero = start.getEpochSecond() / 3600.0;
        for (long hour = (long) Math.floor(zero + from); hour < zero + until && from < until; hour++) {
            List<Reading> readings = readings(hour);
            if (readings.isEmpty()
                    || readings.stream()
                            .anyMatch(each -> each.waveM() > limits.maxWaveM() || each.windMs() > limits.maxWindMs())) {
                return false;
            }
        }
        return true;
    }

    /** Its own, or both ends of a step of two or three hours that is one of three such in a row. */
    private List<Reading> readings(long hour) {
        Long before = byHour.floorKey(hour);
        Long after = byHour.higherKey(hour);
        long step = before == null || after == null ? 0 : after - before;
        boolean regular = (step == 2 || step == 3)
                && IntStream.rangeClosed(-2, 0)
                        .anyMatch(first -> IntStream.range(first, first + 3)
                                .allMatch(n -> byHour.containsKey(before + n * step)
                                        && Objects.equals(byHour.higherKey(before + n * step), after + n * step)));
        return regular
                ? List.of(byHour.get(before), byHour.get(after))
                : Stream.ofNullable(byHour.get(hour)).toList();
    }

    /** By the sunrise equation, with Spencer's series for the declination and the equation of time. */
    boolean isLight(double from, double until) {
        Position place = middle == null ? farm.position().orElseThrow() : middle;
        LocalDateTime first = LocalDateTime.ofInstant(time(from), ZoneOffset.UTC);
        double year = 2 * Math.PI * (first.getDayOfYear() - 1) / 365.25;
        double declination = series(year, 0.006918, -0.399912, 0.070257, -0.006758, 0.000907, -0.002697, 0.00148);
        double noon = 720
                - 4 * place.longitude()
                - 229.18 * series(year, 0.000075, 0.001868, -0.032077, -0.014615, -0.040849);
        double north = Math.toRadians(place.latitude());
        double cosine = Math.cos(Math.toRadians(90.833)) / Math.cos(north) / Math.cos(declination)
                - Math.tan(north) * Math.tan(declination);
        double half = 4 * Math.toDegrees(Math.acos(cosine)) + DOUBT_MINUTES;
        double minute = first.toLocalTime().toSecondOfDay() / 60.0;
        return minute >= noon - half && minute + 60 * (until - from) <= noon + half;
    }

    private static double series(double angle, double... terms) {
        double sum = terms[0];
        for (int k = 1; 2 * k < terms.length; k++) {
            sum += terms[2 * k - 1] * Math.cos(k * angle) + terms[2 * k] * Math.sin(k * angle);
        }
        return sum;
    }

    boolean overlaps(Instant since, Instant till, double from, double until) {
        return at(since) < until && at(till) > from;
    }

    boolean isHeld(Boat boat, double from, double until) {
        return request.unavailable().stream()
                .anyMatch(each -> each.technicians() == null
                        && each.name().equals(boat.name())
                        && overlaps(each.from(), each.until(), from, until));
    }

    /** How many of a base's technicians can be at sea throughout this stretch. */
    int technicians(Base base, double from, double until) {
        return Math.max(
                0,
                base.technicians()
                        - request.unavailable().stream()
                                .filter(each -> each.technicians() != null
                                        && each.name().equals(base.id())
                                        && overlaps(each.from(), each.until(), from, until))
                                .mapToInt(SailingRequest.Unavailable::technicians)
                                .sum());
    }

    /** When a service vessel, or a daughter craft's mother, is back from its last port call. */
    double backFromPort(Boat boat) {
        VesselType type = boat.mother() == null ? boat.type() : boat.mother();
        if (type.portCall() == null) {
            return 0;
        }
        return type.portCall().hours()
                + 2 * boat.base().distanceKm() / (1.852 * type.speedKnots())
                - 24 * (day.toEpochDay() % type.portCall().everyDays())
                - shiftOfDay * farm.shifts().hours();
    }

    boolean isInSeason(VesselType type) {
        return type.hire().covers(MonthDay.from(day));
    }

    boolean mayDo(Boat boat, Job job) {
        return boat.type().canDo(job.task()) && boat.type().jackingHours() == 0 && !farm.isTug(boat.type());
    }

    double longestVisit(Boat boat, Job job) {
        Task task = job.task();
        return Objects.requireNonNullElse(
                boat.type().workHours(),
                task.maxHoursPerVisit() == task.hours() ? Double.POSITIVE_INFINITY : task.maxHoursPerVisit());
    }

    /** The hours that a trip for this job alone would take. */
    double tripHours(Boat boat, Job job) {
        return 2 * (boat.hoursFor(kmFromHome(boat, job.asset())) + boat.type().dockHours())
                + job.task().setupHours()
                + job.hours();
    }

    /** Whether some vessel of the fleet could do it whole, were this shift calm. */
    boolean fitsShift(Job job) {
        return boats.stream()
                .anyMatch(boat -> mayDo(boat, job)
                        && isInSeason(boat.type())
                        && (firstShift || boat.type().nights())
                        && job.team() <= boat.type().technicians()
                        && (boat.ownCrew() || job.team() <= boat.base().technicians())
                        && job.hours() <= longestVisit(boat, job)
                        && tripHours(boat, job)
                                <= Math.min(length, farm.shifts().hours())
                        && (!boat.type().daylight() || isLightFor(tripHours(boat, job) + 4 * DOUBT_MINUTES / 60)));
    }

    private boolean isLightFor(double hours) {
        return DoubleStream.iterate(0, from -> from + hours <= length, from -> from + 0.05)
                .anyMatch(from -> isLight(from, from + hours));
    }

    /** Whether one of them is a lift, or keeps stopped the asset that they share. */
    boolean excludeEachOther(Job job, Job other) {
        return job.asset().equals(other.asset())
                && Stream.of(job.task(), other.task()).anyMatch(task -> farm.isLift(task) || task.keepsStopped());
    }

    double responseHours(Boat boat, Job job) {
        return Stream.of(boat.type().responseMinutes(), job.task().responseMinutes())
                .filter(Objects::nonNull)
                .mapToDouble(minutes -> minutes / 60)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    boolean isNamed(Boat boat) {
        return !request.crew().isEmpty() && !boat.ownCrew();
    }

    /** The rules that keep someone off a trip of this vessel between these times. Its length is not looked at. */
    List<Rule> objections(Technician person, Boat boat, double from, double until) {
        var found = new ArrayList<Rule>();
        if (!person.base().equals(boat.base().id())) {
            found.add(Rule.OWN_BASE);
        }
        Technician.Rotation turn = person.rotation();
        if (turn != null
                && Math.floorMod(day.toEpochDay() - turn.firstDay().toEpochDay(), turn.daysOn() + turn.daysOff())
                        >= turn.daysOn()) {
            found.add(Rule.ROTATION);
        }
        if (person.absences().stream().anyMatch(away -> overlaps(away.from(), away.until(), from, until))) {
            found.add(Rule.ABSENCE);
        }
        if (person.certificates().keySet().stream()
                .anyMatch(name -> !person.skills().contains(name) && hasExpired(person, name, until))) {
            found.add(Rule.CERTIFICATE);
        }
        if (person.nights() == firstShift) {
            found.add(Rule.DAYS_OR_NIGHTS);
        }
        return found;
    }

    private boolean hasExpired(Technician person, String certificate, double until) {
        LocalDate last = person.certificates().get(certificate);
        return last != null && last.isBefore(LocalDate.ofInstant(time(until).minusSeconds(1), farm.timeZone()));
    }

    boolean hasSkills(List<Technician> team, Job job, double until) {
        return job.skills().stream()
                .allMatch(skill -> Collections.frequency(job.skills(), skill)
                        <= team.stream()
                                .filter(each -> each.skills().contains(skill) && !hasExpired(each, skill, until))
                                .count());
    }
}
