package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "down", description = "Stop everything that 'up' started. The data stays.")
public final class DownCommand implements Callable<Integer> {
    @Mixin
    private HomeOption homeOption;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Home home = homeOption.home();
        int stopped = new Stack(home).down();
        if (output.wantsJson()) {
            output.json(Map.of("stopped", stopped));
        } else {
            output.text(
                    stopped == 0
                            ? "Nothing is running in " + home.root() + "."
                            : "Stopped " + stopped + " processes. The data stays in " + home.root() + ".");
        }
        return 0;
    }
}
