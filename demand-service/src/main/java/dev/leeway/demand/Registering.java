package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Replay;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens an item, or changes one. A change keeps the open day, its sales, and what has been learnt unless it brings a history. */
final class Registering {
    static final int MOST_DAYS_BEHIND = 366;

    /** A history that ends so many days before the first order says little about it. */
    private static final int STALE_DAYS = 14;

    private final Site site;
    private final ItemInputs.Registered item;
    private final @Nullable OpenDays before;
    private final @Nullable SalesTerms present;
    private final boolean running;
    private final LocalDate next;

    /** Null where the item keeps what it has learnt. */
    private final @Nullable List<SalesDay> history;

    private final @Nullable Long historyHash;

    Registering(Site site, @Nullable OpenDays before, ItemInputs.Registered item) {
        this.site = site;
        this.item = item;
        this.before = before;
        present = before == null ? null : site.terms(before.revision(), SalesTerms.class);
        running = before != null && before.open();
        next = before != null && (running || item.from().isBefore(before.next())) ? before.next() : item.from();
        Long known = present == null ? null : present.historyHash();
        List<SalesDay> sent = item.history();
        historyHash = sent == null || !site.isLive() ? known : Long.valueOf(SalesHistory.hash(sent));
        // The same file again must not undo what has been learnt since.
        history = running && Objects.equals(known, historyHash) ? null : sent;
    }

    OpenDays register() {
        Replay.requireFitting(site.timeline(), item.replay(), before != null);
        requireNearToday();
        ItemSetup offered = ItemChange.offered(item);
        Ahead ahead = Objects.requireNonNullElse(item.ahead(), present == null ? Ahead.NOTHING : present.ahead());
        if (before == null || present == null) {
            return open(offered, offered, ahead, null);
        }
        var change = new ItemChange(site, before, present, item);
        change.requireAsSeen();
        ItemInputs.Amendment.Scope scope = item.amendment().scope();
        if (!running && scope == ItemInputs.Amendment.Scope.SHARED) {
            site.warn("It stays retired. To bring it back, open its page.");
            return before;
        }
        ItemSetup setup = change.merged();
        ItemSetup shared = scope == ItemInputs.Amendment.Scope.OWN
                ? change.lastShared()
                : offered.keeping(item.amendment().keep(), change.lastShared());
        boolean nothingNew = running
                && history == null
                && change.presentSetup().changesTo(setup).isEmpty()
                && change.lastShared().changesTo(shared).isEmpty()
                && ahead.from(next).equals(present.ahead().from(next));
        if (nothingNew && scope == ItemInputs.Amendment.Scope.SHARED) {
            return before;
        }
        if (!running && scope == ItemInputs.Amendment.Scope.OVERRULING) {
            site.warn("It comes back from retirement.");
        }
        return open(setup, shared, ahead, change.postponement(setup.routine()));
    }

    private void requireNearToday() {
        LocalDate tomorrow = item.routine().dayOf(site.now()).plusDays(1);
        if (site.isLive()
                && (item.from().isAfter(tomorrow) || item.from().isBefore(tomorrow.minusDays(MOST_DAYS_BEHIND)))) {
            throw new BadInputException(
                    "from",
                    Words.date(item.from()) + " is too far from today",
                    "Start between a year ago and tomorrow");
        }
    }

    private OpenDays open(ItemSetup setup, ItemSetup shared, Ahead ahead, OpenDays.@Nullable Postponed postponed) {
        var recent = new RecentDays(site);
        List<SalesDay> past = Objects.requireNonNullElse(history, List.<SalesDay>of()).stream()
                .filter(day -> day.date().isBefore(next))
                .toList();
        Forecaster forecaster =
                history == null && before != null ? recent.before(before.next()) : Forecaster.after(past);
        recent.keep(next, forecaster);

        long revision = before == null ? 0 : before.revision() + 1;
        var terms = new SalesTerms(
                item.location(),
                item.item(),
                setup.terms(),
                ahead.from(next.minusDays(ClosedDay.DAYS_KEPT)),
                setup.method(),
                site.isLive() ? shared : null,
                historyHash);
        site.writeTerms(revision, terms);
        if (site.isLive()) {
            question(terms, past);
            if (history != null) {
                site.write(Book.HISTORY, 0, SalesHistory.before(next, past));
            }
        }
        Forecast forecast = forecaster.forecast(next, ahead);
        site.publish(
                new ItemPeriods.Opened(
                        item.timeline(),
                        item.location(),
                        item.item(),
                        setup.terms(),
                        Objects.requireNonNullElse(setup.method(), item.method()),
                        forecast,
                        setup.routine(),
                        item.replay(),
                        revision,
                        setup.method() == null,
                        false),
                revision);

        Optional<OpenDays> goesOn =
                Optional.ofNullable(before).filter(days -> days.next().equals(next));
        LocalDate first =
                goesOn.filter(_ -> history == null).map(OpenDays::first).orElse(next);
        List<Tally> sales = new ArrayList<>(goesOn.map(OpenDays::sales).orElse(List.of()));
        if (!running && history != null) {
            // The file's latest days are the sales of those open days of which nothing has been heard.
            LocalDate tomorrow = setup.routine().dayOf(site.now()).plusDays(1);
            List<SalesDay> unheard = history.stream()
                    .filter(day -> !day.date().isBefore(next) && !day.date().isAfter(tomorrow))
                    .filter(day ->
                            sales.stream().noneMatch(heard -> heard.date().equals(day.date())))
                    .toList();
            unheard.forEach(day -> sales.add(Tally.of(day, 1)));
        }
        return new OpenDays(
                OpenDays.VERSION,
                revision,
                true,
                setup.routine(),
                first,
                next,
                sales,
                forecast.day(0).mean(),
                0,
                postponed);
    }

    private void question(SalesTerms terms, List<SalesDay> past) {
        if (present == null || !Doubts.ofTerms(present.terms()).equals(Doubts.ofTerms(terms.terms()))) {
            Doubts.ofTerms(terms.terms()).forEach(site::warn);
        }
        if (before == null
                && terms.terms().shelfLife() != 1
                && terms.terms().stock().onHand().isEmpty()) {
            site.warn(
                    "It starts with an empty shelf, as no stock is given. If it has some, count it before you accept its order.");
        }
        if (past.isEmpty()) {
            if (before == null) {
                site.warn("It has no past sales, so its forecast starts at nothing and is learnt as it sells.");
            }
            return;
        }
        LocalDate last = past.getLast().date();
        if (last.isBefore(next.minusDays(STALE_DAYS))) {
            site.warn("Its sales end on " + Words.date(last)
                    + ", and the next order is for " + Words.date(next)
                    + ". Demand is taken to be as it was then.");
        }
        if (running && before != null && before.first().isBefore(next) && last.isBefore(next.minusDays(1))) {
            site.warn("The file's sales end on " + Words.date(last)
                    + ". They replace its history, so its forecast forgets what has been sold since.");
        }
    }
}
