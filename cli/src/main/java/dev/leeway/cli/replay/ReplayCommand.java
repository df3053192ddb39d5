package dev.leeway.cli.replay;

import picocli.CommandLine.Command;

@Command(
        name = "replay",
        description = "Run a past season through Kafka and the running services.",
        subcommands = {ReplayOrdersCommand.class, ReplayFleetCommand.class})
public final class ReplayCommand {}
