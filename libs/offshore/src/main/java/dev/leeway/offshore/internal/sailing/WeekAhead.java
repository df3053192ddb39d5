package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pencils the open work into the days after a plan, shift by shift as the forecast has them. */
final class WeekAhead {
    private static final TripSearch.Limit SEARCH = new TripSearch.Limit(400, 6e7);
    /** The error of a forecast a day ahead, unless the farm gives its own. */
    private static final double USUAL_ERROR = 0.15;
    /** The age of a forecast when a plan is made from it. */
    private static final double FORECAST_AGE_HOURS = 12;
    /** A trip is useful if it leaves so long for work. */
    private static final double USEFUL_HOURS = 3;
    /** Makes the logistic curve the normal one, to within 0.01. */
    private static final double LOGISTIC = 1.702;

    private final Morning today;
    private final SailingRequest request;
    private final Weather weather;
    private final Map<String, WorkOrder> open = new LinkedHashMap<>();
    private final DueDates dueDates;

    WeekAhead(Morning today, Weather weather) {
        this.today = today;
        this.weather = weather;
        request = today.request;
        request.orders().forEach(order -> open.put(order.id(), order));
        dueDates = new DueDates(today);
    }

    SailingPlan after(SailingPlan plan) {
        for (SailingPlan.Trip trip : plan.trips()) {
            double dock = today.boats.get(today.boatOf(trip.vessel())).dock;
            trip.stops().stream()
                    .filter(stop -> stop.action() == SailingPlan.Action.DROP)
                    .forEach(drop -> {
                        double setup = request.farm()
                                .task(drop.task())
                                .map(Task::setupHours)
                                .orElse(0.0);
                        work(drop.job(), drop.hours(), Hours.after(drop.time(), dock + setup + drop.hours()), false);
                    });
        }
        int perDay = request.farm().shifts().perDay();
        List<SailingPlan.Day> days = new ArrayList<>();
        Instant until = today.shift.end;
        int later = 1;
        for (int day = 1; day <= request.days(); day++) {
            int first = day * perDay - today.shift.ofDay;
            var shift = new ShiftClock(request.terms(), today.shift.index + first);
            List<Forecast.Hour> hours = weather.hours(shift, true).stream()
                    .filter(Forecast.Hour::isKnown)
                    .toList();
            // The end of the forecast is no storm.
            if (2 * hours.size() < shift.hours) {
                continue;
            }
            List<SailingPlan.Work> work = new ArrayList<>();
            double chance = 0;
            for (; later <= first; later++) {
                Morning morning = morning(later);
                chance = chance(morning);
                dueDates.mayUse(morning, chance);
                work.addAll(pencil(morning));
            }
            until = shift.end;
            days.add(new SailingPlan.Day(
                    shift.day,
                    chance,
                    hours.stream().mapToDouble(Forecast.Hour::waveM).max().orElseThrow(),
                    hours.stream().mapToDouble(Forecast.Hour::windMs).max().orElseThrow(),
                    work,
                    List.of()));
        }
        List<SailingPlan.Risk> risks = dueDates.atRisk(open, until);
        return plan.withOutlook(days.stream().map(day -> withRisks(day, risks)).toList(), risks);
    }

    /** A due date at midnight is the end of the day before. */
    private SailingPlan.Day withRisks(SailingPlan.Day day, List<SailingPlan.Risk> risks) {
        return new SailingPlan.Day(
                day.date(),
                day.chance(),
                day.waveM(),
                day.windMs(),
                day.work(),
                risks.stream()
                        .filter(risk -> LocalDate.ofInstant(
                                        risk.due().minusNanos(1), request.farm().timeZone())
                                .equals(day.date()))
                        .map(SailingPlan.Risk::job)
                        .toList());
    }

    private void work(String job, double hours, Instant ends, boolean pencilled) {
        WorkOrder order = open.get(job);
        if (order != null) {
            double before = Job.hoursOf(order, request.farm());
            boolean finished = hours >= before - Hours.SLACK;
            open.compute(job, (_, _) -> finished ? null : order.after(before, before - hours, order.team()));
            dueDates.worked(job, ends, pencilled, finished);
        }
    }

    /** A planner's moves hold for one shift, and a job that is blocked until a known time waits only for that. */
    private Morning morning(int later) {
        Map<String, String> blocked = new HashMap<>(request.blocked());
        open.values().stream()
                .filter(order -> order.earliest() != null && order.earliest().isAfter(request.from()))
                .forEach(order -> blocked.remove(order.id()));
        SailingRequest ahead = request.toBuilder()
                .from(request.terms().startOf(today.shift.index + later))
                .orders(List.copyOf(open.values()))
                .blocked(blocked)
                .moves(List.of())
                .previous(null)
                .passedOver(List.of())
                .atSea(Map.of())
                .build();
        return new Morning(today.desk, ahead, weather, later, false);
    }

    private List<SailingPlan.Work> pencil(Morning morning) {
        List<SailingPlan.Work> work = new ArrayList<>();
        for (Trip trip : Sailing.quick(morning, SEARCH).trips) {
            for (int at = 0; at < trip.stops.length; at++) {
                Job job = morning.jobs.get(trip.stops[at] >> 1);
                if (Trip.isDrop(trip.stops[at])) {
                    work.add(new SailingPlan.Work(
                            morning.shift.start,
                            morning.boats.get(trip.boat).name,
                            job.id(),
                            job.asset(),
                            job.task.id(),
                            trip.hours[at]));
                    work(job.id(), trip.hours[at], morning.shift.time(trip.time[at] + trip.wait(at)), true);
                }
            }
        }
        return work;
    }

    /**
     * Wind and waves are taken to be wrong by one factor, whose logarithm is normal and spreads with the root of the lead
     * time. The chance is that of a factor which still leaves some vessel a useful trip.
     */
    private double chance(Morning morning) {
        double bearable = morning.boats.stream()
                .mapToDouble(boat -> bearable(morning, boat))
                .max()
                .orElse(0);
        double error = request.farm().forecastError() > 0 ? request.farm().forecastError() : USUAL_ERROR;
        double lead = FORECAST_AGE_HOURS + morning.shift.hours / 2 - morning.shift.hour(request.from());
        double deviations = StrictMath.log(bearable) / (error * Math.sqrt(lead / 24));
        return Math.rint(100 / (1 + StrictMath.exp(-LOGISTIC * deviations))) / 100;
    }

    /** The largest factor by which the weather could be worse than forecast. */
    private static double bearable(Morning morning, Boat boat) {
        double needed = Math.min(morning.shift.hours, boat.route.travelHours() + 2 * boat.dock + USEFUL_HOURS);
        Limits limits = boat.workLimits();
        double best = 0;
        for (Span duty : boat.onDuty()) {
            for (double from = duty.from(); from + needed <= duty.to() + Span.SLACK; from += 1) {
                double worst = Double.POSITIVE_INFINITY;
                for (Forecast.Hour hour : morning.hours) {
                    if (hour.span().to() > from + Span.SLACK && hour.span().from() < from + needed - Span.SLACK) {
                        double room = Math.min(limits.maxWaveM() / hour.waveM(), limits.maxWindMs() / hour.windMs());
                        worst = Math.min(worst, Double.isNaN(room) ? 0 : room);
                    }
                }
                best = Math.max(best, worst);
            }
        }
        return best;
    }
}
