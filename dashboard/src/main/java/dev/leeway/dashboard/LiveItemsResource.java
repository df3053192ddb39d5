package dev.leeway.dashboard;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.AheadView;
import dev.leeway.events.views.ItemView;
import dev.leeway.inventory.SalesDay;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/items")
@Tag(name = "Orders")
public class LiveItemsResource {
    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;
    private final Services services;
    private final LiveItems live;

    LiveItemsResource(Intake intake, Uploads uploads, Scheduler scheduler, Services services, LiveItems live) {
        this.live = live;
        this.services = services;
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    /**
     * Give an {@code amount} of units or a {@code quantity} of steps to override the order, and neither to accept it. With {@code expectedQuantity} it is refused if the order is
     * another by now. {@code by} signs it where the credential names nobody.
     */
    public record OrderReview(
            LocalDate date,
            @Nullable Integer quantity,
            @Nullable Integer expectedQuantity,
            @Nullable String reason,
            @Nullable String by,
            @Nullable Double amount) {}

    /** {@code history} has the last weeks of the sales that the item was registered with. */
    public record OpenSales(List<SalesDay> days, List<SalesDay> history) {}

    public record DayClosing(LocalDate date) {}

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Register or change items: every item of the sales file, or else those of the item file")
    public RestResponse<Registration> register(ItemRegistration form) throws InterruptedException {
        return uploads.inTurn(content -> {
            List<String> warnings = new ArrayList<>();
            List<ItemInputs.Registered> items =
                    form.items(site -> scheduler.site(Names.LIVE, site, ItemView.class), live::all, warnings);
            return Registration.of(items, intake.apply(Lag.DEMAND, items, content), warnings);
        });
    }

    @GET
    @Path("{item}/sales")
    @Operation(summary = "Show what has been sold so far on the days that are not closed")
    public OpenSales sales(@BeanParam ItemName name) {
        return services.get(Lag.DEMAND, "/internal/open-sales?site=" + Services.encode(name.site()))
                .map(sales -> Json.read(sales, OpenSales.class))
                .orElseThrow(
                        () -> Problem.thrown(404, "There is no live item '" + name.item + "'. Check the spelling."));
    }

    @GET
    @Path("{item}/ahead")
    @Operation(
            summary =
                    "Show a live item's calendar, regressors, own forecasts and adjustments, by default from its open day")
    public AheadView ahead(@BeanParam ItemName name, @QueryParam("from") @Nullable String from) {
        LocalDate first = Dates.day(
                "from",
                from,
                scheduler.site(Names.LIVE, name.site(), ItemView.class).today());
        return services.get(Lag.DEMAND, "/internal/ahead?site=" + Services.encode(name.site()) + "&from=" + first)
                .map(json -> Json.read(json, AheadView.class))
                .orElseThrow(
                        () -> Problem.thrown(404, "There is no live item '" + name.item + "'. Check the spelling."));
    }

    @DELETE
    @Path("{item}")
    @Operation(summary = "Retire an item. Its orders stay on record")
    public RestResponse<Intake.Receipt> retire(@BeanParam ItemName name) {
        scheduler.site(Names.LIVE, name.site(), ItemView.class);
        return intake.apply(
                Lag.DEMAND, List.of(new ItemInputs.Retired(Names.LIVE, name.locationOrNull(), name.item)), "");
    }

    @POST
    @Path("{item}/review")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Accept or override today's order")
    public RestResponse<Intake.Receipt> review(@BeanParam ItemName name, OrderReview body) {
        var review = new Review(
                intake.reviewer(Forms.body(body).by()),
                Instant.now(),
                body.quantity() != null || body.amount() != null,
                Objects.requireNonNullElse(body.reason(), ""));
        return intake.apply(
                Lag.SCHEDULER,
                List.of(new ItemReports.Reviewed(
                        Names.LIVE,
                        name.locationOrNull(),
                        name.item,
                        body.date(),
                        review,
                        body.quantity(),
                        body.expectedQuantity(),
                        body.amount())),
                body);
    }

    @POST
    @Path("{item}/close")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Close a day ahead of its cut-off, and decide the next order now")
    public RestResponse<Intake.Receipt> close(@BeanParam ItemName name, DayClosing body) {
        return intake.apply(
                Lag.DEMAND,
                List.of(new ItemInputs.SalesEnded(
                        Names.LIVE,
                        name.locationOrNull(),
                        name.item,
                        Forms.body(body).date())),
                body);
    }
}
