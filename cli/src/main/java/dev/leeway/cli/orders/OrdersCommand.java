package dev.leeway.cli.orders;

import picocli.CommandLine.Command;

/** Groups the ordering commands. */
@Command(
        name = "orders",
        description = "Plan, compare and backtest orders for perishable goods.",
        subcommands = {PlanCommand.class, CompareCommand.class, BacktestCommand.class})
public final class OrdersCommand {}
