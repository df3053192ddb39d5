package dev.leeway.cli.fleet;

import picocli.CommandLine.Command;

@Command(
        name = "fleet",
        description = "Runs, bounds and chooses the vessel fleet of an offshore wind farm.",
        subcommands = {RunCommand.class, BoundCommand.class, PlanCommand.class})
public final class FleetCommand {}
