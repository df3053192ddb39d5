package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.views.AdjustmentView;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item's calendar, regressors, own forecasts and adjustments: those that it was registered with, and over them those
 * that it has been told of since, which no registration replaces.
 */
record KnownAhead(
        Ahead registered,
        Instant registeredAt,
        List<ItemAhead.Marks> marks,
        List<Regressor> regressors,
        List<ForecastDay> forecasts,
        List<AdjustmentView> adjustments) {

    static KnownAhead of(Ahead registered, Instant time) {
        return new KnownAhead(registered, time, List.of(), List.of(), List.of(), List.of());
    }

    static KnownAhead of(Site site, OpenDays days) {
        long edition = days.learning().ahead();
        return edition == 0
                ? of(SalesTerms.of(site, days).ahead(), site.now())
                : site.newest(Book.AHEAD, edition, KnownAhead.class);
    }

    Ahead whole() {
        if (marks.isEmpty() && regressors.isEmpty() && forecasts.isEmpty() && adjustments.isEmpty()) {
            return registered;
        }
        Map<LocalDate, CalendarDay> calendar = new TreeMap<>();
        registered.calendar().forEach(day -> calendar.put(day.date(), day));
        marks.forEach(day -> calendar.compute(day.date(), (_, was) -> Overlays.marked(was, day)));
        return new Ahead(
                List.copyOf(calendar.values()),
                Overlays.byDate(registered.forecasts(), forecasts, ForecastDay::date),
                RegressorLists.overlay(registered.regressors(), regressors),
                Stream.concat(
                                registered.adjustments().stream(),
                                adjustments.stream().map(AdjustmentView::adjustment))
                        .toList());
    }

    /** Those that came with a registration get their ids from what they say. */
    List<AdjustmentView> allAdjustments(@Nullable String location, String item) {
        return Stream.concat(
                        registered.adjustments().stream()
                                .map(each -> new AdjustmentView(
                                        idOf(each), location, item, each, "its registration", registeredAt)),
                        adjustments.stream())
                .toList();
    }

    private static UUID idOf(Adjustment registered) {
        return UUID.nameUUIDFromBytes(Json.bytes(registered));
    }

    KnownAhead registering(Ahead offered, Instant time) {
        return new KnownAhead(offered, time, marks, regressors, forecasts, adjustments);
    }

    KnownAhead with(ItemAhead.CalendarSet set) {
        Map<LocalDate, ItemAhead.Marks> all = new TreeMap<>();
        Stream.concat(marks.stream(), set.days().stream()).forEach(day -> all.merge(day.date(), day, Overlays::marks));
        List<String> withdrawn = set.withdrawnRegressors();
        return new KnownAhead(
                new Ahead(
                        registered.calendar(),
                        registered.forecasts(),
                        RegressorLists.without(registered.regressors(), withdrawn),
                        registered.adjustments()),
                registeredAt,
                List.copyOf(all.values()),
                RegressorLists.overlay(RegressorLists.without(regressors, withdrawn), set.regressors()),
                forecasts,
                adjustments);
    }

    KnownAhead with(List<ForecastDay> given, Predicate<LocalDate> dropped) {
        UnaryOperator<List<ForecastDay>> rest =
                days -> days.stream().filter(day -> !dropped.test(day.date())).toList();
        return new KnownAhead(
                new Ahead(
                        registered.calendar(),
                        rest.apply(registered.forecasts()),
                        registered.regressors(),
                        registered.adjustments()),
                registeredAt,
                marks,
                regressors,
                Overlays.byDate(rest.apply(forecasts), given, ForecastDay::date),
                adjustments);
    }

    /** Without the adjustment of this id, and with {@code other} in its place if there is one. */
    KnownAhead replacing(UUID id, @Nullable AdjustmentView other) {
        return new KnownAhead(
                new Ahead(
                        registered.calendar(),
                        registered.forecasts(),
                        registered.regressors(),
                        registered.adjustments().stream()
                                .filter(each -> !idOf(each).equals(id))
                                .toList()),
                registeredAt,
                marks,
                regressors,
                forecasts,
                Stream.concat(adjustments.stream().filter(each -> !each.id().equals(id)), Stream.ofNullable(other))
                        .toList());
    }

    /** Writes it as this edition. A live item forgets the days before those whose sales it could keep. */
    void write(Site site, SalesTerms terms, KeptSales kept) {
        if (!site.isLive()) {
            site.write(Book.AHEAD, 0, this);
            return;
        }
        LocalDate today = LocalDate.ofInstant(site.now(), ZoneOffset.UTC);
        LocalDate first = Collections.min(List.of(kept.sales().first(), today.minusYears(KeptSales.YEARS)));
        var recent = new KnownAhead(
                Overlays.since(registered, first),
                registeredAt,
                marks.stream().filter(day -> !day.date().isBefore(first)).toList(),
                Overlays.since(regressors, first),
                forecasts.stream().filter(day -> !day.date().isBefore(first)).toList(),
                adjustments.stream()
                        .filter(each -> !each.adjustment().to().isBefore(first))
                        .toList());
        site.write(Book.AHEAD, 0, recent);
        site.write(
                Book.ADJUSTMENTS,
                0,
                recent.allAdjustments(terms.location(), terms.item()).toArray(AdjustmentView[]::new));
    }
}
