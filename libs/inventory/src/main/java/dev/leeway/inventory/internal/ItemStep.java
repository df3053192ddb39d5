package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.purchasing.Share;
import dev.leeway.inventory.internal.supply.Allotment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one function that runs an item, in a backtest, a replay and live: a state and an input give a state and outputs.
 *
 * <ol>
 *   <li>The input changes the facts, the terms, the plans or the day. Closed days that it touches are booked again.
 *   <li>A plan is asked for if the facts now need another.
 *   <li>A live item's order is proposed afresh. Any other's is worked out once, at its deadline.
 * </ol>
 *
 * An input that is refused throws, and leaves the state as it was.
 */
public final class ItemStep {
    public record Result(ItemState state, List<ItemOutput> outputs) {}

    private final List<ItemOutput> outputs = new ArrayList<>();
    private final ClosedDay.Archive archive;
    private final boolean live;
    private boolean retired;
    private Method method;
    private ItemDay day;
    private Forecast forecast;
    private Plans plans;
    private DayOrder order;
    private List<ItemFact> held;
    private Ledger totals;
    private ItemState.Yesterday yesterday;
    private @Nullable String failure;
    private Scoring scoring;
    private @Nullable Order announced;

    private ItemStep(ItemState state, ClosedDay.Archive archive) {
        this.archive = archive;
        live = state.live();
        retired = state.retired();
        method = state.method();
        day = state.day();
        forecast = state.forecast();
        plans = state.plans();
        order = state.order();
        held = state.held();
        totals = state.totals();
        yesterday = state.yesterday();
        failure = state.failure();
        scoring = state.scoring();
        announced = state.orderInForce().orElse(null);
    }

    /** Opens the forecast's first day, with the item's own stock. */
    public static Result start(ItemInput.Terms terms, boolean live) {
        var day = ItemDay.first(terms.forecast().from(), terms.item(), terms.unreportedArrives());
        var state = new ItemState(
                live,
                false,
                terms.method(),
                day,
                terms.forecast(),
                Plans.NONE,
                DayOrder.NONE,
                List.of(),
                Ledger.EMPTY,
                ItemState.Yesterday.NONE,
                null);
        return new ItemStep(state, ClosedDay.Archive.NONE).follow();
    }

    /** For a state that was made some other way, as by an upgrade: asks and proposes what it calls for. */
    public static Result resume(ItemState state) {
        return new ItemStep(state, ClosedDay.Archive.NONE).follow();
    }

    public static Result take(ItemState state, ItemInput input, ClosedDay.Archive archive) {
        var step = new ItemStep(state, archive);
        switch (input) {
            case ItemInput.Terms terms -> step.change(terms);
            case ItemInput.Reported(ItemFact fact) -> step.report(fact);
            case ItemInput.Reviewed(OrderReview review, Integer seen) -> step.review(review, seen);
            case ItemInput.Withdrawn(UUID fact) -> step.withdraw(fact);
            case ItemInput.SalesRestated restated -> step.restate(restated);
            case ItemInput.PlanMade(long request, Plan plan) ->
                step.plans = step.plans.answered(request, plan, state.today());
            case ItemInput.PlanRefused _ -> step.plans = step.plans.refused();
            case ItemInput.Allotted(Allotment allotment) ->
                step.day = allotment.date().equals(state.today()) ? step.day.with(allotment) : step.day;
            case ItemInput.Purchased(Share share) -> step.purchase(share);
            case ItemInput.Deadline _ -> step.commit();
            case ItemInput.DayClosed(ClosedPeriod period) -> step.close(period);
            case ItemInput.Retired _ -> step.retired = true;
        }
        return step.follow();
    }

    private Result follow() {
        if (!retired) {
            Proposer proposer = proposer();
            proposer.wanted().ifPresent(this::ask);
            if (live) {
                propose(proposer);
            }
        }
        announce();
        return new Result(
                new ItemState(
                        live, retired, method, day, forecast, plans, order, held, totals, yesterday, failure, scoring),
                List.copyOf(outputs));
    }

    private Proposer proposer() {
        return new Proposer(method, day, forecast, plans);
    }

    private void ask(PlanRequest request) {
        var asked = Plans.Asked.of(request.stock(), request.forecast());
        if (!asked.equals(plans.asked())) {
            plans = plans.asking(asked);
            outputs.add(new ItemOutput.PlanWanted(plans.requests(), request));
        }
    }

    private void propose(Proposer proposer) {
        try {
            order = order.proposing(proposer.propose());
            failure = null;
        } catch (BadInputException e) {
            if (!live) {
                throw e;
            }
            // The books must go on, or the fact that is at fault could not be put right.
            failure = String.valueOf(e.getMessage());
            order = order.proposing(proposer.nothing(failure));
        }
    }

    private void announce() {
        Order now = order.inForce(retired).orElse(null);
        if (now != null && !now.equals(announced)) {
            outputs.add(new ItemOutput.OrderChanged(now, forecast.day(0)));
        }
        announced = now;
    }

    private void change(ItemInput.Terms terms) {
        boolean samePlan = terms.item().emptied().equals(day.terms())
                && terms.method() == method
                && terms.forecast().equals(forecast);
        if (terms.forecast().from().equals(day.date())
                && terms.item().period() == day.terms().period()) {
            ItemDay before = day;
            day = day.under(terms.item(), terms.unreportedArrives());
            double factor = before.terms().step() / day.terms().step();
            order = factor == 1 ? order : order.scaled(factor);
            // A fee comes only with a committed purchase order, which new terms do not undo.
            Allotment was = before.allotment();
            day = was != null && was.fee() > 0 ? day.with(Share.scaled(was, factor)) : day;
        } else {
            retired = true;
            announce();
            day = ItemDay.first(terms.forecast().from(), terms.item(), terms.unreportedArrives());
            order = DayOrder.NONE;
            held = List.of();
            scoring = scoring.brokenOff();
            yesterday = ItemState.Yesterday.NONE;
        }
        retired = false;
        method = terms.method();
        forecast = terms.forecast();
        plans = samePlan ? plans.kept() : plans.dropped();
    }

    private void report(ItemFact fact) {
        requireRunning();
        kept().requireOnTheBooks(fact.date());
        ClosedDay past = kept().closed(fact.date()).orElse(null);
        int ages = Math.max(1, (past == null ? day : past.day()).terms().shelfLife());
        if (fact.units().size() > ages) {
            throw new BadInputException(
                    "onHand",
                    "it has " + fact.units().size() + " ages, more than the shelf life",
                    "Leave out what has expired");
        }
        Integer life = fact.lifeLeft();
        if (life != null && !day.terms().expires()) {
            throw new BadInputException(
                    "lifeLeft", day.terms().name() + " does not expire", "Leave it out, or give the item a shelf life");
        }
        if (life != null && life > ages) {
            doubt(List.of("A life of " + Words.periods(life, day.terms().period())
                    + " is more than the shelf life, so it counts as " + ages + "."));
        }
        replace(fact.id(), fact);
        double usual = Doubts.usualSales(forecast);
        if (past != null) {
            doubt(Doubts.of(fact, past.day().replacing(fact.id(), fact), past.order(), usual));
            return;
        }
        int ordered = announced == null ? 0 : announced.quantity();
        if (day.offsetOf(fact.date()) == 0) {
            doubt(Doubts.of(fact, day, ordered, usual));
        } else if (day.offsetOf(fact.date()) == 1) {
            // Judged as if nothing sold today, which leaves the most that there can be.
            Stock most =
                    DayBooks.of(day, ordered, SalesDay.of(day.date(), 0), true).closing();
            doubt(Doubts.of(fact, day.next(most, heldForNext()), ordered, usual));
        }
    }

    private void withdraw(UUID fact) {
        requireRunning();
        if (order.hasReview(fact)) {
            order = order.withoutReview(fact);
        } else {
            replace(kept().require(fact).id(), null);
        }
    }

    private KeptFacts kept() {
        return new KeptFacts(day, held, archive);
    }

    private void replace(UUID id, @Nullable ItemFact fact) {
        LocalDate first = Stream.concat(kept().find(id).stream(), Stream.ofNullable(fact))
                .map(ItemFact::date)
                .min(Comparator.naturalOrder())
                .orElse(day.date());
        day = day.replacing(id, fact);
        held = Stream.concat(
                        held.stream().filter(each -> !each.id().equals(id)),
                        Stream.ofNullable(fact).filter(each -> day.offsetOf(each.date()) > 0))
                .sorted(ItemFact.BUSINESS_ORDER)
                .toList();
        bookAgain(first, old -> old.with(old.day().replacing(id, fact), old.sales(), old.ledger()));
    }

    private void restate(ItemInput.SalesRestated restated) {
        Map<LocalDate, SalesDay> sales = new TreeMap<>();
        restated.days().forEach(each -> sales.put(each.date(), each));
        bookAgain(
                sales.keySet().stream().findFirst().orElse(day.date()),
                old -> old.with(old.day(), sales.getOrDefault(old.day().date(), old.sales()), old.ledger()));
        Forecast relearnt = restated.forecast();
        if (relearnt != null && relearnt.from().equals(day.date())) {
            forecast = relearnt;
            List<LocalDate> drifts = restated.drifts();
            plans = drifts == null ? plans : plans.driftedOn(drifts);
        }
    }

    private void bookAgain(LocalDate first, UnaryOperator<ClosedDay> change) {
        var again = new Rebooking(archive, first, day, totals, scoring.error(), change);
        day = again.today;
        totals = again.totals;
        scoring = scoring.with(again.error);
        outputs.addAll(again.booked);
        again.booked.stream()
                .filter(booked -> booked.day().day().after(1).equals(day.date()))
                .forEach(booked -> yesterday = ItemState.Yesterday.of(booked));
    }

    private void review(OrderReview review, @Nullable Integer seen) {
        requireRunning();
        Order shown = announced;
        if (shown == null || day.offsetOf(review.date()) != 0) {
            Period period = day.terms().period();
            throw new BadInputException(
                    "date",
                    Words.date(review.date()) + " is not " + (period == Period.DAY ? "" : "in ") + "the open "
                            + period.label(),
                    "Review the order of " + Words.date(day.date()));
        }
        if (seen != null && seen != shown.quantity()) {
            throw new BadInputException("The order for " + day.terms().name() + " has changed from "
                    + Words.amount(day.terms(), seen) + " to " + Words.amount(day.terms(), shown.quantity())
                    + " since it was shown. Look at it again, and then review it.");
        }
        order = order.withoutReview(review.id()).reviewed(review);
        Integer quantity = review.quantity();
        if (quantity != null) {
            Decision proposal = Objects.requireNonNull(order.proposal());
            doubt(Doubts.ofOverride(quantity, day.terms(), day.date(), proposal.quantity(), proposal.forecastMean()));
        }
    }

    private void purchase(Share given) {
        LocalDate date = given.date();
        if (date.equals(day.date())) {
            Share share = given.inSteps(day.terms().step());
            Allotment was = day.allotment();
            day = day.with(PlainTerms.isBound(day.terms()) || share.proposed().fee() > 0 ? share.proposed() : null);
            if (share.isSettled()
                    && (was == null || was.quantity() != share.proposed().quantity())) {
                propose(proposer());
            }
            order = order.following(share, day.terms());
            return;
        }
        ClosedDay past = date.isBefore(day.date()) && given.isSettled()
                ? archive.on(date).orElse(null)
                : null;
        if (past != null) {
            Share share = given.inSteps(past.day().terms().step());
            if (share.quantity() != past.order()) {
                outputs.add(new ItemOutput.OrderAmended(date, share.quantity(), share.review()));
            }
            bookAgain(
                    date,
                    old -> old.day().date().equals(date)
                            ? new ClosedDay(
                                    old.day().with(share.proposed()),
                                    share.quantity(),
                                    old.sales(),
                                    old.ledger(),
                                    old.expected())
                            : old);
        }
    }

    private void commit() {
        requireRunning();
        if (order.proposal() == null) {
            propose(proposer());
        }
        order = order.atDeadline();
        announce();
    }

    private void close(ClosedPeriod period) {
        SalesDay sales = period.sales();
        if (!sales.date().equals(day.date())) {
            throw new BadInputException(
                    day.terms().name(),
                    "the sales of " + sales.date() + " came where those of " + day.date() + " were due",
                    "Send every day once, in order");
        }
        commit();
        int ordered = order.commitments().getLast().quantity();
        DayBooks books = DayBooks.of(day, ordered, sales, live);
        scoring = scoring.ordering(day.terms(), forecast);
        var closed = new ClosedDay(day, ordered, sales, books.ledger(), scoring.expectedOn(day.date()));
        scoring = scoring.closing(closed);
        var booked = new ItemOutput.DayBooked(closed, books);
        outputs.add(booked);
        totals = totals.plus(books.ledger());
        yesterday = ItemState.Yesterday.of(booked);
        plans = plans.nextDay(proposer().followsTodaysPlan(), period.drifted());
        day = day.next(books.closing(), heldForNext());
        held = held.stream().filter(fact -> day.offsetOf(fact.date()) > 0).toList();
        forecast = period.forecast();
        order = DayOrder.NONE;
    }

    private List<ItemFact> heldForNext() {
        return held.stream().filter(fact -> day.offsetOf(fact.date()) == 1).toList();
    }

    private void requireRunning() {
        if (retired) {
            throw new BadInputException(day.terms().name(), "it is retired", "Register it again");
        }
    }

    private void doubt(List<String> doubts) {
        doubts.forEach(text -> outputs.add(new ItemOutput.Doubt(text)));
    }
}
