package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.OrderDays;
import java.time.LocalDate;

/** All that one item's forecast follows from, but for what it shares with others. */
public record Series(Item terms, Sales sales, Ahead ahead) {
    /** The location is what stands before the first slash of the name. */
    String location() {
        return name().substring(0, Math.max(0, name().indexOf('/')));
    }

    String product() {
        return name().substring(name().indexOf('/') + 1);
    }

    public String name() {
        return terms.name();
    }

    Period period() {
        return terms.period();
    }

    /** The first day that has not been learnt. */
    public LocalDate next() {
        return period().plus(sales.first(), sales.size());
    }

    public Series with(Sales other) {
        return new Series(terms, other, ahead);
    }

    /** How many periods, from today on, bear much on today's order. */
    int reach() {
        int life = terms.expires() ? terms.shelfLife() : Integer.MAX_VALUE;
        Supplier supplier = terms.supplier();
        boolean daily = terms.schedule().orderDays().isEmpty()
                && (supplier == null || !(supplier.hasCalendar() || supplier.fee() > 0 || supplier.minimumValue() > 0));
        return Math.min(Forecaster.DAYS_AHEAD, OrderDays.longestLeadTime(terms) + Math.min(life, daily ? 3 : 8));
    }
}
