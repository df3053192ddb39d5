package dev.leeway.offshore.engine;

import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.internal.life.Finishing;
import dev.leeway.offshore.internal.life.Rivals;
import dev.leeway.offshore.internal.life.Schedule;
import dev.leeway.offshore.internal.life.TaskRules;
import java.time.Instant;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a fleet can expect of the rest of a season, from history alone. Vessels that come on request are not counted
 * on. A table by task and shift is indexed task × shifts + shift.
 */
public final class Outlook {
    private static final int LEVELS = Climate.LEVELS;
    private static final int MOST_COUNTED = 16;
    private static final double LEAST_VISITS = 1e-6;
    private static final double NIL = 1e-30;

    public final Rules rules;
    public final Timetable timetable;
    public final Climate climate;

    /** By task, shift and level: the visits the fleet could make from that shift on, at incomes up to the level. */
    public final double[] supply;

    // By task and shift, given access in that shift.
    /** The later shifts with access. */
    public final double[] accessLeft;
    /** What a stopped turbine loses from the shift's end until the next access. */
    public final double[] waitingLoss;
    /** The chance that there is no later access. */
    public final double[] lastChance;
    /** The chance that there are fewer later accesses than a job has visits. */
    public final double[] fewChances;
    /** The mean income an hour in shifts with access, at that time of year. */
    public final double[] calmIncome;

    // By task.
    /** A visit's share of the cost of a full trip. */
    public final double[] fare;
    /** The visits of a full trip. */
    public final double[] load;
    /** The most visits in a shift, within the bases' technicians. */
    public final double[] capacity;

    /** By task i and task j: how many visits of i one visit of j displaces. */
    public final double[] rivalry;

    // By shift.
    /** One turbine's income from the shift's start to the season's end. */
    public final double[] incomeLeft;
    /** The share of preventive work that is due by the shift's end in its year, if each month's is inverse to its production. */
    public final double[] pace;

    // No part of the public API.
    public final Rivals rivals;
    public final Finishing finishing;

    final boolean plain;
    final List<Double> failureRates;

    /** By route, task and month: the visits that one vessel on hire can expect to make in a shift. */
    private final double[] perShift;
    /** By route and month: their sum over the tasks, which is never 0. */
    private final double[] allPerShift;

    private final Map<Instant, Schedule> schedules = new ConcurrentHashMap<>();

    public Outlook(Rules rules, Timetable timetable, Climate climate) {
        this.rules = rules;
        this.timetable = timetable;
        this.climate = climate;
        int tasks = rules.tasks;
        int shifts = timetable.shifts;
        supply = new double[tasks * shifts * LEVELS];
        accessLeft = new double[tasks * shifts];
        waitingLoss = new double[tasks * shifts];
        lastChance = new double[tasks * shifts];
        fewChances = new double[tasks * shifts];
        calmIncome = new double[tasks * shifts];
        fare = new double[tasks];
        load = new double[tasks];
        capacity = new double[tasks];

        incomeLeft = new double[shifts + 1];
        pace = new double[shifts];
        perShift = new double[rules.routes * tasks * Climate.MONTHS];
        allPerShift = new double[rules.routes * Climate.MONTHS];
        Arrays.fill(allPerShift, LEAST_VISITS);
        double[] yearly = new double[rules.routes * tasks];
        double[] routeSupply = new double[rules.routes * tasks];
        for (int i = 0; i < tasks; i++) {
            var access = new TreeMap<Integer, Access>();
            for (int r = 0; r < rules.routes; r++) {
                if (rules.canDo[r * tasks + i] && rules.byRoute.onSite(r) > 0) {
                    Access weather = climate.access(rules, r, i);
                    yearly[r * tasks + i] = tablePerShift(r, i, weather);
                    if (!rules.onRequest[r]) {
                        access.put(r, weather);
                    }
                }
            }
            tableSupply(i, access, routeSupply);
            tableWaiting(i, access);
        }
        rivals = new Rivals(rules, routeSupply);
        rivalry = rivals.rivalry;
        tableIncome();
        finishing = new Finishing(
                rules, timetable, Arrays.stream(climate.income).average().orElseThrow(), fare, yearly);
        plain = FarmFeatures.beyondKernel(rules, shifts).isEmpty();
        failureRates = rules.farm.failureRates();
    }

    Schedule schedule(Instant origin) {
        return schedules.computeIfAbsent(origin, _ -> new Schedule(rules, timetable, origin));
    }

    /** Returns the mean over a year, in which a vessel that is not on request works only in its season. */
    private double tablePerShift(int route, int task, Access weather) {
        VesselType type = rules.routeList.get(route).type();
        boolean nights = (type.nights() || rules.byRoute.tug[route]) && !rules.dayOnly[task];
        double worked =
                rules.byRoute.onSite(route) / (nights ? 1 : rules.farm.shifts().perDay());
        double sum = 0;
        for (int m = 0; m < Climate.MONTHS; m++) {
            double visits = worked * weather.visits[LEVELS - 1][m];
            perShift[(route * rules.tasks + task) * Climate.MONTHS + m] = visits;
            allPerShift[route * Climate.MONTHS + m] += visits;
            sum += rules.onRequest[route] || type.hire().covers(MonthDay.of(m + 1, 15)) ? visits : 0;
        }
        return sum / Climate.MONTHS;
    }

    /** The visits of a task that one vessel on hire can expect to make in a shift at that time of year. */
    double visitsPerShift(int route, int task, int shift) {
        return Math.max(LEAST_VISITS, perShift[(route * rules.tasks + task) * Climate.MONTHS + monthOf(shift)]);
    }

    /** How many times the work of so many shifts later a route can expect to do in this one. */
    double relativeAccess(int route, int shift, int later) {
        return allPerShift[route * Climate.MONTHS + monthOf(shift)]
                / allPerShift[route * Climate.MONTHS + monthOf(shift + later)];
    }

    private int monthOf(int shift) {
        return shift < timetable.shifts
                ? timetable.month[shift]
                : rules.farm.calendar().day(timetable.firstNumber + shift).getMonthValue() - 1;
    }

    /** One turbine's income from the start of one shift to that of another. Either may lie after the season. */
    double incomeBetween(int from, int to) {
        int end = timetable.shifts;
        double after = timetable.hourAt(Math.max(end, to)) - timetable.hourAt(Math.max(end, from));
        return incomeLeft[Math.min(from, end)] - incomeLeft[Math.min(to, end)] + after * finishing.income;
    }

    /** When a job that leaves its asset running should be done. A yearly one has until the end of this shift's year. */
    public double dueHour(int task, JobQueue queue, int place, int shift) {
        if (rules.corrective[task]) {
            return queue.since[place] + TaskRules.DEFERRAL_HOURS;
        }
        double due = rules.byTask.detailed[task] ? queue.state(place).dueHour : Double.NaN;
        return Double.isNaN(due) ? timetable.startHour[timetable.yearEnd(shift)] : due;
    }

    /** Whether the route works on the task in this shift, weather permitting. */
    public boolean isOnDuty(int shift, int route, int task) {
        return timetable.onDuty[shift * rules.types + rules.type[route]]
                && !(rules.dayOnly[task] && timetable.night[shift]);
    }

    /** The visits of a task that the fleet could make from this shift on, at any income. */
    public double supplyFrom(int task, int shift) {
        return shift < timetable.shifts ? supply[(task * timetable.shifts + shift + 1) * LEVELS - 1] : 0;
    }

    private void tableSupply(int task, Map<Integer, Access> access, double[] routeSupply) {
        int shifts = timetable.shifts;
        if (access.isEmpty()) {
            return;
        }
        double[] seats = new double[rules.baseTechnicians.length];
        access.keySet().forEach(r -> seats[rules.base[r]] += rules.ownCrew[r] ? 0 : mostVisits(r, task));

        access.forEach((r, weather) -> {
            double crews = Math.floorDiv(rules.baseTechnicians[rules.base[r]], rules.crew[task]);
            double crewed =
                    rules.byRoute.onSite(r) * (rules.ownCrew[r] ? 1 : Math.min(1, crews / seats[rules.base[r]]));
            capacity[task] += crewed * mostVisits(r, task);
            for (int t = 0; t < shifts; t++) {
                if (isOnDuty(t, r, task)) {
                    for (int q = 1; q < LEVELS; q++) {
                        supply[(task * shifts + t) * LEVELS + q] +=
                                crewed * rules.count[r] * weather.visits[q][timetable.month[t]];
                    }
                    routeSupply[r * rules.tasks + task] +=
                            crewed * rules.count[r] * weather.visits[LEVELS - 1][timetable.month[t]];
                }
            }
        });
        for (int at = (task + 1) * shifts * LEVELS - LEVELS - 1; at >= task * shifts * LEVELS; at--) {
            supply[at] += supply[at + LEVELS];
        }
        for (int r : access.keySet()) {
            double share = routeSupply[r * rules.tasks + task] / Math.max(supplyFrom(task, 0), Double.MIN_NORMAL);
            fare[task] += share * rules.tripCost[r] / rules.usualLoad[r * rules.tasks + task];
            load[task] += share * rules.usualLoad[r * rules.tasks + task];
        }
    }

    private int mostVisits(int route, int task) {
        int at = route * rules.tasks + task;
        boolean inTurn = rules.byRoute.byHours[route] && rules.stays[task];
        return rules.count[route]
                * (inTurn ? Math.min(rules.fullLoad[at], (int) Math.ceil(rules.usualLoad[at])) : rules.fullLoad[at]);
    }

    /** Works back from the season's end, taking calm and rough shifts as a Markov chain. */
    private void tableWaiting(int task, Map<Integer, Access> access) {
        int[] routes = access.keySet().stream().mapToInt(route -> route).toArray();
        Access[] weather = access.values().toArray(Access[]::new);
        double left = 0;
        double lossIfCalm = 0;
        double lossIfRough = 0;
        // By k: the chance of at most k later accesses.
        double[] fewIfCalm = new double[rules.corrective[task] ? Math.min(rules.visits[task], MOST_COUNTED) : 1];
        Arrays.fill(fewIfCalm, 1);
        double[] fewIfRough = fewIfCalm.clone();
        for (int t = timetable.shifts - 1; t >= 0; t--) {
            int at = task * timetable.shifts + t;
            int m = timetable.month[t];
            accessLeft[at] = left;
            waitingLoss[at] = lossIfCalm;
            lastChance[at] = fewIfCalm[0];
            fewChances[at] = fewIfCalm[fewIfCalm.length - 1];
            Access hardiest = null;
            boolean worked = false;
            for (int k = 0; k < routes.length; k++) {
                boolean onDuty = isOnDuty(t, routes[k], task);
                if (hardiest == null || (onDuty == worked ? weather[k].chance[m] > hardiest.chance[m] : onDuty)) {
                    hardiest = weather[k];
                    worked = onDuty;
                }
            }
            if (hardiest == null) {
                calmIncome[at] = climate.income[m];
                lossIfCalm += climate.income[m] * timetable.hours(t);
                continue;
            }
            calmIncome[at] = hardiest.calmIncome[m];
            left += worked ? hardiest.chance[m] : 0;
            double calmLoss = worked ? 0 : hardiest.calmIncome[m] * timetable.hours(t) + lossIfCalm;
            double roughLoss = hardiest.roughIncome[m] * timetable.hours(t) + lossIfRough;

            lossIfCalm = hardiest.staysCalm[m] * calmLoss + (1 - hardiest.staysCalm[m]) * roughLoss;
            lossIfRough = hardiest.turnsCalm[m] * calmLoss + (1 - hardiest.turnsCalm[m]) * roughLoss;
            // Far from the end the chances are nil, and arithmetic on numbers that small is slow.
            for (int k = fewIfCalm.length - 1; k >= 0 && fewIfRough[fewIfCalm.length - 1] > NIL; k--) {
                double calm = !worked ? fewIfCalm[k] : k == 0 ? 0 : fewIfCalm[k - 1];
                fewIfCalm[k] = hardiest.staysCalm[m] * calm + (1 - hardiest.staysCalm[m]) * fewIfRough[k];
                fewIfRough[k] = hardiest.turnsCalm[m] * calm + (1 - hardiest.turnsCalm[m]) * fewIfRough[k];
            }
        }
    }

    private void tableIncome() {
        for (int t = timetable.shifts - 1; t >= 0; t--) {
            incomeLeft[t] = incomeLeft[t + 1] + climate.income[timetable.month[t]] * timetable.hours(t);
        }
        for (int first = 0; first < timetable.shifts; first = timetable.yearEnd(first)) {
            double due = 0;
            for (int t = first; t < timetable.yearEnd(first); t++) {
                due += 1 / Math.max(1, climate.powerKw[timetable.month[t]]);
                pace[t] = due;
            }
            for (int t = first; t < timetable.yearEnd(first); t++) {
                pace[t] /= due;
            }
        }
    }
}
