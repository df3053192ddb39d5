package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.values.Shares;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.planning.fleet.FleetStudy;
import dev.leeway.planning.fleet.StudyRequest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code fleet plan}. */
final class StudyOptions {
    @Mixin
    private FarmOptions site;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "simulation (default): best without foresight; milp: best with perfect information.")
    private StudyRequest.Method method = StudyRequest.Method.SIMULATION;

    @Option(
            names = "--scenarios",
            paramLabel = "N",
            description = "Years to draw in all. Default 1000, or 20 for milp.")
    private @Nullable Integer scenarios;

    @Option(
            names = "--years",
            paramLabel = "N",
            description =
                    "Years in each unbroken run. Default 5, or more if the answer hangs on the penalties; 1 for milp.")
    private @Nullable Integer years;

    @Option(names = "--min-availability", paramLabel = "A", description = "The least mean availability: 0.95 or 95%%.")
    private @Nullable String minAvailability;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            converter = FarmTime.Converter.class,
            description =
                    "When the first year starts. Default: the next 1 January after the weather on which a turbine runs.")
    private @Nullable FarmTime from;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the scenarios. Default 1.")
    private long seed = StudyRequest.DEFAULT_SEED;

    @Mixin
    private SolverOptions solver;

    /** Reads the files, prints their warnings, and writes what --mps asks for. */
    StudyRequest load(Output output) {
        if (solver.mpsFile != null && method != StudyRequest.Method.MILP) {
            throw new BadInputException("--mps", "simulation has no programme to write", "Add --method milp");
        }
        if (years != null && years == 0) {
            throw new BadInputException("--years", "0 is out of range", "Give 1 or more, or leave it out");
        }
        Farm farm = site.farm(output);
        if (method == StudyRequest.Method.MILP) {
            FleetBound.check(farm);
        }
        List<Reading> readings = site.readingsToResample(farm, output);
        site.review(solver.mpsFile);
        History history = History.of(farm, readings);
        var request = new StudyRequest(
                farm.withoutPrices(),
                history,
                from == null
                        ? StudyRequest.yearAfter(farm, history)
                        : farm.calendar().firstAtOrAfter(from.on(farm)),
                method,
                Objects.requireNonNullElse(scenarios, method.defaultScenarios()),
                leastAvailability(),
                seed,
                Objects.requireNonNullElse(solver.gap, StudyRequest.DEFAULT_GAP),
                solver.seconds,
                Objects.requireNonNullElse(years, 0));
        solver.export(() -> FleetStudy.mps(request));
        return request;
    }

    private double leastAvailability() {
        try {
            return minAvailability == null ? 0 : Shares.parse(minAvailability);
        } catch (BadInputException e) {
            throw e.at("--min-availability");
        }
    }
}
