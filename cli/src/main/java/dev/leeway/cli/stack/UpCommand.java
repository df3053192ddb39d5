package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "up", description = "Start Kafka, PostgreSQL and the services, and return when all are ready.")
public final class UpCommand implements Callable<Integer> {
    @Mixin
    private HomeOption homeOption;

    @Mixin
    private StartOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Home home = homeOption.home();
        var stack = new Stack(home);
        try (var _ = new Interruption(stack);
                ProgressBar bar = output.progress("Starting")) {
            stack.up(options, bar);
        }
        Status.of(home).print(output);
        return 0;
    }
}
