package dev.leeway.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.cli.stack.HomeOption;
import dev.leeway.cli.stack.Stack;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "timelines", description = "List the live sites and the replays that the services keep.")
public final class TimelinesCommand implements Callable<Integer> {
    @Mixin
    private HomeOption home;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<JsonNode> timelines = new Api(new Stack(home.home()).running()).all("/timelines");
        if (output.wantsJson()) {
            timelines.forEach(output::json);
            return 0;
        }
        var table = new TextTable("Timeline", "Of", "Sites", "Started", "What");
        timelines.forEach(each -> table.row(
                each.path("timeline").asText(),
                each.path("kind").asText(),
                each.path("sites"),
                Instant.parse(each.path("created").asText()).truncatedTo(ChronoUnit.SECONDS),
                each.path("title").asText("")));
        output.text(timelines.isEmpty() ? "There is no timeline yet. Make one with 'leeway replay'." : table);
        return 0;
    }
}
