package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.views.AdjustmentView;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.internal.RegressorLists;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes what a live item is told of its calendar, its own forecasts and its adjustments, and has its order redrafted. */
final class AheadChanges {
    private static final int MOST_YEARS_AHEAD = 5;

    private final LiveItem item;
    private final Site site;
    private final SalesTerms terms;
    private final KnownAhead known;
    private final AheadDoubts doubts;
    private final List<ItemPeriods.Change> changes = new ArrayList<>();

    AheadChanges(LiveItem item) {
        this.item = item;
        site = item.site;
        terms = item.terms();
        known = item.known();
        doubts = new AheadDoubts(item, known.whole());
    }

    void take(Event event) {
        item.restate(event.id());
        KnownAhead changed = switch (event.payload()) {
            case ItemAhead.CalendarSet set -> mark(set);
            case ItemAhead.ForecastsSet set -> forecast(set);
            case ItemAhead.Adjusted adjusted ->
                adjust(Objects.requireNonNullElse(adjusted.id(), event.id()), adjusted.adjustment());
            case ItemAhead.AdjustmentWithdrawn withdrawn -> withdraw(withdrawn);
            default -> throw new IllegalStateException("Not an input of demand-service: " + event);
        };
        if (changes.isEmpty()) {
            site.warn("It gives no mark and no value, so nothing changes.");
            return;
        }
        changed.write(site, terms, item.kept());
        item.days = item.days.with(item.days.learning().withNextAhead());
        item.revise(changes, event.id());
    }

    private KnownAhead mark(ItemAhead.CalendarSet set) {
        set.days().forEach(day -> requireNear(day.date()));
        set.regressors().forEach(regressor -> requireNear(regressor.from()));
        KnownAhead changed = known.with(set);
        int regressors = changed.whole().regressors().size();
        if (regressors
                > Math.max(RegressorLists.MOST, known.whole().regressors().size())) {
            throw new BadInputException(
                    terms.name(),
                    "it would have " + regressors + " columns that are known ahead, such as a price",
                    "Give at most " + RegressorLists.MOST + ", and spell them as before");
        }
        doubts.of(set);
        set.days().stream().filter(day -> day.date().isBefore(item.days.next())).forEach(this::unmarkSales);
        AheadWords.of(set).forEach(summary -> changes.add(new ItemPeriods.Change("calendar", summary, "")));
        return changed;
    }

    /** A closed day's sales carry its marks too. One without a sale stays closed, since nothing is known of its demand. */
    private void unmarkSales(ItemAhead.Marks marks) {
        if (item.days.period() != Period.DAY) {
            return;
        }
        KeptSales kept = item.kept();
        kept.on(marks.date()).ifPresent(sold -> {
            SalesDay unmarked = new SalesDay(
                    sold.date(),
                    sold.quantity(),
                    sold.soldOut(),
                    sold.closed() && !(Boolean.FALSE.equals(marks.closed()) && sold.quantity() > 0),
                    sold.holiday() && !Boolean.FALSE.equals(marks.holiday()),
                    sold.promotion() && !Boolean.FALSE.equals(marks.promotion()));
            if (!unmarked.equals(sold)) {
                kept.with(unmarked, unmarked.closed() && kept.closedByFeed().contains(sold.date()))
                        .write(site);
            }
        });
    }

    private KnownAhead forecast(ItemAhead.ForecastsSet set) {
        set.days().forEach(day -> requireNear(day.date()));
        doubts.of(set);
        AheadWords.of(set).forEach(summary -> changes.add(new ItemPeriods.Change("forecast", summary, "")));
        // The days of a week or a month add up, so all that it had must go.
        Set<LocalDate> periods = Stream.concat(set.days().stream().map(ForecastDay::date), set.withdrawn().stream())
                .map(item.days::startOf)
                .collect(Collectors.toSet());
        return known.with(set.days(), date -> periods.contains(item.days.startOf(date)));
    }

    private KnownAhead adjust(UUID id, Adjustment adjustment) {
        requireNear(adjustment.from());
        if (adjustment.factor() == 1 && adjustment.extra() == 0 && !adjustment.closed()) {
            throw new BadInputException("The adjustment changes nothing. Give a factor, a firm extra or a closure.");
        }
        doubts.of(id, adjustment, adjustments());
        changes.add(new ItemPeriods.Change("adjustment", "Adjusted " + AheadWords.of(adjustment), ""));
        return known.replacing(
                id,
                new AdjustmentView(
                        id,
                        terms.location(),
                        terms.item(),
                        adjustment,
                        site.author().orElse("a feed"),
                        site.causedAt()));
    }

    private KnownAhead withdraw(ItemAhead.AdjustmentWithdrawn withdrawn) {
        Adjustment adjustment = adjustments().stream()
                .filter(each -> each.id().equals(withdrawn.id()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        terms.name(),
                        "it has no such adjustment, or that has been withdrawn already",
                        "Look at its adjustments again"))
                .adjustment();
        doubts.ofWithdrawing(adjustment);
        changes.add(new ItemPeriods.Change(
                "withdrawal", "Withdrew the adjustment of " + AheadWords.of(adjustment), withdrawn.reason()));
        return known.replacing(withdrawn.id(), null);
    }

    private List<AdjustmentView> adjustments() {
        return known.allAdjustments(terms.location(), terms.item());
    }

    private void requireNear(LocalDate date) {
        LocalDate next = item.days.next();
        if (date.isBefore(next.minusYears(KeptSales.MOST_YEARS_AGO))
                || date.isAfter(next.plusYears(MOST_YEARS_AHEAD))) {
            throw new BadInputException(
                    terms.name(),
                    Words.date(date) + " is too far from today",
                    "Give a day of the last " + KeptSales.MOST_YEARS_AGO + " years or the next " + MOST_YEARS_AHEAD);
        }
    }
}
