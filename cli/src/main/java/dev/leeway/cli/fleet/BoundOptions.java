package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.simulation.season.FailureDraws;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code fleet bound}. */
final class BoundOptions {
    @Mixin
    private FarmFiles site;

    @Mixin
    private PeriodOptions period;

    @Option(names = "--fleet", paramLabel = "FLEET", description = "Such as B1:V3=4. Without it the best is chosen.")
    private @Nullable String fleet;

    @Mixin
    private SolverOptions solver;

    /** Reads the files, prints their warnings, and writes what --mps asks for. */
    BoundRequest load(Output output) {
        SeasonFacts facts = period.facts(site, output);
        site.review(solver.mpsFile);
        Farm farm = facts.farm();
        List<Failure> recorded = facts.recorded();
        var request = new BoundRequest(
                farm.withoutPrices(),
                fleet == null ? null : Fleet.parse(fleet, farm),
                facts.weather(),
                recorded != null ? recorded : FailureDraws.of(farm, facts.start(), facts.end(), period.seed, 0),
                Objects.requireNonNullElse(solver.gap, BoundRequest.defaultGap(period.shifts)),
                solver.seconds,
                facts.backlog());
        solver.export(() -> FleetBound.mps(request));
        return request;
    }
}
