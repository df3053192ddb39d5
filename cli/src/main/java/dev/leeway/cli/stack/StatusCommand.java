package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Show which processes are running, and how to reach them.")
public final class StatusCommand implements Callable<Integer> {
    @Mixin
    private HomeOption homeOption;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Status.of(homeOption.home()).print(output);
        return 0;
    }
}
