package dev.leeway.cli.fleet;

import picocli.CommandLine.Command;

@Command(
        name = "fleet",
        description = "Runs, bounds, chooses and budgets the vessel fleet of an offshore wind farm.",
        subcommands = {RunCommand.class, BoundCommand.class, PlanCommand.class, BudgetCommand.class})
public final class FleetCommand {}
