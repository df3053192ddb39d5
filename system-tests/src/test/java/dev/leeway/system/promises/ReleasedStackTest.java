package dev.leeway.system.promises;

import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the running services, and the commands that use them, to what each release offered. */
class ReleasedStackTest {
    @Test
    void routesKeepTheirParametersAndFields() throws IOException {
        Releases.assertKept(
                "routes", Documents.routes(RunningStack.shared().api().get("/q/openapi?format=json")));
    }

    @Test
    void commandsOnAStackKeepTheirJsonFields() throws IOException {
        Releases.assertKept("json-stack", JsonOutputs.onAStack(RunningStack.shared()));
    }

    @Test
    void commandsThatStartOrStopAStackKeepTheirJsonFields() throws IOException {
        Path folder = RunningStack.ROOT.resolve("system-tests/target/" + RunningStack.fresh("demo"));
        Releases.assertKept("json-home", JsonOutputs.inANewHome(Files.createDirectories(folder)));
    }
}
