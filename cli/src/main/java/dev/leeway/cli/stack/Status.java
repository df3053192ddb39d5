package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.events.Role;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code status} reports. The addresses are null for a home that has never been started.
 *
 * @param databaseConfig the path of a connection service file for psql, with the service {@code leeway}
 * @param tokens by role; {@code token} is the planner's
 * @param kafkaConfig the path of a ready properties file for a Kafka client
 */
record Status(
        String home,
        boolean ready,
        @Nullable String url,
        @Nullable String token,
        Map<String, String> tokens,
        @Nullable String kafka,
        @Nullable String kafkaConfig,
        @Nullable String database,
        @Nullable String databaseConfig,
        List<Stack.Health> processes) {

    static Status of(Home home) throws IOException {
        Settings settings = home.settings().orElse(null);
        if (settings == null) {
            return new Status(home.root().toString(), false, null, null, Map.of(), null, null, null, null, List.of());
        }
        List<Stack.Health> processes = new Stack(home).health(settings);
        return new Status(
                home.root().toString(),
                processes.stream().allMatch(Stack.Health::ready),
                settings.url().toString(),
                settings.token(),
                Arrays.stream(Role.values()).collect(Collectors.toMap(Role::id, role -> role.token(settings.token()))),
                settings.kafkaClient().get("bootstrap.servers"),
                home.kafkaClientFile().toString(),
                settings.database().url(),
                home.databaseClientFile().toString(),
                processes);
    }

    void print(Output output) {
        if (output.wantsJson()) {
            output.json(this);
        } else if (processes.stream().allMatch(process -> process.pid() == null)) {
            output.text("Nothing is running in " + home + ". Start it with 'leeway up'.");
        } else {
            var table = new TextTable("Process", "Pid", "State");
            processes.forEach(
                    process -> table.row(process.name(), Objects.toString(process.pid(), "-"), state(process)));
            output.text(table + "\n");
            output.text("Dashboard  " + url + "/#token=" + token);
            output.text("Kafka      " + kafka + " (client settings in " + kafkaConfig + ")");
            output.text("Database   " + database + " (client settings in " + databaseConfig + ")");
            output.text("Data       " + home);
        }
    }

    private static String state(Stack.Health process) {
        if (process.pid() == null) {
            return "stopped; 'leeway up' starts it";
        }
        return process.ready() ? "ready" : "not ready";
    }
}
