package dev.leeway.cli.replay;

import dev.leeway.cli.Output;
import dev.leeway.cli.stack.HomeOption;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Pace;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What both kinds of replay add to the options of the command that they mirror. */
final class ReplayOptions {
    @Mixin
    private HomeOption home;

    @Option(names = "--speed", paramLabel = "N", description = "Days or shifts a second. Default: as fast as it goes.")
    private double speed;

    @Option(names = "--backend", hidden = true)
    private @Nullable String backend;

    Pace pace() {
        try {
            return new Pace(speed, false);
        } catch (BadInputException e) {
            throw new BadInputException("--" + e.getMessage());
        }
    }

    Connection connect(Output output) throws IOException {
        if (backend != null) {
            output.note("--backend is left to the workers (LEEWAY_BACKEND). The result is the same on each.");
        }
        return new Connection(home.home(), output);
    }
}
