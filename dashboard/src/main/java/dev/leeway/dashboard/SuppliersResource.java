package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import dev.leeway.messaging.client.Lag;
import dev.leeway.planning.orders.Refusals;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/suppliers")
@Tag(name = "Purchase orders")
public class SuppliersResource {
    private final Intake intake;
    private final Scheduler scheduler;

    SuppliersResource(Intake intake, Scheduler scheduler) {
        this.intake = intake;
        this.scheduler = scheduler;
    }

    @GET
    @Operation(summary = "List the suppliers of the live items, with their terms")
    public Page<Supplier> list(@BeanParam Paging paging) {
        Map<String, Map<Supplier, Long>> byName = suppliers(items())
                .collect(Collectors.groupingBy(
                        Supplier::name,
                        TreeMap::new,
                        Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting())));
        // Items that were registered apart may disagree, and the terms of most stand for all.
        return paging.cut(byName.values().stream()
                .map(counts -> Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey())
                .toList());
    }

    @PUT
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a supplier's terms for all its live items. Committed orders stay as they are")
    public RestResponse<Intake.Receipt> change(@PathParam("name") String name, @Nullable JsonNode body) {
        Supplier terms = read(name, Forms.body(body));
        List<ItemView> all = items();
        List<ItemView> own = all.stream()
                .filter(item -> item.terms().supplier() != null
                        && item.terms().supplier().name().equals(name))
                .toList();
        if (own.isEmpty()) {
            throw Problem.thrown(
                    404, "No live item has the supplier '" + name + "'. List the suppliers at /api/v1/live/suppliers.");
        }
        SupplierChecks.check(own.stream()
                .map(item -> under(terms, item, LiveItems.listed(item).item()))
                .toList());
        return intake.apply(
                Lag.DEMAND,
                own.stream()
                        .filter(item -> !terms.equals(item.terms().supplier()))
                        .map(item -> registration(item, terms))
                        .toList(),
                terms);
    }

    /** What is left out is taken away, so a misspelt key must not pass. */
    private static Supplier read(String name, JsonNode body) {
        if (!(body instanceof ObjectNode given)) {
            throw new BadInputException(
                    "The body is not a JSON object. Send the supplier's terms as the list has them.");
        }
        List<String> keys = Stream.of(Supplier.class.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        given.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw new BadInputException(key, "a supplier has no such term", Closest.remedy(key, keys));
            }
        });
        if (!given.path("name").asText(name).equals(name)) {
            throw new BadInputException(
                    "name",
                    "it is '" + given.path("name").asText() + "', and the address has '" + name + "'",
                    "To give items another supplier, change the items");
        }
        return Json.read(given.put("name", name), Supplier.class);
    }

    private static Item under(Supplier supplier, ItemView item, Item terms) {
        try {
            return terms.toBuilder()
                    .supplier(supplier)
                    .deliverTo(Objects.requireNonNullElse(item.location(), terms.deliverTo()))
                    .build();
        } catch (BadInputException e) {
            throw e.at(Names.label(item.site()));
        }
    }

    private static ItemInputs.Registered registration(ItemView item, Supplier supplier) {
        Item terms = under(supplier, item, item.terms());
        Method method = ItemForm.method(item.method());
        Refusals.check(terms, method);
        List<String> kept = ItemSetup.names().stream()
                .filter(term -> !term.equals("supplier"))
                .toList();
        return new ItemInputs.Registered(
                Names.LIVE,
                item.location(),
                item.item(),
                terms,
                method,
                LiveItems.listed(item).periodOf(item.routine().dayOf(Instant.now())),
                null,
                null,
                item.routine(),
                null,
                new ItemInputs.Amendment(ItemInputs.Amendment.Scope.OWN, kept, null));
    }

    private List<ItemView> items() {
        return scheduler
                .items(Names.LIVE, "")
                .filter(item -> item.standing().phase() != Standing.Phase.RETIRED)
                .toList();
    }

    private static Stream<Supplier> suppliers(List<ItemView> items) {
        return items.stream().map(item -> item.terms().supplier()).filter(Objects::nonNull);
    }
}
