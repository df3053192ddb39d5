package dev.leeway.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Here for the help text: the launcher runs the tests itself, since they rebuild this very jar. */
@Command(name = "test", description = "Run all checks and tests. Further arguments go to Maven.")
final class TestCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new CommandFailure("The tests need the sources. Run './leeway test' in a checkout.");
    }
}
