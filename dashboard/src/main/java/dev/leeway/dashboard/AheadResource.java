package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.formats.internal.ItemIndex;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live")
@Tag(name = "Orders")
public class AheadResource {
    private final Intake intake;
    private final Uploads uploads;
    private final LiveItems live;

    AheadResource(Intake intake, Uploads uploads, LiveItems live) {
        this.intake = intake;
        this.uploads = uploads;
        this.live = live;
    }

    /** At least one of the files. */
    public static class AheadFiles extends ReadingForm {
        /** Closed days, holidays, promotions, and other columns that are known ahead. */
        @RestForm
        @Nullable
        FileUpload calendar;

        @RestForm
        @Nullable
        FileUpload forecast;

        @RestForm
        @Nullable
        FileUpload adjustments;
    }

    /**
     * A mark that is left out stays as it is, and false takes it back.
     *
     * @param figures such as the price, by the header of their column in the sales
     * @param withdrawnFigures the columns that the items are to forget, for all days
     */
    public record MarkedDays(
            LiveItems.Which items,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable Boolean closed,
            @Nullable Boolean holiday,
            @Nullable Boolean promotion,
            @Nullable Map<String, Double> figures,
            @Nullable List<String> withdrawnFigures) {}

    /**
     * @param mean for each day, or each week or month of an item that is counted in those
     * @param sd 0 leaves the spread to Leeway
     * @param withdrawn in place of a mean: the days go back to Leeway's forecast
     */
    public record OwnForecast(
            LiveItems.Which items,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable Double mean,
            @Default("0") double sd,
            boolean withdrawn) {}

    @POST
    @Path("ahead")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Give live items a calendar, your own forecast or adjustments, from files")
    public RestResponse<Told> upload(AheadFiles form) throws InterruptedException {
        return uploads.inTurn(content -> {
            if (Stream.of(form.calendar, form.forecast, form.adjustments)
                    .allMatch(file -> Forms.file(file).isEmpty())) {
                throw new BadInputException("No file was given. Attach `calendar`, `forecast` or `adjustments`.");
            }
            List<String> warnings = new ArrayList<>();
            var items = ItemIndex.of(live.all());
            var events = new AheadEvents();
            Forms.file(form.calendar)
                    .ifPresent(file -> events.calendar(
                            CalendarFile.read(file, form.options()).reporting(warnings::add), items));
            Forms.file(form.forecast)
                    .ifPresent(file -> events.forecasts(
                            file.name(), ForecastFile.read(file, form.options()).reporting(warnings::add), items));
            Forms.file(form.adjustments)
                    .ifPresent(file -> events.adjustments(
                            AdjustmentFile.read(file, form.options()).reporting(warnings::add), items));
            if (events.list().isEmpty()) {
                throw new BadInputException("The files say nothing of any day. Fill in some rows.");
            }
            return tell(events, content, warnings);
        });
    }

    @POST
    @Path("calendar")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Mark days of live items as closed, holidays or promotions, or give their price and other figures")
    public RestResponse<Told> mark(MarkedDays body) {
        List<LocalDate> days = AheadEvents.days(Forms.body(body).from(), body.to());
        Map<String, Double> figures = Objects.requireNonNullElse(body.figures(), Map.of());
        List<String> withdrawn = Objects.requireNonNullElse(body.withdrawnFigures(), List.of());
        boolean marks =
                Stream.of(body.closed(), body.holiday(), body.promotion()).anyMatch(Objects::nonNull);
        if (!marks && figures.isEmpty() && withdrawn.isEmpty()) {
            throw new BadInputException(
                    "Nothing is said of these days. Set `promotion`, `holiday` or `closed`, or give a figure.");
        }
        List<Regressor> regressors = figures.entrySet().stream()
                .map(figure -> {
                    float[] values = new float[days.size()];
                    Arrays.fill(
                            values,
                            Forms.required(figure.getKey(), Objects.toString(figure.getValue(), ""), Double.class)
                                    .floatValue());
                    return new Regressor(figure.getKey().strip(), body.from(), values);
                })
                .toList();
        List<ItemAhead.Marks> marked = days.stream()
                .filter(_ -> marks)
                .map(date -> new ItemAhead.Marks(date, body.closed(), body.holiday(), body.promotion()))
                .toList();
        return tell(
                new AheadEvents().calendar(live.chosen(body.items()), marked, regressors, withdrawn), body, List.of());
    }

    @POST
    @Path("own-forecasts")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace Leeway's forecast of some days with your own, or take that back")
    public RestResponse<Told> forecast(OwnForecast body) {
        List<LocalDate> days = AheadEvents.days(Forms.body(body).from(), body.to());
        if (body.withdrawn() == (body.mean() != null)) {
            throw new BadInputException("Give either `mean` or `withdrawn`.");
        }
        Amounts.require("mean", Objects.requireNonNullElse(body.mean(), 0.0), 0, (long) Demand.LARGEST_MEAN);
        Amounts.require("sd", body.sd(), 0, (long) Demand.LARGEST_SD);
        return tell(
                new AheadEvents().forecasts(live.chosen(body.items()), days, body.mean(), body.sd()), body, List.of());
    }

    private RestResponse<Told> tell(AheadEvents events, Object body, List<String> warnings) {
        return Told.of(events.list(), intake.apply(Lag.DEMAND, events.list(), body), warnings, null);
    }
}
