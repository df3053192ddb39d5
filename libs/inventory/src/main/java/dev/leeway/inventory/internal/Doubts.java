package dev.leeway.inventory.internal;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.forecast.Forecast;
import java.util.ArrayList;
import java.util.List;

/**
 * Says why an input looks like a mistake. None is refused for that: what looks wrong may be explained by a report that
 * comes later.
 */
public final class Doubts {
    /** A delivery may exceed what was due by this share, and a unit, unasked. */
    private static final double SURPLUS = 0.2;

    /** A quantity is far from another at so many times it, and {@link #FEW} more. */
    private static final double FAR = 3;

    private static final double FEW = 10;

    private Doubts() {}

    /** {@code day} holds the fact already. */
    static List<String> of(ItemFact fact, ItemDay day, int order, double usualSales) {
        Period period = day.terms().period();
        String when = Words.period(day.date(), period);
        String during = (period == Period.DAY ? " on " : " in ") + when;
        Morning morning = Morning.open(day, order);
        double total = day.total(fact.kind());
        String earlier = total > fact.total() ? " with what was reported before" : "";
        List<String> doubts = new ArrayList<>();
        switch (fact.kind()) {
            case COUNT -> {
                double booked = day.onTheBooks().totalOnHand();
                if (isFarAbove(fact.total(), booked + usualSales)) {
                    doubts.add("The count is " + Words.units(fact.total()) + ", and the books hold "
                            + Words.number(booked)
                            + (period == Period.DAY ? " for the morning of " : " for the start of ") + when + ".");
                }
                day.replacing(fact.id(), null)
                        .latest(ItemFact.Kind.COUNT)
                        .ifPresent(other -> doubts.add(other.by() + " also counted " + Words.units(other.total())
                                + " for " + when + ". The count that was reported last holds."));
            }
            case DELIVERY -> {
                if (total > (1 + SURPLUS) * morning.due() + 1) {
                    doubts.add("That makes " + Words.units(total) + " delivered" + during + earlier + ", and "
                            + Words.number(morning.due()) + " were due.");
                }
            }
            case WASTE -> {
                if (morning.unrecorded() > 0) {
                    doubts.add("That makes " + Words.units(total) + " thrown away" + during + earlier
                            + ", and the books hold only " + Words.number(total - morning.unrecorded())
                            + ". If it is right, count the stock.");
                }
            }
        }
        return doubts;
    }

    static List<String> ofOverride(int quantity, Item item, Decision proposal) {
        OrderTerms terms = item.terms();
        List<String> doubts = new ArrayList<>();
        if (quantity == 0) {
            return doubts;
        }
        if (quantity > terms.maxOrder()) {
            doubts.add(quantity + " is more than the largest order, " + terms.maxOrder() + ".");
        }
        if (quantity < terms.minOrder()) {
            doubts.add(quantity + " is less than the smallest order, " + terms.minOrder() + ".");
        }
        if (quantity % terms.packSize() != 0) {
            doubts.add(quantity + " is no whole number of packs of " + terms.packSize() + ". The nearest order is "
                    + terms.nearest(quantity) + ".");
        }
        if (!item.schedule().takesOrdersOn(proposal.date())) {
            doubts.add(Words.day(proposal.date()) + " is not an order day.");
        }
        if (isFarAbove(quantity, Math.max(terms.smallest(), Math.max(proposal.quantity(), proposal.forecastMean())))) {
            doubts.add(quantity + " is far above the " + proposal.quantity() + " proposed.");
        }
        return doubts;
    }

    public static List<String> ofTerms(Item item) {
        Costs costs = item.costs();
        return item.service() == null && item.unmet() == Unmet.LOST && costs.shortage() <= costs.unit()
                ? List.of("Losing a sale costs " + Words.number(costs.shortage()) + " and buying a unit "
                        + Words.number(costs.unit())
                        + ", so it never pays to order. Give the selling price as the cost of a lost sale.")
                : List.of();
    }

    /** @param sold all of one period, so far */
    public static List<String> ofSales(SalesDay sold, Period period, double usualSales) {
        String sum = "That makes " + Words.units(sold.quantity()) + (period == Period.DAY ? " sold on " : " sold in ")
                + Words.period(sold.date(), period);
        if (sold.quantity() < 0) {
            return List.of(sum + ", so more came back than was sold. Such a " + period.label()
                    + " counts as one without sales.");
        }
        return usualSales > 0 && isFarAbove(sold.quantity(), usualSales)
                ? List.of(
                        sum + ", where about " + Math.round(usualSales) + " are expected in a " + period.label() + ".")
                : List.of();
    }

    /** What a quantity is judged against: the busiest day of the forecast's first week. */
    public static double usualSales(Forecast forecast) {
        return forecast.means().stream().limit(7).reduce(0.0, Math::max);
    }

    private static boolean isFarAbove(double quantity, double usual) {
        return quantity > FAR * usual + FEW;
    }
}
