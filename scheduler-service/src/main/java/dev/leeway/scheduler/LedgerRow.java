package dev.leeway.scheduler;

import dev.leeway.inventory.desk.Ledger;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import jakarta.persistence.MappedSuperclass;
import java.util.stream.Stream;

/** A row with a ledger in its columns, for the database to add up. */
@MappedSuperclass
abstract class LedgerRow extends Row {
    /** SQL for the sums of the columns, in the order that {@link #ledger(Object[], int)} reads. */
    static final String SUMS = """
            cast(sum(days) as bigint) days, cast(sum(orders) as bigint) orders, sum(demand) demand, sum(served) served,
            sum(ordered) ordered, sum(wasted) wasted, sum(order_cost) order_cost, sum(unit_cost) unit_cost,
            sum(holding_cost) holding_cost, sum(waste_cost) waste_cost, sum(shortage_cost) shortage_cost,
            sum(demand_cost) demand_cost
            """;

    long days;
    long orders;
    double demand;
    double served;
    double ordered;
    double wasted;
    double orderCost;
    double unitCost;
    double holdingCost;
    double wasteCost;
    double shortageCost;
    double demandCost;

    LedgerRow() {}

    LedgerRow(Site site, String id, Ledger ledger) {
        super(site, id);
        days = ledger.days();
        orders = ledger.orders();
        demand = ledger.demand();
        served = ledger.served();
        ordered = ledger.ordered();
        wasted = ledger.wasted();
        orderCost = ledger.orderCost();
        unitCost = ledger.unitCost();
        holdingCost = ledger.holdingCost();
        wasteCost = ledger.wasteCost();
        shortageCost = ledger.shortageCost();
        demandCost = ledger.demandCost();
    }

    Ledger ledger() {
        return new Ledger(
                days,
                orders,
                demand,
                served,
                ordered,
                wasted,
                orderCost,
                unitCost,
                holdingCost,
                wasteCost,
                shortageCost,
                demandCost);
    }

    /** Reads {@link #SUMS} from a query's row. Sums over no rows are 0. */
    static Ledger ledger(Object[] columns, int first) {
        double[] sums = Stream.of(columns)
                .skip(first)
                .mapToDouble(sum -> sum instanceof Number number ? number.doubleValue() : 0)
                .toArray();
        return new Ledger(
                (long) sums[0],
                (long) sums[1],
                sums[2],
                sums[3],
                sums[4],
                sums[5],
                sums[6],
                sums[7],
                sums[8],
                sums[9],
                sums[10],
                sums[11]);
    }
}
