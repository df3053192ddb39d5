package dev.leeway.cli.imports;

import picocli.CommandLine.Command;

@Command(
        name = "import",
        description = "Turns another program's project into Leeway's files.",
        subcommands = WombatCommand.class)
public final class ImportCommand {}
