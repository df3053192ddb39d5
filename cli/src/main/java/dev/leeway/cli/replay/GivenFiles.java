package dev.leeway.cli.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;

/** The names of the files that a command was given to read, for the record of a replay or a study. */
final class GivenFiles {
    private static final Set<String> LABELS = Set.of("FARM", "FILE", "ITEM");

    private GivenFiles() {}

    static List<String> of(CommandSpec command) {
        return command.args().stream()
                .filter(argument -> LABELS.contains(argument.paramLabel()))
                .flatMap(argument -> argument.stringValues().stream())
                .map(path -> String.valueOf(Path.of(path).getFileName()))
                .sorted()
                .toList();
    }
}
