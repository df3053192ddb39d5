package dev.leeway.cli.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Method;
import picocli.CommandLine.Option;

/** The choice of method. */
final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "auto (default), exact, lookahead, silver, silver-simulated, fixed-quantities, fixed-timing or par.")
    private String name = "auto";

    Method method() {
        try {
            return Method.named(name);
        } catch (BadInputException e) {
            throw e.at("--method");
        }
    }
}
