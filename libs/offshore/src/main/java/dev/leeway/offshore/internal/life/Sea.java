package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.weather.History;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.Arrays;

/** One shift's weather as the simulator reads it. It is refilled for each shift. */
public final class Sea {
    // By turbine model.
    public final double[] incomePerHour;
    public final double[] powerKw;
    // By vessel type.
    public final double[] calmHours;
    public final double[] transitHours;
    /** What the dispatcher takes the calm hours to be. */
    public final double[] expectedCalmHours;

    public double expectedIncome;
    public double expectedWindMs;
    /** Whether the dispatcher has a forecast, and not the truth. */
    public boolean forecast;

    public Sea(int models, int types) {
        incomePerHour = new double[models];
        powerKw = new double[models];
        calmHours = new double[types];
        transitHours = new double[types];
        expectedCalmHours = new double[types];
    }

    /** Weather that is known, with the same output from every model. */
    public Sea set(double income, double power, double windMs, double[] calm, int offset) {
        Arrays.fill(incomePerHour, income);
        Arrays.fill(powerKw, power);
        for (int type = 0; type < calmHours.length; type++) {
            calmHours[type] = calm[offset + type];
            transitHours[type] = calm[offset + type];
            expectedCalmHours[type] = calm[offset + type];
        }
        expectedIncome = income;
        expectedWindMs = windMs;
        forecast = false;
        return this;
    }

    public Sea set(History history, int at) {
        int types = calmHours.length;
        set(history.incomePerHour()[at], history.powerKw()[at], history.windMs()[at], history.calmHours(), at * types);
        int others = powerKw.length - 1;
        if (history.modelPowerKw().length > 0) {
            System.arraycopy(history.modelPowerKw(), at * others, powerKw, 1, others);
            System.arraycopy(history.modelIncomePerHour(), at * others, incomePerHour, 1, others);
        }
        if (history.transitHours().length > 0) {
            System.arraycopy(history.transitHours(), at * types, transitHours, 0, types);
        }
        if (history.expectedCalmHours().length > 0) {
            System.arraycopy(history.expectedCalmHours(), at * types, expectedCalmHours, 0, types);
            expectedIncome = history.expectedIncomePerHour()[at];
            forecast = true;
        }
        return this;
    }

    /** What the weather lists for other terms than these is left out. */
    public Sea set(ShiftWeather weather) {
        for (int type = 0; type < calmHours.length; type++) {
            calmHours[type] = weather.calmHours().size() == calmHours.length
                    ? weather.calmHours().get(type)
                    : 0;
        }
        set(weather.incomePerHour(), weather.powerKw(), weather.windMs(), calmHours, 0);
        for (int m = 1; m < powerKw.length && weather.models().size() == powerKw.length - 1; m++) {
            powerKw[m] = weather.models().get(m - 1).powerKw();
            incomePerHour[m] = weather.models().get(m - 1).incomePerHour();
        }
        if (weather.transitHours().size() == transitHours.length) {
            Arrays.setAll(transitHours, weather.transitHours()::get);
        }
        ShiftWeather.Expected expected = weather.expected();
        if (expected != null && expected.calmHours().size() == calmHours.length) {
            Arrays.setAll(expectedCalmHours, expected.calmHours()::get);
            expectedIncome = expected.incomePerHour();
            forecast = true;
        }
        return this;
    }
}
