package dev.leeway.inventory.forecast.internal;

/** Keeps a model and a forecast short in JSON. */
final class Digits {
    private Digits() {}

    /** Three decimals, or three digits of a smaller value. */
    static float of(double value) {
        double scale = 1e3;
        while (value != 0 && Math.abs(value) * scale < 100 && scale < 1e12) {
            scale *= 10;
        }
        return (float) (Math.rint(value * scale) / scale);
    }

    static double fourDecimals(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
