package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Amounts;
import dev.leeway.events.Book;
import dev.leeway.events.Input;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Timelines;
import dev.leeway.events.studies.Studies;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.events.views.StudyView;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.internal.Sheets;
import dev.leeway.formats.values.Shares;
import dev.leeway.messaging.client.Lag;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.fleet.internal.BudgetSheets;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/studies")
@Tag(name = "Plans")
public class StudiesResource {
    private final Intake intake;
    private final Uploads uploads;
    private final Scheduler scheduler;

    StudiesResource(Intake intake, Uploads uploads, Scheduler scheduler) {
        this.intake = intake;
        this.uploads = uploads;
        this.scheduler = scheduler;
    }

    public record Job(String id, List<String> warnings) {}

    /** {@code result} is null until the study has finished, and in lists. */
    public record Study(
            String id,
            @Nullable String kind,
            @Nullable String by,
            Standing standing,
            @Nullable JsonNode result,
            @Nullable Instant asked,
            List<Input> inputs) {
        static Study of(StudyView view, @Nullable JsonNode result, @Nullable Instant asked) {
            return new Study(view.timeline(), view.kind(), view.by(), view.standing(), result, asked, view.inputs());
        }
    }

    public static class FleetQuestion extends FarmForm {
        /** simulation or milp. */
        @RestForm
        @Nullable
        String method;

        @RestForm
        @Nullable
        String scenarios;

        /** The length of each unbroken run. Without it the study chooses. */
        @RestForm
        @Nullable
        String years;

        @RestForm
        @Nullable
        String minAvailability;

        @RestForm
        @Nullable
        String seed;

        /** For milp. */
        @RestForm
        @Nullable
        String gap;
    }

    public static class BoundQuestion extends FarmForm {
        /** Without it the best is chosen. */
        @RestForm
        @Nullable
        String fleet;

        @RestForm
        @Nullable
        String from;

        @RestForm
        @Nullable
        String shifts;

        @RestForm
        @Nullable
        String seed;

        @RestForm
        @Nullable
        String gap;
    }

    @GET
    @Operation(summary = "List the studies, newest first")
    public Page<Study> list(@BeanParam Paging paging) {
        return paging.cut(scheduler.groups().stream()
                .filter(group -> group.kind().equals(Names.STUDIES))
                .map(group -> Study.of(Json.read(group.summary(), StudyView.class), null, group.created()))
                .toList());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Show a study's progress, and its result")
    public Study study(@PathParam("id") String id) {
        StudyView view = scheduler.site(id, Names.study(id), StudyView.class);
        List<JsonNode> result = scheduler
                .book(id, view.site(), Book.ENDING, false, Paging.of(0, 1), JsonNode.class)
                .items();
        return Study.of(view, result.isEmpty() ? null : result.getFirst(), view.asked());
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a study. One that has ended is refused, and keeps its result")
    public RestResponse<Intake.Receipt> cancel(@PathParam("id") String id) {
        requireCancellable(id);
        var receipt = intake.apply(Lag.SCHEDULER, List.of(new Studies.Cancelled(id)), "");
        if (receipt.getEntity().applied()) {
            // Its end may have reached the scheduler first.
            requireCancellable(id);
        }
        return receipt;
    }

    private void requireCancellable(String id) {
        Standing.Phase phase =
                scheduler.site(id, Names.study(id), StudyView.class).standing().phase();
        if (phase == Standing.Phase.FINISHED) {
            throw new BadInputException("The study had already finished, so it was not stopped. Its result is kept.");
        }
        if (phase == Standing.Phase.FAILED) {
            throw new BadInputException("The study had already failed, so it was not stopped.");
        }
    }

    @POST
    @Path("fleet")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Choose the bases and vessels that are cheapest year after year")
    public RestResponse<Job> fleet(FleetQuestion form) throws InterruptedException {
        return start((id, warnings) -> {
            Farm farm = form.farm(warnings);
            form.passOverFailures("a fleet study draws failures from the farm file's rates", warnings);
            History history = History.of(farm, form.requiredReadings(farm, warnings));
            StudyRequest.Method method = Forms.value(
                    "method",
                    Objects.toString(form.method, "").toUpperCase(Locale.ROOT),
                    StudyRequest.Method.class,
                    StudyRequest.Method.SIMULATION);
            var request = new StudyRequest(
                    farm.withoutPrices(),
                    history,
                    StudyRequest.yearAfter(farm, history),
                    method,
                    Forms.value("scenarios", form.scenarios, Integer.class, method.defaultScenarios()),
                    Forms.isGiven(form.minAvailability) ? Shares.parse(String.valueOf(form.minAvailability)) : 0,
                    Forms.value("seed", form.seed, Long.class, StudyRequest.DEFAULT_SEED),
                    gap(form.gap),
                    StudyRequest.DEFAULT_SECONDS,
                    Forms.value("years", form.years, Integer.class, 0));
            if (method == StudyRequest.Method.MILP) {
                FleetBound.check(farm);
            }
            return new Studies.Requested(id, "Fleet for " + farm.name(), intake.caller(null), null, request, null);
        });
    }

    @POST
    @Path("bound")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Find what a season would have cost with perfect information")
    public RestResponse<Job> bound(BoundQuestion form) throws InterruptedException {
        return start((id, warnings) -> {
            form.passOverForecastError("a bound knows all of the weather", warnings);
            SeasonFacts facts = form.season(form.from, form.shifts, warnings);
            FleetBound.check(facts.farm());
            Fleet fleet = Forms.isGiven(form.fleet) ? Fleet.parse(String.valueOf(form.fleet), facts.farm()) : null;
            var request = new BoundRequest(
                    facts.farm(),
                    fleet,
                    facts.weather(),
                    FarmForm.failures(facts, form.seed),
                    gap(form.gap),
                    StudyRequest.DEFAULT_SECONDS,
                    facts.backlog());
            return new Studies.Requested(
                    id, "Bound for " + facts.farm().name(), intake.caller(null), request, null, null);
        });
    }

    @POST
    @Path("budget")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Work out spending and availability by year and month")
    public RestResponse<Job> budget(BudgetQuestion form) throws InterruptedException {
        return start((id, warnings) -> Studies.Requested.of(id, intake.caller(null), form.request(warnings)));
    }

    @GET
    @Path("{id}/budget.{format:csv|xlsx}")
    @Produces({Exports.CSV, Exports.XLSX})
    @Operation(summary = "Download a finished budget as a workbook, or its periods as CSV")
    public Response budgetFile(@PathParam("id") String id, @PathParam("format") String format)
            throws InterruptedException {
        Study study = study(id);
        JsonNode result = study.result();
        if (!"budget".equals(study.kind()) || result == null) {
            throw new BadInputException(id, "it is not a finished budget", "Name one that has finished");
        }
        BudgetResult budget = Json.read(result, BudgetResult.class);
        if (format.equals("xlsx")) {
            return Exports.file("budget", format, Sheets.xlsx(BudgetSheets.workbook(budget)));
        }
        List<List<Object>> rows = BudgetSheets.flat(budget);
        return Exports.of(
                "budget",
                format,
                rows.getFirst().stream().map(String::valueOf).toList(),
                rows.stream().skip(1));
    }

    @POST
    @Path("comparison")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Compare all ordering methods on one item")
    public RestResponse<Job> comparison(MethodQuestion form) throws InterruptedException {
        return start((id, warnings) -> {
            Studies.MethodsRequest asked = form.request(
                    site -> scheduler.find(Names.LIVE, site, ItemView.class), LocalDate.now(ZoneOffset.UTC), warnings);
            return new Studies.Requested(
                    id, "Methods for " + asked.item().name(), intake.caller(null), null, null, asked);
        });
    }

    private static double gap(@Nullable String given) {
        double gap = Forms.value("gap", given, Double.class, StudyRequest.DEFAULT_GAP);
        Amounts.require("gap", gap, 0, 1);
        return gap;
    }

    private RestResponse<Job> start(BiFunction<String, List<String>, Studies.Requested> question)
            throws InterruptedException {
        return uploads.inTurn(content -> {
            List<String> warnings = new ArrayList<>();
            String id = Timelines.named("study", intake.requestId(content));
            intake.apply(Lag.SCHEDULER, List.of(question.apply(id, warnings).from(Uploads.fileNames())), content);
            return RestResponse.ResponseBuilder.<Job>create(RestResponse.Status.ACCEPTED, new Job(id, warnings))
                    .header("Location", "/api/v1/studies/" + id)
                    .build();
        });
    }
}
