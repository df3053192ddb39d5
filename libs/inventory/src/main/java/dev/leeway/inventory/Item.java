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
 * @param deliverTo the location on its supplier's orders; empty if there are none
 * @param load how much of its supplier's capacity a unit takes
 * @param unit what it is measured in, such as kg
 * @param step the smallest amount that is ordered. Whole numbers count steps: orders, packs, limits, levels and the
 *     places of an empirical law. Sales, stock, forecasts and costs are in units.
 * @param displayMinimum the units that each open day is to start with
 * @param lifoShare under {@code fifo}, the part of the customers who take the freshest all the same
 * @param dishes those whose sales are demand for it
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
        @Nullable String like,
        @Nullable Supplier supplier,
        @Default("") String deliverTo,
        @Nullable String supplierCode,
        @Default("1") double load,
        @Nullable String unit,
        @Default("1") double step,
        @Default("0") double displayMinimum,
        @Nullable Markdown markdown,
        @Default("0") double lifoShare,
        @Default("[]") List<Dish> dishes) {
    public static final int NO_EXPIRY = 0;
    public static final int LONGEST_SHELF_LIFE = 3650;
    public static final int LONGEST_LEAD_TIME = 365;
    public static final int MOST_PERIODS = 1100;

    public Item {
        demand = List.copyOf(demand);
        dishes = List.copyOf(dishes);
        Require.within("load", load, 0, 1e6);
        Require.within("step", step, 0.001, 1e6);
        Require.within("displayMinimum", displayMinimum, 0, 1e7);
        Require.within("the share that takes the freshest", lifoShare, 0, issuing == Issuing.FIFO ? 1 : 0);
        ItemChecks.supplier(supplier, period, schedule);
        ItemChecks.markdown(markdown, shelfLife, costs);
        ItemChecks.display(displayMinimum, shelfLife, terms, step);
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
        boolean weekly = supplier != null && !supplier.deliveries().isEmpty();
        if (stock.onOrder().size() > (weekly ? 7 : Math.max(1, leadTime))) {
            throw new BadInputException("onOrder has " + stock.onOrder().size() + " deliveries, but "
                    + (weekly ? "its supplier delivers within a week" : "leadTime is " + leadTime)
                    + ". Give one for each period of the lead time, the soonest first.");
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
                null,
                null,
                "",
                null,
                1,
                null,
                1,
                0,
                null,
                0,
                List.of());
    }

    public static Builder named(String name) {
        return new Builder().name(name);
    }

    public boolean expires() {
        return shelfLife != NO_EXPIRY;
    }

    /** So many steps, in units. */
    public double amount(long steps) {
        return step == 1 ? steps : Math.rint(steps * step * 1e6) / 1e6;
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
                .like(like)
                .supplier(supplier)
                .deliverTo(deliverTo)
                .supplierCode(supplierCode)
                .load(load)
                .unit(unit)
                .step(step)
                .displayMinimum(displayMinimum)
                .markdown(markdown)
                .lifoShare(lifoShare)
                .dishes(dishes);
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
        private @Nullable Supplier supplier;
        private String deliverTo = "";
        private @Nullable String supplierCode;
        private double load = 1;
        private @Nullable String unit;
        private double step = 1;
        private double displayMinimum;
        private @Nullable Markdown markdown;
        private double lifoShare;
        private List<Dish> dishes = List.of();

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

        public Builder supplier(@Nullable Supplier value) {
            supplier = value;
            return this;
        }

        public Builder deliverTo(String value) {
            deliverTo = value;
            return this;
        }

        public Builder supplierCode(@Nullable String value) {
            supplierCode = value;
            return this;
        }

        public Builder load(double value) {
            load = value;
            return this;
        }

        public Builder unit(@Nullable String value) {
            unit = value;
            return this;
        }

        public Builder step(double value) {
            step = value;
            return this;
        }

        public Builder displayMinimum(double value) {
            displayMinimum = value;
            return this;
        }

        public Builder markdown(@Nullable Markdown value) {
            markdown = value;
            return this;
        }

        public Builder lifoShare(double value) {
            lifoShare = value;
            return this;
        }

        public Builder dishes(List<Dish> value) {
            dishes = value;
            return this;
        }

        public Item build() {
            return new Item(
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
                    period,
                    country,
                    like,
                    supplier,
                    deliverTo,
                    supplierCode,
                    load,
                    unit,
                    step,
                    displayMinimum,
                    markdown,
                    lifoShare,
                    dishes);
        }
    }
}
