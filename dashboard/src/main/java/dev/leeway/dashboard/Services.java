package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.ConfigProvider;

/** Calls the inner services with the caller's own credential, which they check again. */
@Singleton
public class Services {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(2))
            .build();
    private final HttpServerRequest caller;

    Services(HttpServerRequest caller) {
        this.caller = caller;
    }

    /** Empty if the service has no such thing. */
    Optional<JsonNode> get(String service, String path) {
        return call(service, request(service, path).GET());
    }

    void delete(String service, String path) {
        call(service, request(service, path).DELETE());
    }

    Optional<JsonNode> post(String service, String path, byte[] body) {
        return call(
                service,
                request(service, path)
                        .header("Content-Type", MediaType.APPLICATION_OCTET_STREAM)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Whether the service says 200 in time. */
    CompletableFuture<Boolean> answers(String service, String path, Duration patience) {
        return client.sendAsync(
                        request(service, path).timeout(patience).build(), HttpResponse.BodyHandlers.discarding())
                .handle((response, _) -> response != null && response.statusCode() == 200);
    }

    private HttpRequest.Builder request(String service, String path) {
        String url = ConfigProvider.getConfig()
                .getOptionalValue("leeway." + service + ".url", String.class)
                .orElse("http://" + service + ":8080");
        return HttpRequest.newBuilder(URI.create(url + path))
                .timeout(PATIENCE)
                .header("Authorization", caller.getHeader("Authorization"));
    }

    private Optional<JsonNode> call(String service, HttpRequest.Builder request) {
        HttpResponse<String> response;
        try {
            response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw Problem.thrown(503, service + " cannot be reached. Try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.thrown(503, "The dashboard is stopping. Try again shortly.");
        }
        return switch (response.statusCode()) {
            case 200 -> Optional.of(Json.read(response.body(), JsonNode.class));
            case 204, 404 -> Optional.empty();
            case Problem.UNPROCESSABLE -> throw new BadInputException(response.body());
            case 503 ->
                throw Problem.thrown(
                        503,
                        response.body().isBlank() ? service + " is not ready. Try again shortly." : response.body());
            default ->
                throw Problem.thrown(503, service + " answered " + response.statusCode() + ". Try again shortly.");
        };
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
