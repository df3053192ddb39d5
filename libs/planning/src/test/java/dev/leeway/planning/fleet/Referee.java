package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a season's dispatches to the rules and works out their cost, from the raw inputs and without the simulator. */
final class Referee {
    private final RandomSeason season;
    private final Farm farm;
    private final List<Instant> starts;
    private final Map<Instant, Reading> byHour;
    private final Map<String, List<Integer>> visitShifts = new HashMap<>();
    private final Map<String, Dispatch.Visit> jobs = new HashMap<>();
    private final Map<String, Integer> requestedIn = new HashMap<>();

    private final Map<String, Integer> leavesIn = new HashMap<>();

    private final List<Stop> stops = new ArrayList<>();

    private double cost;

    private record Stop(String turbine, double from, double to) {}

    Referee(RandomSeason season) {
        this.season = season;
        farm = season.farm();
        starts = farm.calendar().starts(season.start(), season.shifts());
        byHour = season.readings().stream().collect(Collectors.toMap(Reading::time, each -> each));
    }

    void check(Dispatch dispatch) {
        int shift = dispatch.shift();
        assertThat(dispatch.trips().size() + dispatch.idle().size())
                .isEqualTo(season.fleet().size());
        assertThat(dispatch.trips()).extracting(Dispatch.Trip::vessel).doesNotHaveDuplicates();
        assertThat(dispatch.idle()).allMatch(idle -> !idle.reason().isBlank());
        for (String vessel : dispatch.requested()) {
            VesselType type = type(vessel.split("-", -1)[1]);
            Charter charter = Objects.requireNonNull(type.hire().charter());
            int lead = (int) charter.mobilisationDays() * farm.shifts().perDay();
            int stay = (int) charter.days() * farm.shifts().perDay();
            assertThat(shift).isGreaterThanOrEqualTo(leavesIn.getOrDefault(vessel, 0));
            leavesIn.put(vessel, shift + lead + stay);
            requestedIn.put(vessel, shift);
            cost += charter.mobilisationCost()
                    + type.hire().dayRate()
                            * Math.clamp(season.shifts() - shift - lead, 0, stay)
                            / farm.shifts().perDay();
        }
        for (String vessel : dispatch.extended()) {
            assertThat(leavesIn.put(vessel, shift + 1)).isEqualTo(shift);
            cost += type(vessel.split("-", -1)[1]).hire().dayRate()
                    / farm.shifts().perDay();
        }
        var atSea = new HashMap<String, Integer>();
        for (Dispatch.Trip trip : dispatch.trips()) {
            Base base = find(farm.bases(), Base::id, trip.base());
            VesselType type = type(trip.vesselType());
            List<Task> tasks =
                    trip.visits().stream().map(visit -> task(visit.task())).toList();
            int crew = tasks.stream().mapToInt(Task::technicians).sum();
            assertThat(trip.reason()).isNotBlank();
            assertThat(crew).isBetween(1, type.technicians());
            assertThat(atSea.merge(base.id(), type.ownCrew() ? 0 : crew, Integer::sum))
                    .isLessThanOrEqualTo(base.technicians());
            assertThat(tasks)
                    .allMatch(task -> type.canDo(task) && (isDay(shift) || (type.nights() && !task.dayOnly())));
            assertThat(isHired(type, shift) && isChartered(type, trip.vessel(), shift))
                    .isTrue();
            double km = type.staysOffshore() ? 0 : 2 * base.distanceKm();
            assertThat(hoursOnSite(type, tasks) + km / 1.852 / type.speedKnots())
                    .isLessThanOrEqualTo(
                            Math.min(calmHours(type, shift), farm.shifts().hours()) + 1e-6);
            cost += (type.staysOffshore() ? 2 * 1.852 * type.speedKnots() : km) * type.costPerKm();
            for (Dispatch.Visit visit : trip.visits()) {
                List<Integer> shifts = visitShifts.computeIfAbsent(visit.job(), _ -> new ArrayList<>());
                assertThat(shifts)
                        .doesNotContain(shift)
                        .hasSizeLessThan(task(visit.task()).visits());
                shifts.add(shift);
                assertThat(jobs.computeIfAbsent(visit.job(), _ -> visit).turbine())
                        .isEqualTo(visit.turbine());
                cost += task(visit.task()).visitCost();
            }
        }
    }

    private static double hoursOnSite(VesselType type, List<Task> tasks) {
        double bundle = 0;
        double stayed = 0;
        for (Task task : tasks.stream()
                .sorted(Comparator.comparingDouble(Task::visitHours))
                .toList()) {
            double handling = 2 * type.dockHours() + task.setupHours();
            if (task.vesselStays()) {
                stayed += task.visitHours() + handling;
            } else {
                bundle = Math.max(bundle, task.visitHours()) + handling;
            }
        }
        return bundle + stayed;
    }

    private List<Reading> hours(int shift) {
        return Stream.iterate(starts.get(shift), starts.get(shift + 1)::isAfter, time -> time.plusSeconds(3600))
                .map(time -> Objects.requireNonNull(byHour.get(time)))
                .toList();
    }

    private int calmHours(VesselType type, int shift) {
        String marks = hours(shift).stream()
                .map(hour -> Objects.requireNonNull(hour.windMs()) > type.maxWindMs()
                                || Objects.requireNonNull(hour.waveM()) > type.maxWaveM()
                        ? "x"
                        : ".")
                .collect(Collectors.joining());
        return marks.contains("x") && !farm.shifts().calmWindows()
                ? 0
                : Arrays.stream(marks.split("x", -1))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
    }

    private boolean isDay(int shift) {
        return LocalTime.ofInstant(starts.get(shift), farm.timeZone())
                .equals(farm.shifts().firstStart());
    }

    private boolean isHired(VesselType type, int shift) {
        return type.hire()
                .covers(MonthDay.from(LocalDateTime.ofInstant(starts.get(shift), farm.timeZone())
                        .minusHours(farm.shifts().firstStart().getHour())));
    }

    private boolean isChartered(VesselType type, String vessel, int shift) {
        Charter charter = type.hire().charter();
        double days = (shift - requestedIn.getOrDefault(vessel, -1000))
                / (double) farm.shifts().perDay();
        return charter == null || (days >= charter.mobilisationDays() && shift < leavesIn.getOrDefault(vessel, 0));
    }

    /** Call it once, after the last dispatch. */
    double totalCost() {
        chargeFleet();
        for (Task task : farm.tasks()) {
            List<Failure> failures = season.failures().stream()
                    .filter(each -> each.task().equals(task.id()))
                    .toList();
            int count = task.corrective()
                    ? failures.size()
                    : (int) Math.round(
                            task.perYear() * season.shifts() / farm.shifts().perYear());
            for (int number = 1; number <= count; number++) {
                chargeJob(task, task.id() + "-" + number, task.corrective() ? failures.get(number - 1) : null);
            }
        }
        assertThat(visitShifts).as("visits to jobs that never were").isEmpty();
        for (Stop stop : farm.overlap() == Farm.Overlap.ADD ? stops : merged()) {
            for (int shift = 0; shift < season.shifts(); shift++) {
                double hours = (Math.min(stop.to(), seconds(shift + 1)) - Math.max(stop.from(), seconds(shift))) / 3600;
                cost += hours > 0 ? hours * income(shift) : 0;
            }
        }
        return cost;
    }

    double availability() {
        double stopped =
                merged().stream().mapToDouble(stop -> stop.to() - stop.from()).sum();
        return 1 - stopped / farm.turbines().size() / (seconds(season.shifts()) - seconds(0));
    }

    private void chargeFleet() {
        double share = (double) season.shifts() / farm.shifts().perYear();
        for (Base base : farm.bases()) {
            boolean used = season.fleet().vessels().stream()
                    .anyMatch(each -> each.base().equals(base.id()));
            cost += used ? share * (base.annualCost() + base.technicians() * base.technicianSalary()) : 0;
        }
        for (Fleet.Berthed each : season.fleet().vessels()) {
            VesselType type = type(each.type());
            long hired = IntStream.range(0, season.shifts())
                    .filter(shift -> isHired(type, shift))
                    .count();
            double days = type.hire().charter() == null
                    ? (double) hired / farm.shifts().perDay()
                    : 0;
            cost += each.count()
                    * (share * type.hire().annualCost() + days * type.hire().dayRate());
        }
    }

    private void chargeJob(Task task, String job, @Nullable Failure failure) {
        List<Integer> shifts = Objects.requireNonNullElse(visitShifts.remove(job), List.of());
        boolean finished = shifts.size() == task.visits();
        cost += finished ? 0 : task.penalty();
        double visit = task.visitHours() * 3600;
        if (failure == null) {
            for (int shift : shifts) {
                stops.add(new Stop(
                        Objects.requireNonNull(jobs.get(job)).turbine(), seconds(shift), seconds(shift) + visit));
            }
            return;
        }
        if (!shifts.isEmpty()) {
            assertThat(starts.get(shifts.getFirst())).isAfterOrEqualTo(failure.time());
            assertThat(Objects.requireNonNull(jobs.get(job)).turbine()).isEqualTo(failure.turbine());
        }
        double end = finished ? seconds(shifts.getLast()) + visit : seconds(season.shifts());
        stops.add(new Stop(failure.turbine(), (double) failure.time().getEpochSecond(), end));
    }

    private List<Stop> merged() {
        var merged = new ArrayList<Stop>();
        for (Stop stop : stops.stream()
                .sorted(Comparator.comparing(Stop::turbine).thenComparing(Stop::from))
                .toList()) {
            if (!merged.isEmpty()
                    && merged.getLast().turbine().equals(stop.turbine())
                    && merged.getLast().to() >= stop.from()) {
                Stop last = merged.removeLast();
                merged.add(new Stop(last.turbine(), last.from(), Math.max(last.to(), stop.to())));
            } else {
                merged.add(stop);
            }
        }
        return merged;
    }

    private double income(int shift) {
        return hours(shift).stream()
                .mapToDouble(hour -> Objects.requireNonNull(hour.windMs()))
                .map(wind -> wind > 25 ? 0 : 600 * Math.clamp((wind - 3) / 9, 0, 1))
                .average()
                .orElseThrow();
    }

    private double seconds(int shift) {
        return (double) starts.get(shift).getEpochSecond();
    }

    private Task task(String id) {
        return find(farm.tasks(), Task::id, id);
    }

    private VesselType type(String id) {
        return find(farm.vessels(), VesselType::id, id);
    }

    private static <T> T find(List<T> all, Function<T, String> id, String wanted) {
        return all.stream()
                .filter(each -> id.apply(each).equals(wanted))
                .findFirst()
                .orElseThrow();
    }
}
