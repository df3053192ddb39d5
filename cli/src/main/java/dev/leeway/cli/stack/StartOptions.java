package dev.leeway.cli.stack;

import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that start the stack. The home folder remembers them. */
public final class StartOptions {
    private static final String EMBEDDED = "embedded";

    @Option(names = "--port", paramLabel = "N", description = "The dashboard's port. Default: the last one, or 8080.")
    private @Nullable Integer port;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use an existing Kafka; 'embedded' goes back.")
    private @Nullable String kafka;

    @Option(names = "--kafka-config", paramLabel = "FILE", description = "Client properties for --kafka: SASL, TLS.")
    private @Nullable Path kafkaConfig;

    @Option(
            names = "--database",
            paramLabel = "URL",
            defaultValue = "${env:LEEWAY_DATABASE}",
            description = "Use an existing PostgreSQL: postgresql://USER:PASSWORD@HOST:PORT/DATABASE, also taken"
                    + " from LEEWAY_DATABASE; 'embedded' goes back.")
    private @Nullable String database;

    @Nullable
    Integer port() {
        return port;
    }

    Settings applyTo(Settings settings) {
        if (kafka == null && kafkaConfig != null) {
            throw new BadInputException("--kafka-config", "it describes an existing Kafka", "Name that with --kafka");
        }
        return settings.withServers(
                kafka == null ? settings.externalKafka() : kafkaClient(kafka),
                database == null ? settings.externalDatabase() : databaseAddress(database));
    }

    private static @Nullable DatabaseAddress databaseAddress(String given) {
        return given.equals(EMBEDDED) ? null : DatabaseAddress.parse(given);
    }

    private @Nullable Map<String, String> kafkaClient(String servers) {
        if (servers.equals(EMBEDDED)) {
            return null;
        }
        var properties = new Properties();
        if (kafkaConfig != null) {
            try (var reader = Files.newBufferedReader(kafkaConfig)) {
                properties.load(reader);
            } catch (IOException e) {
                throw new BadInputException("--kafka-config", kafkaConfig + " cannot be read", "Check the path");
            }
        }
        Map<String, String> client = new TreeMap<>();
        properties.forEach((name, value) -> client.put(name.toString(), value.toString()));
        client.put("bootstrap.servers", servers);
        return client;
    }
}
