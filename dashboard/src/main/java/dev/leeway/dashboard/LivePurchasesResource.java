package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Default;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.LineChange;
import dev.leeway.events.views.PurchaseOrderView;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live")
@Tag(name = "Purchase orders")
public class LivePurchasesResource {
    private final Intake intake;
    private final Scheduler scheduler;
    private final PurchaseOrders orders;

    LivePurchasesResource(Intake intake, Scheduler scheduler, PurchaseOrders orders) {
        this.intake = intake;
        this.scheduler = scheduler;
        this.orders = orders;
    }

    /** {@code amount} is in units. Null gives the line back to Leeway. */
    public record NewAmount(
            String item,
            @Nullable Double amount,
            @Default("") String reason) {}

    /** {@code version} is the order's as it was shown. */
    public record Acceptance(long version) {}

    /** The lines that are left out came as ordered. Without a {@code date} it came when it was due, or today if that is earlier. */
    public record Arrival(
            @Nullable LocalDate date, @Default("[]") List<ArrivedLine> lines) {}

    /** Without an {@code amount} it came as ordered. */
    public record ArrivedLine(
            String item,
            @Nullable Double amount,
            boolean restFollows,
            @Nullable Integer lifeLeft) {}

    @GET
    @Path("deliveries")
    @Operation(summary = "List the committed purchase orders that are due today or overdue, and those received today")
    public Page<PurchaseOrderView> deliveries(@BeanParam Paging paging) {
        return scheduler.page(Names.LIVE, "deliveries?", paging, PurchaseOrderView.class);
    }

    @POST
    @Path("purchase-orders/{id}/lines")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change a line of a purchase order or undo that, and see what it costs")
    public RestResponse<LineChange> change(@PathParam("id") String id, NewAmount body) {
        PurchaseOrderView before = orders.require(Names.LIVE, id);
        Map<String, JsonNode> answers = new HashMap<>();
        RestResponse<Intake.Receipt> sent = intake.applyToOrder(
                List.of(new Purchases.LineChanged(
                        Names.LIVE, before.site(), before.id(), Forms.body(body).item(), body.amount(), body.reason())),
                body,
                before.lines().size(),
                answers);
        Intake.Receipt receipt = sent.getEntity();
        JsonNode answer = answers.get(before.site());
        if (answer == null) {
            return RestResponse.status(
                    sent.getStatusInfo(), new LineChange(receipt.applied(), receipt.warnings(), 0, List.of(), before));
        }
        LineChange change = Json.read(answer, LineChange.class);
        PurchaseOrderView tried = change.order();
        return RestResponse.status(
                sent.getStatusInfo(),
                new LineChange(
                        receipt.applied(),
                        receipt.warnings(),
                        change.costChange(),
                        change.moved(),
                        tried == null ? orders.require(Names.LIVE, id) : explained(tried, before)));
    }

    /** A trial writes no rows, so what only the items know is taken from the order as it stands. */
    private static PurchaseOrderView explained(PurchaseOrderView tried, PurchaseOrderView present) {
        Map<String, PurchaseOrderView.OrderedItem> known =
                present.lines().stream().collect(Collectors.toMap(PurchaseOrderView.OrderedItem::site, line -> line));
        List<PurchaseOrderView.OrderedItem> lines = tried.lines().stream()
                .map(line -> {
                    PurchaseOrderView.OrderedItem was = known.getOrDefault(line.site(), line);
                    boolean same = !line.edited() && !was.edited() && line.amount() == was.amount();
                    return line.with(
                            same ? was.reason() : line.reason(),
                            !line.edited() && was.needsReview(),
                            was.doubts(),
                            was.receipt(),
                            was.retired());
                })
                .toList();
        return tried.with(
                lines, lines.stream().anyMatch(PurchaseOrderView.OrderedItem::needsReview), present.received());
    }

    @POST
    @Path("purchase-orders/{id}/accept")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Accept a purchase order as it was shown, which commits it")
    public RestResponse<Intake.Receipt> accept(@PathParam("id") String id, Acceptance body) {
        PurchaseOrderView order = orders.require(Names.LIVE, id);
        return intake.applyToOrder(
                List.of(new Purchases.Accepted(
                        Names.LIVE, order.site(), order.id(), Forms.body(body).version())),
                body,
                order.lines().size(),
                new HashMap<>());
    }

    @POST
    @Path("purchase-orders/{id}/reopen")
    @Operation(summary = "Make an accepted purchase order a draft again, before its cut-off")
    public RestResponse<Intake.Receipt> reopen(@PathParam("id") String id) {
        PurchaseOrderView order = orders.require(Names.LIVE, id);
        return intake.applyToOrder(
                List.of(new Purchases.Reopened(Names.LIVE, order.site(), order.id())),
                "",
                order.lines().size(),
                new HashMap<>());
    }

    @POST
    @Path("purchase-orders/{id}/receive")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Report the delivery of a purchase order. Sent again, it replaces the earlier report")
    public RestResponse<Intake.Receipt> receive(@PathParam("id") String id, Arrival body) {
        PurchaseOrderView order = orders.require(Names.LIVE, id);
        if (order.status() != Status.COMMITTED) {
            throw new BadInputException("The order is still a draft. Accept it, and then receive its delivery.");
        }
        LocalDate date = Forms.body(body).date();
        if (date != null && date.isBefore(order.date())) {
            throw new BadInputException(
                    "date", date + " is before the order was placed", "Give " + order.date() + " or a later day");
        }
        Map<String, ArrivedLine> given = bySite(order, body.lines());
        List<Purchases.LineReceived> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (PurchaseOrderView.OrderedItem line : order.lines()) {
            ArrivedLine came = given.getOrDefault(line.site(), new ArrivedLine(line.item(), null, false, null));
            double amount = Objects.requireNonNullElse(came.amount(), line.amount());
            if (amount == 0 && line.amount() == 0 && line.receipt() == null) {
                continue;
            }
            if (line.retired()) {
                warnings.add(line.item() + " is retired, so its delivery is not booked.");
            } else {
                boolean located = !line.site().equals(Names.item("", Names.path(line.site())));
                lines.add(new Purchases.LineReceived(
                        Names.LIVE,
                        located ? order.location() : null,
                        located ? line.item() : Names.path(line.site()),
                        order.id(),
                        order.deliveryDate(),
                        date,
                        amount,
                        came.restFollows(),
                        came.lifeLeft()));
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(
                    "Nothing of a live item is on this order. List in 'lines' what came all the same.");
        }
        RestResponse<Intake.Receipt> sent = intake.applyToOrder(lines, body, lines.size(), new HashMap<>());
        warnings.addAll(sent.getEntity().warnings());
        return RestResponse.status(
                sent.getStatusInfo(),
                new Intake.Receipt(lines.size(), sent.getEntity().applied(), warnings));
    }

    private static Map<String, ArrivedLine> bySite(PurchaseOrderView order, List<ArrivedLine> lines) {
        Map<String, String> sites = new HashMap<>();
        order.lines().forEach(line -> sites.put(line.item(), line.site()));
        order.lines().forEach(line -> sites.put(line.site(), line.site()));
        Map<String, ArrivedLine> given = new HashMap<>();
        for (ArrivedLine line : lines) {
            if (line == null) {
                throw new BadInputException("lines", "one is null", "Give an object with an 'item'");
            }
            String site = sites.get(line.item());
            if (site == null) {
                throw new BadInputException(
                        "lines",
                        "'" + line.item() + "' is not on this order",
                        Closest.remedy(
                                line.item(),
                                order.lines().stream()
                                        .map(PurchaseOrderView.OrderedItem::item)
                                        .toList()));
            }
            if (given.put(site, line) != null) {
                throw new BadInputException("lines", line.item() + " comes twice", "Give each item once");
            }
        }
        return given;
    }
}
