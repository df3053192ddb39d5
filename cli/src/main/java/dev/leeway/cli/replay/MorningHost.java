package dev.leeway.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.CommandFailure;
import dev.leeway.cli.fleet.SeasonInputs;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.client.Sender;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Gives each demo a fresh example morning, since that of an earlier one has been sailed, and retires the earlier ones. */
record MorningHost(Api api, Sender sender) {
    private static final String NAME = "example-morning";
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    ExampleMorning open(SeasonInputs farm, Path folder, Instant now) throws IOException, InterruptedException {
        List<JsonNode> earlier = mornings();
        sender.sendAll(earlier.stream()
                .filter(each -> !each.at("/standing/phase").asText().equals(Standing.Phase.RETIRED.name()))
                .map(each -> Event.of(new FarmInputs.Retired(Names.LIVE, nameOf(each)), now))
                .toList());
        String name = NAME;
        for (int number = 2; has(earlier, name); number++) {
            name = NAME + "-" + number;
        }
        var morning = new ExampleMorning(name, farm.terms(), farm.weatherTerms(), folder, now);
        sender.sendAll(List.of(morning.registration()));
        sender.sendAll(morning.between(Instant.MIN, now));
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!has(mornings(), name)) {
            if (Instant.now().isAfter(deadline)) {
                throw new CommandFailure("The services have not registered " + name + ". See 'leeway status'.");
            }
            Thread.sleep(BETWEEN_LOOKS);
        }
        sender.sendAll(morning.crewAndWork());
        return morning;
    }

    private List<JsonNode> mornings() throws IOException, InterruptedException {
        return api.all("/timelines/live/farms").stream()
                .filter(farm -> nameOf(farm).matches(NAME + "(-\\d+)?"))
                .toList();
    }

    private static boolean has(List<JsonNode> farms, String name) {
        return farms.stream().anyMatch(farm -> nameOf(farm).equals(name));
    }

    private static String nameOf(JsonNode farm) {
        return farm.path("farm").asText();
    }
}
