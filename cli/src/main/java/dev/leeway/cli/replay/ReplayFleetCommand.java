package dev.leeway.cli.replay;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.cli.fleet.SeasonOptions;
import dev.leeway.cli.fleet.SeasonReport;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Pace;
import dev.leeway.events.Topic;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "fleet", description = "'fleet run', through the services.")
final class ReplayFleetCommand implements Callable<Integer> {
    @Mixin
    private SeasonOptions options;

    @Mixin
    private ReplayOptions replay;

    @Mixin
    private Output output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        SeasonInputs inputs = options.load(output);
        FarmReplay season = FarmReplay.of(
                        inputs, GivenFiles.of(command), inputs.terms().policy())
                .getFirst();
        options.writeDispatch(run(season, replay.pace(), replay.connect(output), output));
        return 0;
    }

    /** Prints the result, and returns the first run's dispatches. */
    static List<Dispatch> run(FarmReplay season, Pace pace, Connection connection, Output output) {
        SeasonInputs inputs = season.inputs();
        String timeline = season.timeline();
        long total = (long) inputs.runs() * inputs.terms().shifts();
        List<Dispatch> dispatches = new ArrayList<>();
        Map<String, SeasonResult> results = new HashMap<>();
        var decided = new AtomicLong();
        try (ProgressBar bar = output.progress("Shifts")) {
            connection.converse(timeline, season.script(pace), Topic.DISPATCH, answer -> {
                if (answer instanceof FarmDecisions.Dispatched shift) {
                    bar.report(decided.incrementAndGet(), total);
                    if (shift.farm().equals(season.farm(0))) {
                        dispatches.add(shift.dispatch());
                    }
                } else if (answer instanceof FarmDecisions.SeasonEnded end) {
                    if (end.failure() != null) {
                        throw new BadInputException(end.failure());
                    }
                    results.put(end.farm(), end.result());
                }
                return results.size() == inputs.runs();
            });
        }
        List<SeasonResult> inOrder = IntStream.range(0, inputs.runs())
                .mapToObj(run -> Objects.requireNonNull(results.get(season.farm(run))))
                .toList();
        SeasonReport.print(output, inputs, SeasonResult.mean(inOrder), Map.of("timeline", timeline));
        if (!output.wantsJson()) {
            output.text("Timeline: " + timeline);
        }
        return dispatches;
    }
}
