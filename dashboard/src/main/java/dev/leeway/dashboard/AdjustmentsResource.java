package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.events.views.AdjustmentView;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.internal.Factors;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.values.Numbers;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.internal.DishAdjustments;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/adjustments")
@Tag(name = "Orders")
public class AdjustmentsResource {
    private static final int MOST_NAMED = 5;
    private static final LocalDate EVER = LocalDate.of(1, 1, 1);

    private final Intake intake;
    private final LiveItems live;
    private final Services services;

    AdjustmentsResource(Intake intake, LiveItems live, Services services) {
        this.intake = intake;
        this.live = live;
        this.services = services;
    }

    /**
     * @param factor such as 1.3 or +30%
     * @param extra units that are sure to sell, for each item and day
     */
    public record NewAdjustment(
            LiveItems.Which items,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable String factor,
            @Default("0") double extra,
            boolean closed,
            @Default("") String note) {}

    /** @param site withdraws it from this item alone */
    public record AdjustmentWithdrawal(
            @Default("") String site, @Default("") String reason) {}

    /**
     * One adjustment, for however many items it was made.
     *
     * @param names of the first few
     */
    public record AdjustmentLine(
            UUID id, Adjustment adjustment, int items, List<String> names, String by, Instant time) {}

    @GET
    @Operation(summary = "List the adjustments that last until a day or later, by default today")
    public Page<AdjustmentLine> list(
            @QueryParam("from") @Nullable String from,
            @QueryParam("latestFirst") boolean latestFirst,
            @BeanParam Paging paging) {
        Map<List<Object>, List<AdjustmentView>> groups =
                inForce(Dates.day("from", from, LocalDate.now(ZoneOffset.UTC))).stream()
                        .collect(Collectors.groupingBy(
                                each -> List.of(each.id(), each.adjustment()),
                                LinkedHashMap::new,
                                Collectors.toList()));
        List<AdjustmentLine> lines = groups.values().stream()
                .map(AdjustmentsResource::line)
                .sorted(Comparator.comparing((AdjustmentLine line) -> line.adjustment.from())
                        .thenComparing(AdjustmentLine::time)
                        .thenComparing(AdjustmentLine::id))
                .toList();
        return paging.cut(latestFirst ? lines.reversed() : lines);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Adjust live items: by a factor, a firm extra or a closure")
    public RestResponse<Told> adjust(NewAdjustment body) {
        Adjustment adjustment = adjustment(Forms.body(body));
        UUID id = intake.requestId(body);
        List<Listed> ingredients =
                DishAdjustments.isOnlyFirm(adjustment) ? live.ingredientsOf(body.items()) : List.of();
        List<ItemEvent> events = ingredients.isEmpty()
                ? new AheadEvents()
                        .adjustment(live.chosen(body.items()), id, adjustment)
                        .list()
                : new AheadEvents()
                        .extraOfDish(ingredients, body.items().item().strip(), id, adjustment)
                        .list();
        return Told.of(events, intake.apply(Lag.DEMAND, events, body), List.of(), id);
    }

    @POST
    @Path("{id}/withdraw")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Withdraw an adjustment from all its items, or from one")
    public RestResponse<Told> withdraw(@PathParam("id") String id, AdjustmentWithdrawal body) {
        String site = Forms.body(body).site();
        List<ItemAhead.AdjustmentWithdrawn> events = inForce(EVER).stream()
                .filter(each ->
                        each.id().toString().equalsIgnoreCase(id) && (site.isEmpty() || site.equals(site(each))))
                .map(each -> new ItemAhead.AdjustmentWithdrawn(
                        Names.LIVE, each.location(), each.item(), each.id(), body.reason()))
                .toList();
        if (events.isEmpty()) {
            throw Problem.thrown(404, "There is no such adjustment. It may have been withdrawn already.");
        }
        return Told.of(events, intake.apply(Lag.DEMAND, events, body), List.of(), null);
    }

    static Adjustment adjustment(NewAdjustment typed) {
        List<LocalDate> days = AheadEvents.days(typed.from(), typed.to());
        double factor = factor(Objects.requireNonNullElse(typed.factor(), ""));
        if (factor == 1 && typed.extra() == 0 && !typed.closed()) {
            throw new BadInputException("This would change nothing. Give `factor`, `extra` or `closed`.");
        }
        return new Adjustment(
                days.getFirst(),
                days.getLast(),
                factor,
                typed.extra(),
                typed.closed(),
                typed.note().strip());
    }

    private static double factor(String typed) {
        try {
            // No factor is in the thousands, so either mark is for decimals.
            return typed.isBlank()
                    ? 1
                    : Factors.parse(
                            typed, digits -> Numbers.parse(digits.replace(',', '.'), ReadOptions.DecimalMark.POINT));
        } catch (BadInputException e) {
            throw e.at("factor");
        }
    }

    private List<AdjustmentView> inForce(LocalDate from) {
        return services.get(Lag.DEMAND, "/internal/adjustments?from=" + from)
                .map(json -> List.of(Json.read(json, AdjustmentView[].class)))
                .orElse(List.of());
    }

    private static AdjustmentLine line(List<AdjustmentView> same) {
        AdjustmentView first = same.getFirst();
        List<String> names = same.stream()
                .map(each -> Names.label(site(each)))
                .sorted()
                .limit(MOST_NAMED)
                .toList();
        return new AdjustmentLine(first.id(), first.adjustment(), same.size(), names, first.by(), first.time());
    }

    private static String site(AdjustmentView view) {
        return Names.item(Objects.requireNonNullElse(view.location(), ""), view.item());
    }
}
