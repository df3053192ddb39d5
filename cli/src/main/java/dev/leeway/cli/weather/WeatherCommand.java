package dev.leeway.cli.weather;

import picocli.CommandLine.Command;

@Command(name = "weather", description = "Get weather history.", subcommands = FetchCommand.class)
public final class WeatherCommand {}
