package dev.leeway.inventory.forecast;

import dev.leeway.inventory.forecast.internal.Holidays;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Days that sell differently every year, such as a closure that no calendar announces. The days from 24 December to
 * 1 January are believed after one year, and so are 1 May and the feasts that move with Easter if they stood out. Any
 * other date must stand out the same way two years running.
 */
public record Anniversaries(List<Entry> days) {
    static final Anniversaries NONE = new Anniversaries(List.of());

    private static final double MEMORY = 0.7;
    /** Holy Thursday to Easter Monday, Ascension, Whitsun and Corpus Christi, each with its eve. */
    private static final Set<Integer> FROM_EASTER = Set.of(-3, -2, -1, 0, 1, 38, 39, 48, 49, 50, 59, 60);

    /** What a day has sold over the years. Month 0 stands for Easter Sunday, from which the day then counts. */
    public record Entry(int month, int day, Effect effect) {
        boolean sameDay(Entry other) {
            return month == other.month && day == other.day;
        }
    }

    /** The effect of a date, if it is believed. */
    Effect effect(LocalDate date) {
        Entry entry = recorded(date);
        boolean feast = entry.month() == 0 || (entry.month() == 5 && entry.day() == 1);
        return feast || atYearEnd(date) || entry.effect().days() > 1 ? entry.effect() : Effect.NONE;
    }

    Anniversaries after(LocalDate date, double units, double ordinary, boolean stoodOut) {
        Entry entry = recorded(date);
        Effect before = entry.effect();
        if (before.days() == 0 && !stoodOut && !atYearEnd(date)) {
            return this;
        }
        List<Entry> kept = new ArrayList<>(days);
        kept.removeIf(entry::sameDay);
        boolean believed = atYearEnd(date) || effect(date).days() > 0;
        if (believed || stoodOut) {
            boolean sameWay = believed || (units > ordinary) == (before.sold() > before.expected());
            kept.add(new Entry(
                    entry.month(), entry.day(), (sameWay ? before : Effect.NONE).after(units, ordinary, MEMORY)));
        }
        return new Anniversaries(List.copyOf(kept));
    }

    static boolean atYearEnd(LocalDate date) {
        return date.getDayOfYear() == 1 || (date.getMonthValue() == 12 && date.getDayOfMonth() >= 24);
    }

    private Entry recorded(LocalDate date) {
        int fromEaster = date.getDayOfYear() - Holidays.easter(date.getYear()).getDayOfYear();
        Entry blank = FROM_EASTER.contains(fromEaster)
                ? new Entry(0, fromEaster, Effect.NONE)
                : new Entry(date.getMonthValue(), date.getDayOfMonth(), Effect.NONE);
        for (Entry entry : days) {
            if (entry.sameDay(blank)) {
                return entry;
            }
        }
        return blank;
    }
}
