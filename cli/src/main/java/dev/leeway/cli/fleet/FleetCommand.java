package dev.leeway.cli.fleet;

import picocli.CommandLine.Command;

@Command(
        name = "fleet",
        description = "Runs, bounds, chooses and budgets an offshore wind farm's fleet, and plans where it sails.",
        subcommands = {RunCommand.class, BoundCommand.class, PlanCommand.class, BudgetCommand.class, SailCommand.class})
public final class FleetCommand {}
