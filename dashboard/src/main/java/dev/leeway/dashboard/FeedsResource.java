package dev.leeway.dashboard;

import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The same events that Kafka takes, for producers without a Kafka client. */
@Path("/api/v1")
@Tag(name = "Feeds")
@Consumes(MediaType.APPLICATION_JSON)
public class FeedsResource {
    private final Intake intake;

    FeedsResource(Intake intake) {
        this.intake = intake;
    }

    @POST
    @Path("sales")
    @Operation(summary = "Take sales")
    public RestResponse<Intake.Receipt> sales(List<ItemInputs.Sale> sales) {
        return intake.accept(Lag.DEMAND, sales);
    }

    @POST
    @Path("readings")
    @Operation(summary = "Take measured wind and waves")
    public RestResponse<Intake.Receipt> readings(List<FarmInputs.Measured> readings) {
        return intake.accept(Lag.WEATHER, readings);
    }

    @POST
    @Path("forecasts")
    @Operation(summary = "Take weather forecasts")
    public RestResponse<Intake.Receipt> forecasts(List<FarmInputs.Forecast> forecasts) {
        return intake.accept(Lag.WEATHER, forecasts);
    }

    @POST
    @Path("failures")
    @Operation(summary = "Take turbine failures")
    public RestResponse<Intake.Receipt> failures(List<FarmInputs.Failed> failures) {
        return intake.accept(Lag.WEATHER, failures);
    }

    @POST
    @Path("reports/delivery")
    @Operation(summary = "Report a delivery: whole, short or late")
    public RestResponse<Intake.Receipt> delivery(ItemReports.Delivery report) {
        return report(report);
    }

    @POST
    @Path("reports/stock-count")
    @Operation(summary = "Report the stock at the start of the day")
    public RestResponse<Intake.Receipt> stockCount(ItemReports.StockCount report) {
        return report(report);
    }

    @POST
    @Path("reports/waste")
    @Operation(summary = "Report units thrown away early")
    public RestResponse<Intake.Receipt> waste(ItemReports.Waste report) {
        return report(report);
    }

    @POST
    @Path("reports/visit")
    @Operation(summary = "Report a visit as done or aborted")
    public RestResponse<Intake.Receipt> visit(FarmReports.Visit report) {
        return report(report);
    }

    @POST
    @Path("reports/unavailable")
    @Operation(summary = "Report a vessel or technicians as unavailable")
    public RestResponse<Intake.Receipt> unavailable(FarmReports.Unavailable report) {
        return report(report);
    }

    private RestResponse<Intake.Receipt> report(Payload report) {
        return intake.apply(Lag.SCHEDULER, List.of(Forms.body(report)), report);
    }
}
