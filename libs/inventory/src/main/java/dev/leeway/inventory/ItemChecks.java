package dev.leeway.inventory;

import static dev.leeway.core.Decimals.plain;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.internal.OrderDays;
import org.jspecify.annotations.Nullable;

/** Refuses terms of one item that contradict each other. */
final class ItemChecks {
    private ItemChecks() {}

    static void supplier(@Nullable Supplier supplier, Period period, Schedule schedule) {
        if (supplier == null) {
            return;
        }
        if (supplier.hasCalendar() && period != Period.DAY) {
            throw new BadInputException("period is " + period.label() + ", and the deliveries and closed dates of "
                    + supplier.name() + " name single days. Leave them out, or count in days.");
        }
        if (!schedule.orderDays().isEmpty()
                && schedule.orderDays().stream().noneMatch(day -> OrderDays.hasOwnOrder(supplier, day))) {
            throw new BadInputException(
                    supplier.name()
                            + " is ordered from on none of the item's orderDays. Leave orderDays out, or add the last order day of one of its deliveries.");
        }
    }

    static void markdown(@Nullable Markdown markdown, int shelfLife, Costs costs) {
        if (markdown == null) {
            return;
        }
        if (shelfLife == Item.NO_EXPIRY || markdown.lastDays() > shelfLife) {
            throw new BadInputException("the markdown is for the last " + markdown.lastDays() + " of a shelf life "
                    + (shelfLife == Item.NO_EXPIRY ? "that never ends" : "of " + shelfLife)
                    + ". Give a shelfLife of at least that, or drop the markdown.");
        }
        double back = -markdown.leftOverCost(costs);
        if (back > 0 && back >= costs.unit() - 1e-12) {
            throw new BadInputException("a unit that is left over would bring back "
                    + plain(Math.rint(back * 1e6) / 1e6) + " on average and costs " + plain(costs.unit())
                    + " to buy, so it would pay to order without end for the markdown alone."
                    + " Lower the markdown's share or price.");
        }
    }

    static void display(double minimum, int shelfLife, OrderTerms terms, double step) {
        if (shelfLife != Item.NO_EXPIRY && minimum > (double) shelfLife * terms.largest() * step + 1e-9) {
            throw new BadInputException("displayMinimum is " + plain(minimum)
                    + ", and the largest orders cannot keep so many on the shelf. Lower it, or raise maxOrder.");
        }
    }
}
