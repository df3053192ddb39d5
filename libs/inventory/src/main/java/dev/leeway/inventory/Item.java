package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.inventory.forecast.internal.Holidays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item at one location, as its file describes it.
 *
 * @param shelfLife the periods in which a unit can be sold, counting the one in which it arrives, or {@link #NO_EXPIRY}
 * @param leadTime the periods from an order to its delivery; 0 means at once
 * @param discount the weight of each period against the one before
 * @param parLevel the level of the method {@code par}; without one the best is sought
 * @param demand one law a period; empty when demand is forecast from sales
 * @param endless whether the periods of {@code demand} repeat for ever
 * @param country whose public holidays the forecast knows, such as DE or DE-BW
 * @param like the item or location whose history it borrows until its own says more
 */
public record Item(
        String name,
        int shelfLife,
        int leadTime,
        Issuing issuing,
        Unmet unmet,
        Costs costs,
        @Nullable Service service,
        OrderTerms terms,
        Schedule schedule,
        double discount,
        @Nullable Integer parLevel,
        Stock stock,
        List<Demand> demand,
        boolean endless,
        @Default("DAY") Period period,
        @Nullable String country,
        @Nullable String like) {

    public static final int NO_EXPIRY = 0;
    public static final int LONGEST_SHELF_LIFE = 3650;
    public static final int LONGEST_LEAD_TIME = 365;
    public static final int MOST_PERIODS = 1100;

    public Item {
        demand = List.copyOf(demand);
        Require.within("shelfLife", shelfLife, 0, LONGEST_SHELF_LIFE);
        Require.within("leadTime", leadTime, 0, LONGEST_LEAD_TIME);
        Require.within("the number of periods", demand.size(), 0, MOST_PERIODS);
        Require.within("parLevel", parLevel == null ? 0 : parLevel, 0, 100_000_000);
        if (!(discount > 0 && discount <= 1)) {
            throw new BadInputException(
                    "discount is " + discount + ". Give a factor above 0 and up to 1, such as 0.99.");
        }
        if (stock.onHand().size() > Math.max(1, shelfLife)) {
            throw new BadInputException("stock has " + stock.onHand().size() + " ages, but shelfLife is " + shelfLife
                    + ". Leave out what has expired.");
        }
        if (stock.onOrder().size() > Math.max(1, leadTime)) {
            throw new BadInputException("onOrder has " + stock.onOrder().size() + " deliveries, but leadTime is "
                    + leadTime + ". Give one for each period of the lead time, the soonest first.");
        }
        if (period != Period.DAY
                && (schedule.followsTheWeek() || !schedule.closedDates().isEmpty())) {
            throw new BadInputException("period is " + period.label()
                    + ", and orderDays and closedDays name single days. Leave them out, or count in days.");
        }
        if (country != null) {
            country = Holidays.of(country).code();
        }
        if (stock.backlog() > 0 && unmet == Unmet.LOST) {
            throw new BadInputException(
                    "There is a backlog, but unmet demand is lost. Set 'unmet: backlog', or drop it.");
        }
    }

    /** An item that is counted in days, without a country or another item to borrow from. */
    public Item(
            String name,
            int shelfLife,
            int leadTime,
            Issuing issuing,
            Unmet unmet,
            Costs costs,
            @Nullable Service service,
            OrderTerms terms,
            Schedule schedule,
            double discount,
            @Nullable Integer parLevel,
            Stock stock,
            List<Demand> demand,
            boolean endless) {
        this(
                name,
                shelfLife,
                leadTime,
                issuing,
                unmet,
                costs,
                service,
                terms,
                schedule,
                discount,
                parLevel,
                stock,
                demand,
                endless,
                Period.DAY,
                null,
                null);
    }

    public static Builder named(String name) {
        return new Builder().name(name);
    }

    public boolean expires() {
        return shelfLife != NO_EXPIRY;
    }

    /** The terms alone, for where the stock is kept and the demand is forecast from day to day. */
    public Item emptied() {
        return toBuilder().stock(Stock.EMPTY).demand(List.of()).endless(false).build();
    }

    public Builder toBuilder() {
        return named(name)
                .shelfLife(shelfLife)
                .leadTime(leadTime)
                .issuing(issuing)
                .unmet(unmet)
                .costs(costs)
                .service(service)
                .terms(terms)
                .schedule(schedule)
                .discount(discount)
                .parLevel(parLevel)
                .stock(stock)
                .demand(demand)
                .endless(endless)
                .period(period)
                .country(country)
                .like(like);
    }

    /** Starts from the defaults of the item file. */
    public static final class Builder {
        private String name = "";
        private int shelfLife = NO_EXPIRY;
        private int leadTime;
        private Issuing issuing = Issuing.FIFO;
        private Unmet unmet = Unmet.LOST;
        private Costs costs = Costs.NONE;
        private @Nullable Service service;
        private OrderTerms terms = OrderTerms.ANY;
        private Schedule schedule = Schedule.EVERY_DAY;
        private double discount = 1;
        private @Nullable Integer parLevel;
        private Stock stock = Stock.EMPTY;
        private List<Demand> demand = List.of();
        private boolean endless;
        private Period period = Period.DAY;
        private @Nullable String country;
        private @Nullable String like;

        private Builder() {}

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder shelfLife(int value) {
            shelfLife = value;
            return this;
        }

        public Builder leadTime(int value) {
            leadTime = value;
            return this;
        }

        public Builder issuing(Issuing value) {
            issuing = value;
            return this;
        }

        public Builder unmet(Unmet value) {
            unmet = value;
            return this;
        }

        public Builder costs(Costs value) {
            costs = value;
            return this;
        }

        public Builder service(@Nullable Service value) {
            service = value;
            return this;
        }

        public Builder terms(OrderTerms value) {
            terms = value;
            return this;
        }

        public Builder schedule(Schedule value) {
            schedule = value;
            return this;
        }

        public Builder discount(double value) {
            discount = value;
            return this;
        }

        public Builder parLevel(@Nullable Integer value) {
            parLevel = value;
            return this;
        }

        public Builder stock(Stock value) {
            stock = value;
            return this;
        }

        public Builder demand(List<Demand> value) {
            demand = value;
            return this;
        }

        public Builder endless(boolean value) {
            endless = value;
            return this;
        }

        public Builder period(Period value) {
            period = value;
            return this;
        }

        public Builder country(@Nullable String value) {
            country = value;
            return this;
        }

        public Builder like(@Nullable String value) {
            like = value;
            return this;
        }

        public Item build() {
            return new Item(
                    name, shelfLife, leadTime, issuing, unmet, costs, service, terms, schedule, discount, parLevel,
                    stock, demand, endless, period, country, like);
        }
    }
}
