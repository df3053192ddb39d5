package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.internal.Words;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says why a period is expected to differ from a usual one.
 *
 * @param byTrees for each regressor, the logarithm of what the trees make of it
 */
record Causes(Learner item, int t, Expectation day, IntToDoubleFunction byTrees) {
    static final String NEVER_SOLD = "no sales so far";

    /** The logarithms of the smallest difference that is mentioned, and of the smallest part in it. */
    private static final double NOTABLE = 0.14;

    private static final double PART = 0.06;

    private record Cause(String name, double size) {}

    /** Of the planner's own word, which is always mentioned. */
    static String ofPlanner(Days days, int t) {
        String other = days.is(t, Days.OFF_SALE)
                ? "not on sale"
                : days.is(t, Days.CLOSED) && days.adjustments(t).stream().noneMatch(Adjustment::closed) ? "closed" : "";
        return Stream.of(other, Words.adjusted(days.adjustments(t)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Empty if nothing stands out. {@code mean} and {@code shut} are as the trees have corrected them. */
    String of(double mean, double shut) {
        if (item.closures.isOnLongBreak() && shut < 0.8) {
            return "due back: it returned at this time last year";
        }
        if (shut >= 0.25) {
            return (shut > 0.9 ? "unlikely to sell: " : "may not sell: ") + whyShut();
        }
        double usual = day.level * day.weekday;
        double size = usual > 0 && mean > 0 ? StrictMath.log(mean / usual) : 0;
        if (Math.abs(size) < NOTABLE || Math.abs(mean - usual) < item.scatter.grain() / 2) {
            // A planner who has marked one expects more, and should see that the mark was not missed.
            return item.days.is(t, Days.PROMOTION) ? "promotion, but earlier sales show little effect" : "";
        }
        String causes = parts().stream()
                .filter(cause -> cause.size * Math.signum(size) >= PART)
                .sorted(Comparator.comparingDouble(cause -> -Math.abs(cause.size)))
                .limit(2)
                .map(Cause::name)
                .collect(Collectors.joining(", "));
        String occasion = occasionName();
        String otherwise = item.days.is(t, Days.PROMOTION) && size > 0
                ? "promotion"
                : occasion.isEmpty() ? "recent sales" : occasion;
        return multiple(mean / usual) + " a usual " + usualName() + ": " + (causes.isEmpty() ? otherwise : causes);
    }

    private List<Cause> parts() {
        String occasion = occasionName();
        List<Cause> parts = new ArrayList<>(List.of(
                new Cause(occasion.isEmpty() ? "this date in earlier years" : occasion, day.calendar + day.occasion),
                new Cause("promotion", day.promotion),
                new Cause("time of year", day.season)));
        for (int j = Effects.PROMOTION + 1; j < item.effects.size(); j++) {
            parts.add(new Cause(
                    item.effects.name(j).replace('_', ' '),
                    item.effects.sum(day.x, j, j + 1) + byTrees.applyAsDouble(j - Effects.PROMOTION - 1)));
        }
        return parts;
    }

    private String whyShut() {
        if (day.inBreak >= Math.max(day.inHabit, day.shutOnItsOwn)) {
            int length = item.closures.breakLength();
            return length == 0
                    ? "it stopped at this time last year"
                    : "nothing sold for " + Words.periods(length, item.days.period);
        }
        if (day.inHabit >= day.shutOnItsOwn) {
            int weeks = item.closures.habitLength(t);
            return weeks > 1
                    ? "nothing sold on the last " + weeks + " " + usualName() + "s"
                    : "nothing sold last " + usualName();
        }
        String occasion = occasionName();
        return (occasion.isEmpty() ? "this day" : occasion)
                + (day.shutBefore > 0.5 ? " sold nothing last year" : ", and such days often sell nothing");
    }

    private String occasionName() {
        Days days = item.days;
        if (days.is(t, Days.HOLIDAY)) {
            return holiday(t);
        }
        if (days.cycle == 1) {
            return "";
        }
        String feast = feast(t);
        if (!feast.isEmpty()) {
            return feast;
        }
        if (days.is(t, Days.EVE)) {
            return days.is(t + 1, Days.HOLIDAY)
                    ? "eve of " + holiday(t + 1)
                    : "last shopping day before " + holiday(t + 2);
        }
        return days.is(t, Days.BRIDGE) ? "bridge day" : days.is(t, Days.AFTER) ? "day after " + holiday(t - 1) : "";
    }

    private String holiday(int u) {
        String feast = item.days.cycle > 1 ? feast(u) : "";
        return Objects.requireNonNullElse(item.days.holidayName(u), feast.isEmpty() ? "a holiday" : feast);
    }

    private String feast(int u) {
        int date = item.days.dayOfYear[u];
        int easter = item.days.fromEaster[u];
        if (!item.days.is(u, Days.FEAST)) {
            return "";
        }
        return switch (date) {
            case 1224 -> "Christmas Eve";
            case 1223, 1225, 1226 -> "Christmas";
            case 1231 -> "New Year's Eve";
            case 101 -> "New Year";
            case 501 -> "1 May";
            default ->
                date > 1200
                        ? "the year's end"
                        : easter < 2
                                ? "Easter"
                                : easter < 40 ? "Ascension" : easter < 51 ? "Whitsun" : "Corpus Christi";
        };
    }

    private String usualName() {
        return item.days.cycle > 1
                ? DayOfWeek.of(item.days.weekday(t) + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                : item.days.period.label();
    }

    private static String multiple(double ratio) {
        if (ratio >= 1.85) {
            return ratio < 2.15 ? "twice" : Words.number(Math.rint(ratio * 10) / 10) + " times";
        }
        return Math.abs(ratio - 0.5) < 0.04
                ? "half"
                : 5 * Math.round(20 * Math.abs(ratio - 1)) + (ratio > 1 ? "% above" : "% below");
    }
}
