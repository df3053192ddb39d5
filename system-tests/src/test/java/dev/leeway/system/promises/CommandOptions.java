package dev.leeway.system.promises;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists commands, their options and their arguments. */
final class CommandOptions {
    private static final List<Class<?>> WHOLE = List.of(int.class, long.class, Integer.class, Long.class);
    private static final List<Class<?>> FRACTIONAL = List.of(double.class, Double.class);

    private CommandOptions() {}

    static Listing of(Class<?> topCommand) {
        var listing = new Listing();
        add(new CommandLine(topCommand).getCommandSpec(), listing);
        return listing;
    }

    private static void add(CommandSpec command, Listing listing) {
        String name = command.qualifiedName();
        listing.add(name);
        command.optionsMap().forEach((flag, option) -> add(name, flag, option, listing));
        for (PositionalParamSpec argument : command.positionalParameters()) {
            add(name, "<" + (argument.index().min() + 1) + ">", argument, listing);
        }
        command.subcommands().values().forEach(each -> add(each.getCommandSpec(), listing));
    }

    private static void add(String command, String label, ArgSpec argument, Listing listing) {
        String thing = command + " " + label;
        Class<?> type = argument.auxiliaryTypes()[0];
        listing.add(command, argument.required() ? "!" + label : "");
        listing.add(
                thing,
                argument.arity().min() == 0 ? "bare" : "",
                argument.arity().max() > 0 ? "value" : "",
                argument.arity().max() > 1 ? "values" : "",
                argument.isMultiValue() ? "repeats" : "");
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(each -> listing.add(thing, "=" + ((Enum<?>) each).name()));
            listing.add(thing, "!choice");
        } else if (WHOLE.contains(type) || FRACTIONAL.contains(type)) {
            listing.add(thing, "!number", WHOLE.contains(type) ? "!whole" : "");
        } else if (type != String.class && argument.arity().max() > 0) {
            listing.add(thing, "!" + type.getSimpleName());
        }
    }
}
