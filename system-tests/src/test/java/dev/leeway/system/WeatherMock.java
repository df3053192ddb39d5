package dev.leeway.system;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Stands in for NDBC and Open-Meteo, on loopback. The test stack polls nothing else. */
final class WeatherMock {
    private static WeatherMock shared;

    final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, Supplier<Reply>> replies = new ConcurrentHashMap<>();
    private final HttpServer server;

    record Reply(int status, byte[] body) {
        static Reply of(String text) {
            return new Reply(200, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private WeatherMock() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            Reply reply = replies.getOrDefault(exchange.getRequestURI().getPath(), () -> new Reply(404, new byte[0]))
                    .get();
            exchange.sendResponseHeaders(reply.status(), reply.body().length == 0 ? -1 : reply.body().length);
            exchange.getResponseBody().write(reply.body());
            exchange.close();
        });
        server.start();
    }

    static synchronized WeatherMock shared() {
        try {
            if (shared == null) {
                shared = new WeatherMock();
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void serve(String path, Supplier<Reply> reply) {
        replies.put(path, reply);
    }

    Map<String, String> settings() {
        return Map.of(
                "LEEWAY_POLLING_ENABLED", "true",
                "LEEWAY_POLLING_INTERVAL", "PT2S",
                "LEEWAY_POLLING_NDBC_URL", url(),
                "LEEWAY_POLLING_WIND_URL", url(),
                "LEEWAY_POLLING_MARINE_URL", url());
    }
}
