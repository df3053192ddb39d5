package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.messaging.client.Chunks;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipInputStream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Lets one request with files run at a time, since each holds its files in memory. */
@Singleton
public class Uploads {

    private static final int MOST_UNPACKED = 32 << 20;
    /** About how much longer a row is in a workbook. */
    private static final int XML_PER_CSV = 5;

    private final Turn turn = new Turn("Other files are being read");

    interface Work<T> {
        /** {@code content} stands for the form's fields and files, for {@link Intake#requestId}. */
        T run(Object content) throws InterruptedException;
    }

    <T> T inTurn(Work<T> work) throws InterruptedException {
        return turn.take(() -> work.run(content()));
    }

    /** Of the files in the present request. */
    static List<String> fileNames() {
        List<String> names = new ArrayList<>();
        var form = CurrentRequestManager.get().getFormData();
        for (String field : form == null ? List.<String>of() : form) {
            Objects.requireNonNull(form).get(field).stream()
                    .filter(value -> value.isFileItem() && Forms.isGiven(value.getFileName()))
                    .forEach(value -> names.add(value.getFileName()));
        }
        return names.stream().sorted().toList();
    }

    private static Map<String, List<String>> content() {
        Map<String, List<String>> fields = new TreeMap<>();
        var form = CurrentRequestManager.get().getFormData();
        long room = MOST_UNPACKED;
        for (String name : form == null ? List.<String>of() : form) {
            for (FormValue value : Objects.requireNonNull(form).get(name)) {
                byte[] bytes =
                        value.isFileItem() ? bytes(value) : value.getValue().getBytes(StandardCharsets.UTF_8);
                room -= unpackedSize(bytes, room);
                if (room < 0) {
                    throw Problem.thrown(
                            413,
                            name + ": the files unpack to more than " + (MOST_UNPACKED >> 20)
                                    + " MB. Split them, or use the command line.");
                }
                fields.computeIfAbsent(name, _ -> new ArrayList<>()).add(Chunks.hash(bytes));
            }
        }
        return fields;
    }

    private static byte[] bytes(FormValue value) {
        try (InputStream file = value.getFileItem().getInputStream()) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts a little past {@code limit} at most. The readers' own limits suit a larger heap than a service has. */
    private static long unpackedSize(byte[] file, long limit) {
        long size = 0;
        try (InputStream content = Source.upload("upload", file).open()) {
            byte[] plain = content.readNBytes((int) limit + 1);
            size = plain.length;
            var workbook = new ZipInputStream(new ByteArrayInputStream(plain));
            while (size <= limit && workbook.getNextEntry() != null) {
                size += workbook.skip((limit + 1) * XML_PER_CSV) / XML_PER_CSV;
            }
        } catch (IOException | IllegalArgumentException | BadInputException damaged) {
            // The reader stops at the same place, and says why.
        }
        return size;
    }
}
