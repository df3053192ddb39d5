package dev.leeway.cli;

import dev.leeway.cli.files.CheckCommand;
import dev.leeway.cli.fleet.FleetCommand;
import dev.leeway.cli.imports.ImportCommand;
import dev.leeway.cli.init.InitCommand;
import dev.leeway.cli.orders.OrdersCommand;
import dev.leeway.cli.replay.DecisionsCommand;
import dev.leeway.cli.replay.DemoCommand;
import dev.leeway.cli.replay.ReplayCommand;
import dev.leeway.cli.replay.TimelinesCommand;
import dev.leeway.cli.stack.BackupCommand;
import dev.leeway.cli.stack.DownCommand;
import dev.leeway.cli.stack.RestoreCommand;
import dev.leeway.cli.stack.StatusCommand;
import dev.leeway.cli.stack.UpCommand;
import dev.leeway.cli.weather.WeatherCommand;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The entry point. Exits 0 on success, 2 on bad input and 1 on any other failure. */
@Command(
        name = "leeway",
        description = "Orders for perishable goods, and vessel fleets for offshore wind farms.",
        mixinStandardHelpOptions = true,
        versionProvider = Leeway.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        // Completion takes the last of these whose name is typed, so 'check --kind weather' needs 'weather' first.
        subcommands = {
            DemoCommand.class,
            OrdersCommand.class,
            FleetCommand.class,
            WeatherCommand.class,
            CheckCommand.class,
            InitCommand.class,
            ImportCommand.class,
            SelfTestCommand.class,
            UpCommand.class,
            StatusCommand.class,
            DownCommand.class,
            ReplayCommand.class,
            TimelinesCommand.class,
            DecisionsCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CompletionCommand.class,
            TestCommand.class
        })
public final class Leeway {
    Leeway() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return execute(out, err, args);
        } catch (OutOfMemoryError e) {
            err.println("leeway: " + Failures.OUT_OF_MEMORY);
            return 1;
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, String... args) {
        return new CommandLine(new Leeway())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> {
                    err.println("leeway: " + complaint(fault));
                    CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
                    err.println(
                            "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return 2;
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err))
                .execute(args);
    }

    private static String complaint(CommandLine.ParameterException fault) {
        ArgSpec argument = fault.getArgSpec();
        if (argument == null || fault.getValue() == null || !argument.type().isEnum()) {
            return String.valueOf(fault.getMessage());
        }
        var refusal = new BadInputException(
                argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel(),
                Words.quote(fault.getValue()) + " is unknown",
                Closest.remedy(fault.getValue(), Choices.of(argument)));
        return String.valueOf(refusal.getMessage());
    }

    private static int explain(Exception fault, PrintWriter err) throws Exception {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException || cause instanceof CommandFailure) {
                err.println("leeway: " + cause.getMessage());
                return cause instanceof CommandFailure ? 1 : 2;
            }
        }
        err.println("leeway: " + Failures.ofTheMachine(fault).orElseThrow(() -> fault));
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"leeway " + Leeway.class.getPackage().getImplementationVersion()};
        }
    }
}
