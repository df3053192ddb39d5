package dev.leeway.events.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Records as gzipped lines of JSON. They are written and read one at a time, so their text is never whole in memory. */
public final class Packed {
    private Packed() {}

    public static byte[] of(Stream<?> records) {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            for (Iterator<?> each = records.iterator(); each.hasNext(); ) {
                gzip.write(Json.bytes(each.next()));
                gzip.write('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static <T> List<T> read(byte[] packed, Class<T> type) {
        try (var lines = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(new ByteArrayInputStream(packed)), StandardCharsets.UTF_8))) {
            return lines.lines().map(line -> Json.read(line, type)).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Its packed data cannot be read. Only Leeway's services send such events.");
        }
    }
}
