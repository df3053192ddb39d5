package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.internal.ExportOutcome;
import dev.leeway.events.internal.Inputs;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.messaging.client.Lag;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/live/sales-exports")
@Tag(name = "Orders")
public class SalesExportsResource {
    /** Each item learns again, so a large shop is waited for longer. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final Duration PATIENCE_PER_ITEM = Duration.ofMillis(50);
    private static final int MOST_ITEMS_AWAITED = 3000;

    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;
    private final WriteOptions options;

    SalesExportsResource(Intake intake, Uploads uploads, Scheduler scheduler, WriteOptions options) {
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
        this.options = options;
    }

    public static class SalesExportForm extends ReadingForm {
        /** One or more files, or a zip of them. */
        @RestForm
        @Nullable
        List<FileUpload> sales;

        /** Where the sales were made, if the files do not say. */
        @RestForm
        @Nullable
        String location;

        /** With true, an item that has no row at all is left as it is, and not taken to have sold nothing. */
        @RestForm
        @Nullable
        String partial;
    }

    private record Read(SalesExport export, List<String> warnings, Object content) {}

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Give live items their sales from a till's export. Days that are sent again count once")
    public RestResponse<ExportReceipt> add(SalesExportForm form) throws InterruptedException {
        Read read = uploads.inTurn(content -> read(form, content));
        SalesExport export = read.export;
        Map<String, JsonNode> answers = new HashMap<>();
        RestResponse<Intake.Receipt> sent = intake.apply(
                Lag.DEMAND,
                export.events(),
                List.of(
                        read.content,
                        export.events().stream().map(Payload::site).toList()),
                PATIENCE.plus(
                        PATIENCE_PER_ITEM.multipliedBy(Math.min(export.events().size(), MOST_ITEMS_AWAITED))),
                answers);
        Map<String, ExportOutcome> outcomes = new HashMap<>();
        answers.forEach((site, answer) -> outcomes.put(site, Json.read(answer, ExportOutcome.class)));
        var receipt = ExportReceipt.of(export, outcomes, options.isCheck(), sent.getEntity(), read.warnings);
        if (receipt.tookNothing()) {
            throw new BadInputException("Nothing in the export can be taken. "
                    + (receipt.leftOut().isEmpty()
                            ? "It has no sale of a live item on a day that is over."
                            : receipt.leftOut().stream()
                                    .map(ExportReceipt.LeftOut::message)
                                    .collect(Collectors.joining(" "))));
        }
        return RestResponse.status(sent.getStatusInfo(), receipt);
    }

    private Read read(SalesExportForm form, Object content) {
        List<Source> files = Forms.requiredFiles("sales", form.sales);
        ReadOptions reading =
                form.options().toBuilder().knownAhead(ReadOptions.NONE).build();
        List<String> warnings = new ArrayList<>();
        List<ItemSales> sales = SalesFile.read(files, reading).reporting(warnings::add);
        if (sales.stream().anyMatch(SalesExportsResource::looksAhead)) {
            warnings.add("The rows about coming days were not taken. Upload those as a calendar.");
        }
        var rules = new SalesExport.Rules(
                Inputs.named(files.stream().map(Source::name).toList()),
                Objects.requireNonNullElse(form.location, "").strip(),
                Forms.value("partial", form.partial, Boolean.class, false),
                reading.missingDays() == ReadOptions.MissingDays.CLOSED);
        Instant now = Instant.now();
        List<SalesExport.Live> live =
                scheduler.items(Names.LIVE, "").map(view -> live(view, now)).toList();
        return new Read(new SalesExport(sales, live, rules), warnings, content);
    }

    private static boolean looksAhead(ItemSales sales) {
        return !sales.calendar().isEmpty()
                && sales.calendar()
                        .getLast()
                        .date()
                        .isAfter(sales.days().getLast().date());
    }

    private static SalesExport.Live live(ItemView view, Instant now) {
        return new SalesExport.Live(
                Objects.requireNonNullElse(view.location(), ""),
                view.item(),
                view.standing().phase() == Standing.Phase.RETIRED,
                view.terms().period(),
                view.today(),
                view.routine().dayOf(now),
                view.terms().dishes());
    }
}
