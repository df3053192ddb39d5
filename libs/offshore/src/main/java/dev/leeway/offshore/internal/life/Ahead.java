package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;

/** The forecast for the shifts that directly follow the one about to be worked. */
public final class Ahead {
    public final double[] incomePerHour = new double[Season.MOST_FORECAST_SHIFTS];
    /** How many shifts it covers. */
    public int shifts;

    private final Rules rules;
    private final Timetable timetable;
    private final double[] calmHours;
    private int next;

    public Ahead(Rules rules, Timetable timetable) {
        this.rules = rules;
        this.timetable = timetable;
        calmHours = new double[Season.MOST_FORECAST_SHIFTS * rules.types];
    }

    public void set(int shift, List<ShiftWeather> forecast) {
        next = shift + 1;
        int most = Math.min(Season.MOST_FORECAST_SHIFTS, timetable.shifts - next);
        shifts = 0;
        for (ShiftWeather ahead : forecast) {
            if (shifts < most && !ahead.gap() && ahead.start().equals(timetable.starts.get(next + shifts))) {
                incomePerHour[shifts] = ahead.incomePerHour();
                for (int type = 0; type < rules.types; type++) {
                    calmHours[shifts * rules.types + type] = ahead.calmHours().get(type);
                }
                shifts++;
            }
        }
    }

    /** How long a route's trip may take in the k-th shift of the forecast, from 0. */
    public double window(int k, int route) {
        return rules.window(timetable, next + k, route, calmHours[k * rules.types + rules.type[route]]);
    }

    /** Whether it foretells a break in so many hours of calm from this shift's end on. */
    public boolean breaksWithin(int route, double hours) {
        double left = hours;
        for (int k = 0; k < shifts && left > JobState.SLACK_HOURS; k++) {
            double whole = timetable.workingHours(next + k);
            if (window(k, route) < Math.min(left, whole) - JobState.SLACK_HOURS) {
                return true;
            }
            left -= whole;
        }
        return false;
    }

    /** Whether a vessel that is at hand could visit a task's job in the k-th shift of the forecast. */
    public boolean hasAccess(int k, int task, Outlook outlook) {
        for (int r = 0; r < rules.routes; r++) {
            if (!rules.onRequest[r]
                    && outlook.isOnDuty(next + k, r, task)
                    && rules.visitsPerTrip(r, task, window(k, r)) > 0) {
                return true;
            }
        }
        return false;
    }
}
