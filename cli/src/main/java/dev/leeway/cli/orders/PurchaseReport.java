package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.Words;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows advice as purchase orders, or as the totals of each product over all locations. */
final class PurchaseReport {
    private final List<List<OrderLine>> orders;
    private final List<List<OrderLine>> products;

    /** Of all locations, by item file and supplier. */
    private final Map<List<Object>, Double> loads;

    PurchaseReport(List<OrderLine> lines) {
        orders = grouped(lines, OrderLine::location);
        products = grouped(lines, OrderLine::product);
        loads = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> List.of(line.shop(), line.supplier()), Collectors.summingDouble(OrderLine::load)));
    }

    /** Items without a supplier come last. */
    private static List<List<OrderLine>> grouped(List<OrderLine> lines, Function<OrderLine, String> part) {
        return List.copyOf(lines.stream()
                .sorted(Comparator.comparingInt(OrderLine::shop)
                        .thenComparing(line -> line.supplier().isEmpty())
                        .thenComparing(OrderLine::supplier)
                        .thenComparing(part)
                        .thenComparingInt(OrderLine::leadTime))
                .collect(Collectors.groupingBy(
                        line -> List.of(
                                line.shop(),
                                line.supplier(),
                                part.apply(line),
                                line.item().period(),
                                line.leadTime()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    void printOrders(Output output) {
        for (List<OrderLine> order : orders) {
            if (output.wantsJson()) {
                output.json(orderJson(order));
                continue;
            }
            output.text(heading(order));
            var table = new TextTable("Item", "Code", "Packs", "Quantity", "Unit", "Value", "Reason");
            ordered(order)
                    .forEach(line -> table.row(
                            line.product() + (line.advice().needsReview() ? " (review)" : ""),
                            Objects.requireNonNullElse(line.item().supplierCode(), ""),
                            inPacks(line) ? packs(line) + " × " + packSize(line) : "",
                            line.amount(),
                            unit(line),
                            TextTable.money(line.value()),
                            line.advice().reason()));
            output.text(ordered(order).isEmpty() ? "" : table + "\n");
        }
    }

    private String heading(List<OrderLine> order) {
        OrderLine first = order.getFirst();
        Supplier supplier = first.item().supplier();
        String whose = (supplier == null ? "No supplier" : supplier.name())
                + (first.location().isEmpty() ? "" : " to " + first.location());
        LocalDate today = Objects.requireNonNullElse(first.date(), ItemOptions.ANY_MONDAY);
        if (ordered(order).isEmpty()) {
            return whose + ": "
                    + (order.stream().anyMatch(line -> OrderDays.isOrderDay(line.item(), today))
                            ? "nothing to order."
                            : "not an order day.");
        }
        List<String> facts = new ArrayList<>();
        boolean hasMinimum = supplier != null && supplier.minimumValue() > 0;
        facts.add("value " + TextTable.money(sum(order, OrderLine::value))
                + (supplier != null && hasMinimum
                        ? " (minimum " + TextTable.money(supplier.minimumValue()) + ")"
                        : ""));
        if (supplier != null && supplier.fee() > 0) {
            facts.add("fee " + TextTable.money(supplier.fee()));
        }
        if (supplier != null && supplier.capacity() != null) {
            facts.add("load " + Words.number(sum(order, OrderLine::load))
                    + (supplier.shared() ? ", and with all locations " + Words.number(totalLoad(first)) : "") + " of "
                    + Words.number(supplier.capacity()));
        }
        if (supplier != null && supplier.cutOff() != null) {
            facts.add("order by " + supplier.cutOff());
        }
        LocalDate delivery = first.deliveryDate();
        return whose
                + (delivery == null
                        ? ""
                        : ", for " + Words.period(delivery, first.item().period())) + ": " + String.join("; ", facts);
    }

    private double totalLoad(OrderLine line) {
        return loads.getOrDefault(List.of(line.shop(), line.supplier()), 0.0);
    }

    private Map<String, @Nullable Object> orderJson(List<OrderLine> order) {
        OrderLine first = order.getFirst();
        Supplier supplier = first.item().supplier();
        Map<String, @Nullable Object> json = json(order, first.location());
        json.put("fee", supplier == null || ordered(order).isEmpty() ? 0 : supplier.fee());
        json.put("minimumValue", supplier == null ? 0 : supplier.minimumValue());
        json.put("capacity", supplier == null ? null : supplier.capacity());
        json.put("shared", supplier != null && supplier.shared());
        json.put(
                "totalLoad",
                supplier != null && supplier.shared() ? OrderLine.figure(totalLoad(first)) : json.get("load"));
        json.put(
                "cutOff",
                supplier == null || supplier.cutOff() == null
                        ? null
                        : supplier.cutOff().toString());
        return json;
    }

    /** What a purchase order and a product's total have in common. */
    private static Map<String, @Nullable Object> json(List<OrderLine> lines, String location) {
        OrderLine first = lines.getFirst();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("supplier", first.supplier().isEmpty() ? null : first.supplier());
        json.put("location", location.isEmpty() ? null : location);
        json.put("date", first.date());
        json.put("deliveryDate", first.deliveryDate());
        json.put("lines", ordered(lines).stream().map(PurchaseReport::json).toList());
        json.put("value", OrderLine.figure(sum(lines, OrderLine::value)));
        json.put("load", OrderLine.figure(sum(lines, OrderLine::load)));
        json.put("expectedCost", sum(lines, line -> line.advice().expectedCost()));
        json.put(
                "costMargin",
                Math.sqrt(sum(lines, line -> Math.pow(line.advice().costMargin(), 2))));
        json.put("needsReview", lines.stream().anyMatch(line -> line.advice().needsReview()));
        return json;
    }

    private static Map<String, @Nullable Object> json(OrderLine line) {
        Item item = line.item();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("item", item.name());
        json.put("location", line.location().isEmpty() ? null : line.location());
        json.put("product", line.product());
        json.put("supplierCode", item.supplierCode());
        json.put("quantity", line.amount());
        json.put("orderNow", line.amount());
        json.put("unit", item.unit());
        json.put("packs", packs(line));
        json.put("packSize", packSize(line));
        json.put("value", OrderLine.figure(line.value()));
        json.put("needsReview", line.advice().needsReview());
        json.put("reason", line.advice().reason());
        return json;
    }

    void printProducts(Output output) {
        var table = new TextTable("Supplier", "Product", "Delivery", "Quantity", "Unit", "Value", "By location");
        for (List<OrderLine> product : products) {
            OrderLine first = product.getFirst();
            if (output.wantsJson()) {
                Map<String, @Nullable Object> json = json(product, "");
                json.put("product", first.product());
                json.put("quantity", total(product));
                json.put("orderNow", total(product));
                json.put("unit", first.item().unit());
                output.json(json);
            } else if (!ordered(product).isEmpty()) {
                table.row(productRow(product, TextTable::money).toArray());
            }
        }
        if (!output.wantsJson()) {
            output.text(products.stream().allMatch(each -> ordered(each).isEmpty()) ? "Nothing to order." : table);
        }
    }

    private static List<Object> productRow(List<OrderLine> product, Function<Double, Object> money) {
        OrderLine first = product.getFirst();
        return List.of(
                first.supplier(),
                first.product()
                        + (product.stream().anyMatch(line -> line.advice().needsReview()) ? " (review)" : ""),
                Objects.requireNonNullElse(first.deliveryDate(), ""),
                total(product),
                unit(first),
                money.apply(sum(product, OrderLine::value)),
                ordered(product).stream()
                        .filter(line -> !line.location().isEmpty())
                        .map(line -> line.location() + " " + line.amount())
                        .collect(Collectors.joining(", ")));
    }

    void writeProducts(Path path) {
        TableWriter.write(
                path,
                List.of("supplier", "product", "deliveryDate", "quantity", "unit", "value", "byLocation"),
                products.stream()
                        .filter(product -> !ordered(product).isEmpty())
                        .map(product -> productRow(product, BacktestReport::cents))
                        .toList());
    }

    void writeOrders(Path path) {
        TableWriter.write(
                path,
                List.of(
                        "supplier",
                        "location",
                        "date",
                        "deliveryDate",
                        "supplierCode",
                        "product",
                        "packs",
                        "packSize",
                        "quantity",
                        "unit",
                        "value",
                        "needsReview"),
                orders.stream()
                        .flatMap(order -> ordered(order).stream())
                        .map(line -> List.<Object>of(
                                line.supplier(),
                                line.location(),
                                Objects.requireNonNullElse(line.date(), ""),
                                Objects.requireNonNullElse(line.deliveryDate(), ""),
                                Objects.requireNonNullElse(line.item().supplierCode(), ""),
                                line.product(),
                                inPacks(line) ? packs(line) : "",
                                inPacks(line) ? packSize(line) : "",
                                line.amount(),
                                unit(line),
                                BacktestReport.cents(line.value()),
                                line.advice().needsReview()))
                        .toList());
    }

    private static List<OrderLine> ordered(List<OrderLine> lines) {
        return lines.stream().filter(line -> line.advice().orderNow() > 0).toList();
    }

    private static Number total(List<OrderLine> lines) {
        return OrderLine.figure(sum(lines, line -> line.amount().doubleValue()));
    }

    private static boolean inPacks(OrderLine line) {
        return line.item().terms().packSize() > 1;
    }

    private static Number packSize(OrderLine line) {
        return OrderLine.amount(line.item(), line.item().terms().packSize());
    }

    private static int packs(OrderLine line) {
        return line.advice().orderNow() / line.item().terms().packSize();
    }

    private static String unit(OrderLine line) {
        return Objects.requireNonNullElse(line.item().unit(), "");
    }

    private static double sum(List<OrderLine> lines, ToDoubleFunction<OrderLine> part) {
        return lines.stream().mapToDouble(part).sum();
    }
}
