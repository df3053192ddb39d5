package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Replay;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.ItemEdit;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens a live item, or changes one. A change keeps the open day, its sales, and its past sales unless it brings a history. */
final class Registering {
    static final int MOST_DAYS_BEHIND = 366;

    private final Site site;
    private final ItemInputs.Registered item;
    private final SharedModels models;
    private final @Nullable LiveItem before;
    private final boolean running;
    private final @Nullable Long historyHash;

    /** Whether it brings a history other than the last. The same file again must not undo what has been learnt since. */
    private final boolean otherHistory;

    Registering(Site site, @Nullable LiveItem before, ItemInputs.Registered item, SharedModels models) {
        this.site = site;
        this.item = item;
        this.before = before;
        this.models = models;
        running = before != null && before.days.open();
        Long known = before == null ? null : before.terms().historyHash();
        List<SalesDay> sent = item.history();
        historyHash = sent == null ? known : Long.valueOf(SalesHistory.hash(sent));
        otherHistory = sent != null && !(running && Objects.equals(known, historyHash));
    }

    LiveItem register() {
        Replay.requireFitting(site.timeline(), item.replay(), before != null);
        requireNearToday();
        ItemSetup offered = ItemChange.offered(item);
        if (before == null) {
            return open(offered, offered, null);
        }
        var change = new ItemChange(site, before.days, before.terms(), item);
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
                && !otherHistory
                && change.presentSetup().changesTo(setup).isEmpty()
                && change.lastShared().changesTo(shared).isEmpty()
                && saysNothingNewAhead(before);
        if (nothingNew && scope == ItemInputs.Amendment.Scope.SHARED) {
            return before;
        }
        if (!running && scope == ItemInputs.Amendment.Scope.OVERRULING) {
            site.warn("It comes back from retirement.");
        }
        return open(setup, shared, change.postponement(setup.routine()));
    }

    private boolean saysNothingNewAhead(LiveItem present) {
        LocalDate next = present.days.next();
        Ahead old = present.known().registered();
        return Overlays.since(Overlays.keepingThePast(old, Objects.requireNonNullElse(item.ahead(), old), next), next)
                .equals(Overlays.since(Overlays.keepingThePast(old, old, next), next));
    }

    private void requireNearToday() {
        LocalDate tomorrow = item.routine().dayOf(site.now()).plusDays(1);
        if (item.from().isAfter(tomorrow) || item.from().isBefore(tomorrow.minusDays(MOST_DAYS_BEHIND))) {
            throw new BadInputException(
                    "from",
                    Words.date(item.from()) + " is too far from today",
                    "Start between a year ago and tomorrow");
        }
    }

    private LiveItem open(ItemSetup given, ItemSetup shared, OpenDays.@Nullable Postponed postponed) {
        var setup = new ItemSetup(
                ItemEdit.deliveredTo(Objects.requireNonNullElse(item.location(), ""), given.terms()),
                given.method(),
                given.routine());
        long revision = before == null ? 0 : before.days.revision() + 1;
        var terms = new SalesTerms(
                item.location(),
                item.item(),
                setup.terms(),
                Ahead.NOTHING,
                setup.method(),
                shared,
                historyHash,
                null,
                null);
        var start = Start.of(site, before, item, setup, otherHistory);
        site.writeTerms(revision, terms);
        start.question(site, before, terms);
        Learning learning = keepPast(terms, start);
        var opened = new LiveItem(
                site,
                new OpenDays(
                        OpenDays.VERSION,
                        revision,
                        true,
                        setup.routine(),
                        start.first(),
                        start.next(),
                        start.heard(),
                        0,
                        0,
                        postponed,
                        learning),
                models);
        boolean joins = before == null
                || start.history() != null
                || !Objects.equals(setup.terms().like(), before.terms().terms().like());
        Forecast forecast = opened.forecast(start.next());
        opened.days = opened.days.expecting(forecast.day(0).mean());
        site.publish(
                new ItemPeriods.Opened(
                        item.timeline(),
                        item.location(),
                        item.item(),
                        setup.terms(),
                        Objects.requireNonNullElse(setup.method(), item.method()),
                        forecast,
                        setup.routine(),
                        null,
                        revision,
                        setup.method() == null,
                        joins),
                revision);
        if (joins) {
            terms.join(site, revision);
        }
        return opened;
    }

    /** Writes the books that the forecast follows from. */
    private Learning keepPast(SalesTerms terms, Start start) {
        List<SalesDay> history = start.history();
        Period period = terms.terms().period();
        Ahead offered = item.ahead();
        KeptSales kept;
        KnownAhead known;
        if (before == null || history != null) {
            kept = KeptSales.from(terms.named(), Objects.requireNonNullElse(history, List.of()), start.next())
                    .trimmed();
            known = before == null ? KnownAhead.of(Ahead.NOTHING, site.now()) : before.known();
            known = offered == null ? known : known.registering(offered, site.now());
            site.write(Book.HISTORY, 0, SalesHistory.of(kept));
        } else {
            kept = before.kept().under(terms.named(), start.next());
            known = before.known();
            known = offered == null
                    ? known
                    : known.registering(Overlays.keepingThePast(known.registered(), offered, start.next()), site.now());
        }
        kept.write(site);
        known.write(site, terms, kept);
        if (before == null) {

            return new Learning(period, false, 1, 0, null);
        }
        Learning was = before.days.learning();
        boolean smoothed = was.smoothed() && history == null;
        if (smoothed) {
            var smoother = new Smoother(site);
            smoother.keep(start.next(), smoother.before(before.days.next()));
        }

        return new Learning(period, smoothed, was.ahead() + 1, was.model(), null);
    }
}
