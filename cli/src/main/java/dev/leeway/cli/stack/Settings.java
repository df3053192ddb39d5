package dev.leeway.cli.stack;

import dev.leeway.messaging.client.Cluster;
import java.net.URI;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How one stack is reached. It holds secrets, so it is never printed whole.
 *
 * @param externalKafka client properties of an existing cluster, or null for the embedded broker
 * @param externalDatabase an existing database, or null for the embedded one
 */
public record Settings(
        Map<String, Integer> ports,
        String token,
        String kafkaPassword,
        String databasePassword,
        @Nullable Map<String, String> externalKafka,
        @Nullable DatabaseAddress externalDatabase) {
    static final String USER = "leeway";
    static final String LOOPBACK = "127.0.0.1";

    static Settings generate() {
        return new Settings(Map.of(), secret(), secret(), secret(), null, null);
    }

    Settings withPorts(Map<String, Integer> chosen) {
        return new Settings(chosen, token, kafkaPassword, databasePassword, externalKafka, externalDatabase);
    }

    Settings withServers(@Nullable Map<String, String> kafka, @Nullable DatabaseAddress database) {
        return new Settings(ports, token, kafkaPassword, databasePassword, kafka, database);
    }

    int port(String name) {
        return Objects.requireNonNull(ports.get(name), name);
    }

    public URI url() {
        return url(Service.DASHBOARD);
    }

    /** The address that also signs its user in. A fragment is never sent to a server, nor logged by one. */
    public String signIn() {
        return url() + "/#token=" + token;
    }

    public URI url(String service) {
        return URI.create("http://" + LOOPBACK + ":" + port(service));
    }

    public Cluster cluster() {
        return new Cluster(kafkaClient());
    }

    public Map<String, String> kafkaClient() {
        return new TreeMap<>(
                externalKafka != null
                        ? externalKafka
                        : Map.of(
                                "bootstrap.servers",
                                LOOPBACK + ":" + port(Broker.NAME),
                                "security.protocol",
                                "SASL_PLAINTEXT",
                                "sasl.mechanism",
                                "PLAIN",
                                "sasl.jaas.config",
                                kafkaLogin() + ";"));
    }

    String kafkaLogin() {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\" password=\"%s\""
                .formatted(USER, kafkaPassword);
    }

    public DatabaseAddress database() {
        return externalDatabase != null
                ? externalDatabase
                : new DatabaseAddress(
                        "postgresql://" + LOOPBACK + ":" + port(Postgres.NAME) + "/postgres", USER, databasePassword);
    }

    @Override
    public String toString() {
        return "Settings" + ports;
    }

    private static String secret() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
