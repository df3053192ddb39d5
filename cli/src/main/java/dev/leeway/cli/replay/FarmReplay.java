package dev.leeway.cli.replay;

import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.Timelines;
import dev.leeway.events.fleet.FarmScript;
import dev.leeway.events.internal.ReplaySeason;
import dev.leeway.offshore.Policy;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A farm's season on one timeline. {@code together} are the timelines that it is to be compared with, and its own. */
record FarmReplay(SeasonInputs inputs, ReplaySeason season, Policy policy, String timeline, List<String> together) {

    /** One for each policy, on new timelines that name each other. */
    static List<FarmReplay> of(SeasonInputs inputs, List<String> files, Policy... policies) {
        var season = ReplaySeason.ofFleet(inputs.backtest(), files, List.of());
        List<String> timelines = Stream.of(policies)
                .map(_ -> Timelines.named("fleet", UUID.randomUUID()))
                .toList();
        return IntStream.range(0, policies.length)
                .mapToObj(i -> new FarmReplay(inputs, season, policies[i], timelines.get(i), timelines))
                .toList();
    }

    /** Each run is a farm of its own on the timeline. */
    Stream<List<Event>> script(Pace pace) {
        Stream<List<Event>> runs = IntStream.range(0, inputs.runs())
                .boxed()
                .flatMap(run -> FarmScript.of(
                        FarmScript.registration(
                                timeline,
                                season.title(policy.label()),
                                farm(run),
                                inputs.backtest().terms(run).withPolicy(policy),
                                inputs.weatherTerms(),
                                pace),
                        inputs.readings(),
                        inputs.failures(run),
                        inputs::forecast));
        return season.before(runs, timeline, together);
    }

    String farm(int run) {
        return inputs.terms().farm().name() + (inputs.runs() == 1 ? "" : ", run " + (run + 1));
    }
}
