package dev.leeway.inventory.forecast;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A smoother of one item's daily sales: all that it remembers, and the fold that learns from another day. It keeps no
 * history, so it stands in where Leeway has none, as for a live item of version 0.1.0.
 *
 * <p>A day's mean is the level times the factors of its weekday, holiday, promotion and date. Before a day is learnt:
 *
 * <ol>
 *   <li>a closed day is passed over, and net returns count as no demand;
 *   <li>a sold-out day counts as the demand to be expected, given that it was at least what sold;
 *   <li>a day without sales, where that is next to impossible, is taken for a closure unless it goes on;
 *   <li>a lone spike is trimmed; a second in a row is believed.
 * </ol>
 *
 * @param days the open days learnt
 */
public record Forecaster(
        int days,
        Levels levels,
        Week week,
        Effect holidays,
        Effect promotions,
        Anniversaries anniversaries,
        Spread spread,
        Drift drift) {

    /** How many days a forecast holds. */
    public static final int DAYS_AHEAD = 28;

    private static final Forecaster NEW = new Forecaster(
            0, Levels.NONE, Week.NONE, Effect.NONE, Effect.NONE, Anniversaries.NONE, Spread.NONE, Drift.NONE);

    private static final double EVENT_MEMORY = 0.97;
    private static final double SPIKE_SDS = 4;
    private static final double STANDS_OUT_SDS = 3;
    private static final double LOG_CHANCE_OF_A_CLOSURE = -6;
    private static final int LONGEST_SILENT_CLOSURE = 3;
    private static final double LEAST_OPEN_WEEKDAY = 0.5;

    /** The state after a day, and what the rest of the system hears of it. */
    public record Closing(Forecaster forecaster, ClosedPeriod period) {}

    /** Starts from a history in order of date, which may be empty. */
    public static Forecaster after(List<SalesDay> history) {
        Forecaster forecaster = NEW;
        for (SalesDay day : history) {
            forecaster = forecaster.learn(day);
        }
        return forecaster;
    }

    public Closing close(SalesDay day, Ahead ahead) {
        Forecaster next = learn(day);
        Forecast forecast = next.forecast(day.date().plusDays(1), ahead);
        return new Closing(next, new ClosedPeriod(day, forecast, !day.closed() && next.drift.alarmed()));
    }

    public Forecast forecast(LocalDate from, Ahead ahead) {
        CalendarDay[] calendar = new CalendarDay[DAYS_AHEAD];
        ForecastDay[] supplied = new ForecastDay[DAYS_AHEAD];
        ahead.calendar().forEach(day -> place(calendar, from, day.date(), day));
        ahead.forecasts().forEach(day -> place(supplied, from, day.date(), day));
        double level = levels.level();
        double dispersion = spread.dispersion(level);
        double[] weekdays = week.factors(dispersion);
        List<Double> means = new ArrayList<>();
        List<Double> sds = new ArrayList<>();
        for (int offset = 0; offset < DAYS_AHEAD; offset++) {
            LocalDate date = from.plusDays(offset);
            CalendarDay known =
                    calendar[offset] == null ? new CalendarDay(date, false, false, false) : calendar[offset];
            double mean = level
                    * weekdays[Week.index(date)]
                    * eventFactor(known.holiday(), known.promotion(), dispersion)
                    * anniversaries.effect(date).factor(dispersion);
            ForecastDay own = supplied[offset];
            if (own != null || week.usuallyClosed(date)) {
                mean = own == null ? 0 : own.mean();
            }
            double sd = own != null && own.sd() > 0 ? own.sd() : Math.sqrt(spread.variance(mean));
            means.add(known.closed() ? 0 : rounded(mean));
            sds.add(known.closed() ? 0 : rounded(sd));
        }
        return new Forecast(from, means, sds);
    }

    private static <T> void place(T[] days, LocalDate from, LocalDate date, T day) {
        long offset = date.toEpochDay() - from.toEpochDay();
        if (offset >= 0 && offset < days.length) {
            days[(int) offset] = day;
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    private double eventFactor(boolean holiday, boolean promotion, double dispersion) {
        return (holiday ? holidays.factor(4 * dispersion) : 1) * (promotion ? promotions.factor(2 * dispersion) : 1);
    }

    private Forecaster learn(SalesDay day) {
        LocalDate date = day.date();
        double level = levels.level();
        double dispersion = spread.dispersion(level);
        double weekday = week.factors(dispersion)[Week.index(date)];
        double event = eventFactor(day.holiday(), day.promotion(), dispersion);
        double ordinary = level * weekday * event;
        if (day.closed()) {
            Anniversaries dates =
                    week.explainsClosure(date) ? anniversaries : anniversaries.after(date, 0, ordinary, true);
            return new Forecaster(days, levels, week.closedOn(date), holidays, promotions, dates, spread, drift);
        }
        double special = anniversaries.effect(date).factor(dispersion);
        double mean = ordinary * special;
        double variance = spread.variance(mean);
        Sighting seen = Sighting.of(day, mean, variance);
        double sd = Math.sqrt(Math.max(variance, 1));
        double error = (seen.units() - mean) / sd;
        boolean settled = days >= 2 * Forecast.WEEK;
        boolean flagged = day.holiday() || day.promotion();
        boolean silent = settled && seen.units() == 0 && logChanceOfNone(mean, variance) < LOG_CHANCE_OF_A_CLOSURE;
        boolean spike = settled && error > SPIKE_SDS;
        Drift nextDrift = settled ? drift.after(flagged ? 0 : error, spike ? 1 : silent ? -1 : 0) : drift;
        boolean stoodOut = silent || Math.abs(seen.units() - ordinary) > STANDS_OUT_SDS * sd;
        // Against a weekday that used to be shut, any sale would look like a hundredfold anniversary.
        double comparable = weekday < LEAST_OPEN_WEEKDAY ? level * event : ordinary;
        Anniversaries dates = settled ? anniversaries.after(date, seen.units(), comparable, stoodOut) : anniversaries;
        Effect nextHolidays = learn(holidays, day.holiday(), seen, mean / eventFactor(true, false, dispersion));
        Effect nextPromotions = learn(promotions, day.promotion(), seen, mean / eventFactor(false, true, dispersion));
        double units = spike && nextDrift.oddDays() == 1 ? mean + SPIKE_SDS * sd : seen.units();
        if (silent && -nextDrift.oddDays() <= LONGEST_SILENT_CLOSURE) {
            Week nextWeek = flagged || Anniversaries.atYearEnd(date) ? week : week.after(date, 0, level);
            return new Forecaster(days, levels, nextWeek, nextHolidays, nextPromotions, dates, spread, nextDrift);
        }
        double trust = Math.min(trust(day.holiday(), holidays), trust(day.promotion(), promotions));
        trust = Math.min(trust, Anniversaries.atYearEnd(date) ? 0.5 : 1);
        Levels nextLevels = levels.after(units, weekday * event * special, trust, spread.dispersion(mean));
        Week nextWeek = trust < 0.6 ? week : week.after(date, units, level * event * special);
        double squaredError = (units - mean) * (units - mean) + seen.doubt();
        return new Forecaster(
                days + 1,
                nextLevels,
                days <= Forecast.WEEK ? nextWeek.against(nextLevels.level()) : nextWeek,
                nextHolidays,
                nextPromotions,
                dates,
                mean > 0 && trust >= 0.5 ? spread.after(mean, squaredError) : spread,
                nextDrift);
    }

    private static Effect learn(Effect effect, boolean applies, Sighting seen, double without) {
        return applies && without > 0 ? effect.after(seen.units(), without, EVENT_MEMORY) : effect;
    }

    /** An event says little about the level until its own effect is known. */
    private static double trust(boolean applies, Effect effect) {
        return applies ? (effect.days() + 0.1) / (effect.days() + 4) : 1;
    }

    private static double logChanceOfNone(double mean, double variance) {
        return variance > 1.001 * mean ? mean * mean / (variance - mean) * StrictMath.log(mean / variance) : -mean;
    }

    /** The demand that a day's sales stand for, and the variance left in it where the shelf ran empty. */
    private record Sighting(double units, double doubt) {
        static Sighting of(SalesDay day, double mean, double variance) {
            double sold = Math.max(0, day.quantity());
            if (!day.soldOut()) {
                return new Sighting(sold, 0);
            }
            double centre = mean > 0 ? mean : sold;
            double sd = Math.sqrt(Math.max(variance, centre));
            DemandLaw law = DemandLaw.of(new ForecastDay(day.date(), centre, sd).demand(), 1e-9);
            double mass = 0;
            double sum = 0;
            double squares = 0;
            for (int units = (int) Math.ceil(sold); units <= law.most(); units++) {
                mass += law.chance(units);
                sum += law.chance(units) * units;
                squares += law.chance(units) * units * units;
            }
            return mass > 0
                    ? new Sighting(sum / mass, Math.max(0, squares / mass - sum / mass * sum / mass))
                    : new Sighting(sold, 0);
        }
    }
}
