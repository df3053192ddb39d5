package dev.leeway.dashboard;

import dev.leeway.events.fleet.FarmSailing;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** What a maintenance system, a roster or a crew reports of a farm with sailing plans. */
// A longer path here would hide the reports of FeedsResource.
@Path("/api/v1")
@Tag(name = "Sailing plans")
@Consumes(MediaType.APPLICATION_JSON)
public class SailingReportsResource {
    private final Intake intake;

    SailingReportsResource(Intake intake) {
        this.intake = intake;
    }

    @POST
    @Path("reports/work-orders")
    @Operation(summary = "Open work orders, or replace those with the same ids")
    public RestResponse<SailingReceipt> workOrders(FarmSailing.WorkOrders report) {
        return SailingReceipt.of(
                intake,
                new FarmSailing.WorkOrders(
                        Forms.body(report).timeline(),
                        report.farm(),
                        report.orders().stream().map(SkillSpelling::of).toList(),
                        report.complete(),
                        report.closed(),
                        report.onHold()));
    }

    @POST
    @Path("reports/progress")
    @Operation(summary = "Report the hours that an open job still needs")
    public RestResponse<SailingReceipt> progress(FarmSailing.Progress report) {
        return SailingReceipt.of(intake, Forms.body(report));
    }

    @POST
    @Path("reports/work-order-closed")
    @Operation(summary = "Close a job that is done, or is no longer wanted")
    public RestResponse<SailingReceipt> closed(FarmSailing.Closed report) {
        return SailingReceipt.of(intake, Forms.body(report));
    }

    @POST
    @Path("reports/crew")
    @Operation(summary = "Replace the crew list")
    public RestResponse<SailingReceipt> crew(FarmSailing.CrewListed report) {
        return SailingReceipt.of(
                intake,
                new FarmSailing.CrewListed(
                        Forms.body(report).timeline(),
                        report.farm(),
                        report.crew().stream().map(SkillSpelling::of).toList()));
    }

    @POST
    @Path("reports/absence")
    @Operation(summary = "Report someone on the crew list as away")
    public RestResponse<SailingReceipt> absence(FarmSailing.Absent report) {
        return SailingReceipt.of(intake, Forms.body(report));
    }
}
