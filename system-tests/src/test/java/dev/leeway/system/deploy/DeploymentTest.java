package dev.leeway.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Starts the services as the image, the Compose file and the manifests say, on an empty broker and database. */
class DeploymentTest {
    private static final String MIGRATING = "demand-service";
    /** A second replica, set up by the Strimzi and CloudNativePG components. */
    private static final String OPERATED = "demand-service-2";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private Map<String, String> secrets;
    private JsonNode compose;
    private Manifests base;
    private Set<String> services;
    private Machine machine;
    private EmptyDatabase database;
    private Certificate certificate;

    @BeforeEach
    void prepare() throws IOException, GeneralSecurityException, SQLException {
        Tools.assumeInstalled();
        Tools.run(RunningStack.ROOT.resolve("deploy/make-secrets"), folder.resolve(".env"));
        secrets = Container.assignments(Files.readAllLines(folder.resolve(".env")).stream());
        compose = Tools.compose(folder);
        base = Manifests.of(Manifests.ROOT);
        services = base.all("Service").keySet();
        certificate = Certificate.make(folder);
        database = new EmptyDatabase(
                compose.at("/postgres/environment/POSTGRES_PASSWORD").asText(), certificate);
        machine = new Machine(folder);
    }

    @AfterEach
    void stop() throws SQLException {
        if (machine != null) {
            machine.close();
            database.close();
        }
    }

    @Test
    void theServicesStartMigrateAtOnceAndServe() throws IOException, SQLException {
        ComposeBroker.start(machine, compose.path(ComposeBroker.NAME), certificate, folder);
        Manifests operated = Manifests.withOperators(folder);
        machine.eventually(() -> assertThat(healthCheck(ComposeBroker.NAME)).isZero());
        try (var gate = database.connect()) {
            // While this is uncommitted, whoever makes the same schema waits. So both replicas set off together.
            gate.run("begin", "create schema demand");
            startOperatedReplica(operated);
            startServices();
            machine.eventually(() -> assertThat(
                            database.column(
                                    "select query from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()"))
                    .hasSize(2));
            gate.run("rollback");
        }
        for (String service : services) {
            awaitProbes(service, base.probes(service, "startup", "readiness", "liveness"));
            assertThat(healthCheck(service)).as(service).isZero();
        }
        awaitProbes(OPERATED, base.probes(MIGRATING, "startup"));
        assertThat(database.column("select version from demand.flyway_schema_history where type = 'SQL' and success"))
                .contains("1")
                .doesNotHaveDuplicates();

        assertWorkGetsDone();
        assertPrometheusIsAdmitted();
        assertLogsAreJsonAndNothingElseIsWritten();
        assertBrokerOutageRemovesNoPod();
    }

    /** One process stands for both deployments, which is sound because they are shown to be the same. */
    private void startServices() throws IOException {
        Map<String, String> environment =
                Container.texts(compose.path(MIGRATING).path("environment"));
        Map<String, Map<String, String>> given = Map.of(
                "leeway-tokens", Map.of("planner", secrets.get("LEEWAY_TOKEN")),
                "leeway-kafka-client",
                        environment.keySet().stream()
                                .filter(name -> name.startsWith("KAFKA_"))
                                .collect(Collectors.toMap(name -> name, environment::get)),
                "leeway-database-client",
                        Map.of(
                                "url",
                                        "postgresql://postgres:5432/"
                                                + compose.at("/postgres/environment/POSTGRES_DB")
                                                        .asText(),
                                "username",
                                        compose.at("/postgres/environment/POSTGRES_USER")
                                                .asText(),
                                "password", secrets.get("LEEWAY_DATABASE_PASSWORD")));
        machine.translate("postgres:5432/leeway", database.address());
        assertThat(services).hasSize(6);
        for (String service : services) {
            Container container = Container.ofCompose(compose.path(service));
            assertThat(base.container(service, given)).isEqualTo(container);
            // The server is shared, and the name is taken.
            container.environment().replace("LEEWAY_DATABASE_USER", database.name);
            machine.start(service, container, services);
        }
    }

    private void startOperatedReplica(Manifests operated) throws IOException {
        String user = "leeway-services";
        String password = RunningStack.fresh("password");
        ComposeBroker.admit(
                machine,
                Container.texts(compose.at("/dashboard/environment")),
                operated.all("KafkaUser").get(user),
                password);
        machine.translate("leeway-db-rw:5432/leeway", database.address());
        Path authority = Files.writeString(folder.resolve("ca.crt"), certificate.pem());
        operated.mountedSecrets(MIGRATING).forEach(file -> machine.translate(file, authority.toString()));
        Map<String, Map<String, String>> made = Map.of(
                "leeway-tokens",
                Map.of("planner", secrets.get("LEEWAY_TOKEN")),
                user,
                Map.of("sasl.jaas.config", ComposeBroker.login(user, password)),
                "leeway-db-app",
                Map.of("username", database.name, "password", secrets.get("LEEWAY_DATABASE_PASSWORD")));
        machine.start(OPERATED, operated.container(MIGRATING, made), services);
    }

    private void awaitProbes(String name, List<String> paths) {
        var kubelet = new Http(machine.url(name), null);
        for (String path : paths) {
            machine.eventually(() -> assertThat(kubelet.send("GET", path, null).status())
                    .as(name + path)
                    .isEqualTo(200));
        }
    }

    /** The exit status of the Compose file's own command. */
    private int healthCheck(String service) throws IOException {
        int port = service.equals(ComposeBroker.NAME) ? ComposeBroker.PORT : Machine.SERVICE_PORT;
        String socket = "/dev/tcp/" + machine.address(service + ":" + port).replace(':', '/');
        List<String> command = compose.path(service)
                .at("/healthcheck/test")
                .valueStream()
                .skip(1)
                .map(word -> word.asText().replaceAll("/dev/tcp/[^/]+/\\d+", socket))
                .toList();
        assertThat(compose.path(service).path("healthcheck").toString()).contains("/" + port);
        return new ProcessBuilder(command).start().onExit().join().exitValue();
    }

    private void assertWorkGetsDone() {
        var api = new Http(machine.url("dashboard"), secrets.get("LEEWAY_TOKEN"));
        Path bakery = RunningStack.ROOT.resolve("examples/one-shop");
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                bakery.resolve("item.yaml"),
                                "sales",
                                bakery.resolve("sales.csv"),
                                "method",
                                "par"))
                .ok();
        machine.eventually(() -> assertThat(api.get("timelines/live/items").findValues("fallback"))
                .hasSize(8)
                .noneMatch(JsonNode::asBoolean));
        new Http(api.base(), secrets.get("LEEWAY_PRODUCER_TOKEN"))
                .post(
                        "sales",
                        List.of(Map.of("timeline", "live", "item", "croissant", "time", Instant.now(), "quantity", 2)))
                .ok();
    }

    private void assertPrometheusIsAdmitted() throws IOException {
        JsonNode job = Tools.yaml(Files.readString(RunningStack.ROOT.resolve("monitoring/prometheus.yml")))
                .getFirst()
                .at("/scrape_configs/0");
        assertThat(job.at("/dns_sd_configs/0/names").valueStream().map(JsonNode::asText))
                .hasSameElementsAs(services);
        for (String service : services) {
            var prometheus = new Http(machine.url(service), secrets.get("LEEWAY_VIEWER_TOKEN"));
            assertThat(prometheus
                            .send("GET", job.path("metrics_path").asText(), null)
                            .body())
                    .contains("process_start_time_seconds");
        }
    }

    private void assertLogsAreJsonAndNothingElseIsWritten() throws IOException {
        for (String name : Stream.concat(services.stream(), Stream.of(OPERATED)).toList()) {
            assertThat(machine.log(name).lines().filter(line -> !line.contains("incubator")))
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith("{"))
                    .noneMatch(line -> line.contains("Unrecognized configuration"));
        }
        assertThat(machine.root()).isEmptyDirectory();
    }

    private void assertBrokerOutageRemovesNoPod() throws IOException {
        machine.kill(ComposeBroker.NAME);
        machine.eventually(() -> assertThat(healthCheck("scheduler-service")).isNotZero());
        for (String service : services) {
            awaitProbes(service, base.probes(service, "readiness", "liveness"));
        }
        var viewer = new Http(machine.url("dashboard"), secrets.get("LEEWAY_VIEWER_TOKEN"));
        assertThat(viewer.get("timelines/live/items").path("items")).hasSize(8);
    }
}
