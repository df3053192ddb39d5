package dev.leeway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A client of the API, or with another address of an inner service. */
public record Http(URI base, String token) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final String BOUNDARY = "leeway-test-boundary";

    /** A file for a form. */
    public record Upload(String name, String content) {
        public static Upload of(Path file) {
            try {
                return new Upload(file.getFileName().toString(), Files.readString(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public record Answer(int status, java.net.http.HttpHeaders headers, String body) {
        /** The body of an answer that must be a success. */
        public JsonNode ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return body.isEmpty() ? null : Json.read(body, JsonNode.class);
        }

        /** The detail of an answer that must be this problem. */
        public String problem(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            assertThat(headers.firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
            return Json.read(body, JsonNode.class).path("detail").asText();
        }
    }

    public JsonNode get(String path) {
        return send("GET", path, null).ok();
    }

    public <T> T get(String path, Class<T> type) {
        return Json.read(get(path), type);
    }

    public Answer post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    /** A body that is no string is sent as JSON. A path without a leading slash is under /api/v1. */
    public Answer send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = request(path, headers);
        if (body == null) {
            return send(request.method(method, HttpRequest.BodyPublishers.noBody()));
        }
        String text = body instanceof String given ? given : Json.text(body);
        return send(request.header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(text)));
    }

    /** Posts a form. A value is text, an {@link Upload}, a {@link Path}, or a list of these. */
    public Answer form(String path, Map<String, ?> fields, String... headers) {
        var body = new StringBuilder();
        fields.forEach((name, values) -> {
            for (Object value : values instanceof List<?> list ? list : List.of(values)) {
                Object part = value instanceof Path file ? Upload.of(file) : value;
                body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"")
                        .append(
                                part instanceof Upload file
                                        ? "; filename=\"" + file.name() + "\"\r\n\r\n" + file.content()
                                        : "\r\n\r\n" + part)
                        .append("\r\n");
            }
        });
        return send(request(path, headers)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofString(body + "--" + BOUNDARY + "--\r\n")));
    }

    /** The lines of a stream, as they come. Close it to hang up. */
    public Stream<String> lines(String path, String... headers) throws IOException, InterruptedException {
        return CLIENT.send(request(path, headers).build(), HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    public static String encode(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        base.resolve(path.startsWith("/") ? path : "/api/v1/" + path))
                .timeout(Duration.ofMinutes(2));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers(), response.body());
    }
}
