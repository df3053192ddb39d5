package dev.leeway.cli.replay;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.cli.fleet.SeasonOptions;
import dev.leeway.cli.fleet.SeasonReport;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Timelines;
import dev.leeway.events.Topic;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmScript;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "fleet", description = "'fleet run', through the services.")
final class ReplayFleetCommand implements Callable<Integer> {
    @Mixin
    private SeasonOptions options;

    @Mixin
    private ReplayOptions replay;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        SeasonInputs inputs = options.load(output);
        options.writeDispatch(run(inputs, replay.pace(), replay.connect(output), output));
        return 0;
    }

    /** Each run is a farm of its own on the timeline. */
    static Stream<List<Event>> script(String timeline, SeasonInputs inputs, Pace pace) {
        return IntStream.range(0, inputs.runs())
                .boxed()
                .flatMap(run -> FarmScript.of(
                        FarmScript.registration(
                                timeline, farm(inputs, run), inputs.terms(), inputs.weatherTerms(), pace),
                        inputs.readings(),
                        inputs.failures(run),
                        inputs::forecast));
    }

    private static String farm(SeasonInputs inputs, int run) {
        return inputs.terms().farm().name() + (inputs.runs() == 1 ? "" : ", run " + (run + 1));
    }

    /** Prints the result, and returns the first run's dispatches. */
    static List<Dispatch> run(SeasonInputs inputs, Pace pace, Connection connection, Output output) {
        String timeline = Timelines.named("fleet", UUID.randomUUID());
        long total = (long) inputs.runs() * inputs.terms().shifts();
        List<Dispatch> dispatches = new ArrayList<>();
        Map<String, SeasonResult> results = new HashMap<>();
        var decided = new AtomicLong();
        try (ProgressBar bar = output.progress("Shifts")) {
            connection.converse(timeline, script(timeline, inputs, pace), Topic.DISPATCH, answer -> {
                if (answer instanceof FarmDecisions.Dispatched shift) {
                    bar.report(decided.incrementAndGet(), total);
                    if (shift.farm().equals(farm(inputs, 0))) {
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
                .mapToObj(run -> Objects.requireNonNull(results.get(farm(inputs, run))))
                .toList();
        SeasonReport.print(output, inputs, SeasonResult.mean(inOrder), Map.of("timeline", timeline));
        if (!output.wantsJson()) {
            output.text("Timeline: " + timeline);
        }
        return dispatches;
    }
}
