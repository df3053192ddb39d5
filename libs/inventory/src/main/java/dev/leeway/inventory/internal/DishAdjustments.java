package dev.leeway.inventory.internal;

import dev.leeway.inventory.Dish;
import dev.leeway.inventory.forecast.Adjustment;

/** A dish's adjustment as one of its ingredients gets it. */
public final class DishAdjustments {
    private static final int LONGEST_NOTE = 200;

    private DishAdjustments() {}

    /** Whether it can be passed on without knowing how much of each ingredient goes into the dish. */
    public static boolean isOnlyFirm(Adjustment given) {
        return given.factor() == 1 && !given.closed() && given.extra() > 0;
    }

    /** Only its firm extra. */
    public static Adjustment extra(Adjustment given, Dish dish) {
        var firm = new Adjustment(given.from(), given.to(), 1, given.extra(), false, given.note());
        return new Adjustment(
                given.from(),
                given.to(),
                1,
                Shelves.tidy(given.extra() * dish.amount()),
                false,
                shortened(note(dish.name(), firm)));
    }

    /** Such as "ham roll +30%, street fair". */
    public static String note(String dish, Adjustment given) {
        var bare = new Adjustment(given.from(), given.to(), given.factor(), given.extra(), given.closed(), "");
        return dish + " " + bare.inWords() + (given.note().isBlank() ? "" : ", " + given.note());
    }

    public static String shortened(String note) {
        return note.length() <= LONGEST_NOTE
                ? note
                : note.substring(0, note.offsetByCodePoints(LONGEST_NOTE, -3)) + "...";
    }
}
