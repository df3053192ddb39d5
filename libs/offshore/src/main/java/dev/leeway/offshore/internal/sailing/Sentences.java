package dev.leeway.offshore.internal.sailing;

import java.util.Locale;

/** Small pieces of a plan's reasons. */
final class Sentences {
    private Sentences() {}

    static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String money(double amount) {
        return String.format(Locale.ROOT, "%,d", Math.round(amount));
    }
}
