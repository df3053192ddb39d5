package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.forecast.Forecast;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
        Item item = day.terms();
        Period period = item.period();
        String when = Words.period(day.date(), period);
        String during = (period == Period.DAY ? " on " : " in ") + when;
        Morning morning = Morning.open(day, order);
        double total = fact.kind() == ItemFact.Kind.DELIVERY
                ? Objects.requireNonNullElse(day.received(), 0.0)
                : day.total(fact.kind());
        String earlier = total > fact.total() ? " with what was reported before" : "";
        List<String> doubts = new ArrayList<>();
        switch (fact.kind()) {
            case COUNT -> {
                double booked = day.onTheBooks().totalOnHand();
                if (isFarAbove(fact.total(), booked + usualSales)) {
                    doubts.add("The count is " + Words.units(item, fact.total()) + ", and the books hold "
                            + Words.measured(item, booked)
                            + (period == Period.DAY ? " for the morning of " : " for the start of ") + when + ".");
                }
                day.replacing(fact.id(), null)
                        .latest(ItemFact.Kind.COUNT)
                        .ifPresent(other -> doubts.add(other.by() + " also counted " + Words.units(item, other.total())
                                + " for " + when + ". The count that was reported last holds."));
            }
            case DELIVERY -> {
                if (!fact.offSchedule() && total > (1 + SURPLUS) * morning.due() + Math.min(1, item.step())) {
                    doubts.add("That makes " + Words.units(item, total) + " delivered" + during + earlier + ", and "
                            + Words.measured(item, morning.due()) + " were due.");
                }
            }
            case WASTE -> {
                if (morning.unrecorded() > 0) {
                    doubts.add("That makes " + Words.units(item, total) + " thrown away" + during + earlier
                            + ", and the books hold only " + Words.measured(item, total - morning.unrecorded())
                            + ". If it is right, count the stock.");
                }
            }
        }
        return doubts;
    }

    /** @param demand of the period in which the order arrives, in units */
    public static List<String> ofOverride(int quantity, Item item, LocalDate date, int proposed, double demand) {
        OrderTerms terms = item.terms();
        List<String> doubts = new ArrayList<>();
        if (quantity == 0) {
            return doubts;
        }
        String amount = Words.amount(item, quantity);
        if (quantity > terms.maxOrder()) {
            doubts.add(amount + " is more than the largest order, " + Words.amount(item, terms.maxOrder()) + ".");
        }
        if (quantity < terms.minOrder()) {
            doubts.add(amount + " is less than the smallest order, " + Words.amount(item, terms.minOrder()) + ".");
        }
        if (quantity % terms.packSize() != 0) {
            doubts.add(amount + " is no whole number of packs of " + Words.amount(item, terms.packSize())
                    + ". The nearest order is " + Words.amount(item, terms.nearest(quantity)) + ".");
        }
        if (!OrderDays.isOrderDay(item, date)) {
            doubts.add(Words.day(date) + " is not an order day.");
        }
        if (isFarAbove(quantity, Math.max(terms.smallest(), Math.max(proposed, demand / item.step())))) {
            doubts.add(amount + " is far above the " + Words.amount(item, proposed) + " proposed.");
        }
        return doubts;
    }

    /** An amount that a person typed, as whole steps. Any other is refused, since rounding would order what nobody asked for. */
    public static int steps(double amount, Item item) {
        double steps = amount / item.step();
        if (!(steps >= 0 && steps <= OrderTerms.NO_LIMIT)) {
            throw new BadInputException(
                    "amount",
                    Words.measured(item, amount) + " cannot be ordered",
                    "Give 0 to " + Words.amount(item, OrderTerms.NO_LIMIT));
        }
        if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
            throw new BadInputException(
                    "amount",
                    Decimals.plain(amount) + " is no multiple of " + Words.amount(item, 1),
                    "Give " + Words.amount(item, (long) steps) + " or " + Words.amount(item, (long) steps + 1));
        }
        return (int) Math.rint(steps);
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
    public static List<String> ofSales(SalesDay sold, Item item, double usualSales) {
        Period period = item.period();
        String sum = "That makes " + Words.units(item, sold.quantity())
                + (period == Period.DAY ? " sold on " : " sold in ") + Words.period(sold.date(), period);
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
