package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.CrewFile;
import dev.leeway.formats.farm.SailingPlanFile;
import dev.leeway.formats.farm.WorkOrderFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sail", description = "Plans a shift's routes, times and teams from work orders, and drafts the week.")
final class SailCommand implements Runnable {
    private static final int MOST_DAYS = 16;

    @Mixin
    private FarmFiles site;

    @Option(
            names = "--fleet",
            required = true,
            paramLabel = "FLEET",
            description = "Such as harbour:ctv=2,harbour:ses=1.")
    private String fleet;

    @Option(
            names = "--work-orders",
            required = true,
            paramLabel = "FILE",
            description = "The open jobs, each with id, asset and task.")
    private Path workOrders;

    @Option(
            names = "--forecast",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "Forecast wind and waves, in one file or several. It needs no --weather.")
    private List<Path> forecast;

    @Mixin
    private SailShift shift;

    @Option(
            names = "--crew",
            paramLabel = "FILE",
            description = "The technicians, each with name, base and skills. Without it, teams have no names.")
    private @Nullable Path crewFile;

    @Option(names = "--days", paramLabel = "N", description = "How many later days to draft. Default 7.")
    private int days = SailingRequest.DEFAULT_DAYS;

    @Option(
            names = "--keep",
            paramLabel = "PLAN",
            description = "Change this earlier plan's JSON as little as possible.")
    private @Nullable Path keep;

    @Mixin
    private SailOverrides overrides;

    @Option(names = "--out", paramLabel = "OUT", description = "Write the plan too, as xlsx, csv or json.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (days < 0 || days > MOST_DAYS) {
            throw new BadInputException("--days", days + " is out of range", "Give 0 to " + MOST_DAYS);
        }
        Optional<SailFile> file = Optional.ofNullable(out).map(SailFile::of);
        Farm farm = site.read(output);
        SailingRequest fresh = request(farm);
        Optional<KeptPlan> kept =
                Optional.ofNullable(keep).map(path -> KeptPlan.read(Source.of(path), farm, shift.start(farm)));
        site.review(out);
        List<String> jobs = fresh.orders().stream().map(WorkOrder::id).toList();
        var desk = new Desk(fresh.terms());
        List<String> vessels = desk.vessels();
        SailOverrides.Standing standing =
                overrides.after(kept.map(KeptPlan::overrides).orElse(SailOverrides.Standing.NONE), jobs, vessels);
        SailingRequest request =
                overridden(kept.map(plan -> after(plan, fresh, vessels)).orElse(fresh), standing);

        SailingPlan plan = SailingPlanner.plan(desk, request);
        overrides.moves(jobs, vessels).forEach(move -> requireMade(move, plan, desk, request));

        Map<String, @Nullable Object> json = new LinkedHashMap<>(SailingPlanFile.json(plan, farm));
        json.putAll(standing.json());
        plan.warnings().forEach(output::warn);
        if (output.wantsJson()) {
            output.json(json);
        } else {
            output.text(new SailReport(plan, farm, standing));
        }
        file.ifPresent(target -> target.write(plan, farm, json));
    }

    private SailingRequest request(Farm farm) {
        Instant start = shift.start(farm);
        Fleet vessels = Fleet.parse(fleet, farm);
        ReadOptions options = site.readOptions(farm);
        List<Technician> crew = crewFile == null
                ? List.of()
                : CrewFile.read(Source.of(crewFile), options, farm).reporting(output::warn);
        WorkOrderFile.Orders orders =
                WorkOrderFile.read(Source.of(workOrders), options, farm, crew).reporting(output::warn);
        List<Reading> hours = WeatherFiles.read(
                        forecast.stream().map(Source::of).toList(),
                        options,
                        farm.production().hubHeightM())
                .reporting(output::warn);
        shift.requireWeather(hours, farm);
        List<Reading> history = site.readingsIfGiven(farm, output);
        if (!history.isEmpty() && !history.getFirst().time().isBefore(start)) {
            output.warn("--weather has nothing from before the shift, so it is not used");
        }
        SeasonTerms terms = SeasonTerms.of(
                        farm, vessels, Policy.PRICED, start, farm.shifts().perYear(), history, 0)
                .withSailingPlans(true);
        return SailingRequest.builder(terms, new Desk(terms).start().state())
                .from(shift.from(farm))
                .orders(orders.open())
                .blocked(orders.blocked())
                .crew(crew)
                .hours(hours)
                .shifts(pricedShifts(farm, start, history, hours))
                .days(days)
                .build();
    }

    /** The terms have one price, so a series comes with each shift's income. */
    private List<ShiftWeather> pricedShifts(Farm farm, Instant start, List<Reading> history, List<Reading> hours) {
        if (farm.production().prices().isEmpty()) {
            return List.of();
        }
        if (!farm.production().pricesCover(start, farm.calendar().next(start))) {
            output.warn("the price series does not cover the shift; elsewhere the price is "
                    + farm.production().pricePerMwh());
        }
        return WeatherTerms.of(farm, history, start)
                .shifts(start, (days + 1) * farm.shifts().perDay(), hours);
    }

    private SailingRequest after(KeptPlan kept, SailingRequest fresh, List<String> vessels) {
        Map<String, Integer> atSea = SailingRequest.stopsMade(kept.trips(), fresh.from());
        for (String vessel : atSea.keySet()) {
            if (!vessels.contains(vessel)) {
                throw new BadInputException(
                        "--fleet",
                        vessel + " has left by the kept plan, and is not in this fleet",
                        "Give the plan's fleet");
            }
        }
        return fresh.toBuilder()
                .previous(kept.trips())
                .passedOver(overrides.releasesAny() ? List.of() : kept.passedOver())
                .atSea(atSea)
                .build();
    }

    private static SailingRequest overridden(SailingRequest request, SailOverrides.Standing standing) {
        Instant start = request.terms().start();
        List<SailingRequest.Unavailable> held = new ArrayList<>();
        for (String vessel : standing.held()) {
            if (request.atSea().containsKey(vessel)) {
                throw new BadInputException(
                        "--hold",
                        vessel + " has left by the kept plan, and may have teams out",
                        "If it never left, give a --now that is no later than its departure");
            }
            held.add(new SailingRequest.Unavailable(
                    vessel, null, start, request.terms().startOf(1), "Held in harbour by a planner"));
        }
        return request.toBuilder().moves(standing.moves()).unavailable(held).build();
    }

    /** The planner only warns of a move that does not hold. One that was just asked for is refused with its rule. */
    private static void requireMade(Move move, SailingPlan plan, Desk desk, SailingRequest request) {
        Optional<String> vessel = plan.trips().stream()
                .filter(trip ->
                        trip.stops().stream().anyMatch(stop -> stop.job().equals(move.job())))
                .map(SailingPlan.Trip::vessel)
                .findFirst();
        if (!vessel.equals(Optional.ofNullable(move.vessel()))) {
            List<Move> others =
                    request.moves().stream().filter(each -> !each.equals(move)).toList();
            String option = move.vessel() == null ? "--skip" : "--move";
            try {
                Sailing.move(desk, request.toBuilder().after(plan).moves(others).build(), move);
            } catch (BadInputException rule) {
                throw rule.at(option);
            }
            throw new BadInputException(
                    option, "no plan was found with " + move.inWords(), "Leave it out, or fix fewer other jobs");
        }
    }
}
