package dev.leeway.offshore.engine;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The shifts of one season as tables. A table by shift and vessel type is indexed shift × types + type. */
public final class Timetable {
    private static final int MOST_SHIFTS = 40_000;

    private static final int MOST_JOBS = 2_000_000;
    private static final double MILLIS_PER_HOUR = 3_600_000;

    public final int shifts;
    /** The start of each shift, and then the season's end. */
    public final List<Instant> starts;
    /** The same in hours from the season's start. */
    public final double[] startHour;
    /** The number of the first shift, as {@link ShiftCalendar#start} counts. */
    public final long firstNumber;
    /** From 0 for January. */
    public final int[] month;

    public final boolean[] night;
    /** By shift and type: whether the day lies in the type's season. */
    public final boolean[] inSeason;
    /** By shift and type: in season, and a shift that the type works. */
    public final boolean[] onDuty;
    /** By task: the yearly preventive jobs of the whole season. */
    public final int[] plannedJobs;

    private final Farm farm;
    private final int yearShifts;
    private final int types;
    private final double shiftHours;

    public Timetable(Farm farm, Instant start, int shifts) {
        check(farm, shifts);
        this.farm = farm;
        this.shifts = shifts;
        yearShifts = farm.shifts().perYear();
        ShiftCalendar calendar = farm.calendar();
        starts = calendar.starts(start, shifts);
        firstNumber = calendar.numberAtOrAfter(start);
        startHour = starts.stream().mapToDouble(this::hourOf).toArray();
        types = farm.vessels().size();
        shiftHours = farm.shifts().hours();
        month = new int[shifts];
        night = new boolean[shifts];
        inSeason = new boolean[shifts * types];
        onDuty = new boolean[shifts * types];
        List<VesselType> tugs = farm.vessels().stream().filter(farm::isTug).toList();
        for (int t = 0; t < shifts; t++) {
            MonthDay day = MonthDay.from(calendar.day(firstNumber + t));
            month[t] = day.getMonthValue() - 1;
            night[t] = Math.floorMod(firstNumber + t, farm.shifts().perDay()) != 0;
            for (int v = 0; v < types; v++) {
                VesselType type = farm.vessels().get(v);
                inSeason[t * types + v] = type.hire().covers(day);
                onDuty[t * types + v] = inSeason[t * types + v] && (type.nights() || !night[t] || tugs.contains(type));
            }
        }
        plannedJobs = farm.tasks().stream()
                .mapToInt(task -> farm.plannedJobs(task, shifts))
                .toArray();
    }

    /** Refuses a season that is empty, or too large to hold. */
    public static void check(Farm farm, long shifts) {
        if (shifts < 1 || shifts > MOST_SHIFTS) {
            throw new BadInputException(
                    "--shifts",
                    shifts + " is out of range",
                    "Give 1 to " + MOST_SHIFTS + "; a year is " + farm.shifts().perYear());
        }
        List<Double> rates = farm.failureRates();
        double perYear = 0;
        for (int i = 0; i < rates.size(); i++) {
            Task task = farm.tasks().get(i);
            double each = task.every() != null ? 365 / task.every().days() : rates.get(i);
            perYear += each * farm.assetsOf(task).size() + (task.corrective() ? 0 : task.perYear());
        }
        long jobs = Math.round(perYear * shifts / farm.shifts().perYear());
        if (jobs > MOST_JOBS) {
            throw new BadInputException(
                    farm.name(),
                    "the season would have about " + jobs + " jobs, and the limit is " + MOST_JOBS,
                    "Check 'perYear' and 'perTurbineYear', or shorten the season");
        }
    }

    public double hourOf(Instant time) {
        return Duration.between(starts.getFirst(), time).toMillis() / MILLIS_PER_HOUR;
    }

    public Instant timeOf(double hour) {
        return starts.getFirst().plusMillis(Math.round(hour * MILLIS_PER_HOUR));
    }

    /** How long a type's trip may take: no longer than the calm, this shift, or a shift without a clock change. */
    public double window(int shift, int type, double calmHours) {
        double hours = workingHours(shift);
        return !onDuty[shift * types + type] ? 0 : calmHours < hours ? calmHours : hours;
    }

    public double hours(int shift) {
        return startHour[shift + 1] - startHour[shift];
    }

    /** A shift's hours, without any that a clock change adds. */
    public double workingHours(int shift) {
        return hours(shift) < shiftHours ? hours(shift) : shiftHours;
    }

    /** The first shift after the year of the season that this one is in, or else the season's end. */
    public int yearEnd(int shift) {
        return Math.min(shifts, (shift / yearShifts + 1) * yearShifts);
    }

    /** The first shift that starts at or after an hour, or else the season's end. */
    public int shiftAtOrAfter(double hour) {
        int found = Arrays.binarySearch(startHour, hour - 1e-6);
        return Math.min(shifts, found >= 0 ? found : -found - 1);
    }

    /** The start of a shift, which may lie after the season. */
    public double hourAt(int shift) {
        return shift <= shifts
                ? startHour[shift]
                : startHour[shifts] + 24.0 * (shift - shifts) / farm.shifts().perDay();
    }

    /** As {@link #inSeason}, for a shift that may lie after the season. */
    public boolean isInSeason(int shift, int type) {
        Hire hire = farm.vessels().get(type).hire();
        return shift < shifts
                ? inSeason[shift * types + type]
                : hire.from() == null
                        || hire.covers(MonthDay.from(farm.calendar().day(firstNumber + shift)));
    }

    /** Whether so many shifts from this one on all lie in a type's season. */
    public boolean staysInSeason(int from, int count, int type) {
        return farm.vessels().get(type).hire().from() == null
                || IntStream.range(from, from + count).allMatch(shift -> isInSeason(shift, type));
    }
}
