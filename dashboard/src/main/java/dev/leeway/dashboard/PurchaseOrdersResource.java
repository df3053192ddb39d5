package dev.leeway.dashboard;

import dev.leeway.events.views.ProductTotal;
import dev.leeway.events.views.PurchaseOrderView;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/timelines/{timeline}")
@Tag(name = "Purchase orders")
public class PurchaseOrdersResource {
    private static final int ORDERS_AT_ONCE = 100;
    private static final int MOST_PRODUCTS = 200_000;
    private static final List<String> COLUMNS = List.of(
            "supplier",
            "location",
            "date",
            "deliveryDate",
            "supplierCode",
            "item",
            "packs",
            "packSize",
            "amount",
            "unit",
            "unitCost",
            "value",
            "status",
            "order");

    private final Scheduler scheduler;
    private final PurchaseOrders orders;

    PurchaseOrdersResource(Scheduler scheduler, PurchaseOrders orders) {
        this.scheduler = scheduler;
        this.orders = orders;
    }

    /** Which purchase orders a list or an export holds. */
    public static class WantedPurchases {
        @PathParam("timeline")
        String timeline = "";

        @QueryParam("supplier")
        @DefaultValue("")
        String supplier = "";

        @QueryParam("location")
        @DefaultValue("")
        String location = "";

        @QueryParam("search")
        @DefaultValue("")
        String search = "";

        String query(Dates dates) {
            return "?supplier=" + Services.encode(supplier) + "&location=" + Services.encode(location) + "&search="
                    + Services.encode(search) + "&open=" + !dates.isGiven() + "&" + dates.query();
        }

        String inFileName(Dates dates) {
            return plain(supplier) + plain(location) + "-" + timeline + dates.inFileName();
        }
    }

    @GET
    @Path("purchase-orders")
    @Operation(
            summary =
                    "List the purchase orders of some days, or without dates those of the open days, soonest cut-off first")
    public Page<PurchaseOrderView> list(
            @BeanParam WantedPurchases wanted, @BeanParam Dates dates, @BeanParam Paging paging) {
        return scheduler.page(
                wanted.timeline, "purchase-orders" + wanted.query(dates), paging, PurchaseOrderView.class);
    }

    @GET
    @Path("purchase-orders/{id}")
    @Operation(summary = "Show a purchase order with its lines")
    public PurchaseOrderView one(@PathParam("timeline") String timeline, @PathParam("id") String id) {
        return orders.require(timeline, id);
    }

    @GET
    @Path("purchase-orders/{id}/sheet.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export one purchase order for its supplier")
    public Response sheet(
            @PathParam("timeline") String timeline, @PathParam("id") String id, @PathParam("format") String format)
            throws InterruptedException {
        PurchaseOrderView order = orders.require(timeline, id);
        return Exports.of(
                "order" + plain(order.supplier()) + plain(Objects.toString(order.location(), "")) + "-" + order.date(),
                format,
                COLUMNS,
                rows(order));
    }

    @GET
    @Path("purchase-orders.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(
            summary = "Export the lines of the purchase orders that the list has for the same parameters, by supplier")
    public Response export(
            @BeanParam WantedPurchases wanted, @BeanParam Dates dates, @PathParam("format") String format)
            throws InterruptedException {
        String query = "purchase-orders" + wanted.query(dates) + "&lines=true";
        var written = new AtomicLong();
        return Exports.of(
                "purchase-orders" + wanted.inFileName(dates),
                format,
                COLUMNS,
                IntStream.iterate(0, offset -> offset + ORDERS_AT_ONCE)
                        .mapToObj(offset -> scheduler
                                .page(
                                        wanted.timeline,
                                        query,
                                        Paging.of(offset, ORDERS_AT_ONCE),
                                        PurchaseOrderView.class)
                                .items())
                        .takeWhile(page -> !page.isEmpty())
                        .flatMap(List::stream)
                        .flatMap(order -> {
                            Exports.requireFew(written.addAndGet(order.lineCount()));
                            return rows(order);
                        }));
    }

    @GET
    @Path("product-totals")
    @Operation(summary = "Add up those purchase orders by supplier, product and delivery date, as a kitchen needs them")
    public Page<ProductTotal> totals(
            @BeanParam WantedPurchases wanted, @BeanParam Dates dates, @BeanParam Paging paging) {
        return scheduler.page(wanted.timeline, "product-totals" + wanted.query(dates), paging, ProductTotal.class);
    }

    @GET
    @Path("product-totals.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Export the totals by product, with a column for each location")
    public Response exportTotals(
            @BeanParam WantedPurchases wanted, @BeanParam Dates dates, @PathParam("format") String format)
            throws InterruptedException {
        Page<ProductTotal> page = totals(wanted, dates, Paging.large(0, MOST_PRODUCTS));
        Exports.requireFew(Objects.requireNonNull(page.total()));
        List<String> locations = page.items().stream()
                .flatMap(total -> total.locations().stream())
                .map(ProductTotal.AtLocation::location)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        return Exports.of(
                "product-totals" + wanted.inFileName(dates),
                format,
                Stream.concat(Stream.of("supplier", "deliveryDate", "product", "amount", "unit"), locations.stream())
                        .toList(),
                page.items().stream().map(total -> row(total, locations)));
    }

    private static List<Object> row(ProductTotal total, List<String> locations) {
        List<Object> cells = new ArrayList<>(List.of(
                total.supplier(),
                total.deliveryDate(),
                total.product(),
                total.amount(),
                Objects.toString(total.unit(), "")));
        Map<String, Double> amounts = new HashMap<>();
        total.locations().forEach(each -> amounts.put(Objects.toString(each.location(), ""), each.amount()));
        locations.forEach(location -> cells.add(amounts.getOrDefault(location, 0.0)));
        return cells;
    }

    private static Stream<List<Object>> rows(PurchaseOrderView order) {
        return order.lines().stream()
                .filter(line -> line.amount() > 0)
                .map(line -> List.of(
                        order.supplier(),
                        Objects.toString(order.location(), ""),
                        order.date(),
                        order.deliveryDate(),
                        Objects.toString(line.supplierCode(), ""),
                        line.item(),
                        line.packs(),
                        line.packSize(),
                        line.amount(),
                        Objects.toString(line.unit(), ""),
                        line.unitCost(),
                        line.value(),
                        order.status(),
                        order.id().toString()));
    }

    /** A name as part of a file's, which goes into a header. */
    private static String plain(String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        return letters.matches("-?") ? "" : "-" + letters;
    }
}
