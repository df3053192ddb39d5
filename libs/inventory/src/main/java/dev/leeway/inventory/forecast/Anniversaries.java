package dev.leeway.inventory.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Dates that sell differently every year, such as a closure that no calendar announces. The days from 24 December to
 * 1 January are believed after one year. Any other date must stand out the same way two years running.
 */
public record Anniversaries(List<Entry> dates) {
    static final Anniversaries NONE = new Anniversaries(List.of());

    private static final double MEMORY = 0.7;

    /** What a date has sold over the years. */
    public record Entry(int month, int day, Effect effect) {
        boolean falls(LocalDate date) {
            return month == date.getMonthValue() && day == date.getDayOfMonth();
        }
    }

    /** The effect of a date, if it is believed. */
    Effect effect(LocalDate date) {
        Effect effect = recorded(date);
        return atYearEnd(date) || effect.days() > 1 ? effect : Effect.NONE;
    }

    Anniversaries after(LocalDate date, double units, double ordinary, boolean stoodOut) {
        Effect before = recorded(date);
        if (before.days() == 0 && !stoodOut && !atYearEnd(date)) {
            return this;
        }
        List<Entry> kept = new ArrayList<>(dates);
        kept.removeIf(entry -> entry.falls(date));
        if (atYearEnd(date) || stoodOut) {
            boolean sameWay = atYearEnd(date) || (units > ordinary) == (before.sold() > before.expected());
            Effect effect = (sameWay ? before : Effect.NONE).after(units, ordinary, MEMORY);
            kept.add(new Entry(date.getMonthValue(), date.getDayOfMonth(), effect));
        }
        return new Anniversaries(List.copyOf(kept));
    }

    static boolean atYearEnd(LocalDate date) {
        return date.getDayOfYear() == 1 || (date.getMonthValue() == 12 && date.getDayOfMonth() >= 24);
    }

    private Effect recorded(LocalDate date) {
        for (Entry entry : dates) {
            if (entry.falls(date)) {
                return entry.effect();
            }
        }
        return Effect.NONE;
    }
}
