package dev.leeway.cli.orders;

import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.planning.orders.ItemResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes a season's decisions, a row each, beside what then sold. */
final class OrdersFile {
    private static final List<String> HEADER = List.of(
            "date",
            "item",
            "quantity",
            "method",
            "onHand",
            "onOrder",
            "backlog",
            "forecastMean",
            "forecastSd",
            "reason",
            "location",
            "product",
            "deliveryDate",
            "actualSales",
            "forecastLow",
            "forecastHigh",
            "needsReview",
            "supplier",
            "unit");

    private OrdersFile() {}

    static void write(Path path, List<ItemResult> results, Function<String, Listed> items) {
        Iterable<List<Object>> rows = () -> results.stream()
                .flatMap(result -> result.decisions().stream().map(each -> row(each, items.apply(result.item()))))
                .iterator();
        TableWriter.write(path, HEADER, rows);
    }

    private static List<Object> row(Decision order, Listed item) {
        Item terms = item.item();
        Period period = terms.period();
        LocalDate delivery = OrderDays.deliveryDate(terms, order.date());
        int sold = period.index(item.sales().getFirst().date(), delivery);
        Decision.Band band = order.band();
        return List.of(
                order.date(),
                order.item(),
                OrderLine.amount(terms, order.quantity()),
                order.method().label(),
                Shelves.tidy(order.stock().totalOnHand()),
                Shelves.tidy(order.stock().totalOnOrder()),
                order.stock().backlog(),
                order.forecastMean(),
                order.forecastSd(),
                order.reason(),
                item.location(),
                item.product(),
                delivery,
                sold < item.sales().size() ? item.sales().get(sold).quantity() : "",
                band == null ? "" : OrderLine.amount(terms, band.low()),
                band == null ? "" : OrderLine.amount(terms, band.high()),
                order.needsReview(),
                terms.supplier() == null ? "" : terms.supplier().name(),
                Objects.requireNonNullElse(terms.unit(), ""));
    }
}
