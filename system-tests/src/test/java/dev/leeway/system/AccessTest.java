package dev.leeway.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.stack.DatabaseAddress;
import dev.leeway.cli.stack.Settings;
import dev.leeway.core.RealData;
import dev.leeway.events.Role;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Topics;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private static final Pattern INTAKE = Pattern.compile("/api/v1/(sales|readings|forecasts|failures|reports/.*)");
    private static final List<String> KEEPERS = List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER);

    private final RunningStack stack = RunningStack.shared();
    private final Settings settings = stack.settings();

    @Test
    void everyRouteRefusesNoWrongAndTooWeakACredential() {
        List<String> walked = new ArrayList<>();
        stack.api()
                .get("/q/openapi?format=json")
                .path("paths")
                .forEachEntry((template, operations) -> operations.fieldNames().forEachRemaining(verb -> {
                    String method = verb.toUpperCase(Locale.ROOT);
                    String path = template.replace("{format}", "csv").replaceAll("\\{\\w+}", "1");
                    List<Role> tooWeak = method.equals("GET")
                            ? List.of(Role.PRODUCER)
                            : INTAKE.matcher(path).matches()
                                    ? List.of(Role.VIEWER)
                                    : List.of(Role.VIEWER, Role.PRODUCER);
                    assertGuarded(stack.url(), method, path, tooWeak);
                    walked.add(path);
                }));
        assertThat(walked).hasSizeGreaterThan(40).contains("/api/v1/events", "/api/v1/sales");
        assertGuarded(stack.url(), "GET", "/q/openapi", List.of(Role.PRODUCER));
    }

    @Test
    void theInnerServicesCheckItToo() {
        for (String service : List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER, Lag.OPTIMISER, Lag.WORKER, "dashboard")) {
            URI url = settings.url(service);
            assertGuarded(url, "GET", "/q/metrics", List.of(Role.PRODUCER));
            assertThat(new Http(url, null).get("/q/health/live").path("status").asText())
                    .isEqualTo("UP");
        }
        for (String service : KEEPERS) {
            assertGuarded(settings.url(service), "GET", "/internal/timelines", List.of(Role.PRODUCER));
            assertGuarded(
                    settings.url(service), "DELETE", "/internal/timelines/any", List.of(Role.VIEWER, Role.PRODUCER));
            assertGuarded(settings.url(service), "POST", "/internal/inbox", List.of());
        }
    }

    @Test
    void theWeakerTokensDoTheirOwnWork() {
        JsonNode tokens = stack.leeway("status").json().path("tokens");
        assertThat(new Http(stack.url(), tokens.path("viewer").asText())
                        .get("timelines")
                        .has("items"))
                .isTrue();
        assertThat(new Http(stack.url(), tokens.path("producer").asText())
                        .post("sales", "[]")
                        .status())
                .isEqualTo(202);
    }

    @Test
    void oidcTokensCarryTheirUserAndRole() throws Exception {
        Duration hour = Duration.ofHours(1);
        var viewer = new Http(
                stack.url(), Identities.token(Identities.TRUSTED, Identities.AUDIENCE, "night-shift", "viewer", hour));
        assertThat(viewer.get("me").path("name").asText()).isEqualTo("night-shift");
        assertThat(viewer.get("timelines").has("items")).isTrue();
        assertThat(viewer.post("sales", "[]").status()).isEqualTo(403);
        for (String token : List.of(
                Identities.token(Identities.newKey(), Identities.AUDIENCE, "stranger", "planner", hour),
                Identities.token(Identities.TRUSTED, "another-app", "neighbour", "planner", hour),
                Identities.token(Identities.TRUSTED, Identities.AUDIENCE, "late", "planner", hour.negated()))) {
            assertThat(new Http(stack.url(), token).send("GET", "me", null).status())
                    .isEqualTo(401);
        }
    }

    @Test
    void anotherWebSiteGetsNoPermission() {
        Http.Answer preflight = new Http(stack.url(), null)
                .send(
                        "OPTIONS",
                        "sales",
                        null,
                        "Origin",
                        "http://other.example",
                        "Access-Control-Request-Method",
                        "POST",
                        "Access-Control-Request-Headers",
                        "authorization");
        assertThat(preflight.status()).isEqualTo(401);
        assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void anUploadCannotNameALocalFile(@TempDir Path folder) throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.csv"), "wind_ms,power_kw\n3,0\n12,6000\n25,6000\n");
        String farm = Http.Upload.of(RealData.referenceCase("farm-small.yaml"))
                .content()
                .replaceFirst("powerCurve: .*", "powerCurve: " + curve);
        assertThat(stack.api()
                        .form("live/farms", Map.of("farm", new Http.Upload("farm.yaml", farm), "fleet", "near:ctv=1"))
                        .problem(422))
                .contains("upload");
    }

    @Test
    void theBrokerAndTheDatabaseAskForTheirPasswords() throws SQLException {
        assumeTrue(stack.isEmbedded(), "Only the embedded servers are set up by Leeway.");
        DatabaseAddress database = settings.database();
        assertThatThrownBy(() -> new Sql(new DatabaseAddress(database.url(), database.user(), "wrong")))
                .hasMessageContaining("password");
        try (var sql = new Sql(database)) {
            assertThat(sql.column("select current_setting('fsync') || current_setting('synchronous_commit')"))
                    .containsExactly("onon");
        }
        Map<String, String> client = settings.kafkaClient();
        client.compute("sasl.jaas.config", (_, login) -> login.replace(settings.kafkaPassword(), "wrong"));
        assertThatThrownBy(() -> Topics.create(new Cluster(client))).hasMessageContaining("Authentication failed");
    }

    @Test
    void secretsAreInPrivateFilesAndInNoLog() throws IOException {
        List<String> secrets = List.of(settings.token(), settings.kafkaPassword(), settings.databasePassword());
        try (Stream<Path> files =
                Stream.concat(Files.list(stack.home()), Files.list(stack.home().resolve("logs")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (secrets.stream().anyMatch(Files.readString(file, StandardCharsets.ISO_8859_1)::contains)) {
                    assertThat(file.toString()).doesNotEndWith(".log");
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .isEqualTo("rw-------");
                }
            }
        }
    }

    private void assertGuarded(URI base, String method, String path, List<Role> tooWeak) {
        assertThat(new Http(base, null).send(method, path, null).problem(401))
                .as(path)
                .contains("Bearer");
        assertThat(new Http(base, settings.token().substring(1) + "0")
                        .send(method, path, null)
                        .status())
                .as(path)
                .isEqualTo(401);
        for (Role role : tooWeak) {
            assertThat(new Http(base, role.token(settings.token()))
                            .send(method, path, null)
                            .problem(403))
                    .as(path)
                    .contains("role");
        }
    }
}
