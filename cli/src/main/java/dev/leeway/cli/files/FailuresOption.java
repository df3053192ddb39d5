package dev.leeway.cli.files;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.offshore.Failure;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The recorded failures of a command. */
public final class FailuresOption {
    @Option(
            names = "--failures",
            paramLabel = "FILE",
            description = "Failures by time, turbine and task, or a turbine status export with --task.")
    private @Nullable Path file;

    public boolean isGiven() {
        return file != null;
    }

    public Source source() {
        if (file == null) {
            throw new BadInputException("--failures is missing. Give a file with time, turbine and task.");
        }
        return Source.of(file);
    }

    /** Prints the warnings. */
    public List<Failure> read(ReadOptions options, FailureFile.Farm farm, Output output) {
        return FailureFile.read(source(), options, farm).reporting(output::warn);
    }
}
