package dev.leeway.dashboard;

import dev.leeway.events.Amounts;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Pace;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.Timelines;
import dev.leeway.events.fleet.FarmScript;
import dev.leeway.events.internal.ReplaySeason;
import dev.leeway.events.orders.ItemScript;
import dev.leeway.events.views.ReplayView;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.internal.Assortment;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.internal.OwnOrders;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.inventory.Method;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.planning.orders.Refusals;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import dev.leeway.simulation.season.Backtest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/replays")
@Tag(name = "Replay")
public class ReplaysResource {
    private static final int MOST_SIDE_BY_SIDE = 4;

    private final Intake intake;
    private final ReplayFeed feed;
    private final Scheduler scheduler;

    ReplaysResource(Intake intake, ReplayFeed feed, Scheduler scheduler) {
        this.intake = intake;
        this.feed = feed;
        this.scheduler = scheduler;
    }

    /** A timeline for each method or policy, in the order given. */
    public record Started(List<String> timelines, List<String> warnings) {}

    public static class OrdersReplay extends ItemForm {
        /** Your own forecast, which replaces Leeway's on its days. */
        @RestForm
        @Nullable
        FileUpload forecast;

        @RestForm
        @Nullable
        FileUpload adjustments;

        /** What the shop really ordered, as one more rival. */
        @RestForm
        @Nullable
        FileUpload ownOrders;

        @RestForm
        @Nullable
        String from;

        @RestForm
        @Nullable
        String to;

        /** Give two to compare them on the same season. */
        @RestForm
        @Nullable
        List<String> method;

        @RestForm
        @Nullable
        String speed;

        @RestForm
        @Nullable
        String paused;
    }

    public static class FleetReplay extends FarmForm {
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

        /** Give two to compare them on the same season. */
        @RestForm
        @Nullable
        List<String> policy;

        @RestForm
        @Nullable
        String speed;

        @RestForm
        @Nullable
        String paused;
    }

    @GET
    @Operation(summary = "List what each replay was given, newest first")
    public Page<ReplayView> list(@BeanParam Paging paging) {
        return paging.cut(scheduler.groups().stream()
                .filter(group -> group.kind().equals(Names.REPLAYS))
                .map(group -> Json.read(group.summary(), ReplayView.class))
                .toList());
    }

    @GET
    @Path("{timeline}/inputs")
    @Operation(summary = "Show what a replay was given, and which replays were started with it")
    public ReplayView inputs(@PathParam("timeline") String timeline) {
        return scheduler
                .find(timeline, Names.replay(timeline), ReplayView.class)
                .orElseThrow(() -> Problem.thrown(
                        404,
                        "No inputs are on record for '" + timeline
                                + "'. List the replays that have them at /api/v1/replays."));
    }

    @GET
    @Path("{timeline}/baseline")
    @Operation(summary = "Show the best par levels in hindsight on a replay's sales, by day and by item")
    public ReplayDescribed.Baseline baseline(@PathParam("timeline") String timeline) {
        return scheduler
                .book(
                        timeline,
                        Names.replay(timeline),
                        Book.TERMS,
                        false,
                        Paging.of(0, 1),
                        ReplayDescribed.Baseline.class)
                .items()
                .stream()
                .findFirst()
                .orElseThrow(() -> Problem.thrown(
                        404, "'" + timeline + "' replays a farm. Its baseline is a replay by repairs-first."));
    }

    @POST
    @Path("orders")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replay past sales")
    public RestResponse<Started> orders(OrdersReplay form) throws InterruptedException {
        return start(content -> {
            List<String> warnings = new ArrayList<>();
            Assortment assortment = form.assortment(warnings);
            form.requireSales();
            Forms.file(form.forecast)
                    .ifPresent(file -> assortment.forecasts(
                            ForecastFile.read(file, form.options()).reporting(warnings::add)));
            Forms.file(form.adjustments)
                    .ifPresent(file -> assortment.adjustments(
                            AdjustmentFile.read(file, form.options()).reporting(warnings::add)));
            List<Listed> items = assortment.join().reporting(warnings::add);
            var ownOrders = Forms.file(form.ownOrders)
                    .map(file -> OwnOrdersFile.read(file, form.options()).reporting(warnings::add))
                    .map(rows -> OwnOrders.of(items, rows).reporting(warnings::add))
                    .orElse(Map.of());
            LocalDate from = Forms.required("from", form.from, LocalDate.class);
            LocalDate to = Forms.value("to", form.to, LocalDate.class, LocalDate.MAX);
            List<Season> seasons = SalesSeasons.of(items, from, to, warnings::add);
            List<Method> methods = choices("method", form.method, ItemForm::method);
            methods.forEach(method -> seasons.forEach(season -> Refusals.check(season.item(), method)));
            Pace pace = pace(form.speed, form.paused);
            var season = ReplaySeason.ofOrders(seasons, Rivals.of(seasons, ownOrders), Uploads.fileNames(), warnings);
            return scripts(
                    timelines("orders", content, methods),
                    season,
                    seasons.size(),
                    methods,
                    (timeline, method) -> ItemScript.of(timeline, season.title(method.label()), pace, seasons, method));
        });
    }

    @POST
    @Path("fleet")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replay a farm's past season")
    public RestResponse<Started> fleet(FleetReplay form) throws InterruptedException {
        return start(content -> {
            List<String> warnings = new ArrayList<>();
            SeasonFacts facts = form.season(form.from, form.shifts, warnings);
            Fleet fleet = Fleet.parse(Forms.required("fleet", form.fleet, String.class), facts.farm());
            List<Policy> policies = choices("policy", form.policy, FarmForm::policy);
            SeasonTerms terms = facts.terms(fleet, policies.getFirst(), SeasonTerms.DEFAULT_REPLAN_DAYS, warnings::add);
            var past = Backtest.of(terms, facts.weather(), facts.recorded(), FarmForm.seed(form.seed));
            Pace pace = pace(form.speed, form.paused);
            var season = ReplaySeason.ofFleet(past, Uploads.fileNames(), warnings);
            return scripts(
                    timelines("fleet", content, policies),
                    season,
                    1,
                    policies,
                    (timeline, policy) -> FarmScript.of(
                            FarmScript.registration(
                                    timeline,
                                    season.title(policy.label()),
                                    facts.farm().name(),
                                    past.terms(0).withPolicy(policy),
                                    facts.weatherTerms(),
                                    pace),
                            facts.readings(),
                            past.failures(0),
                            past::forecast));
        });
    }

    private RestResponse<Started> start(Uploads.Work<ReplayFeed.Scripts> reading) throws InterruptedException {
        ReplayFeed.Scripts sent = feed.send(reading);
        return RestResponse.status(RestResponse.Status.ACCEPTED, new Started(sent.timelines(), sent.warnings()));
    }

    private List<String> timelines(String kind, Object content, List<?> rivals) {
        return rivals.stream()
                .map(rival -> Timelines.named(kind, intake.requestId(List.of(content, rival))))
                .toList();
    }

    private static <T> ReplayFeed.Scripts scripts(
            List<String> timelines,
            ReplaySeason season,
            int sites,
            List<T> rivals,
            BiFunction<String, T, Stream<List<Event>>> script) {
        List<Stream<List<Event>>> steps = IntStream.range(0, rivals.size())
                .mapToObj(
                        i -> season.before(script.apply(timelines.get(i), rivals.get(i)), timelines.get(i), timelines))
                .toList();
        return new ReplayFeed.Scripts(timelines, sites, steps, season.warnings());
    }

    private static <T> List<T> choices(String field, @Nullable List<String> names, Function<String, T> named) {
        List<T> chosen = (names == null || names.isEmpty() ? List.of("") : names)
                .stream().map(named).distinct().toList();
        Amounts.require("the number of values of " + field, chosen.size(), 1, MOST_SIDE_BY_SIDE);
        return chosen;
    }

    private static Pace pace(@Nullable String speed, @Nullable String paused) {
        return new Pace(
                Forms.value("speed", speed, Double.class, 0.0), Forms.value("paused", paused, Boolean.class, false));
    }
}
