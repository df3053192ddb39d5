package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Status;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.ProductTotal;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Selection;
import dev.leeway.messaging.store.Texts;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists purchase orders for the dashboard, with what their items know of each line. */
@Path("/internal/rows/{timeline}")
public class PurchasesResource {
    /** Of the items that are running. A replay's finished ones stay on their last day. */
    private static final String FIRST_OPEN_DAY =
            "(select min(o.date) from StandingRow s join OrderRow o on o.id = s.latestOrder where s.timeline = ? and not s.retired)";

    private static final String OF_ITS_ITEMS =
            "from PurchaseLineRow l join StandingRow s on s.id = l.standing where l.purchaseOrder = p.id";
    private static final String RECEIPTS =
            "from PurchaseLineRow l join FactRow f on f.id = l.receipt where l.purchaseOrder = p.id and not f.withdrawn";

    private final Database database;

    PurchasesResource(Database database) {
        this.database = database;
    }

    /** Which orders are wanted. Empty values ask for all. */
    public static class Wanted extends RowQuery {
        /** Those of the open days, in place of those of some dates. */
        @QueryParam("open")
        boolean open;

        @QueryParam("supplier")
        @DefaultValue("")
        String supplier = "";

        @QueryParam("location")
        @DefaultValue("")
        String location = "";

        Selection orders(Database database, String tables) {
            Selection orders = select(database, tables, "p")
                    .where("p.status <> ?", Status.CANCELLED)
                    .whereGiven("p.supplier = ?", supplier)
                    .whereGiven("p.location = ?", location)
                    .whereGiven("locate(?, p.search) > 0", Texts.folded(search));
            return open
                    ? orders.where("p.date >= coalesce(" + FIRST_OPEN_DAY + ", local date)", timeline)
                            .where(
                                    "exists (select 1 " + OF_ITS_ITEMS
                                            + " and (s.latestOrder = l.itemOrder or (not s.retired and s.bookedUntil < p.date)))")
                    : orders.where("p.date between ? and ?", from, to);
        }
    }

    @GET
    @Path("purchase-orders")
    public String list(@BeanParam Wanted wanted, @QueryParam("lines") boolean withLines) {
        Selection orders = wanted.orders(database, "PurchaseRow p");
        if (withLines) {
            orders.where("p.lineCount > 0");
        }
        String order = withLines
                ? "p.supplier, p.date, p.location, p.deliveryDate, p.id"
                : "p.date, p.cutOff, p.supplier, p.location, p.deliveryDate, p.id";
        Selection.Page<PurchaseRow> page = orders.page(
                "p",
                wanted.open && !withLines ? "p.cutOff, " + order : order,
                wanted.offset,
                wanted.limit,
                PurchaseRow.class);
        return Json.text(new Selection.Page<>(page.total(), views(page.items(), withLines)));
    }

    @GET
    @Path("purchase-order")
    public String one(@PathParam("timeline") String timeline, @QueryParam("id") String id) {
        List<PurchaseRow> found = new Selection(database, "PurchaseRow p")
                .where("p.id = ? and p.status <> ?", Texts.storable(PurchaseRow.id(timeline, id)), Status.CANCELLED)
                .all("p", "", PurchaseRow.class);
        return Json.text(views(found, true).stream().findFirst().orElseThrow(NotFoundException::new));
    }

    /** Today is the day on an order's own clock, or its items' open day if they have closed that one early. */
    @GET
    @Path("deliveries")
    public String deliveries(@BeanParam RowQuery query) {
        Instant now = Instant.now();
        LocalDate utc = LocalDate.ofInstant(now, ZoneOffset.UTC);
        List<PurchaseRow> due = query
                .select(database, "PurchaseRow p", "p")
                .where("p.status = ? and p.lineCount > 0", Status.COMMITTED)
                .where("p.deliveryDate >= ?", utc.minusDays(ClosedDay.DAYS_KEPT))
                .all(
                        "p, (select max(s.bookedUntil) " + OF_ITS_ITEMS
                                + " and not s.retired), (select max(f.reportedAt) " + RECEIPTS + ")",
                        "order by p.deliveryDate, p.supplier, p.location, p.id",
                        Object[].class)
                .stream()
                .filter(row -> isListed((PurchaseRow) row[0], (LocalDate) row[1], (Instant) row[2], now))
                .map(row -> (PurchaseRow) row[0])
                .toList();
        return Json.text(new Selection.Page<>(
                due.size(),
                views(due.stream().skip(query.offset).limit(query.limit).toList(), false)));
    }

    private static boolean isListed(
            PurchaseRow order, @Nullable LocalDate bookedUntil, @Nullable Instant received, Instant now) {
        ZoneId zone = ZoneId.of(order.timeZone);
        LocalDate today = LocalDate.ofInstant(now, zone);
        if (received != null) {
            return !LocalDate.ofInstant(received, zone).isBefore(today);
        }
        return bookedUntil != null
                && (!order.deliveryDate.isAfter(today) || !order.deliveryDate.isAfter(bookedUntil.plusDays(1)));
    }

    @GET
    @Path("product-totals")
    public String totals(@BeanParam Wanted wanted) {
        Map<List<Object>, List<Object[]>> products = wanted
                .orders(database, "PurchaseRow p join PurchaseLineRow line on line.purchaseOrder = p.id")
                .where("line.amount > 0")
                .all(
                        "p.supplier, line.product, coalesce(line.unit, ''), p.deliveryDate, p.location, sum(line.amount)",
                        "group by p.supplier, line.product, line.unit, p.deliveryDate, p.location order by p.supplier, p.deliveryDate, line.product, p.location",
                        Object[].class)
                .stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row[0], row[1], row[2], row[3]), LinkedHashMap::new, Collectors.toList()));
        return Json.text(new Selection.Page<>(
                products.size(),
                products.values().stream()
                        .skip(wanted.offset)
                        .limit(wanted.limit)
                        .map(PurchasesResource::total)
                        .toList()));
    }

    private static ProductTotal total(List<Object[]> rows) {
        Object[] first = rows.getFirst();
        List<ProductTotal.AtLocation> locations = rows.stream()
                .map(row -> new ProductTotal.AtLocation(given(row[4]), Shelves.tidy((Double) row[5])))
                .toList();
        return new ProductTotal(
                (String) first[0],
                (String) first[1],
                given(first[2]),
                (LocalDate) first[3],
                Shelves.tidy(locations.stream()
                        .mapToDouble(ProductTotal.AtLocation::amount)
                        .sum()),
                locations);
    }

    private static @Nullable String given(Object text) {
        return text.equals("") ? null : (String) text;
    }

    private List<PurchaseOrderView> views(List<PurchaseRow> rows, boolean withLines) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> ids = rows.stream().map(Row::id).toList();
        Set<String> doubted = having(ids, "OrderRow o on o.id = l.itemOrder", "o.needsReview");
        Set<String> received = having(ids, "FactRow f on f.id = l.receipt", "not f.withdrawn");
        Map<String, List<PurchaseOrderView.OrderedItem>> lines = withLines ? lines(ids) : Map.of();
        return rows.stream()
                .map(row -> row.view()
                        .with(
                                lines.getOrDefault(row.id(), List.of()),
                                doubted.contains(row.id()),
                                received.contains(row.id())))
                .toList();
    }

    private Set<String> having(List<String> orders, String joined, String condition) {
        return Set.copyOf(new Selection(database, "PurchaseLineRow l join " + joined)
                .where("l.purchaseOrder in ? and " + condition, orders)
                .all("distinct l.purchaseOrder", "", String.class));
    }

    private Map<String, List<PurchaseOrderView.OrderedItem>> lines(List<String> orders) {
        return new Selection(database, """
        PurchaseLineRow l left join OrderRow o on o.id = l.itemOrder left join StandingRow s on s.id = l.standing
        left join FactRow f on f.id = l.receipt and not f.withdrawn""")
                        .where("l.purchaseOrder in ?", orders)
                        .all(
                                "l.purchaseOrder, l.line, o.reason, o.proposed * o.step, o.needsReview, o.doubts, f.report, s.retired",
                                "order by l.number",
                                Object[].class)
                        .stream()
                        .collect(Collectors.groupingBy(
                                row -> (String) row[0],
                                Collectors.mapping(PurchasesResource::line, Collectors.toList())));
    }

    private static PurchaseOrderView.OrderedItem line(Object[] row) {
        var own = Json.read((String) row[1], PurchaseOrderView.OrderedItem.class);
        // The item's reason is of no use while it has yet to hear of this amount.
        boolean explained = !own.edited()
                && row[3] instanceof Number proposed
                && Shelves.tidy(proposed.doubleValue()) == own.amount();
        ItemReports.Delivery receipt = row[6] == null ? null : Json.read((String) row[6], ItemReports.Delivery.class);
        return own.with(
                explained ? (String) row[2] : own.reason(),
                Objects.equals(row[4], true),
                Objects.toString(row[5], "").lines().toList(),
                receipt,
                Objects.equals(row[7], true));
    }
}
