package dev.leeway.benchmarks.dashboard;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Clients that follow every event of the stream. The first never reads any. */
final class Viewers implements AutoCloseable {
    private static final int SMALL_BUFFER = 1024;

    private final List<Socket> sockets = new ArrayList<>();
    private final AtomicInteger reading = new AtomicInteger();

    Viewers(URI url, String token, int count) throws IOException {
        String request = "GET /api/v1/events HTTP/1.1\r\nHost: " + url.getAuthority() + "\r\nAuthorization: Bearer "
                + token + "\r\n\r\n";
        for (int viewer = 0; viewer < count; viewer++) {
            var socket = new Socket();
            sockets.add(socket);
            if (viewer == 0) {
                socket.setReceiveBufferSize(SMALL_BUFFER);
            }
            socket.connect(new InetSocketAddress(InetAddress.getAllByName(url.getHost())[0], url.getPort()));
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            if (viewer > 0) {
                Thread.ofVirtual().start(() -> drain(socket));
            }
        }
    }

    /** How many were admitted and are still connected. */
    int reading() {
        return reading.get();
    }

    private void drain(Socket socket) {
        String admitted = "HTTP/1.1 200";
        try {
            if (admitted.equals(
                    new String(socket.getInputStream().readNBytes(admitted.length()), StandardCharsets.US_ASCII))) {
                reading.incrementAndGet();
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                reading.decrementAndGet();
            }
        } catch (IOException closed) {
            reading.decrementAndGet();
        }
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
