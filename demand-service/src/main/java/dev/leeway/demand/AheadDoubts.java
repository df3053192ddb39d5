package dev.leeway.demand;

import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.views.AdjustmentView;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Warns of what looks wrong in a calendar, a forecast or an adjustment, and of what it replaces.
 *
 * @param before all that the item knew until now
 */
record AheadDoubts(LiveItem item, Ahead before) {
    /** From here on a factor is more likely meant as a percentage. */
    private static final double LARGE_FACTOR = 5;

    private static final double FAR = 3;
    private static final double FEW = 10;

    void of(ItemAhead.CalendarSet set) {
        OpenDays days = item.days;
        warn(
                dates(set.days(), day -> isPast(day.date())),
                "It marks the past: %s. That explains past sales, and changes no order that has been placed.");
        Schedule schedule = item.terms().terms().schedule();
        warn(
                dates(set.days(), day -> Boolean.FALSE.equals(day.closed()) && isMarkedClosed(day.date())),
                "It opens what was marked as closed: %s.");
        warn(
                dates(
                        set.days(),
                        day -> Boolean.FALSE.equals(day.closed())
                                && days.period() == Period.DAY
                                && schedule.closedOn(day.date())),
                "The item's own terms keep it closed on %s.");
        warn(
                dates(
                        set.days(),
                        day -> Boolean.TRUE.equals(day.closed())
                                && days.period() == Period.DAY
                                && days.on(day.date()).quantity() > 0),
                "It has had sales on %s, which it marks as closed.");
        set.withdrawnRegressors().forEach(this::ofWithdrawing);
        List<Regressor> staying = RegressorLists.without(before.regressors(), set.withdrawnRegressors());
        set.regressors().forEach(given -> ofRegressor(given, staying));
    }

    private boolean isMarkedClosed(LocalDate date) {
        return before.calendar().stream()
                .anyMatch(day -> day.closed() && day.date().equals(date));
    }

    private static List<LocalDate> dates(List<ItemAhead.Marks> days, Predicate<ItemAhead.Marks> which) {
        return days.stream().filter(which).map(ItemAhead.Marks::date).toList();
    }

    private void ofRegressor(Regressor given, List<Regressor> known) {
        Optional<Regressor> old = RegressorLists.find(known, given.name());
        List<LocalDate> dates = AheadWords.datesOf(given);
        if (old.isPresent()) {
            List<LocalDate> replaced = dates.stream()
                    .filter(date ->
                            !Float.isNaN(old.get().on(date)) && old.get().on(date) != given.on(date))
                    .toList();
            if (!replaced.isEmpty()) {
                item.site.warn("It replaces the value of '" + given.name() + "' on " + AheadWords.days(replaced) + ".");
            }
            ofSize(given, old.get());
        } else if (dates.stream().noneMatch(this::isPast)) {
            item.site.warn(
                    "'" + given.name()
                            + "' is new to it and has no past values, so it has no effect until that has been learnt from sales.");
        }
    }

    /** Such as a price in cents among prices in euros. A figure that has hardly been seen has no range yet. */
    private void ofSize(Regressor given, Regressor old) {
        DoubleSummaryStatistics seen =
                AheadWords.datesOf(old).stream().mapToDouble(old::on).summaryStatistics();
        double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
        if (seen.getCount() < FEW || size == 0) {
            return;
        }
        List<LocalDate> far = AheadWords.datesOf(given).stream()
                .filter(date -> Math.abs(given.on(date)) > LARGE_FACTOR * size)
                .toList();
        if (!far.isEmpty()) {
            item.site.warn("The value of '" + given.name() + "' on " + AheadWords.days(far)
                    + " is far outside those that it has had, " + Words.number(seen.getMin()) + " to "
                    + Words.number(seen.getMax()) + ".");
        }
    }

    private void ofWithdrawing(String regressor) {
        item.site.warn(RegressorLists.find(before.regressors(), regressor)
                .map(old -> "It drops all that is known of '" + old.name() + "', on "
                        + AheadWords.days(AheadWords.datesOf(old)) + ".")
                .orElse("It has no column '" + regressor + "' to withdraw."));
    }

    void of(ItemAhead.ForecastsSet set) {
        OpenDays days = item.days;
        Set<LocalDate> had =
                before.forecasts().stream().map(day -> days.startOf(day.date())).collect(Collectors.toSet());
        List<LocalDate> given = set.days().stream().map(ForecastDay::date).toList();
        warn(given.stream().filter(this::isPast).toList(), "It forecasts the past, which changes no order: %s.");
        warn(
                given.stream().filter(date -> had.contains(days.startOf(date))).toList(),
                "It replaces the forecast that was given for %s.");
        warn(
                set.withdrawn().stream()
                        .filter(date -> !had.contains(days.startOf(date)))
                        .toList(),
                "No forecast had been given for %s.");
        double most = mostSold();
        warn(
                set.days().stream()
                        .filter(day -> isFarAbove(day.mean(), most))
                        .map(ForecastDay::date)
                        .toList(),
                "The forecast for %s is far above the most that has ever sold, " + Words.number(most) + ".");
    }

    void of(UUID id, Adjustment adjustment, List<AdjustmentView> others) {
        Site site = item.site;
        if (isPast(adjustment.from())) {
            site.warn((isPast(adjustment.to()) ? "Its days are past." : "It begins in the past.")
                    + " That explains past sales, and changes no order that has been placed.");
        }
        if (adjustment.factor() >= LARGE_FACTOR) {
            String factor = Words.number(adjustment.factor());
            site.warn("A factor of " + factor + " means " + factor + " times as much. For " + factor + "% more, give "
                    + Words.number(1 + adjustment.factor() / 100) + ".");
        }
        if (isFarAbove(adjustment.extra(), mostSold())) {
            site.warn("The extra of " + Words.units(item.terms().terms(), adjustment.extra())
                    + " is far above the most that has ever sold, " + Words.number(mostSold()) + ".");
        }
        SalesTerms terms = item.terms();
        if (!adjustment.closed()
                && adjustment
                        .from()
                        .datesUntil(adjustment.to().plusDays(1))
                        .allMatch(date ->
                                terms.blank(item.days.startOf(date), before).closed())) {
            site.warn("It is closed then, so "
                    + (adjustment.extra() > 0 ? "only the firm extra counts." : "the adjustment has no effect."));
        }
        for (AdjustmentView other : others) {
            Adjustment theirs = other.adjustment();
            if (other.id().equals(id)) {
                site.warn("It replaces the adjustment of " + AheadWords.of(theirs) + ".");
            } else if (!item.days.startOf(theirs.from()).isAfter(adjustment.to())
                    && !item.days.startOf(adjustment.from()).isAfter(theirs.to())) {
                site.warn("It comes on top of the adjustment of " + AheadWords.of(theirs) + ", by " + other.by()
                        + ". Withdraw that if this is to replace it.");
            }
        }
    }

    void ofWithdrawing(Adjustment adjustment) {
        if (isPast(adjustment.from())) {
            item.site.warn("It has begun, so what has sold since " + Words.day(adjustment.from())
                    + " is now learnt as ordinary demand.");
        }
    }

    private boolean isPast(LocalDate date) {
        return date.isBefore(item.days.next());
    }

    private double mostSold() {
        float most = 0;
        for (float sold : item.kept().sales().sold()) {
            most = Math.max(most, sold);
        }
        return most;
    }

    private static boolean isFarAbove(double quantity, double most) {
        return most > 0 && quantity > FAR * most + FEW;
    }

    private void warn(List<LocalDate> dates, String sentence) {
        if (!dates.isEmpty()) {
            item.site.warn(sentence.replace("%s", AheadWords.days(dates)));
        }
    }
}
