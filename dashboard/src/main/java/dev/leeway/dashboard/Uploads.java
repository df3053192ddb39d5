package dev.leeway.dashboard;

import dev.leeway.messaging.client.Chunks;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Lets few requests with files run at once, since each holds its files in memory. */
@Singleton
public class Uploads {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final Semaphore room = new Semaphore(1, true);

    interface Work<T> {
        /** {@code content} stands for the form's fields and files, for {@link Intake#requestId}. */
        T run(Object content) throws InterruptedException;
    }

    <T> T inTurn(Work<T> work) throws InterruptedException {
        if (!room.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
            throw Problem.thrown(
                    429, "Other files are being read just now. Nothing was accepted; send yours again shortly.");
        }
        try {
            return work.run(content());
        } finally {
            room.release();
        }
    }

    private static Map<String, List<String>> content() {
        Map<String, List<String>> fields = new TreeMap<>();
        var form = CurrentRequestManager.get().getFormData();
        if (form != null) {
            form.forEach(name -> fields.put(
                    name, form.get(name).stream().map(Uploads::digest).toList()));
        }
        return fields;
    }

    private static String digest(FormValue value) {
        if (!value.isFileItem()) {
            return value.getValue();
        }
        try (InputStream file = value.getFileItem().getInputStream()) {
            return Chunks.hash(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
