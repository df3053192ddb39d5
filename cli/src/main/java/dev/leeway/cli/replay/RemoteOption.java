package dev.leeway.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Output;
import dev.leeway.cli.stack.HomeOption;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Timelines;
import dev.leeway.events.Topic;
import dev.leeway.events.studies.Studies;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BoundResult;
import dev.leeway.planning.fleet.BudgetRequest;
import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.fleet.StudyResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lets a long command run on the optimiser and its workers instead of in this process. */
public final class RemoteOption {
    private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(5);

    @Option(names = "--remote", description = "Run it on the optimiser and the workers that 'up' started.")
    private boolean remote;

    @Mixin
    private HomeOption home;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    public boolean isGiven() {
        return remote;
    }

    public BoundResult bound(BoundRequest request, Progress progress, Output output) {
        var study = new Studies.Requested(
                newTimeline(), "Bound for " + request.farm().name(), user(), request, null, null);
        return Json.read(run(study, progress, output), BoundResult.class);
    }

    public StudyResult plan(StudyRequest request, Progress progress, Output output) {
        var study = new Studies.Requested(
                newTimeline(), "Fleet for " + request.farm().name(), user(), null, request, null);
        return Json.read(run(study, progress, output), StudyResult.class);
    }

    public BudgetResult budget(BudgetRequest request, Progress progress, Output output) {
        return Json.read(
                run(Studies.Requested.of(newTimeline(), user(), request), progress, output), BudgetResult.class);
    }

    private static String newTimeline() {
        return Timelines.named("study", UUID.randomUUID());
    }

    private static String user() {
        return System.getProperty("user.name");
    }

    private JsonNode run(Studies.Requested study, Progress progress, Output output) {
        Connection connection;
        try {
            connection = new Connection(home.home(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var ended = new CompletableFuture<Studies.Ended>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ended.isDone()) {
                connection.send(List.of(Event.of(new Studies.Cancelled(study.timeline()))), CANCEL_PATIENCE);
            }
        }));
        connection.converse(
                study.timeline(),
                Stream.of(List.of(Event.of(study.from(GivenFiles.of(command))))),
                Topic.PLANS,
                answer -> {
                    if (answer instanceof Studies.Progressed step) {
                        progress.report(step.done(), step.total());
                    }
                    return answer instanceof Studies.Ended end && ended.complete(end);
                });
        JsonNode result = ended.join().result();
        if (result == null || result.isNull()) {
            throw new BadInputException(String.valueOf(ended.join().failure()));
        }
        return result;
    }
}
