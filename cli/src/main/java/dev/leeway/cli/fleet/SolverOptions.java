package dev.leeway.cli.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.planning.fleet.StudyRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How far to take an integer programme. */
final class SolverOptions {
    @Option(
            names = "--gap",
            paramLabel = "G",
            converter = GapConverter.class,
            description =
                    "Stop once the bound is within this share of the best cost: 0.01 or 1%%. Default 1%%, and 0 for"
                            + " a season of up to 100 shifts.")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Then report what is proven. Default 540.")
    double seconds = StudyRequest.DEFAULT_SECONDS;

    @Option(names = "--mps", paramLabel = "OUT", description = "Also write the whole programme in MPS format.")
    @Nullable
    Path mpsFile;

    static final class GapConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return text.endsWith("%")
                        ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100
                        : Double.parseDouble(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a share. Write it as 0.01 or 1%.");
            }
        }
    }

    void export(Supplier<String> mps) {
        if (mpsFile != null) {
            try {
                Files.writeString(mpsFile, mps.get());
            } catch (IOException e) {
                throw new BadInputException(
                        mpsFile.toString(),
                        "it cannot be written",
                        "Check that its folder exists, is yours and has room");
            }
        }
    }
}
