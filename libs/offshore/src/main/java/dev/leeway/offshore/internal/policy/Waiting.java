package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;

/** What a stopped turbine loses until a vessel can next reach it: by the forecast while that lasts, then by climate. */
final class Waiting {
    private final Season season;
    private final Outlook outlook;
    private final Rules rules;
    private final Timetable timetable;
    private final double[] income = new double[Season.MOST_FORECAST_SHIFTS];
    private final double[] calmHours;
    private int foreseen;

    Waiting(Season season, Outlook outlook) {
        this.season = season;
        this.outlook = outlook;
        rules = season.rules;
        timetable = season.timetable;
        calmHours = new double[Season.MOST_FORECAST_SHIFTS * rules.types];
    }

    void foresee(List<ShiftWeather> forecast) {
        int next = season.books.shift + 1;
        int most = Math.min(Season.MOST_FORECAST_SHIFTS, timetable.shifts - next);
        foreseen = 0;
        for (ShiftWeather ahead : forecast) {
            if (foreseen < most && !ahead.gap() && ahead.start().equals(timetable.starts.get(next + foreseen))) {
                income[foreseen] = ahead.incomePerHour();
                for (int type = 0; type < rules.types; type++) {
                    calmHours[foreseen * rules.types + type] = ahead.calmHours().get(type);
                }
                foreseen++;
            }
        }
    }

    /** From this shift's end on. */
    double loss(int task) {
        double loss = 0;
        for (int k = 0; k < foreseen; k++) {
            int shift = season.books.shift + 1 + k;
            for (int r = 0; r < rules.routes; r++) {
                double window = timetable.window(shift, rules.type[r], calmHours[k * rules.types + rules.type[r]]);
                if (!rules.onRequest[r]
                        && outlook.isOnDuty(shift, r, task)
                        && rules.visitsPerTrip(r, task, window) > 0) {
                    return loss;
                }
            }
            loss += income[k] * timetable.hours(shift);
        }
        return loss + outlook.waitingLoss[task * timetable.shifts + season.books.shift + foreseen];
    }
}
