package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.EventType;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.views.FactView;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/live/facts")
@Tag(name = "Record")
public class FactsResource {
    private final Intake intake;
    private final Scheduler scheduler;

    FactsResource(Intake intake, Scheduler scheduler) {
        this.intake = intake;
        this.scheduler = scheduler;
    }

    public record Withdrawal(@Default("") String reason) {}

    /** {@code report} is a whole event of the fact's own type, about the same site. */
    public record Correction(JsonNode report, @Default("") String reason) {}

    @GET
    @Operation(summary = "List what was reported of a live site, or of all, latest first")
    public Page<FactView> list(@QueryParam("site") @DefaultValue("") String site, @BeanParam Paging paging) {
        return scheduler.page(Names.LIVE, "facts?site=" + scheduler.known(Names.LIVE, site), paging, FactView.class);
    }

    @POST
    @Path("{id}/withdraw")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Withdraw a fact. The books are then as if it had never been reported")
    public RestResponse<Intake.Receipt> withdraw(@PathParam("id") String id, Withdrawal body) {
        FactView fact = fact(id);
        return intake.apply(
                Lag.SCHEDULER,
                List.of(new Facts.Withdrawn(
                        Names.LIVE, fact.site(), fact.id(), Forms.body(body).reason())),
                body);
    }

    @POST
    @Path("{id}/correct")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Put another report in a fact's place")
    public RestResponse<Intake.Receipt> correct(@PathParam("id") String id, Correction body) {
        FactView fact = fact(id);
        Payload report = Json.read(
                Forms.body(body).report(), EventType.named(fact.type()).payload());
        if (!report.timeline().equals(Names.LIVE) || !report.site().equals(fact.site())) {
            throw new BadInputException(
                    "report",
                    "it is about " + Names.key(report.timeline(), report.site()) + ", and the fact about "
                            + Names.key(Names.LIVE, fact.site()),
                    "Withdraw the fact, and report it anew");
        }
        return intake.apply(
                Lag.SCHEDULER,
                List.of(new Facts.Corrected(Names.LIVE, fact.site(), fact.id(), body.report(), body.reason())),
                body);
    }

    private FactView fact(String id) {
        return scheduler
                .one(Names.LIVE, "fact?id=" + Services.encode(id.toLowerCase(Locale.ROOT)), FactView.class)
                .orElseThrow(
                        () -> Problem.thrown(404, "There is no fact '" + id + "'. List them at /api/v1/live/facts."));
    }
}
