package dev.leeway.events.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.leeway.events.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;

/** A short hash of plain data. Sets and maps are sorted first, since their order differs from process to process. */
final class Fingerprint {
    private static final int BYTES = 6;
    private static final ObjectMapper MAPPER = Json.configure(new ObjectMapper())
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .registerModule(new SimpleModule().addSerializer(Set.class, new SortedSet()));

    private Fingerprint() {}

    static String of(Object data) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            MAPPER.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), data);
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class SortedSet extends JsonSerializer<Object> {
        @Override
        public void serialize(Object set, JsonGenerator out, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(
                    ((Set<?>) set).stream().map(String::valueOf).sorted().toList(), out);
        }
    }
}
