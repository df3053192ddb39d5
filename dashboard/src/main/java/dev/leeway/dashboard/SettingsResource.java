package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Names;
import dev.leeway.events.views.FarmView;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.Source;
import dev.leeway.formats.energy.PowerCurveFile;
import dev.leeway.formats.farm.LayoutFile;
import dev.leeway.formats.internal.settings.FarmDocument;
import dev.leeway.formats.internal.settings.FarmFields;
import dev.leeway.formats.internal.settings.FarmSettings;
import dev.leeway.formats.internal.settings.FarmTemplate;
import dev.leeway.formats.internal.settings.ItemSettings;
import dev.leeway.formats.sales.ItemSales;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Turns item and farm files into documents that a form can edit, and back. Nothing here is stored. */
@Path("/api/v1/settings")
@Tag(name = "Settings")
public class SettingsResource {
    private final Uploads uploads;
    private final Scheduler scheduler;

    SettingsResource(Uploads uploads, Scheduler scheduler) {
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    public static class SettingsUpload extends ReadingForm {
        @RestForm
        @Nullable
        FileUpload file;
    }

    /** @param document the file's keys, or a part of them, with every value as text */
    public record Opened(JsonNode document, List<String> warnings) {}

    public record SoldItem(String location, String item) {}

    /** @param period day, or week or month if every item has one row for each */
    public record SoldItems(List<SoldItem> items, String period) {}

    public record FarmFormFields(List<FarmFields.FarmSection> sections, List<FarmTemplate> templates) {}

    @POST
    @Path("items/open")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Turn an item file into a document")
    public Opened openItems(SettingsUpload form) throws InterruptedException {
        return open(form, file -> new Loaded<>(ItemSettings.open(file), List.of()));
    }

    @POST
    @Path("items/list")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Turn a spreadsheet of terms into the items of a document")
    public Opened openList(SettingsUpload form) throws InterruptedException {
        return open(form, file -> ItemSettings.rows(file, form.options()));
    }

    @POST
    @Path("items/sold")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "List the items and locations of sales files")
    public SoldItems sold(ItemForm form) throws InterruptedException {
        return uploads.inTurn(_ -> {
            form.requireSales();
            List<ItemSales> sales = form.sales(new ArrayList<>());
            List<String> spacings = sales.stream()
                    .map(each -> each.spacing().label())
                    .distinct()
                    .toList();
            return new SoldItems(
                    sales.stream()
                            .map(each -> new SoldItem(each.location(), each.item()))
                            .toList(),
                    spacings.size() == 1 ? spacings.getFirst() : "day");
        });
    }

    @POST
    @Path("items/check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Write a document as an item file, and find its mistakes")
    public ItemSettings.Checked checkItems(@Nullable JsonNode document) {
        return ItemSettings.check(mapping(document));
    }

    @GET
    @Path("farm")
    @Operation(summary = "Describe the farm form, and the templates that it can start from")
    public FarmFormFields farmForm() {
        return new FarmFormFields(FarmFields.SECTIONS, FarmTemplate.ALL);
    }

    @GET
    @Path("farm/live/{farm}")
    @Operation(summary = "Give a live farm's terms as a document")
    public Opened liveFarm(@RestPath String farm) {
        return new Opened(
                FarmDocument.of(scheduler
                        .site(Names.LIVE, Names.farm(farm), FarmView.class)
                        .terms()),
                List.of());
    }

    @POST
    @Path("farm/open")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Turn a farm file into a document")
    public Opened openFarm(SettingsUpload form) throws InterruptedException {
        return open(form, file -> new Loaded<>(FarmSettings.open(file), List.of()));
    }

    @POST
    @Path("farm/curve")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Turn a power curve's table into the points of a document")
    public Opened openCurve(SettingsUpload form) throws InterruptedException {
        return open(form, file -> {
            var points = PowerCurveFile.read(file, form.options());
            return new Loaded<>(FarmDocument.curve(points.value()), points.warnings());
        });
    }

    @POST
    @Path("farm/layout")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Turn a layout's table into the rows of a document")
    public Opened openLayout(SettingsUpload form) throws InterruptedException {
        return open(form, file -> {
            var assets = LayoutFile.read(file, form.options());
            return new Loaded<>(FarmDocument.layout(assets.value()), assets.warnings());
        });
    }

    @POST
    @Path("farm/check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Write a document as a farm file, and find its mistakes")
    public FarmSettings.CheckedFarm checkFarm(@Nullable JsonNode document) {
        return FarmSettings.check(mapping(document));
    }

    private Opened open(SettingsUpload form, Function<Source, Loaded<? extends JsonNode>> reader)
            throws InterruptedException {
        return uploads.inTurn(_ -> {
            Loaded<? extends JsonNode> read = reader.apply(Forms.requiredFile("file", form.file));
            return new Opened(read.value(), read.warnings());
        });
    }

    private static ObjectNode mapping(@Nullable JsonNode document) {
        if (Forms.body(document) instanceof ObjectNode mapping) {
            return mapping;
        }
        throw new BadInputException("The document is not a JSON object. Send one with the keys of the file.");
    }
}
