package dev.leeway.inventory.forecast.internal;

/**
 * Ordinary days running that sold far below their forecast, as when a large customer is lost. The smoothers of a steady
 * item would take a week to believe them. Two such days are more often bad weather.
 */
final class Slump {
    private static final int DAYS = 3;
    private static final double SDS = 2.5;
    private static final double SHARE = 0.7;
    private static final double BELIEF = 0.7;

    private int days;
    private double sold;
    private double exposure;

    /** Moves the level once the slump has lasted. {@code factor} is the day's mean over the level. */
    void learn(double units, double mean, double sd, double factor, Level level) {
        if (units >= Math.min(mean - SDS * sd, SHARE * mean)) {
            days = 0;
            sold = 0;
            exposure = 0;
            return;
        }
        sold += units;
        exposure += factor;
        if (++days >= DAYS) {
            level.moveTo(BELIEF * sold / exposure + (1 - BELIEF) * level.ahead(0, 1));
            level.loosen(7);
        }
    }
}
