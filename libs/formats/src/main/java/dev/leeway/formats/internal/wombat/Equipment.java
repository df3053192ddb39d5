package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Tow;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one of WOMBAT's vessels can do and costs. Vessels that are equal in all this are one type.
 *
 * @param dayRate with the salaries of its crew
 * @param hourlyPay of its whole crew, while they work
 * @param mobilisationCost each time that it comes
 * @param request null if it keeps to a schedule
 * @param tow null unless it is a port's tug
 */
record Equipment(
        Set<Capability> capabilities,
        double dayRate,
        double hourlyPay,
        double speedKnots,
        double transferHours,
        Limits work,
        Limits transit,
        Workday workday,
        double distanceKm,
        Days days,
        double mobilisationCost,
        @Nullable Request request,
        @Nullable Tow tow) {
    private static final double KM_PER_NAUTICAL_MILE = 1.852;
    private static final double NO_LIMIT = 1000;

    /** No sea is rougher. */
    private static final double HIGHEST_WAVE_M = 30;

    record Request(double mobilisationDays, double charterDays, int afterJobs) {}

    /** What a vessel takes from its project or port where it says nothing itself. */
    record Home(Workday workday, double distanceKm, Days days, boolean isPort) {}

    private enum Strategy {
        SCHEDULED,
        REQUESTS,
        DOWNTIME
    }

    static Equipment read(Section vessel, Home home, int turbines, Weather weather, Notes notes) {
        // WOMBAT asks for 'n_crews', and then works with one.
        vessel.passOver("name", "method", "n_crews", "onsite", "mobilization_days");
        if (vessel.amount("speed_reduction_factor", 0) > 0) {
            notes.add(
                    vessel.get("speed_reduction_factor").place(),
                    "it was left out: over its limits a vessel stays in, and does not slow down");
        }
        Section crew = notes.section(vessel.get("crew"));
        Strategy strategy = vessel.get("strategy").choice(Strategy.class);
        Days days = home.days.and(Days.operational(vessel, notes));
        double mobilisation = vessel.amount("mobilization_cost", 0);
        Tow tow = null;
        if (strategy == Strategy.SCHEDULED) {
            days = days.and(schedule(vessel, weather, notes));
            if (days.isAll() && mobilisation > 0) {
                notes.add(vessel.get("mobilization_cost").place(), "it was left out, as the vessel stays all year");
                mobilisation = 0;
            }
        } else {
            tow = new Tow(
                    Math.min(240, vessel.amount("unmoor_hours", 0)),
                    Math.min(240, vessel.amount("reconnection_hours", 0)),
                    knots(vessel.amount("tow_speed", 1)));
        }
        Days season = days.longestRun();
        if (season.count() < days.count()) {
            notes.add(vessel.place(), "its days fall into several periods a year, and only the longest was kept");
        }
        Set<Capability> capabilities = Capability.of(vessel, "capability");
        double distance = vessel.amount("port_distance", 0);
        return new Equipment(
                capabilities,
                vessel.amount("equipment_rate") + salaries(crew),
                hourlyPay(crew),
                knots(vessel.number("speed", 0.2, 900)),
                vessel.amount("crew_transfer_time", 0),
                limits(vessel, "repair"),
                limits(vessel, "transport"),
                home.workday.orOwn(vessel),
                distance > 0 ? distance : home.distanceKm,
                season,
                mobilisation,
                strategy == Strategy.SCHEDULED ? null : request(vessel, strategy, home, turbines, notes),
                home.isPort && capabilities.contains(Capability.TOW) ? tow : null);
    }

    static double salaries(Section crew) {
        return crew.amount("day_rate") * crew.amount("n_day_rate");
    }

    static double hourlyPay(Section crew) {
        return crew.amount("hourly_rate") * crew.amount("n_hourly_rate");
    }

    private static double knots(double kmPerHour) {
        return FarmText.rounded(kmPerHour / KM_PER_NAUTICAL_MILE, 4);
    }

    private static Limits limits(Section vessel, String activity) {
        return new Limits(
                Math.min(NO_LIMIT, vessel.amount("max_waveheight_" + activity, NO_LIMIT)),
                Math.min(NO_LIMIT, vessel.amount("max_windspeed_" + activity)));
    }

    /** A vessel that is on site stays from its first date to its last. Any other comes between them each year. */
    private static Days schedule(Section vessel, Weather weather, Notes notes) {
        MonthDay first = day(vessel, "start");
        MonthDay last = day(vessel, "end");
        LocalDate from = first.atYear((int) vessel.number("start_year", 1, 9999));
        LocalDate to = last.atYear((int) vessel.number("end_year", 1, 9999));
        boolean onSite = vessel.flag("onsite");
        if (from.isAfter((onSite ? MonthDay.of(1, 1) : first).atYear(weather.firstYear()))
                || to.isBefore((onSite ? MonthDay.of(12, 31) : last).atYear(weather.lastYear()))) {
            notes.add(
                    vessel.place(),
                    "WOMBAT has it only from " + from + " to " + to + ", and Leeway in every year of the project");
        }
        return onSite ? Days.all() : Days.between(first, last);
    }

    private static MonthDay day(Section vessel, String end) {
        YamlValue month = vessel.get(end + "_month");
        return Days.day(month.integer(), vessel.get(end + "_day").integer(), month);
    }

    private static Request request(Section vessel, Strategy strategy, Home home, int turbines, Notes notes) {
        double jobs;
        if (strategy == Strategy.REQUESTS) {
            jobs = vessel.number("strategy_threshold", 0, 10_000);
        } else {
            double level = vessel.number("strategy_threshold", 0, 1);
            jobs = (1 - level) * turbines;
            notes.add(
                    vessel.get("strategy").place(),
                    "Leeway does not call a vessel by the farm's output. This one comes when as many of its jobs wait"
                            + " as turbines must stand for that; see 'afterJobs'");
        }
        return new Request(
                vessel.amount("mobilization_days", 0) > 0 ? vessel.whole("mobilization_days", 0, 1000) : 0,
                vessel.whole("charter_days", 1, 1000),
                // A port sends a tug for every tow, whatever its threshold.
                home.isPort ? 1 : Math.max(1, (int) Math.ceil(jobs - 1e-9)));
    }

    /** WOMBAT has no remote work, so projects give it to a vessel that is always there, free and weatherproof. */
    boolean isControlRoom() {
        return Set.of(Capability.RMT, Capability.OFS).containsAll(capabilities)
                && request == null
                && days.isAll()
                && dayRate == 0
                && work.maxWaveM() >= HIGHEST_WAVE_M;
    }

    /** What having it for so many days of work costs. */
    double hire(double workDays) {
        return request == null
                ? workDays * dayRate
                : Math.max(workDays, request.charterDays) * dayRate + mobilisationCost;
    }

    /** In WOMBAT a vessel goes in at the end of each working day, which may be no distance at all. */
    boolean staysOffshore() {
        return workday.isNonStop() || distanceKm == 0;
    }
}
